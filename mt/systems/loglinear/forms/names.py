"""Gives a name that training has not seen the endings that its place in the sentence asks for."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated

import numpy as np

from mt.arrays.stored import Stored
from mt.arrays.types import Int32Array
from mt.morphology.generate import Inflector, Paradigm
from mt.systems.loglinear.features.base import ChartFeature, TrainingSet
from mt.systems.loglinear.forms._forms import MARGIN
from mt.systems.loglinear.sentence import Option, SourceSentence

NAME = "PROPN"

# A cell counts if this share of the names has it.
_LEAST_SHARE = 0.02
_MOST_EXAMPLES = 2000


@dataclass(frozen=True)
class NameEndings(ChartFeature):
    """The names of a treebank, to inflect others by. It uses the columns of `Inflection`."""

    #: The lemma, the cell's name and the form of each.
    examples: Annotated[list[list[str]], Stored("examples")]
    #: The usual cells of a name: their names, their numbers, and the tag of a name in each.
    cell_names: Annotated[list[str], Stored("cell_names")]
    cells: Annotated[Int32Array, Stored("cells")]
    tags: Annotated[Int32Array, Stored("tags")]

    columns = {}

    @classmethod
    def train(cls, data: TrainingSet) -> "NameEndings | None":
        """None for a language whose names have no cases."""
        settings = data.settings.inflection
        if not (data.annotation and settings.lemmas and settings.new_forms):
            return None
        target, words = data.annotation.target, data.target_words
        analysed = zip(target.distinct, target.cells.tolist(), strict=True)
        names = [each for each in analysed if each[0].part_of_speech == NAME][-_MOST_EXAMPLES:]
        counts = np.bincount([cell for _, cell in names], minlength=1)
        usual = np.flatnonzero(counts > _LEAST_SHARE * len(names)).tolist()
        if (
            len({f for cell in usual for f in target.cell_features(cell) if f.startswith("Case=")})
            < 2
        ):
            return None
        tags = data.target_lexicon.tags
        tag_of_cell = {cell: tags[name.word] for name, cell in names}
        return cls(
            [
                [name.lemma, target.cell_names[cell], words[name.word].lower()]
                for name, cell in names
            ],
            [target.cell_names[cell] for cell in usual],
            np.array(usual, np.int32),
            np.array([tag_of_cell[cell] for cell in usual], np.int32),
        )

    def options(self, sentence: SourceSentence) -> Iterator[Option]:
        """Each has the log odds of its ending against none, since the plain copy has no score."""
        for position in np.flatnonzero(sentence.is_name).tolist():
            if not ((name := sentence.typed[position]).isalpha() and sentence.cell_scores):
                continue
            cells: defaultdict[str, list[tuple[float, int]]] = defaultdict(list)
            cells[""].append((math.exp(-MARGIN), int(self.tags[0])))
            chances = np.exp(sentence.cell_scores(position, self.cells)).tolist()
            for cell, chance, tag in zip(self.cell_names, chances, self.tags.tolist(), strict=True):
                ending, probability = self._ending(name.lower(), cell)
                cells[ending].append((chance * probability, tag))
            scores = {ending: math.log(sum(c for c, _ in own)) for ending, own in cells.items()}
            sentence.new_words.tag_copy(sentence.copies[position], max(cells.pop(""))[1])
            for ending in (ending for ending in cells if scores[ending] > -MARGIN):
                word = sentence.new_words.number(name + ending, max(cells[ending])[1])
                values = {"copies": 1, "inflected": 1, "inflection": scores[ending] - scores[""]}
                yield Option(position, position + 1, [word], values)

    def _ending(self, name: str, cell: str) -> tuple[str, float]:
        """The name itself stays whole."""
        form, probability = self._inflector.inflect(Paradigm(name, "", {}), cell) or ("", 0.0)
        return (form.removeprefix(name), probability) if form.startswith(name) else ("", 0.25)

    @cached_property
    def _inflector(self) -> Inflector:
        return Inflector(Paradigm(lemma, "", {cell: form}) for lemma, cell, form in self.examples)
