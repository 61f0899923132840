"""A text of a document, in which one private-use character stands for each piece of markup.

So a passage can be cut, joined and wrapped as any string, and its markup can never pass for text.
"""

import re
from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from mt.errors import TreemtError

#: Matches the character of a code.
CODE = re.compile("[\U000f0000-\U0010ffff]")
_FIRST_CODE, _MOST_CODES = 0xF0000, 0x20000

#: A code opens or closes a pair, stands for a word, is a mark without meaning to the sentence (as
#: a picture or a footnote's number is), or is a break that no sentence goes across.
Kind = Literal["open", "close", "word", "mark", "break"]


class Code(NamedTuple):
    """A piece of markup."""

    kind: Kind
    #: As it is written in the file.
    typed: str
    #: What the two codes of a pair have in common.
    name: str = ""
    #: What a model may have seen in its place, such as %s.
    native: str = ""
    #: Codes that say so must not pass each other.
    is_ordered: bool = False


class TooMuchMarkupError(TreemtError):
    """A passage is past a limit. Its document knows the file."""


class Codes:
    """The markup of one block of a document, by the character that stands for each piece."""

    def __init__(self) -> None:
        self._codes: list[Code] = []

    def __len__(self) -> int:
        return len(self._codes)

    def __getitem__(self, character: str) -> Code:
        return self._codes[ord(character) - _FIRST_CODE]

    def __setitem__(self, character: str, code: Code) -> None:
        self._codes[ord(character) - _FIRST_CODE] = code

    def add(
        self, kind: Kind, typed: str, name: str = "", *, native: str = "", is_ordered: bool = False
    ) -> str:
        """The character for a new code."""
        if len(self._codes) == _MOST_CODES:
            cause = f"a paragraph has more than {_MOST_CODES:,} pieces of markup"
            raise TooMuchMarkupError(cause, "Divide it.")
        self._codes.append(Code(kind, typed, name, native, is_ordered))
        return chr(_FIRST_CODE + len(self._codes) - 1)

    def text(self, text: str) -> str:
        """Some text of the document. A character that would pass for a code becomes one."""
        return text if text.isascii() else CODE.sub(lambda found: self.add("word", found[0]), text)

    def kind(self, character: str) -> Kind | None:
        """None for a character of text."""
        return self[character].kind if CODE.match(character) else None

    def written(self, text: str, escape: Callable[[str], str] = str, since: int = 0) -> str:
        """A text with its codes as they were typed, and all else escaped.

        With `since`, the first so many codes stay characters.
        """
        parts, start = list[str](), 0
        for found in CODE.finditer(text):
            is_due = ord(found[0]) - _FIRST_CODE >= since
            parts += (
                escape(text[start : found.start()]),
                self[found[0]].typed if is_due else found[0],
            )
            start = found.end()
        return "".join([*parts, escape(text[start:])])


class Passage(NamedTuple):
    """A text, and what its document knows about it."""

    text: str
    codes: Codes
    line: int = 0
    #: What it is in the document's structure, such as "h2" or "li".
    role: str = ""
    #: Its name in a file of messages, which is the same in every language.
    key: str = ""
    #: As in `SentencePair`.
    context: str = ""
    number: int | None = None

    def with_text(self, text: str) -> "Passage":
        """A part of it, or another spelling."""
        return self._replace(text=text)

    @property
    def plain(self) -> str:
        """Its text without markup, but with a placeholder for each code that stands for a word."""
        return self.shown(as_typed=False)

    def shown(self, *, as_typed: bool) -> str:
        """As `plain`, but such a code, like the name of a command, may be shown as it is typed."""

        def show(found: re.Match[str]) -> str:
            code = self.codes[found[0]]
            if code.kind == "word":
                return code.native or (code.typed if as_typed else "{}")
            return code.native or (" " if code.kind == "break" else "")

        return re.sub(r"[ \t\r\n]+", " ", CODE.sub(show, self.text)).strip()


class Translated(NamedTuple):
    """The translation of a passage. It has each of the passage's codes once, and they nest."""

    text: str
    confidence: float = 1.0
    #: The kind and the word of each.
    flags: Sequence[tuple[str, str]] = ()
    #: Codes that must now be typed in another way, as %2$s for the second %s.
    retyped: Sequence[tuple[str, str]] = ()
    #: Whether a translator has approved it, so that a catalog need not mark it for review.
    is_confirmed: bool = False
