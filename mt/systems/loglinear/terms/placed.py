"""A term in one sentence, with the forms that its target words may take."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

_MOST_WORDINGS = 40

#: Target words, and their value of the feature `inflection`.
Wording = tuple[tuple[int, ...], float]


class TermWord(NamedTuple):
    """One target word of a term."""

    given: int
    #: The given word and its other forms, each with its log probability or 0.
    forms: Mapping[int, float]
    #: The entries of `Stems` that a revision may give it. If there are any, the choice of its
    #: form is left to the revision.
    entries: Sequence[int] = ()


class PlacedTerm(NamedTuple):
    """A term over a span of the input."""

    start: int
    end: int
    words: Sequence[TermWord]
    #: For each of the words, the source position that it is taken to come from.
    origins: Sequence[int]
    #: As `Decoded.verbatim`.
    verbatim: Mapping[tuple[int, int], str]
    #: Whether the source is in another form than the glossary's.
    is_inflected: bool

    def wordings(self) -> Iterator[Wording]:
        """The ways to write it that get an edge: as it is given, and then the likeliest others."""
        given = tuple(word.given for word in self.words)
        best: list[Wording] = [((), 0.0)]
        for word in self.words:
            forms = [word.given] if word.entries else word.forms
            longer = [((*w, form), s + word.forms[form]) for (w, s), form in product(best, forms)]
            best = sorted(longer, key=lambda wording: -wording[1])[:_MOST_WORDINGS]
        yield given, sum(word.forms[word.given] for word in self.words)
        yield from (wording for wording in best if wording[0] != given)
