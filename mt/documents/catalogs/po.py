"""Fills in the untranslated messages of a PO catalog, and leaves every other line as it is."""

import logging
import re
from collections.abc import Iterator

from mt.documents.base import Content, Document, Filler
from mt.documents.catalogs.message import translated_forms
from mt.formats.catalogs.plurals import declaration_for, declared_forms
from mt.formats.catalogs.po import STRING_LINE, parse, with_letters
from mt.formats.files import kinds
from mt.formats.languages import ANY_LANGUAGES, Languages

_DEFAULT_PLURAL_FORMS = "nplurals=2; plural=(n != 1);"
_UTF8 = "text/plain; charset=UTF-8"
_IS_UTF8 = re.compile(r"charset=utf-8", re.IGNORECASE)

log = logging.getLogger(__name__)


class PoCatalog(Document):
    """They are marked fuzzy, so that a program shows none of them until a person has seen it."""

    kind = kinds.PO

    def __init__(self, content: Content, languages: Languages = ANY_LANGUAGES) -> None:
        # gettext cannot read a byte-order mark.
        super().__init__(content._replace(has_byte_order_mark=False), languages)
        name, lines = content.name, content.text.split("\n")
        self._lines = lines
        self._messages, self._header = parse(lines, name)
        self.refuse_other_languages((None, self._header.get("Language")))
        #: The fields to change, so that the header is true of the output.
        self._changes: dict[str, str] = {}
        needs_forms = "Plural-Forms" in self._header or any(each.plural for each in self._messages)
        if needs_forms and not declared_forms(self._header):
            self._changes["Plural-Forms"] = self._usual_plural_forms()
        if not _IS_UTF8.search(self._header.get("Content-Type", "")):
            self._changes = {"Content-Type": _UTF8} | self._changes
            self._lines = with_letters(lines, name)

    def _usual_plural_forms(self) -> str:
        if known := declaration_for(self._header.get("Language")) or declaration_for(
            self.languages[1]
        ):
            return known
        log.warning(
            "%s: the header has no valid Plural-Forms, so those of English are written; "
            "msginit --locale makes a catalog with the target language's",
            self.content.name,
        )
        return _DEFAULT_PLURAL_FORMS

    def reviewed(self) -> set[tuple[str, ...]]:
        return {m.translations for m in self._messages if any(m.translations) and not m.fuzzy}

    def write(self, fill: Filler) -> str:
        # What each line becomes. The line numbers then hold until all the changes are made.
        edited = [[line] for line in self._lines]
        forms = declared_forms(self._header | self._changes) or ()
        for message in self._messages:
            if any(message.translations) or message.asks_for_credits:
                continue
            texts, msgid = translated_forms(message, forms, fill), message.line - 1
            keywords = [f"msgstr[{n}]" for n in range(len(texts))] if message.plural else ["msgstr"]
            new = [line for pair in zip(keywords, texts, strict=True) for line in _render(*pair)]
            self._replace_translation(edited, msgid, new)
            if remark := fill.remark():
                if not message.fuzzy:
                    self._mark_fuzzy(edited, msgid)
                self._add_comment(edited, msgid, f"# treemt: {remark}")
        new_header = self._mend_header(edited)
        return "\n".join(new_header + [line for lines in edited for line in lines])

    def _keyword(self, index: int) -> str | None:
        """The keyword of a line: "" if it continues a string, and None if it has no string."""
        parts = STRING_LINE.fullmatch(self._lines[index])
        return (parts[1] or "") if parts else None

    def _translation_lines(self, msgid: int) -> list[int]:
        found: list[int] = []
        for index in range(msgid + 1, len(self._lines)):
            keyword = self._keyword(index)
            if keyword in ("msgid", "msgctxt"):
                break
            if keyword is not None and (found or keyword.startswith("msgstr")):
                found.append(index)
        return found

    def _replace_translation(self, edited: list[list[str]], msgid: int, new: list[str]) -> None:
        first, *others = self._translation_lines(msgid)
        edited[first] = new
        for index in others:
            edited[index] = []

    def _context_line(self, msgid: int) -> int | None:
        for index in reversed(range(msgid)):
            if keyword := self._keyword(index):
                return index if keyword == "msgctxt" else None
        return None

    def _first_keyword(self, msgid: int) -> int:
        context = self._context_line(msgid)
        return msgid if context is None else context

    def _add_comment(self, edited: list[list[str]], msgid: int, comment: str) -> None:
        """It follows those of the translators, and comes before those of the tools."""
        start = self._first_keyword(msgid)
        while start and self._lines[start - 1].startswith(("#.", "#:", "#,", "#|")):
            start -= 1
        edited[start].insert(0, comment)

    def _mark_fuzzy(self, edited: list[list[str]], msgid: int) -> None:
        start = self._first_keyword(msgid)
        for index in reversed(range(start)):
            line = self._lines[index].strip()
            if line.startswith("#,"):
                edited[index] = [f"#, fuzzy, {line[2:].strip()}".rstrip(", ")]
                return
            if line.startswith("#|"):
                start = index  # flags go before the earlier msgid
            elif line.startswith("#~") or line[:1] not in ("", "#"):
                break
        edited[start].insert(0, "#, fuzzy")

    def _mend_header(self, edited: list[list[str]]) -> list[str]:
        """Make the header true of the output. Gives a new header if the catalog has none."""
        changes, msgid = self._changes, self._header_line()
        if msgid is None:
            fields = "".join(f"{key}: {value}\n" for key, value in changes.items())
            return ['msgid ""', *_render("msgstr", fields), ""]
        if changes:
            fields = "".join(f"{k}: {v}\n" for k, v in (self._header | changes).items())
            self._replace_translation(edited, msgid, list(_render("msgstr", fields)))
        return []

    def _header_line(self) -> int | None:
        """The msgid that is empty and has no context."""
        for index, line in enumerate(self._lines):
            if re.fullmatch(r'\s*msgid\s*""\s*', line) and self._context_line(index) is None:
                following = map(self._keyword, range(index + 1, len(self._lines)))
                if next(keyword for keyword in following if keyword is not None) == "msgstr":
                    return index
        return None


def _render(keyword: str, text: str) -> Iterator[str]:
    """A keyword and its string, which goes on in a new line after each line break."""
    import polib

    pieces = re.findall(r"[^\n]*\n|[^\n]+", text)
    strings = [f'"{polib.escape(piece)}"'.replace("\a", r"\a") for piece in pieces]
    if len(strings) != 1:
        strings.insert(0, '""')
    yield f"{keyword} {strings[0]}"
    yield from strings[1:]
