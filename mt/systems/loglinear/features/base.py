"""The interface of a feature: its names and untuned weights, how it learns, and its values."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, ClassVar, NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array, Int32Array, Int64Array
from mt.search.forest import Forest
from mt.systems.loglinear.context.templates import Context, WordFeatures
from mt.systems.loglinear.meaning.lexicon import Meaning
from mt.systems.loglinear.rules.linked import LinkedCorpus
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.settings import LogLinearSettings
from mt.systems.loglinear.source import SourceTrees
from mt.systems.loglinear.subwords.stems import Stems
from mt.text.writing.case_learning import Capitals
from mt.trees.vocabulary import Vocabulary

if TYPE_CHECKING:  # translation need not import it
    from mt.systems.loglinear.inflection.annotation import Annotation

_BLOCK_WORDS = 500_000
# Which cells go where is learned from a sample of at most so many words.
SAMPLE_WORDS = 140_000


class Untuned(NamedTuple):
    """A feature's weights without a dev set: round numbers near what tuning finds on several.

    MIRA wants margins in BLEU points, which sets their scale.
    """

    #: In cube pruning, which does without the features of whole translations.
    search: float
    #: In the choice among the best that the search finds.
    final: float
    #: What a word usually adds to the feature. If it is trained, `words` makes up for that.
    per_word: float = 0


@dataclass(frozen=True)
class TrainingSet:
    """All that a feature can learn from."""

    #: The source trees, the target words and the links between them.
    corpus: LinkedCorpus
    source_words: Vocabulary
    target_words: Vocabulary
    source_features: WordFeatures
    target_features: WordFeatures
    settings: LogLinearSettings
    meaning: Meaning
    #: Of the source and of the target. Training again after `learn` lacks this and the next two.
    capitals: tuple[Capitals, Capitals] | None = None
    #: None if the target has no trees.
    annotation: "Annotation | None" = None
    #: None if it has, or if `inflection.endings` is off.
    stems: Stems | None = None
    #: Whether a user is waiting, so that one network must do where several would be averaged.
    is_hurried: bool = False

    @property
    def block_count(self) -> int:
        """Into how many blocks the corpus falls, so that the features of one fit in memory."""
        return 1 + len(self.corpus.source.words.values) // _BLOCK_WORDS

    def block(self, number: int) -> "Block":
        """Pairs from all over the corpus."""
        return self._block_of(np.arange(number, len(self.corpus.target), self.block_count))

    def sample_of(self, most_words: int) -> "Block":
        """Pairs from all over the corpus, with no more than about so many source words."""
        step = 1 + len(self.corpus.source.words.values) // most_words
        return self._block_of(np.arange(0, len(self.corpus.target), step))

    def sample(self) -> "Block":
        """Enough pairs to learn the grammar of words from. Its context has that `grammar`."""
        assert self.annotation
        block = self.sample_of(SAMPLE_WORDS)
        tags = self.annotation.source_tags[block.source_tokens]
        block.context.grammar = self.annotation.source_lexicon.grammar(block.context, tags)
        return block

    def _block_of(self, pairs: Int64Array) -> "Block":
        trees, target = self.corpus.source, self.corpus.target
        sources, targets = trees.words.places(pairs), target.places(pairs)
        columns = trees.heads, trees.tags, trees.relations
        words = sources.with_values(trees.words.values[sources.values])
        part = SourceTrees(words, *(column[sources.values] for column in columns))
        return Block(
            Context(part, self.source_features),
            targets.with_values(target.values[targets.values]),
            sources.values,
            targets.values,
        )


class Block(NamedTuple):
    """Some pairs of a training set."""

    context: Context
    target: Ragged
    #: Where the words of each side stand among those of the whole corpus.
    source_tokens: Int64Array
    target_tokens: Int64Array


@dataclass(frozen=True)
class Translations:
    """Whole translations of some source sentences, a row each."""

    #: Numbers in the target vocabulary. A number past its end is a copied word.
    words: Ragged
    #: For each of those words, the source position that it is linked to, or -1.
    origins: Int32Array
    #: For each row, the token of `context` at which its source sentence starts.
    source_starts: Int64Array
    context: Context
    target_features: WordFeatures
    #: For each word: its tag, and the position of its head or -1 with its relation, shape
    #: (words, 2). None if the model was trained without target trees.
    tags: Int32Array | None = None
    arcs: Int32Array | None = None
    #: The source sentences by their `source_starts`. Empty for the training text.
    sentences: Mapping[int, SourceSentence] = field(default_factory=dict)


class Feature:
    """One or more columns of the model: a frozen dataclass whose fields have `Stored` names.

    Subclass `EdgeFeature` or `TranslationFeature`.
    """

    #: The name and the untuned weights of each column.
    columns: ClassVar[dict[str, Untuned]]

    @classmethod
    def train(cls, data: TrainingSet) -> "Feature | None":
        """Learn from the corpus. None, for a feature that is switched off, leaves its values 0."""
        return cls()


class EdgeFeature(Feature, ABC):
    """A feature that is a sum over the rules of a derivation, so that the search can use it."""

    @abstractmethod
    def edge_values(self, sentence: SourceSentence, forest: Forest) -> Array:
        """Its values on each edge, of shape (edges, columns), or (edges,) for one column."""


class TranslationFeature(Feature, ABC):
    """A feature that needs a whole translation, and so only reranks the n-best list."""

    @abstractmethod
    def translation_values(self, translations: Translations) -> Array:
        """Its values on each translation, of shape (rows, columns), or (rows,) for one column."""


class ChartFeature(Feature):
    """An edge feature whose values `_chart.pyx` writes as it makes each edge, which is quicker."""

    @classmethod
    def train(cls, data: TrainingSet) -> "Feature | None":
        """Most have nothing to learn or store, as the rule table has all that they need."""
        return None

    def annotate_corpus(self, corpus: LinkedCorpus) -> LinkedCorpus:
        """The training corpus with whatever rules must record for this feature."""
        return corpus

    def annotate_input(self, sentences: list[SourceSentence]) -> list[SourceSentence]:
        """Sentences that share a context, with the tables that the chart reads for this feature."""
        return sentences
