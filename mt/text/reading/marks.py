"""Where to cut a stretch of text without spaces, around the marks in it."""

import re
from collections.abc import Container, Iterator
from typing import NamedTuple

from mt.text.case import script_of
from mt.text.characters import APOSTROPHES, DIGIT, LETTER, MARK, UNSPACED, classes
from mt.text.choices import Case

#: What can be done at a mark: a bar stands for a cut.
NEITHER, BEFORE, AFTER, BOTH = "-", "|-", "-|", "|-|"
#: The least gain for each level of a mark's keys.
LEAST_GAINS = (1, 1, 2, 2)

_ATOM = re.compile(r"[a9]+|H|\.")
_INITIALS = re.compile(r"(?<![\w.@/])(?:[^\W\d_]\.){2,}")
_CLAUSE_ENDS = ",.;:!?"
_WRAPPERS = "\"'()[]{}«»“”‘’¿¡" + _CLAUSE_ENDS


class Mark(NamedTuple):
    """A punctuation mark or symbol in a chunk, and the decision of where to cut around it."""

    start: int
    end: int
    case: Case


def marks_in(chunk: str, is_last: bool, known: Container[str]) -> Iterator[Mark]:
    """The marks of a lower-cased chunk. A run of one mark, such as "...", counts as one."""
    kinds = classes(chunk)
    spans: list[tuple[int, int]] = []
    for match in _ATOM.finditer(kinds):
        start, end = match.span()
        if match[0] == MARK and start and chunk[start] == chunk[start - 1] not in '()[]{}"':
            start = spans.pop()[0]
        spans.append((start, end))
    atoms = ["", *(chunk[start:end] for start, end in spans), ""]
    for number, (start, end) in enumerate(spans):
        if kinds[start] == MARK:
            left, mark, right = atoms[number : number + 3]
            before, after = kinds[start - 1 : start], kinds[end : end + 1]
            default = _usual_cut(left, mark, right, before + after, known)
            if is_last and not right:
                # At the end of a line, a full stop is one even after a single letter.
                default = BOTH
                right = after = "\n"
            sides = (left, right), (left, after), (before, right), (before, after)
            mark = mark.replace("’", "'")
            keys = tuple(f"{a}\t{mark}\t{b}\t{default}" for a, b in sides)
            yield Mark(start, end, Case(keys, default))


def _usual_cut(left: str, mark: str, right: str, sides: str, known: Container[str]) -> str:
    inside = len(sides) == 2 and MARK not in sides and UNSPACED not in sides
    if mark in APOSTROPHES and inside:
        if left[-1] + right == "nt" and any(f"n{a}t" in known for a in APOSTROPHES):
            return NEITHER
        # A treebank that splits off 's does the same with the rarer clitics of English.
        clitics = (right, "s") if right in ("d", "ll", "m", "re", "ve") else (right,)
        if any(a + clitic in known for a in APOSTROPHES for clitic in clitics):
            return BEFORE
        return AFTER if any(left + a in known for a in APOSTROPHES) else NEITHER
    if inside and mark in ("-", "‐", "‑", "_", ".", "&", "·", "‧"):
        return NEITHER
    # Unicode's rule WB7b, for the abbreviations of Hebrew.
    if mark == '"' and inside and script_of(left[-1]) == script_of(right[0]) == "HEBREW":
        return NEITHER
    if sides == DIGIT + DIGIT and mark in (",", ":", "/", "\xa0", "\u202f"):
        return NEITHER
    is_initial = mark == "." and len(left) == 1 and sides == LETTER and left not in known
    return AFTER if is_initial else BOTH


def whole_spans(chunk: str, is_last: bool, known: Container[str]) -> list[tuple[int, int]]:
    """Stretches never to cut: known words such as "o'clock", and initials such as "u.s."."""
    opened = chunk.lstrip(_WRAPPERS)
    for word in (chunk, chunk.rstrip(_CLAUSE_ENDS), opened.rstrip(","), opened.rstrip(_WRAPPERS)):
        # At the end of a line, a full stop is one even if the treebank has "art." as a word.
        ends_line = is_last and word.endswith(".") and word[:-1].isalnum()
        if word in known and not ends_line and not word.isalnum():
            start = chunk.index(word)
            return [(start, start + len(word))]
    return [match.span() for match in _INITIALS.finditer(chunk)]
