"""The interface of a translation system: train, decode, statistics, export, what it stores."""

import dataclasses
from abc import ABC, abstractmethod
from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Literal, NamedTuple, Self, TypeVar

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array
from mt.search.forest import Derivation, Forest
from mt.search.kbest import Candidates, chosen_and_alternatives
from mt.systems.settings import SystemSettings
from mt.trees.sentence import DependencyTree, PhraseTree, Sentence, Tree
from mt.trees.vocabulary import Vocabulary
from mt.workers import Workers

if TYPE_CHECKING:  # translation need not import it
    from mt.align.words.alignment import WordAlignment

Grammar = TypeVar("Grammar")
OwnSettings = TypeVar("OwnSettings", bound=SystemSettings)


class Term(NamedTuple):
    """A run of source words that a glossary translates."""

    start: int
    end: int
    #: Its translation as the glossary spells it, or no words if the source is to be left alone.
    words: Sequence[str]
    #: Whether the source words are in another form than the glossary's.
    is_inflected: bool = False


class CutWord(NamedTuple):
    """A word of the input that has been cut into morphs."""

    text: str
    start: int
    end: int
    #: Whether training has not seen it.
    is_new: bool


@dataclass(frozen=True)
class Input:
    """A sentence to translate."""

    sentence: Sentence
    #: Its words as the vocabulary would hold them.
    folded: list[str]
    #: For each word, whether it starts with a capital in a script where that means something.
    has_capital: Sequence[bool]
    #: The start and end of each run of words that a pair of tags goes around.
    tagged: Sequence[tuple[int, int]] = ()
    #: In order, and apart from each other. Only for a system that `takes_terms`.
    terms: Sequence[Term] = ()
    #: If `sentence` has morphs in place of some words: the position of each one's word.
    owners: Sequence[int] = ()
    cut_words: Sequence[CutWord] = ()

    def word_at(self, position: int) -> int:
        """The position of the word that is at a position here, or has a morph there; -1 for -1."""
        return self.owners[position] if self.owners and position >= 0 else position


class Doubt(NamedTuple):
    """Something that may be wrong in a translation, and the source position that it concerns."""

    kind: Literal["guessed", "untranslated", "negation", "uninflected"]
    position: int


class MadeWord(NamedTuple):
    """A target word that the vocabulary lacks, and that is no plain copy of a source word."""

    text: str
    #: A known word whose capitals it takes, or -1 if it has its own.
    base: int


class Confidence(NamedTuple):
    """From 0 to 1: the chrF to expect of a translation, and each word's chance of being right."""

    sentence: float
    words: Sequence[float]


class Origin(NamedTuple):
    """A sentence pair that a rule comes from."""

    #: As `TextProcessor.example` takes it. None if the model has only its words.
    pair: int | None
    #: For each side: its words as the vocabulary holds them, and the positions of the rule's.
    words: tuple[Sequence[str], Sequence[str]]
    positions: tuple[Sequence[int], Sequence[int]]


class DrawnRule(NamedTuple):
    """A rule as its paper draws it: two pieces of trees."""

    source: Tree
    target: Tree
    #: Of nodes in phrase trees, and else of words.
    links: Sequence[tuple[int, int]]
    #: How often training had it.
    occurrences: int
    #: Its two sides as `export` writes them, if its words alone would not tell what it is.
    notation: tuple[str, str] | None = None
    origins: Sequence[Origin] = ()
    #: For each side, its nodes in the tree of the whole `Drawing`, with its root first.
    nodes: tuple[Sequence[int], Sequence[int]] = ((), ())


class Drawing(NamedTuple):
    """The trees of a derivation."""

    #: By the place of an edge in the derivation.
    rules: Mapping[int, DrawnRule]
    #: If the rules are pieces of phrase trees, the two trees that they compose.
    trees: tuple[PhraseTree, PhraseTree] | None = None


@dataclass(frozen=True)
class Decoded:
    """What a system found for one sentence."""

    forest: Forest
    #: The chosen translation, then its n-best alternatives.
    candidates: Candidates
    #: Whether one derivation covers the sentence, with no out-of-vocabulary word.
    complete: bool
    #: For each of the candidates; empty if the system has no way to tell.
    doubts: Sequence[Sequence[Doubt]] = ()
    #: For a rule of the forest, up to so many pairs that it comes from.
    origins: Callable[[int, int], list[Origin]] | None = None
    #: By their numbers in the forest.
    made_words: Mapping[int, MadeWord] = dataclasses.field(default_factory=dict)
    #: Makes the tree of the chosen translation. Only for a system that `gives_trees`.
    tree: Callable[[], DependencyTree] | None = None
    #: For each of the candidates; empty if the system has no way to tell.
    confidences: Sequence[Confidence] = ()
    #: By an origin and a word, the spelling that a glossary prescribes for it.
    verbatim: Mapping[tuple[int, int], str] = dataclasses.field(default_factory=dict)


class LinkedPair(NamedTuple):
    """A new sentence pair, with all that a system has worked out about it."""

    #: As the vocabularies hold them.
    source_words: Sequence[str]
    target_words: Sequence[str]
    #: A row of numbers for each word, whose meaning is the system's own.
    source_table: Array
    target_table: Array


@dataclass(frozen=True)
class DevSet:
    """Sentences to tune on."""

    inputs: list[Input]
    references: list[Sequence[str]]


class System(ABC, Generic[Grammar, OwnSettings]):
    """A way to learn a grammar and translate with it. An instance holds one trained grammar."""

    #: What to call it in messages.
    title: ClassVar[str]
    #: What it stores: a frozen dataclass whose fields have `Stored` names.
    grammar_type: ClassVar[type]
    #: The sections of the configuration that it reads.
    settings_type: ClassVar[type[SystemSettings]]
    #: What its rules are read from.
    learns_from: ClassVar[Literal["word links", "word probabilities", "node links"]]
    #: Whether it learns from pairs of trees. A target that is text then gets projected ones.
    learns_from_trees: ClassVar[bool]
    #: What it makes of the tree of a sentence that it translates.
    input_trees: ClassVar[Literal["unused", "optional", "required"]]
    #: Whether it has weights for `tune` to fit.
    is_tunable: ClassVar[bool] = False
    #: Whether tags are taken out of its text, to be put back around the translated words.
    hides_tags: ClassVar[bool] = False
    #: Whether each copy of a repeated pair counts, as in the papers.
    counts_copies: ClassVar[bool] = True
    #: Whether it writes the `Input.terms`.
    takes_terms: ClassVar[bool] = False

    def __init__(
        self,
        grammar: Grammar,
        source_words: Vocabulary,
        target_words: Vocabulary,
        settings: OwnSettings,
    ) -> None:
        self.grammar, self.settings = grammar, settings
        self.source_words, self.target_words = source_words, target_words
        #: By feature, in the order of the columns of `Candidates.features`.
        self.weights = self.prepare()

    @abstractmethod
    def prepare(self) -> dict[str, float]:
        """Make ready to decode, and give the weight of each feature."""

    @classmethod
    def settings_for(cls, settings: OwnSettings, source_words: int) -> OwnSettings:
        """The settings, with a value for any that go by the size of the corpus."""
        return settings

    @classmethod
    @abstractmethod
    def train(cls, words: "WordAlignment", links: Ragged | None, settings: OwnSettings) -> Grammar:
        """Learn a grammar from `words.corpus`. `links` are word links that the user gave."""

    def tune(self, dev: DevSet, workers: Workers) -> tuple[Any, list[float]]:
        """Fitted weights, and dev BLEU before tuning and after each round."""
        raise NotImplementedError

    @classmethod
    def with_weights(cls, grammar: Grammar, weights: Any) -> Grammar:
        """A grammar with the weights that `tune` fitted, for it or for one of fewer pairs."""
        raise NotImplementedError

    @classmethod
    def for_translating(cls, grammar: Grammar, trees: bool) -> Grammar:
        """The grammar without what only `link_pairs` reads, or only `trees` would need."""
        return grammar

    @classmethod
    def holds_corpus(cls, settings: OwnSettings) -> bool:
        """Whether a grammar that is trained so holds its corpus. Only such a one can learn."""
        return False

    def link_pairs(self, words: "WordAlignment") -> list[LinkedPair]:
        """Work out new pairs, given the aligners that it was trained with."""
        raise NotImplementedError

    def with_pairs(self, pairs: Sequence[LinkedPair]) -> Self:
        """The system as it was trained, and these pairs too. Their new words are numbered last."""
        raise NotImplementedError

    @abstractmethod
    def decode(self, inputs: list[Input], count: int) -> Iterable[Decoded]:
        """Up to `count` translations of each sentence."""

    def is_form_of(self, term_word: str, word: str) -> bool:
        """Whether a source word is another form of a glossary's. Both are folded."""
        return False

    @property
    def gives_trees(self) -> bool:
        """Whether it has `Decoded.tree` and `recalled_tree`, with UD's tags and relations."""
        return False

    def recalled_tree(self, words: Sequence[str], guide: DependencyTree) -> DependencyTree:
        """The tree of a translation that was recalled. `guide` is that of the system's own."""
        raise NotImplementedError

    @property
    def symbols(self) -> Container[int]:
        """The target words that stand for a copy of the source word that they are linked to."""
        return ()

    @property
    def keeps_spans(self) -> bool:
        """Whether the words that tags go around are sure to be translated together."""
        return False

    @property
    def edge_features(self) -> int:
        """How many of the weighted features are also the first columns of the forest's."""
        return len(self.weights)

    @abstractmethod
    def step_kind(self, rule: int, features: Array, covers_words: bool) -> str | None:
        """What an edge is called in an explanation, or None if it belongs to the step above."""

    def drawing(self, decoded: Decoded, examples: int) -> Drawing:
        """Of the chosen derivation, with up to so many origins for each rule."""
        return Drawing({})

    @abstractmethod
    def statistics(self) -> dict[str, Any]:
        """Figures about the grammar, for `treemt info`."""

    @abstractmethod
    def export(self, min_count: int, link_depth: int | None) -> Iterator[list[str]]:
        """The rules seen `min_count` times, as rows of a table. Only DOT has a link depth."""

    def export_language_model(self) -> Iterator[str] | None:
        """The lines of an ARPA file, if the system has an n-gram model."""
        return None

    def _with_alternatives(
        self, forest: Forest, chosen: Derivation, count: int, complete: bool
    ) -> Decoded:
        scores = forest.scores(np.array(list(self.weights.values())))
        return Decoded(forest, chosen_and_alternatives(forest, scores, chosen, count), complete)


def table_rows(kind: type, rows: Iterable[Any]) -> Iterator[list[str]]:
    """Dataclasses of one kind as rows of cells, under a row of their field names."""
    yield [field.name for field in dataclasses.fields(kind)]
    for row in rows:
        yield [
            f"{cell:.6g}" if isinstance(cell, float) else str(cell) for cell in vars(row).values()
        ]
