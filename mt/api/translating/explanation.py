"""Why a translation came out as it did: its derivation, its score and its alternatives."""

from dataclasses import dataclass, field
from typing import NamedTuple

from mt.trees.drawn import Drawn
from mt.trees.sentence import DependencyTree, Sentence


class Example(NamedTuple):
    """A sentence pair that a rule comes from."""

    #: Its line or number in the training data, or 0 if it was learned later.
    line: int
    source: str
    target: str
    #: The name of the file that the line is in, if training had several.
    file: str = ""

    @property
    def place(self) -> str:
        """Where it is from, for a reader."""
        if self.file:
            return f"{self.file}:{self.line}"
        return f"line {self.line}" if self.line else "learned"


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
    target_tree: DependencyTree | None = None
    #: Pairs of a source and a target position, from 0.
    links: tuple[tuple[int, int], ...] = ()
    #: For each source word, the best translations that the model has for it alone.
    word_choices: tuple[tuple[str, ...], ...] = field(default=(), repr=False)
    #: As in `Translation`.
    confidence: float = 1.0
    word_confidences: tuple[float, ...] = ()
