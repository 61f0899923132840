"""Every setting of a model. docs/configuration.md explains each."""

from typing import Literal

from pydantic import Field

from mt.align.trees.settings import TreeAlignmentSettings
from mt.align.words.settings import WordAlignmentSettings
from mt.settings import Settings
from mt.systems.dot.settings import DotSettings
from mt.systems.loglinear.settings import (
    ContextSettings,
    LanguageModelSettings,
    RuleSettings,
    SearchSettings,
    TuningSettings,
)
from mt.systems.sdig.settings import SdigSettings
from mt.text.parsing.settings import ParserSettings

#: The keys and sections that a trained model can still change.
TRANSLATION_KEYS = (
    "seed",
    "dot",
    "sdig.min_share",
    "sdig.word_pairs",
    "search",
    "parser.model",
    "parser.spacy",
)


class Config(Settings):
    system: Literal["combined", "dot", "sdig"] = "combined"
    #: The method of the system's paper and nothing more, instead of the log-linear model.
    published: bool = False
    seed: int = Field(default=1, ge=0, lt=2**63)
    lowercase: bool = True
    pair_by_id: bool = False
    max_length: int = Field(default=200, ge=1, le=1000)
    words: WordAlignmentSettings = WordAlignmentSettings()
    trees: TreeAlignmentSettings = TreeAlignmentSettings()
    rules: RuleSettings = RuleSettings()
    lm: LanguageModelSettings = LanguageModelSettings()
    context: ContextSettings = ContextSettings()
    search: SearchSettings = SearchSettings()
    tuning: TuningSettings = TuningSettings()
    dot: DotSettings = DotSettings()
    sdig: SdigSettings = SdigSettings()
    parser: ParserSettings = ParserSettings()
