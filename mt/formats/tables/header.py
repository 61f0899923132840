"""Finds the row that names a table's columns, and tells what each name stands for."""

import re
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from mt.formats.language_names import COMMON_WORDS, code_of, spelled_alike
from mt.formats.languages import EXACT, Languages, closeness

_ROLES = {
    **dict.fromkeys(["source", "src", "original", "msgid", "input"], "source"),
    **dict.fromkeys(["target", "tgt", "trg", "translation", "translated"], "target"),
    **dict.fromkeys(["msgstr", "output"], "target"),
}
_FILLERS = {"text", "sentence", "sentences", "segment", "string", "term", "phrase", "word"}
_NOT_TEXT = re.compile(
    r"(.*[ -])?(id|key|comments?|notes?|context|status|score|date|lang|language|links)"
    r"|#|no\.?|nr\.?|number|index|row|line|location|file|domain|author|remarks?|fuzzy|unnamed: \d+"
)
_ROWS_SEARCHED = 10
_LONGEST_NAME = 60


class Row(NamedTuple):
    """The cells of a row, and the line or spreadsheet row at which it starts."""

    line: int
    cells: list[str]

    @property
    def filled(self) -> list[str]:
        """The cells that are not empty, trimmed."""
        return [cell.strip() for cell in self.cells if cell.strip()]


def _words(name: str) -> list[str]:
    return re.findall(r"[^\s_()\[\]:-]+", re.sub(r"(?<=[a-z])(?=Text$)", " ", name).casefold())


def language_in(name: str) -> str | None:
    """The language in a column's name, such as `fr-CA`, `French`, `text_fr` or `Target (fr)`."""
    if len(name) > _LONGEST_NAME:
        return None
    rest = [word for word in _words(name) if word not in _FILLERS and word not in _ROLES]
    if code := code_of("-".join(rest)):
        return code
    if qualified := re.fullmatch(r"\s*(\w+) *[(\[](.*)[)\]]\s*", name):
        inner, outer = code_of(qualified[2]), code_of(qualified[1])
        # In French (fr-CA) the brackets hold a code, but in English (UK) a country.
        return inner if outer and closeness(outer, inner) else outer
    return None


def role_in(name: str) -> str | None:
    """Whether a column's name calls it the "source" or the "target"."""
    words = [
        word for word in _words(re.sub(r"\(.*\)", "", name[:_LONGEST_NAME])) if word not in _FILLERS
    ]
    roles = {_ROLES[word] for word in words if word in _ROLES}
    if len(roles) != 1 or is_not_text(name):
        return None
    return roles.pop() if language_in(name) or all(word in _ROLES for word in words) else None


def is_not_text(name: str) -> bool:
    """Whether a column's name says that it holds ids, comments or the like."""
    return len(name) <= _LONGEST_NAME and bool(_NOT_TEXT.fullmatch(spelled_alike(name)))


def answers(wanted: str | None, name: str) -> int:
    """How well a column's name answers a request. Its very spelling is best."""
    if wanted and spelled_alike(wanted) == spelled_alike(name):
        return EXACT + 1
    if wanted and wanted.lower() == role_in(name):
        return EXACT
    return closeness(wanted, language_in(name))


def header_index(rows: Sequence[Row], wanted: Languages) -> int | None:
    """Which of a table's first rows is its header, if any is. Those above it are titles."""
    filled = [index for index, row in enumerate(rows) if row.filled]
    widest = 0
    for index in filled[:_ROWS_SEARCHED]:
        names = rows[index].filled
        follows_gap = index > 0 and not rows[index - 1].filled
        # Below a row that is as wide, it is more likely a pair that mentions languages.
        is_placed = len(names) > widest or (follows_gap and filled.index(index) < 4)
        if is_placed and is_header(names, rows[index + 1 :], wanted):
            return index
        widest = max(widest, len(names))
    return None


def is_header(names: list[str], below: Sequence[Row], wanted: Languages) -> bool:
    """Whether these cells name columns. A sentence pair must not pass, so this asks for a lot."""
    if len(names) < 2:
        return False
    if {"source", "target"} <= set(map(role_in, names)):
        return True
    found = [[answers(language, name) for name in names] for language in wanted if language]
    if len(found) == 2 and all(map(any, found)) and sum(map(any, zip(*found, strict=True))) > 1:
        return True
    # Short names of any kind, if an id comes first or a comment stands beside a language.
    if len(names) > 2 and all(map(_could_be_name, names)):
        described = [name for name in names if is_not_text(name) and name.lower() != "no"]
        if described and (is_not_text(names[0]) or any(map(language_in, names))):
            return True
    has_ids = len(names) == 2 and is_not_text(names[0]) and not COMMON_WORDS & {*names}
    if has_ids and (role_in(names[1]) or language_in(names[1])):
        return True
    has_sentences = 2 * sum(" " in "".join(row.filled) for row in below) >= len(below)
    return any(_are_two_sides(a, b, has_sentences) for a, b in combinations(names[:20], 2))


def _could_be_name(cell: str) -> bool:
    has_letter = cell == "#" or any(map(str.isalpha, cell))
    return has_letter and len(cell.split()) <= 3 and cell[-1] not in "?!"


def _are_two_sides(first: str, second: str, has_sentences: bool) -> bool:
    languages = language_in(first), language_in(second)
    if all(languages):
        # "English" beside "Anglais" is a pair, and in a list of words so is "it" beside "es".
        may_be_words = COMMON_WORDS & {first.lower(), second.lower()} and not has_sentences
        # Codes are seldom written as "Si" and "Ja" are.
        are_answers = all(len(name) == 2 and name.istitle() for name in (first, second))
        is_doubtful = (may_be_words or are_answers) and "en" not in languages
        return languages[0] != languages[1] and not is_doubtful
    known, other = (first, second) if languages[0] else (second, first)
    if not any(languages) or known.lower() in COMMON_WORDS:
        return False
    # A language that we do not know has a code of three letters.
    are_codes = re.fullmatch(r"[a-z]{2,3} [a-z]{3}", f"{known} {other}")
    return bool(role_in(other) or (are_codes and has_sentences))
