"""How a corpus uses its words, which a model remembers to repair the links of new pairs."""

from dataclasses import dataclass
from typing import Annotated

from mt.arrays.counting import take_or_zero
from mt.arrays.stored import Stored
from mt.arrays.types import Array, BoolArray, Int32Array
from mt.morphology.lexicon import Lexicon
from mt.systems.loglinear.meaning.lexicon import Meaning
from mt.systems.loglinear.negation.words import Negation
from mt.systems.loglinear.rules.link_counts import LinkCounts


@dataclass(frozen=True)
class WordKinds:
    """Masks over the vocabulary of one side."""

    #: The other language regularly does without it.
    optional: Annotated[BoolArray, Stored("light")]
    #: It is not optional, but translators leave it out time and again.
    often_unaligned: Annotated[BoolArray, Stored("habitual")]


@dataclass(frozen=True)
class Usage:
    """What only a whole corpus can tell."""

    #: Of the source and of the target.
    kinds: Annotated[tuple[WordKinds, ...], Stored("kinds")]
    #: For each negation, the target words that go with it without being enough for one.
    particles: Annotated[tuple[BoolArray, ...], Stored("companions")]
    links: Annotated[LinkCounts, Stored("links")]


@dataclass(frozen=True)
class Experience:
    """What a model knows, in the word numbers of some new pairs."""

    usage: Usage
    meaning: Meaning
    lexicons: tuple[Lexicon, Lexicon]
    #: For each side and each word of the new pairs, symbols too: the model's number, or -1.
    numbers: tuple[Int32Array, Int32Array]

    def kinds(self, side: int) -> WordKinds:
        """A word that is new is of none of the kinds."""
        masks = vars(self.usage.kinds[side]).values()
        return WordKinds(*(take_or_zero(mask, self.numbers[side]) for mask in masks))

    def function_words(self, side: int) -> BoolArray:
        """No word that is new is one."""
        return take_or_zero(self.lexicons[side].function_words, self.numbers[side])

    def negations(self) -> list[Negation]:
        """The model's negations."""
        sources, targets = self.numbers
        return [
            Negation(
                take_or_zero(negation.source, sources),
                take_or_zero(negation.target, targets),
                take_or_zero(negation.markers, targets),
                take_or_zero(negation.markers_of_source, sources),
            )
            for negation in self.meaning.negations
        ]

    def particles(self) -> list[BoolArray]:
        """Those of each negation."""
        return [take_or_zero(mask, self.numbers[1]) for mask in self.usage.particles]

    def times_linked(self, sources: Array, targets: Array) -> Int32Array:
        """How often each of some pairs of words was linked in training."""
        return self.usage.links.between(self.numbers[0][sources], self.numbers[1][targets])
