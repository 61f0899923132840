from mt.arrays.types import Int32Array
from mt.lm.ngram import NgramModel
from mt.systems.loglinear.rules.grammar import Grammar
from mt.systems.loglinear.settings import RuleSettings

SCORES: tuple[str, ...]

class RuleSource:
    def __init__(
        self,
        grammar: Grammar,
        language_model: NgramModel,
        model_words: Int32Array,
        settings: RuleSettings,
    ) -> None: ...
