"""Menu accelerators: the mark in "_Open" or "E&xit", which must not hide its word."""

import re
from bisect import bisect_left
from collections.abc import Container
from typing import NamedTuple

from mt.text.protected import find_spans

# One mark in a word that is not part of an identifier, an entity or an address.
_MARKED_WORD = re.compile(
    r"(?<![\w%$/\\@&.=?{])(?<!%\()([^\W_]*)([_&])([^\W_]+)(?![\w(&=/@}]|\.\w)"
)
_ENTITY = re.compile(r"&#?\w+;")
# "R&D" is no "RD" with an accelerator.
_SHORTEST_SPLIT_WORD = 3


class Accelerator(NamedTuple):
    """Where a mark stood."""

    mark: str
    #: Its word without it, and how many characters of that word came before it.
    word: str
    offset: int


def remove_accelerator(
    text: str, known: Container[str], *, expected: str = ""
) -> tuple[str, Accelerator | None]:
    """The text without its accelerator, and what that was.

    A mark counts if its word is `known`, in lower case, without it; if it stands before a
    capital; or if it is the `expected` one, which the other side of the pair has.
    """
    if "_" not in text and "&" not in text:
        return text, None
    matches = list(_MARKED_WORD.finditer(text))
    found, spans = [], find_spans(text) if matches else []
    starts = [span.start for span in spans]
    for match in matches:
        before, mark, after = match.groups()
        word = before + after
        is_known = word.lower() in known and len(word) >= (_SHORTEST_SPLIT_WORD if before else 1)
        is_plain = is_known or mark == expected or (not before and after.istitle())
        # It may look like an identifier itself, but must not be part of a tag or an address.
        earlier = bisect_left(starts, match.start())
        is_part = earlier > 0 and match.end() <= spans[earlier - 1].end
        if is_plain and not is_part and not _ENTITY.match(text, match.start(2)):
            found.append((match.start(2), Accelerator(mark, word, len(before))))
    if len(found) != 1:
        return text, None
    position, accelerator = found[0]
    return text[:position] + text[position + 1 :], accelerator
