"""An input sentence as the chart and the features see it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array, BoolArray, Float32Array, Float64Array, Int32Array
from mt.systems.base import CutWord
from mt.systems.loglinear.context.templates import Context
from mt.systems.loglinear.known_words import KnownWords, NewWords
from mt.systems.loglinear.meaning.constraints import Constraints
from mt.systems.loglinear.source import SourceTrees
from mt.trees.vocabulary import UNKNOWN


class Option(NamedTuple):
    """A way to translate a span that no rule gives. It becomes an edge of the forest."""

    start: int
    end: int
    words: Sequence[int]
    #: What it adds to the features, by the names of their columns.
    values: Mapping[str, float]
    #: A known source word. If there is one, each of its best translations gives an edge, and stands
    #: after so many of the `words`.
    core: int = UNKNOWN
    words_before: int = 0


class PlacedTerm(NamedTuple):
    """A term of a glossary over a span of the input."""

    start: int
    end: int
    #: For each of its target words, the forms that it may take. The glossary's is the first.
    forms: Sequence[Sequence[int]]
    #: As `Decoded.verbatim`.
    verbatim: Mapping[tuple[int, int], str]
    #: Whether the source is in another form than the glossary's.
    is_inflected: bool


@dataclass(frozen=True, kw_only=True)
class SourceSentence:
    """One sentence of n words. Arrays have shape (n,) unless said otherwise."""

    #: As the vocabulary would hold them.
    words: list[str]
    typed: Sequence[str]
    has_capital: Sequence[bool]
    trees: SourceTrees
    #: Shared by the sentences that were read together. This one begins at the token `start`.
    context: Context
    start: int
    #: The number of the target word that a copy would be.
    copies: Int32Array
    out_of_vocabulary: BoolArray
    #: Whether the word is out of vocabulary and a known one has taken its place in `trees`.
    substituted: BoolArray
    constraints: Constraints
    #: Shape (n, MOST_CANDIDATES): the log probability of each translation of each word.
    choices: Float32Array
    #: Shape (n + 1, n + 1). Entry (i, j) sums the log odds of a swap over all pairs of a word
    #: before i and a word before j.
    swap_sums: Float64Array
    #: In the source lexicon, or -1.
    lexemes: Int32Array
    #: For each word, whether it is unknown, and a name by its tree.
    is_name: BoolArray
    known: KnownWords
    new_words: NewWords
    #: For each word, a `FORM` for each form of its translations. None without lemma rules.
    forms: Ragged | None = None
    #: Gives the log probability of some cells of the target lexicon at a position, each among those
    #: of its part of speech. None if no feature can tell before the search.
    cell_scores: Callable[[int, Array], Array] | None = None
    #: For a text, the attachments to try: rows of a start, a middle and an end. None for all.
    joins: Int32Array | None = None
    cut_words: Sequence[CutWord] = ()
    options: Sequence[Option] = ()
    terms: Sequence[PlacedTerm] = ()
    #: Target words that no revision may replace.
    fixed_words: Sequence[int] = ()

    @property
    def tokens(self) -> slice:
        """Its words among the tokens of `context`."""
        return slice(self.start, self.start + len(self.words))

    def has_new_words(self) -> bool:
        """Whether training has not seen some word, other than those of terms."""
        unknown = self.out_of_vocabulary.nonzero()[0].tolist()
        return any(w.is_new for w in self.cut_words) or not self.term_positions().issuperset(
            unknown
        )

    def term_positions(self) -> set[int]:
        """The words that a glossary translates."""
        return {position for term in self.terms for position in range(term.start, term.end)}
