"""An input sentence as the chart and the features see it."""

from collections.abc import Sequence
from dataclasses import dataclass

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array, BoolArray, Float32Array, Float64Array, Int32Array
from mt.lm.word_model import WordModel
from mt.search.kbest import Candidates
from mt.systems.loglinear.context.templates import Context
from mt.systems.loglinear.meaning.constraints import Constraints
from mt.systems.loglinear.new_words import NewWords, look_up
from mt.systems.loglinear.source import SourceTrees
from mt.systems.loglinear.terms.placed import PlacedTerm
from mt.trees.vocabulary import Vocabulary


@dataclass(frozen=True)
class SourceSentence:
    """One sentence of n words. Arrays have shape (n,) unless said otherwise."""

    #: As the vocabulary would hold them.
    words: list[str]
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
    #: As `SourceLexicon` numbers them, or -1.
    lexemes: Int32Array
    #: The positions of the names that the model does not know, each with the name as typed.
    names: Sequence[tuple[int, str]]
    new_words: NewWords
    #: For each word, a `FORM` for each form of its translations. None without lemma rules.
    forms: Ragged | None = None
    #: For a text, the attachments to try: rows of a start, a middle and an end. None for all.
    joins: Int32Array | None = None
    #: A `GUESS` for each further way to translate an unknown word.
    guesses: Array | None = None
    terms: Sequence[PlacedTerm] = ()

    @property
    def tokens(self) -> slice:
        """Its words among the tokens of `context`."""
        return slice(self.start, self.start + len(self.words))

    def term_positions(self) -> set[int]:
        """The words that a glossary translates."""
        return {position for term in self.terms for position in range(term.start, term.end)}

    def is_copy_or_term(self, word: int, origin: int) -> bool:
        """Whether a target word, written for the source word at `origin`, must stay as it is."""
        return origin >= 0 and (word == self.copies[origin] or origin in self.term_positions())


class ModelNumbering:
    """The n-gram model, and its numbers for the target words: those of one sentence too."""

    def __init__(self, model: WordModel, words: Vocabulary) -> None:
        self._model, self.words, self.of_known = model, words, model.numbers_of(words)
        self.ngrams = model.ngrams

    def of(self, sentence: SourceSentence, found: Candidates) -> Int32Array:
        """For each word of some translations."""
        words = found.words.values
        if words.max(initial=0) < len(self.of_known):
            return self.of_known[words]
        return look_up(self.of_known, self._model.numbers_for(sentence.new_words.texts), words)
