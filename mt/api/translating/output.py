"""A translation before it is written, and the joining of its morphs into words."""

from collections.abc import Sequence
from typing import NamedTuple

from mt.arrays.types import Float64Array
from mt.morphology.affixes import bare, is_affix
from mt.morphology.loose_affixes import words_among
from mt.systems.base import Confidence, Doubt, MadeWord
from mt.trees.vocabulary import UNKNOWN, Vocabulary


class Output(NamedTuple):
    """What a system chose, with the positions of whole source words."""

    #: Numbers of target words, the words that were made, and None for a copy of the source word.
    words: list[int | MadeWord | None]
    origins: list[int]
    features: Float64Array
    doubts: Sequence[Doubt]
    #: None if the system has no way to tell.
    confidence: Confidence | None
    #: By their places, the words that a glossary spells; and the source words that it translates.
    verbatim: dict[int, str]
    in_terms: set[int]

    def joined(self, morphs: Sequence[str], known: Vocabulary) -> "Output":
        """With whole words in place of these morphs. Each has the origin of its stem."""
        words: list[int | MadeWord | None] = []
        groups, origins, verbatim = list(words_among(morphs)), [], {}
        for places in groups:
            stem = next((n for n in places if not is_affix(morphs[n])), places[0])
            word = self.words[stem]
            text = "".join(self.verbatim.get(n) or bare(morphs[n]) for n in places)
            if stem in self.verbatim:
                verbatim[len(words)] = text
            if text != morphs[stem] and word is not None:
                base = word.base if isinstance(word, MadeWord) else word
                word = number if (number := known.number(text)) != UNKNOWN else MadeWord(text, base)
            words.append(word)
            origins.append(self.origins[stem])
        sure = self.confidence
        sure = sure and sure._replace(words=[min(sure.words[n] for n in own) for own in groups])
        return self._replace(words=words, origins=origins, confidence=sure, verbatim=verbatim)
