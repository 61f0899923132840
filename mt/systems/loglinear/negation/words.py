"""The words that negate in the two languages of a model."""

import fnmatch
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated

import numpy as np

from mt.arrays.stored import Stored
from mt.arrays.types import BoolArray
from mt.morphology.affixes import JOINT, is_affix
from mt.morphology.spelling import SHORTEST_STEM
from mt.trees.vocabulary import Vocabulary


class Patterns:
    """Matches words against entries such as "not", "*n't" and "un+", as languages.tsv has them."""

    def __init__(self, entries: Iterable[str]) -> None:
        entries = list(entries)
        self._regex = re.compile("|".join(map(fnmatch.translate, entries)) or "(?!)")
        self._prefixes = tuple(each[:-1] for each in entries if is_affix(each) and each[0] != JOINT)
        self._suffixes = tuple(each[1:] for each in entries if is_affix(each) and each[0] == JOINT)

    def match(self, word: str, known: Vocabulary) -> bool:
        """Whether it is such a word, or a `known` one with such an affix."""
        if self._regex.match(word := word.lower()):
            return True
        if not (word.startswith(self._prefixes) or word.endswith(self._suffixes)):
            return False
        stems = *map(word.removeprefix, self._prefixes), *map(word.removesuffix, self._suffixes)
        return any(SHORTEST_STEM < len(stem) < len(word) and stem in known for stem in stems)

    def mask(self, words: Vocabulary) -> BoolArray:
        """For each word of a vocabulary."""
        return np.array([self.match(word, words) for word in words.strings], np.bool_)


@dataclass(frozen=True)
class Negation:
    """Each array marks words of a vocabulary."""

    #: The *negators* of each side, which nearly always have a negation on the other.
    source: Annotated[BoolArray, Stored("source")]
    target: Annotated[BoolArray, Stored("target")]
    #: The target's *markers*: its negators, and words that can stand for one, as "failed" can.
    markers: Annotated[BoolArray, Stored("carriers")]
    #: Those of the source. None if only its negators are known.
    source_markers: Annotated[BoolArray | None, Stored("source_markers")] = None
    #: The target's markers that are but half a negation, as "never" may need a negated verb too.
    weak_markers: Annotated[BoolArray | None, Stored("weak_markers")] = None
    #: The patterns of the source's negators and of its other markers, for words that the vocabulary
    #: lacks.
    negator_patterns: Annotated[list[str] | None, Stored("negator_patterns")] = None
    marker_patterns: Annotated[list[str] | None, Stored("marker_patterns")] = None

    @property
    def markers_of_source(self) -> BoolArray:
        """As far as they are known."""
        return self.source if self.source_markers is None else self.source_markers

    @cached_property
    def of_seen_words(self) -> Patterns:
        """What makes a word of the corpus negative that was cut into morphs."""
        return Patterns(self.negator_patterns or ())

    @cached_property
    def of_new_words(self) -> Patterns:
        """What may make a word negative that training has not seen."""
        return Patterns([*(self.negator_patterns or ()), *(self.marker_patterns or ())])
