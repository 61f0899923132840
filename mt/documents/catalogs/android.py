"""Android's string resources, which are written anew in the target language."""

from functools import cached_property

from mt.documents.base import Document, Edit, Filler
from mt.documents.catalogs.directives import syntax_of
from mt.documents.catalogs.message import translated_message
from mt.documents.passage import CODE, Codes, Passage
from mt.documents.xml_text import XmlText, escaped, new_element
from mt.formats.catalogs import android
from mt.formats.catalogs.plurals import Source, branches_for
from mt.formats.files import kinds
from mt.formats.files.xml_file import Element, tag_of


class AndroidStrings(Document):
    """Plurals get an item for each category of the target language."""

    kind = kinds.ANDROID

    @cached_property
    def _xml(self) -> XmlText:
        return XmlText(self.content.text, self.content.name)

    def write(self, fill: Filler) -> str:
        edits = []
        for resource in android.resources_in(self._xml.root):
            name, items = resource.get("name", ""), resource.findall("item")
            if resource.tag == "plurals" and items and all(map(android.holds_text, items)):
                edits.append(self._plurals(name, items, fill))
                continue
            for place, element in enumerate(items or [resource]):
                if android.holds_text(element):
                    codes = Codes()
                    source = Source(self._text(element, codes))
                    if found := self._written(source, codes, element, f"{name} {place}", fill):
                        edits.append(self._xml.replacing(element, found))
        return self._xml.edited(edits)

    def _plurals(self, name: str, items: list[Element], fill: Filler) -> Edit:
        codes, by_name = Codes(), {item.get("quantity", ""): item for item in items}
        branches = {quantity: self._text(item, codes) for quantity, item in by_name.items()}
        written = []
        for quantity, source in branches_for(branches, fill.language).items():
            item = next((by_name[q] for q in branches if branches[q] == source.text), None)
            found = self._written(source, codes, items[0], f"{name} {quantity}", fill, item is None)
            content = found or self._xml.content(item)
            is_same = quantity in by_name and content == self._xml.content(by_name[quantity])
            new = new_element(items[0], "item", content, {"quantity": quantity})
            written.append(self._xml.typed(by_name[quantity]) if is_same else new)
        start, end = self._xml.spans[items[0]].start, self._xml.spans[items[-1]].end
        return Edit(start, end, self._xml.indent(items[0]).join(written))

    def _text(self, element: Element, codes: Codes) -> str:
        text = self._content(element, codes)
        # An escape may spell a character that would pass for a code.
        return CODE.sub(
            lambda c: c[0] if c[0] in text else codes.text(c[0]), android.unescaped(text)
        )

    def _content(self, element: Element, codes: Codes) -> str:
        parts = [codes.text(element.text or "")]
        for child in element:
            if not isinstance(child.tag, str):
                parts.append(codes.add("mark", self._xml.typed(child)))
            elif tag_of(child) == "g":  # <xliff:g> marks what is not to be translated
                native = "".join(child.itertext())
                parts.append(codes.add("word", self._xml.typed(child), native=native))
            else:
                start, end = self._xml.tags(child)
                parts += codes.add("open", start, child.tag), self._content(child, codes)
                parts.append(codes.add("close", end, child.tag))
            parts.append(codes.text(child.tail or ""))
        return "".join(parts)

    def _written(
        self,
        source: Source,
        codes: Codes,
        element: Element,
        key: str,
        fill: Filler,
        is_new: bool = False,
    ) -> str:
        """The new content of an element. It is empty if the old one will do."""
        syntax = syntax_of(["java-printf-format"])
        is_format = (
            syntax
            and element.get("formatted") != "false"
            and syntax.directive.search(source.text.replace("% ", ""))
        )
        passage = Passage(source.text, codes, element.sourceline, key=key, number=source.number)
        found = translated_message(passage, fill, syntax if is_format else None)
        if found == source.text and not is_new:
            return ""
        return codes.written(android.escaped(found), escaped)
