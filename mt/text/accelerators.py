"""Menu accelerators: the mark in "_Open" or "E&xit", which must not hide its word.

Languages whose letters are not on the keyboard append the key instead, as in "打开(_O)".
"""

import re
from bisect import bisect_left
from collections.abc import Container
from typing import NamedTuple

from mt.text.characters import APOSTROPHES
from mt.text.protected import find_spans

# One mark in a word that is not part of an identifier, an entity or an address.
_MARKED_WORD = re.compile(
    r"(?<![\w%$/\\@&.=?{])(?<!%\()([^\W_]*)([_&])([^\W_]+)(?![\w(&=/@}]|\.\w)"
)
_CLITIC = re.compile(r"['’]([^\W\d_]+)")
_ENTITY = re.compile(r"&#?\w+;")
# "R&D" is no "RD" with an accelerator.
_SHORTEST_SPLIT_WORD = 3
_APPENDED = re.compile(r"(?<=\S)( ?)[(（]([_&])([A-Za-z\d])[)）]")
_MARK_BEFORE_WORD = re.compile(r"(?<!\S)[_&]\w")
# An appended key stands before these.
_TRAILING_MARKS = ".…:：。?？!！ "


class Accelerator(NamedTuple):
    """Where a mark stood."""

    mark: str
    #: Its word without it, and how many characters of that word came before it. An appended key
    #: is its own word, with the offset -1.
    word: str
    offset: int

    @property
    def key(self) -> str:
        """The letter that is to be pressed."""
        return self.word[self.offset]

    def appended_to(self, text: str, gap: str) -> str:
        """A translation with the key after its last word."""
        words = text.rstrip(_TRAILING_MARKS)
        return f"{words}{gap}({self.mark}{self.key.upper()}){text[len(words) :]}"


def learn_accelerator_gap(text: str) -> str | None:
    """The space before an appended key, or None if a text mostly marks letters of its words."""
    gaps = [gap for gap, _, _ in _APPENDED.findall(text)]
    return (
        max(("", " "), key=gaps.count) if len(gaps) > len(_MARK_BEFORE_WORD.findall(text)) else None
    )


def remove_accelerator(
    text: str, known: Container[str], *, expected: str = "", may_be_appended: bool = False
) -> tuple[str, Accelerator | None]:
    """The text without its accelerator, and what that was.

    A mark counts if its word is `known`, in lower case, without it; if it stands before a
    word or in letters that no identifier has; or if it is the `expected` one, which the other
    side of the pair has. With `may_be_appended`, so does one in brackets of its own.
    """
    if "_" not in text and "&" not in text:
        return text, None
    if may_be_appended and (key := _APPENDED.search(text)):
        return text[: key.start()] + text[key.end() :], Accelerator(key[2], key[3], -1)
    matches = list(_MARKED_WORD.finditer(text))
    found, spans = [], find_spans(text) if matches else []
    starts = [span.start for span in spans]
    for match in matches:
        before, mark, after = match.groups()
        word = before + after
        clitic = _CLITIC.match(text, match.end())
        forms = [word + mark + clitic[1] for mark in APOSTROPHES] if clitic else []
        # Where "n't" is a word, "don't" is known by it.
        forms += [form[len(word) - 1 :] for form in forms]
        is_known = any(form.lower() in known for form in [word, *forms]) and len(word) >= (
            _SHORTEST_SPLIT_WORD if before else 1
        )
        is_plain = is_known or mark == expected or (not before and _starts_word(mark, after))
        is_plain |= len(word) >= _SHORTEST_SPLIT_WORD and word.isalpha() and not word.isascii()
        # It may look like an identifier itself, but must not be part of a tag or an address.
        earlier = bisect_left(starts, match.start())
        is_part = earlier > 0 and match.end() <= spans[earlier - 1].end
        if is_plain and not is_part and not _ENTITY.match(text, match.start(2)):
            found.append((match.start(2), Accelerator(mark, word, len(before))))
    if len(found) != 1:
        return text, None
    position, accelerator = found[0]
    return text[:position] + text[position + 1 :], accelerator


def _starts_word(mark: str, letters: str) -> bool:
    """Before small letters, "&" is more likely to take the address of a variable."""
    return letters.istitle() or (mark == "_" and letters.isalpha() and letters.islower())
