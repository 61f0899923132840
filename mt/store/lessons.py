"""What a user can teach a trained model, which of it counts, and how it is written as JSON."""

from collections.abc import Iterable, Sequence
from dataclasses import astuple
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from mt.systems.base import LinkedPair
from mt.text.memory import Remembered
from mt.trees.sentence import DependencyTree


class LearnedPair(NamedTuple):
    """A sentence pair: as it was given, and as one model has read and linked it."""

    text: Remembered
    #: Whether its text was given as split into words, and the tree of each side that had one.
    tokenized: bool
    trees: tuple[DependencyTree | None, DependencyTree | None]
    linked: LinkedPair
    #: How it spells each target word; and those that have a capital only where any word would.
    spellings: Sequence[str]
    unsure: Sequence[str]
    #: For a target that was given as words: the running text that the model writes for them.
    detokenised: str | None
    #: The key of its source read as running text, whose words need not be those of its tree.
    text_key: int
    #: Whether its translation holds against the terms that are older than it.
    overrules_terms: bool = True

    @property
    def target(self) -> str:
        """Its translation as it was given: as running text, or else as words."""
        return self.text.text or " ".join(self.text.words)


class RemovedPair(NamedTuple):
    """Takes back the earlier pairs that have this source."""

    source: str


class TaughtTerm(NamedTuple):
    """A term with its translation. None takes the term back."""

    source: str
    target: str | None


Lesson: TypeAlias = LearnedPair | RemovedPair | TaughtTerm


def standing(lessons: Iterable[Lesson]) -> list[LearnedPair | TaughtTerm]:
    """The pairs and terms that no later lesson replaces or takes back, from the oldest."""
    kept: list[LearnedPair | TaughtTerm] = []
    later_keys, later_terms, removed = set[int](), set[str](), set[str]()
    for lesson in reversed(list(lessons)):
        if isinstance(lesson, RemovedPair):
            removed.add(lesson.source)
        elif isinstance(lesson, TaughtTerm):
            if lesson.target is not None and lesson.source not in later_terms:
                kept.append(lesson)
            later_terms.add(lesson.source)
        else:
            if lesson.text.key not in later_keys and lesson.text.source not in removed:
                kept.append(lesson)
            later_keys.add(lesson.text.key)
    return kept[::-1]


def pairs_among(lessons: Iterable[Lesson]) -> list[LearnedPair]:
    """Those that are pairs."""
    return [lesson for lesson in lessons if isinstance(lesson, LearnedPair)]


def terms_among(lessons: Iterable[Lesson]) -> dict[str, str]:
    """The translation of each of those that are terms."""
    return {
        each.source: each.target for each in lessons if isinstance(each, TaughtTerm) and each.target
    }


def to_json(lesson: Lesson) -> dict[str, Any]:
    """A lesson as the journal holds it."""
    if isinstance(lesson, RemovedPair):
        return {"kind": "removed pair", "source": lesson.source}
    if isinstance(lesson, TaughtTerm):
        return {"kind": "term", "source": lesson.source, "target": lesson.target}
    text, linked = lesson.text, lesson.linked
    return {
        "kind": "pair",
        "source": text.source,
        "target": text.text,
        "words": text.words,
        "tokenized": lesson.tokenized,
        "trees": [tree and astuple(tree) for tree in lesson.trees],
        "overrules_terms": lesson.overrules_terms,
        "detokenised": lesson.detokenised,
        "key": f"{text.key:x}",
        "text_key": f"{lesson.text_key:x}",
        "spellings": lesson.spellings,
        "unsure": lesson.unsure,
        "source_words": linked.source_words,
        "target_words": linked.target_words,
        "source_table": [linked.source_table.shape, linked.source_table.ravel().tolist()],
        "target_table": [linked.target_table.shape, linked.target_table.ravel().tolist()],
    }


def from_json(stored: dict[str, Any]) -> Lesson:
    """The inverse of `to_json`."""
    if stored["kind"] == "removed pair":
        return RemovedPair(stored["source"])
    if stored["kind"] == "term":
        return TaughtTerm(stored["source"], stored["target"])
    tables = (
        np.array(values, np.uint16).reshape(shape)
        for shape, values in (stored["source_table"], stored["target_table"])
    )
    source_tree, target_tree = (tree and DependencyTree(*_tuples(tree)) for tree in stored["trees"])
    key = int(stored["key"], 16)
    return LearnedPair(
        text=Remembered(key, 0, stored["source"], stored["words"], stored["target"]),
        tokenized=stored["tokenized"],
        trees=(source_tree, target_tree),
        linked=LinkedPair(stored["source_words"], stored["target_words"], *tables),
        spellings=stored["spellings"],
        unsure=stored["unsure"],
        detokenised=stored["detokenised"],
        text_key=int(stored["text_key"], 16),
        overrules_terms=stored["overrules_terms"],
    )


def _tuples(value: Any) -> Any:
    return tuple(map(_tuples, value)) if isinstance(value, list) else value
