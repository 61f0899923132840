"""An example of a feature on edges: a reward for rules that translate many words at once."""

from dataclasses import dataclass

from mt.arrays.types import Array
from mt.search.forest import Forest
from mt.systems.loglinear.features.base import EdgeFeature, Untuned
from mt.systems.loglinear.sentence import SourceSentence


@dataclass(frozen=True)
class RuleWidth(EdgeFeature):
    """The square of the number of source words in each rule. It has nothing to learn."""

    columns = {"rule_width": Untuned(search=0.1, final=0.1)}

    def edge_values(self, sentence: SourceSentence, forest: Forest) -> Array:
        return forest.covered.lengths**2
