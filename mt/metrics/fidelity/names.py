"""Compares the names of a source line and its translation, by capitals and without word lists."""

from collections.abc import Container, Iterable, Iterator, Sequence
from typing import NamedTuple

from mt.metrics.fidelity.comparison import Comparison
from mt.text.case import lower_in_place
from mt.text.characters import ends_sentence

# Only letters that have case, so that a name is found inside a script without spaces too.
_WORD = r"\p{Cased}[\p{Cased}\p{M}]*"
# After these, as after a full stop, any word may have a capital.
_OPENERS = frozenset(':"“”„«»‘‹`([¿¡—–•|\ufffc')
_SHORTEST_STEM = 3
_LONGEST_ENDING = 4


class Word(NamedTuple):
    """A word in lower case, and how it was written."""

    key: str
    has_capital: bool
    #: Whether it has a capital that its place in the sentence does not explain.
    has_own_capital: bool


def words_of(line: str) -> list[Word]:
    """The words of a line. Single letters, such as I and initials, are left out."""
    import regex

    words, end, all_capitals = [], 0, line.isupper()
    for match in regex.finditer(_WORD, line):
        text, gap = match[0], line[end : match.start()]
        starts = not end or " '" in gap or any(c in _OPENERS or ends_sentence(c) for c in gap)
        end = match.end()
        if len(text) > 1:
            has_capital = text != text.lower()
            is_own = has_capital and not (all_capitals or (starts and text.istitle()))
            # Either i may be the small letter of I.
            key = lower_in_place(text).replace("ı", "i").replace("i\u0307", "i")
            words.append(Word(key, has_capital, is_own))
    return words


def compare_names(
    source: Sequence[Word],
    output: Sequence[Word],
    reference: Sequence[Word],
    *,
    written: set[str],
    common: Container[str],
    cased_reference: bool,
) -> Comparison:
    """Compare the names of a line. Each counts once, since a pronoun may stand for a repeat.

    `written` has all the words of the output, even those inside its code and addresses. `common`
    has the words that the source writes in lower case somewhere.
    """
    names = dict(_names(source, reference, common, cased_reference))
    lost = 0
    for forms in names.values():
        # One name is not an inflection of another: "Daniela" does not stand for "Daniel".
        candidates = written - (names.keys() - forms)
        lost += not any(_extends(word, form) for word in candidates for form in forms)
    known = {word.key for word in (*source, *reference)}
    capitalised = {word.key for word in output if word.has_own_capital}
    invented = sum(not any(_inflects(word, old) for old in known) for word in capitalised)
    return Comparison(len(names), lost, invented)


def _names(
    source: Iterable[Word], reference: Sequence[Word], common: Container[str], cased_reference: bool
) -> Iterator[tuple[str, set[str]]]:
    """Each name, with the forms that it has in the source and the reference."""
    candidates = {word.key for word in reference if word.has_capital or not cased_reference}
    inside = {word.key for word in reference if word.has_own_capital}
    for name, has_capital, has_own_capital in source:
        if not has_capital:
            continue
        if name in candidates:
            forms = {name}
        else:
            forms = {word for word in candidates if _inflects(word, name) or _extends(name, word)}
        # A sentence's first word needs other evidence that the capital is its own.
        is_name = has_own_capital or forms & inside or (name in forms and name not in common)
        if forms and is_name:
            yield name, {name, *forms}


def _extends(word: str, stem: str) -> bool:
    """Whether a word is the stem, perhaps with an ending."""
    may_inflect = len(stem) >= _SHORTEST_STEM and len(word) - len(stem) <= _LONGEST_ENDING
    return word == stem or (may_inflect and word.startswith(stem))


def _inflects(word: str, name: str) -> bool:
    """Whether a word is the name with an ending, which may replace its last letter."""
    return _extends(word, name) or (len(word) >= len(name) and _extends(word, name[:-1]))
