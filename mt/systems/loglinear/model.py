"""All that the log-linear system stores."""

from dataclasses import dataclass
from typing import Annotated

from mt.arrays.stored import Deferred, Stored
from mt.lm.word_model import WordModel
from mt.morphology.lexicon import Lexicon
from mt.systems.loglinear.confidence.calibration import Calibration
from mt.systems.loglinear.confidence.freedom import Freedom
from mt.systems.loglinear.context.classes import SourceClasses
from mt.systems.loglinear.context.templates import WordFeatures
from mt.systems.loglinear.features import FEATURES
from mt.systems.loglinear.features.base import Feature
from mt.systems.loglinear.forms.source_grammar import SourceGrammar
from mt.systems.loglinear.meaning.lexicon import Meaning
from mt.systems.loglinear.meaning.usage import Usage
from mt.systems.loglinear.rules.grammar import Grammar
from mt.systems.loglinear.target_syntax.treebank import Treebank
from mt.systems.loglinear.weights import Weights
from mt.trees.vocabulary import Vocabulary


@dataclass(frozen=True)
class InputOptions:
    """How input must be read to suit a model's rules and weights."""

    #: Whether the rules have a symbol in place of each number, placeholder and the like.
    uses_symbols: Annotated[bool, Stored("uses_symbols")] = True
    #: Whether a capital marks an unknown word as a name even at the start of a sentence.
    first_word_may_be_name: Annotated[bool, Stored("first_word_may_be_name")] = True


@dataclass(frozen=True, kw_only=True)
class LogLinearModel:
    """The rules and the n-gram model that the search needs, and the features that it weighs."""

    #: Of the source treebank.
    tags: Annotated[Vocabulary, Stored("tags")]
    relations: Annotated[Vocabulary, Stored("relations")]
    source_lexicon: Annotated[Lexicon, Stored("source_lexicon")]
    target_lexicon: Annotated[Lexicon, Stored("target_lexicon")]
    #: How the classifiers of several features see the words of each side.
    source_features: Annotated[WordFeatures, Stored("source_features")]
    target_features: Annotated[WordFeatures, Stored("target_features")]
    rules: Annotated[Grammar, Stored("rules")]
    language_model: Annotated[WordModel, Stored("language_model")]
    #: Those that were trained.
    features: Annotated[dict[str, Feature], Stored("features", members=FEATURES)]
    weights: Annotated[Weights, Stored("weights")]
    #: None if nothing is known of negation and of the words that rules leave out.
    meaning: Annotated[Meaning | None, Stored("meaning")]
    #: What learning new pairs needs to know. None if `rules` has no corpus.
    usage: Annotated[Deferred[Usage] | None, Stored("usage")]
    #: None unless classes of words stand in for the source's trees.
    source_classes: Annotated[SourceClasses | None, Stored("source_classes")]
    #: These two are None if the target had no trees.
    source_grammar: Annotated[SourceGrammar | None, Stored("source_grammar")] = None
    treebank: Annotated[Deferred[Treebank] | None, Stored("treebank")] = None
    #: None if it was not counted.
    freedom: Annotated[Freedom | None, Stored("freedom")] = None
    #: None if there was no dev set to fit it on.
    calibration: Annotated[Calibration | None, Stored("calibration")] = None
    input_options: Annotated[InputOptions, Stored("input_options")] = InputOptions()
