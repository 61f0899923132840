"""Fills in the untranslated messages of a Qt catalog."""

from collections.abc import Iterator
from functools import cached_property

from mt.documents.base import Document, Edit, Filler
from mt.documents.catalogs.message import translated_forms
from mt.documents.xml_text import XmlText, escaped, new_element
from mt.formats.catalogs.plurals import declared_forms, numbered_forms
from mt.formats.catalogs.qt import header_of, message_of
from mt.formats.files import kinds
from mt.formats.files.xml_file import Element


class QtCatalog(Document):
    """They stay unfinished, so that Qt Linguist shows them as still to be reviewed."""

    kind = kinds.QT

    @cached_property
    def _xml(self) -> XmlText:
        return XmlText(self.content.text, self.content.name)

    def reviewed(self) -> set[tuple[str, ...]]:
        messages = map(message_of, self._xml.root.iter("message"))
        return {each.translations for each in messages if any(each.translations) and not each.fuzzy}

    def write(self, fill: Filler) -> str:
        root = self._xml.root
        self.refuse_other_languages((None, root.get("language")))
        forms = declared_forms(header_of(root, fill.language))
        edits: list[Edit] = []
        for element in root.iter("message"):
            message, old = message_of(element), element.find("translation")
            is_gone = old is not None and old.get("type") in ("obsolete", "vanished")
            if (
                is_gone
                or any(message.translations)
                or not message.singular
                or message.asks_for_credits
            ):
                continue
            # lupdate has written a form for each that Qt knows the language to have.
            count = len(message.translations)
            own = (
                forms
                if forms and (count < 2 or count == len(forms))
                else numbered_forms(max(2, count))
            )
            texts = list(map(escaped, translated_forms(message, own, fill)))
            edits += self._filled(element, texts, bool(message.plural), fill.remark())
        if edits and fill.language and not root.get("language"):
            edits.append(self._xml.setting(root, {"language": fill.language.replace("-", "_")}))
        return self._xml.edited(edits)

    def _filled(
        self, message: Element, texts: list[str], has_forms: bool, remark: str
    ) -> Iterator[Edit]:
        xml, old, comment = (
            self._xml,
            message.find("translation"),
            message.find("translatorcomment"),
        )
        content, last = texts[0], message[-1] if old is None else old
        if has_forms:
            indent = xml.indent(last)
            inner = indent and indent + "    "
            content = (
                "".join(inner + new_element(message, "numerusform", t) for t in texts) + indent
            )
        note, state = escaped(f"treemt: {remark}"), {"type": "unfinished"}
        if not remark:
            whole = new_element(message, "translation", content)
            yield (
                xml.after(last, whole)
                if old is None
                else Edit(xml.spans[old].start, xml.spans[old].end, whole)
            )
            return
        if comment is None:
            place = xml.after if old is None else xml.before
            yield place(last, new_element(message, "translatorcomment", note))
        else:
            yield xml.replacing(comment, f"{xml.content(comment)}\n{note}")
        if old is None:
            yield xml.after(last, new_element(message, "translation", content, state))
        else:
            yield xml.replacing(old, content, state)
