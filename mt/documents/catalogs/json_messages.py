"""Messages in JSON, as web applications and browser extensions keep them."""

import json
import re
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from mt.documents.base import Document, Edit, Filler, edited
from mt.documents.catalogs.directives import syntax_of
from mt.documents.catalogs.message import translated_message
from mt.documents.passage import Codes, Passage
from mt.errors import TreemtError
from mt.formats.catalogs.plurals import CATEGORIES, Source, branches_for
from mt.formats.files import kinds, limits
from mt.formats.files.textfile import empty_file

_TOKEN = re.compile(r'(\s*+)("(?:[^"\\]|\\.)*+")(\s*+:\s*+)?|[\[\]{},\n]|\s++')
# Chrome and FormatJS keep notes beside each message, and Flutter under keys that start with @.
_MESSAGE_KEYS, _NOTE_KEYS = ("message", "defaultMessage"), ("description", "placeholders", "id")


class _String(NamedTuple):
    start: int
    end: int
    line: int
    #: The keys and the places in lists that lead to it.
    path: tuple[str | int, ...]
    text: str
    #: Where its key starts, and the white space before that.
    key_start: int
    indent: str


class JsonMessages(Document):
    """Each string that is a value is a message. All else stays as it was typed."""

    kind = kinds.JSON

    def write(self, fill: Filler) -> str:
        texts = {each.path: each.text for each in self._strings}
        edits = []
        for string in (each for each in self._strings if _is_message(each.path, texts)):
            *around, key = string.path or ("",)
            stem, _, category = str(key).rpartition("_")
            # i18next has a key for each plural form.
            paths = {name: (*around, f"{stem}_{name}") for name in CATEGORIES}
            branches = {name: texts[path] for name, path in paths.items() if path in texts}
            is_plural = category in branches and {"one", "other"} <= branches.keys()
            sources = branches_for(branches, fill.language) if is_plural else {}
            for name in sources if category == "other" else ():
                if name not in branches:
                    value = self._value(string._replace(path=paths[name]), sources[name], fill)
                    new_key = json.dumps(paths[name][-1], ensure_ascii=False)
                    member = f"{new_key}: {value},{string.indent}"
                    edits.append(Edit(string.key_start, string.key_start, member))
            value = self._value(string, sources.get(category) or Source(string.text), fill)
            edits.append(Edit(string.start, string.end, value))
        return edited(self.content.text, edits)

    def _value(self, string: _String, source: Source, fill: Filler) -> str:
        codes, key = Codes(), "/".join(map(str, string.path))
        # Vue puts a bar between the forms of a plural.
        text = codes.text(source.text).replace(" | ", codes.add("break", " | "))
        passage = Passage(text, codes, string.line, key=key, number=source.number)
        found = codes.written(translated_message(passage, fill, syntax_of(["json-format"])))
        if found == string.text:
            return self.content.text[string.start : string.end]
        return json.dumps(found, ensure_ascii=False)

    @cached_property
    def _strings(self) -> list[_String]:
        name, text = self.content.name, self.content.text
        if not text.strip():
            raise empty_file(name)
        try:
            json.loads(text, parse_int=str)
        except json.JSONDecodeError as error:
            remedy = "Close each string and bracket, and leave out comments and final commas."
            raise TreemtError(
                f"this is not JSON ({error.msg})", remedy, name, error.lineno
            ) from None
        except RecursionError:
            pass  # the line is found below
        return list(self._scanned())

    def _scanned(self) -> Iterator[_String]:
        path: list[str | int] = []
        line, key_start, indent = 1, 0, ""
        for token in _TOKEN.finditer(self.content.text):
            line += token[0].count("\n")
            if token[3]:
                path[-1], key_start, indent = json.loads(token[2]), token.start(2), token[1]
            elif token[2]:
                yield _String(
                    *token.span(2), line, tuple(path), json.loads(token[2]), key_start, indent
                )
            elif token[0] in ("[", "{"):
                path.append(0)
            elif token[0] in ("]", "}"):
                path.pop()
            elif token[0] == "," and isinstance(path[-1], int):
                path[-1] += 1
            if len(path) > limits.DOCUMENT_DEPTH:
                cause = f"objects and lists lie more than {limits.DOCUMENT_DEPTH} deep here"
                raise TreemtError(cause, "Take some out.", self.content.name, line)


def _is_message(path: tuple[str | int, ...], texts: dict[tuple[str | int, ...], str]) -> bool:
    if any(str(key).startswith(("@", "$schema")) for key in path):
        return False
    is_note = len(path) > 1 and path[1] in _NOTE_KEYS
    return not (is_note and any((path[0], key) in texts for key in _MESSAGE_KEYS))
