"""The interface of a feature: its names and untuned weights, how it learns, and its values."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, ClassVar, NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array, BoolArray, Int32Array, Int64Array
from mt.morphology.lexicon import Lexicon
from mt.search.forest import Forest
from mt.search.kbest import SearchModel
from mt.systems.loglinear.context.templates import Context, WordFeatures
from mt.systems.loglinear.known_words import KnownWords
from mt.systems.loglinear.meaning.lexicon import Meaning
from mt.systems.loglinear.rules.link_counts import LinkCounts
from mt.systems.loglinear.rules.linked import LinkedCorpus
from mt.systems.loglinear.sentence import Option, SourceSentence
from mt.systems.loglinear.settings import LogLinearSettings
from mt.systems.loglinear.source import SourceTrees
from mt.trees.vocabulary import Vocabulary

if TYPE_CHECKING:  # translation need not import it
    from mt.systems.loglinear.forms.lexicons import Annotation
    from mt.text.writing.case_learning import Capitals

_BLOCK_WORDS = 250_000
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


@dataclass(frozen=True, kw_only=True)
class TrainingSet:
    """All that a feature can learn from."""

    #: The source trees, the target words and the links between them.
    corpus: LinkedCorpus
    source_words: Vocabulary
    target_words: Vocabulary
    target_lexicon: Lexicon
    source_features: WordFeatures
    target_features: WordFeatures
    settings: LogLinearSettings
    meaning: Meaning
    #: Of the source and of the target. Training again after `learn` lacks this and the next two.
    capitals: "tuple[Capitals, Capitals] | None" = None
    links: LinkCounts | None = None
    #: None if the target has no trees.
    annotation: "Annotation | None" = None
    #: Whether a user is waiting, so that one network must do where several would be averaged.
    is_hurried: bool = False

    @property
    def block_count(self) -> int:
        """Into how many blocks the corpus falls, so that the features of one fit in memory."""
        return 1 + len(self.corpus.source.words.values) // _BLOCK_WORDS

    def block(self, number: int) -> "Block":
        """Pairs from all over the corpus."""
        return self._block_of(np.arange(number, len(self.corpus.target), self.block_count))

    def sample(self) -> "Block":
        """Enough pairs to learn the grammar of words from. Its context has that `grammar`."""
        assert self.annotation
        step = 1 + len(self.corpus.source.words.values) // SAMPLE_WORDS
        block = self._block_of(np.arange(0, len(self.corpus.target), step))
        tags = self.annotation.source_tags[block.source_tokens]
        block.context.grammar = self.annotation.source_grammar.describe(block.context, tags)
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
    #: For each word, its tag in the target lexicon.
    tags: Int32Array | None = None
    #: For each word, the position of its head or -1, and its relation: shape (words, 2). None if
    #: the model was trained without target trees.
    arcs: Int32Array | None = None
    #: The source sentences by their `source_starts`. Empty for the training text.
    sentences: Mapping[int, SourceSentence] = field(default_factory=dict)

    @property
    def known(self) -> KnownWords:
        """The model's words. The training text does not have them."""
        return next(iter(self.sentences.values())).known


class Alternatives(NamedTuple):
    """What a feature makes of the words of some translations, and of others in their places."""

    #: Its value for each word as it stands.
    values: Array
    #: For each other word: its place among those, its form as in `Lexicon.forms`, and its value.
    places: Array
    forms: Array
    other_values: Array


class Feature:
    """One or more columns of the model: a frozen dataclass whose fields have `Stored` names.

    Subclass `EdgeFeature`, `TranslationFeature` or `RevisingFeature`.
    """

    #: The name and the untuned weights of each column.
    columns: ClassVar[dict[str, Untuned]]
    #: What an explanation calls an edge that has a value in one of these columns.
    steps: ClassVar[dict[str, str]] = {}
    #: Whether the source words of such an edge get the flag `guessed`.
    is_guess: ClassVar[bool] = False
    #: It is trained again with the learned pairs while there are no more target words than this.
    most_words_to_retrain: ClassVar[int] = 0
    #: Whether that needs the source's relations, which a model does not keep of its corpus.
    needs_relations: ClassVar[bool] = True

    @classmethod
    def train(cls, data: TrainingSet) -> "Feature | None":
        """Learn from the corpus. None, for a feature that is switched off, leaves its values 0."""
        return cls()

    @classmethod
    def of_corrections(cls, sources: Ragged, taught: Int32Array) -> "Feature | None":
        """Learn from the pairs that came after training, if this feature is for those.

        `taught` has for each of their source tokens a translation that corrects the model, or -1.
        """
        return None

    def annotate_corpus(self, corpus: LinkedCorpus) -> LinkedCorpus:
        """The training corpus with whatever rules must record for this feature."""
        return corpus

    def annotate_input(self, sentences: list[SourceSentence]) -> list[SourceSentence]:
        """Sentences that share a context, with the tables that are read later for this feature."""
        return sentences

    def options(self, sentence: SourceSentence) -> Iterable[Option]:
        """Further ways to translate parts of a sentence that has an unknown word."""
        return ()

    def word_evidence(self, translations: Translations) -> dict[str, Array]:
        """By their names, any numbers for each word that say how likely it is to be right."""
        return {}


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


class NgramFeature(TranslationFeature, ABC):
    """One column that the search scores beside the language model. A model may have only one."""

    @abstractmethod
    def search_models(self, sentences: Sequence[SourceSentence]) -> list[SearchModel]:
        """Its n-gram model, and that model's number for each target word, for each sentence."""


class RevisingFeature(Feature, ABC):
    """A feature of one column that is a sum over words, and offers others in their places."""

    @abstractmethod
    def alternatives(self, drafts: Translations, is_free: BoolArray) -> Alternatives:
        """For the search's best translations. `is_free` marks the words that may be replaced."""


class ChartFeature(Feature):
    """An edge feature whose values come with its options, or from `_chart.pyx`, which is quick."""

    @classmethod
    def train(cls, data: TrainingSet) -> "Feature | None":
        """Most have nothing to learn or store, as the rule table has all that they need."""
        return None
