"""Why a translation came out as it did: its derivation, its score and its alternatives."""

from dataclasses import dataclass, field
from typing import NamedTuple

from mt.text.memory import Remembered
from mt.trees.drawn import Drawn
from mt.trees.sentence import Sentence, Tree


class Example(NamedTuple):
    """A sentence pair that a rule comes from."""

    #: Its line or number in the training data. It is 0 if it was learned later, and None if the
    #: model has only its words.
    line: int | None
    source: str
    target: str
    #: The name of the file that the line is in, if training had several; and its id in a treebank.
    file: str = ""
    sentence_id: str = ""
    #: Where the words of the rule start and end in each text.
    source_spans: tuple[tuple[int, int], ...] = ()
    target_spans: tuple[tuple[int, int], ...] = ()

    @classmethod
    def of(cls, pair: Remembered) -> "Example":
        """A pair of the model, with nothing marked."""
        return cls(pair.line, pair.source, pair.text, pair.file, pair.sentence_id)

    @property
    def place(self) -> str:
        """Where it is from, for a reader."""
        if not self.line:
            return "training" if self.line is None else "learned"
        if self.sentence_id:
            return f"{self.file}, sentence {self.sentence_id}".removeprefix(", ")
        return f"{self.file}:{self.line}" if self.file else f"line {self.line}"


class TreePair(NamedTuple):
    """A rule as two pieces of trees: DOT's fragments, or SDIG's elementary trees."""

    #: In a fragment, the word #1 stands under the site at which the first child is substituted.
    source: Tree
    target: Tree
    #: Of nodes in phrase trees, and else of words.
    links: tuple[tuple[int, int], ...]
    #: How often training had it.
    occurrences: int
    #: The nodes that a fragment gives to the trees of the `Explanation`, with its root first.
    source_nodes: tuple[int, ...] = ()
    target_nodes: tuple[int, ...] = ()


@dataclass(frozen=True, slots=True)
class Step:
    """One rule of a derivation. Derivations can be hundreds of steps deep: walk them in a loop."""

    #: Such as "fragment", "ET pair", "inflection", "term", "copy" or "exact match".
    kind: str
    #: The two sides of the rule, as readable text.
    source: str
    target: str
    #: The words, from 0, that this step itself covers and writes; not those of its children.
    source_positions: tuple[int, ...]
    target_positions: tuple[int, ...]
    score: float
    features: dict[str, float] = field(default_factory=dict)
    children: tuple["Step", ...] = field(default=(), repr=False)
    #: Up to three, the latest first. Empty if the model does not hold its corpus.
    examples: tuple[Example, ...] = field(default=(), repr=False)
    trees: TreePair | None = field(default=None, repr=False)


@dataclass(frozen=True, slots=True)
class Alternative:
    """A translation that scored less."""

    text: str
    score: float


@dataclass(frozen=True, slots=True)
class Explanation(Drawn):
    """The derivation and the score of one translation, with its n-best alternatives."""

    source_words: tuple[str, ...]
    target_words: tuple[str, ...]
    #: The translation as it is written out.
    text: str
    score: float
    features: dict[str, float] = field(default_factory=dict)
    weights: dict[str, float] = field(default_factory=dict)
    #: The roots of the derivation.
    steps: tuple[Step, ...] = ()
    #: The n-best alternatives, best first.
    alternatives: tuple[Alternative, ...] = ()
    #: The tree that the input was given or parsed as, and that of the translation, if there is one.
    source_tree: Sentence | None = None
    target_tree: Tree | None = None
    #: Pairs of a source and a target position, from 0.
    links: tuple[tuple[int, int], ...] = ()
    #: For each source word, the best translations that the model has for it alone.
    word_choices: tuple[tuple[str, ...], ...] = field(default=(), repr=False)
    #: As in `Translation`.
    confidence: float = 1.0
    word_confidences: tuple[float, ...] = ()
    #: False for a system that cannot tell, whose confidence says only which words it knows.
    has_confidence: bool = True
    #: Whether the model has the sentences that its rules come from.
    has_examples: bool = True
