"""The interface of a document: it gives passages, and takes their translations back."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import ClassVar, NamedTuple

from mt.documents.passage import Passage, TooMuchMarkupError, Translated
from mt.errors import TreemtError
from mt.formats.files import kinds
from mt.formats.language_names import are_varieties
from mt.formats.languages import ANY_LANGUAGES, Languages, as_code, closeness

_SPACE = " \t\r\n\f\v"
_UNWRITABLE = re.compile("[\0-\x1f\x85\u2028\u2029\ufffe\uffff]")


class Content(NamedTuple):
    """All of a file."""

    name: str
    #: With line feeds for line ends.
    text: str
    #: Of a file that is not text.
    data: bytes = b""
    line_end: str = "\n"
    has_byte_order_mark: bool = False


class Edit(NamedTuple):
    """Some text to put in place of a stretch of a file."""

    start: int
    end: int
    text: str


class Filler:
    """Gives the translation of each passage while a document is written."""

    def __init__(self, translate: Callable[[Passage], Translated], language: str | None) -> None:
        self._translate = translate
        #: That of the translations, if it is known.
        self.language = language
        self._since_remark: list[Translated] = []

    def __call__(self, passage: Passage) -> str:
        """Of a passage without line breaks. One without letters stays as it is."""
        text, source = passage.text, passage.text.strip(_SPACE)
        if not any(map(str.isalpha, source)):
            return text
        found = self._translate(passage.with_text(source))
        self._since_remark.append(found)
        for character, typed in found.retyped:
            passage.codes[character] = passage.codes[character]._replace(typed=typed)
        if found.text == source:
            return text
        written = _UNWRITABLE.sub(lambda c: c[0] if c[0] in source else " ", found.text)
        start = len(text) - len(text.lstrip(_SPACE))
        return text[:start] + (written.strip(_SPACE) or source) + text[start + len(source) :]

    def remark(self) -> str:
        """For a reviewer: the least confidence and the flags of all since the last remark.

        It is empty if a translator has confirmed them all.
        """
        found, self._since_remark = self._since_remark, []
        if found and all(each.is_confirmed for each in found):
            return ""
        words: dict[str, dict[str, None]] = {}
        for kind, word in (flag for each in found for flag in each.flags):
            words.setdefault(kind, {})[_UNWRITABLE.sub("", word)] = None
        confidence = min((each.confidence for each in found), default=1.0)
        flags = (f"; {kind}: {', '.join(own)}" for kind, own in words.items())
        return f"confidence {confidence:.2f}{''.join(flags)}"


class Document:
    """A format says only how to `write` itself. Its passages are those that writing asks for."""

    kind: ClassVar[kinds.FileKind] = kinds.TEXT

    def __init__(self, content: Content, languages: Languages = ANY_LANGUAGES) -> None:
        """`languages` are those of the translation to be made."""
        self.content, self.languages = content, languages

    def write(self, fill: Filler) -> str | bytes:
        """The file, with what `fill` gives in place of each passage.

        It must ask for the same passages in the same order, whatever the answers are.
        """
        raise NotImplementedError

    def reviewed(self) -> set[tuple[str, ...]]:
        """In a file of both languages, the translations that people have made."""
        return set()

    @cached_property
    def passages(self) -> list[Passage]:
        """Those that are to be translated."""
        found = []

        def note(passage: Passage) -> Translated:
            found.append(passage)
            return Translated(passage.text)

        try:
            self.write(Filler(note, self.languages[1]))
        except TooMuchMarkupError as error:
            line = error.line or (found[-1].line if found else None)
            raise TreemtError(error.cause, error.remedy, self.content.name, line) from None
        return found

    def filled(self, translations: Iterable[Translated]) -> bytes:
        """The file with these for its `passages`. Text is UTF-8, with the line ends that it had."""
        waiting = iter(translations)
        written = self.write(Filler(lambda _: next(waiting), self.languages[1]))
        if isinstance(written, bytes):
            return written
        text = "\ufeff" * self.content.has_byte_order_mark + written
        # Only JSON can hold half a surrogate pair, and this is how it is written there.
        return text.replace("\n", self.content.line_end).encode(errors="backslashreplace")

    def refuse_other_languages(self, named: Languages) -> None:
        """Stop if the file says that it is for other languages than the translation's."""
        for role, own, other in zip(("from", "into"), self.languages, named, strict=True):
            if are_different(own, other):
                raise TreemtError(
                    f"this is to go {role} {other}, but the model translates {role} {own}",
                    "Use a model of its languages, or mend the language that the file names.",
                    self.content.name,
                )


def are_different(first: str | None, second: str | None) -> bool:
    """Whether two codes are known to stand for different languages."""
    if not (first and second and first != second and as_code(first) and as_code(second)):
        return False
    return not (closeness(first, second) or are_varieties(first, second))


def edited(text: str, edits: Iterable[Edit], start: int = 0, end: int | None = None) -> str:
    """A text, or a stretch of it, with some edits that do not overlap."""
    parts: list[str] = []
    for edit in sorted(edits, key=lambda edit: edit[:2]):
        parts += text[start : edit.start], edit.text
        start = edit.end
    return "".join([*parts, text[start:end]])


def line_starts(text: str) -> Iterator[int]:
    """Where each line starts."""
    yield 0
    yield from (found.end() for found in re.finditer("\n", text))
