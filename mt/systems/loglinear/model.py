"""All that the log-linear system stores."""

from dataclasses import dataclass

from mt.arrays.ragged import Array
from mt.lm.ngram import NgramModel
from mt.lm.word_model import WordModel
from mt.systems.loglinear.context.classifier import Chooser
from mt.systems.loglinear.context.templates import WordFeatures
from mt.systems.loglinear.rules.table import Rules
from mt.systems.loglinear.stand_ins import Lemmas
from mt.systems.loglinear.weights import Weights
from mt.trees.vocabulary import Vocabulary


@dataclass(frozen=True)
class ClassModel:
    #: For each target word.
    classes: Array
    model: NgramModel


@dataclass(frozen=True)
class LogLinearModel:
    tags: Vocabulary
    relations: Vocabulary
    lemmas: Lemmas
    source_features: WordFeatures
    target_features: WordFeatures
    rules: Rules
    language_model: WordModel
    weights: Weights
    class_model: ClassModel | None = None
    word_choice: Chooser | None = None
    word_order: Chooser | None = None
    joint_forward: Chooser | None = None
    joint_backward: Chooser | None = None
