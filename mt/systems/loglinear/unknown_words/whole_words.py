"""Lets the search copy a new word whole, since its morphs may only happen to spell a name."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from mt.arrays.stored import Stored
from mt.morphology.affixes import is_affix
from mt.systems.loglinear.features.base import ChartFeature, TrainingSet, Untuned
from mt.systems.loglinear.sentence import Option, SourceSentence


@dataclass(frozen=True)
class WholeWords(ChartFeature):
    """Offers a copy of each such word with a capital. For others, even a poor guess is better."""

    #: As in `Parts`.
    capitals_are_names: Annotated[bool, Stored("capitals_are_names")]

    # The copies, and those whose capital says that they are names. They count as `copies` too.
    columns = {"whole_words": Untuned(-15.0, -15.0), "whole_names": Untuned(20.0, 20.0)}
    steps = {"whole_words": "copy"}

    @classmethod
    def train(cls, data: TrainingSet) -> "WholeWords | None":
        assert data.capitals
        has_morphs = any(map(is_affix, data.source_words.strings))
        return cls(data.capitals[0].are_names) if has_morphs else None

    def options(self, sentence: SourceSentence) -> Iterator[Option]:
        for word, start, end, is_new in sentence.cut_words:
            # After a hyphen, as in "CD-levylle", a small letter starts an ordinary word.
            if is_new and sentence.has_capital[start] and not word.rpartition("-")[2].islower():
                is_name = self.capitals_are_names and start > 0
                values = {"copies": 1, "whole_words": 1, "whole_names": is_name}
                yield Option(start, end, [sentence.new_words.number(word)], values)
