"""The three kinds of sentence that readers give, and a pair of linked trees."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from mt.errors import TreemtError
from mt.trees.drawn import Drawn

_SENTENCE_ID = re.compile(r"#\s*sent_id\s*=(.*)")


@dataclass(frozen=True, slots=True)
class PlainSentence:
    """A line of text, split on spaces."""

    words: tuple[str, ...]
    #: The line as it was typed, if it has tabs or indentation.
    laid_out: str = field(default="", compare=False, repr=False)


@dataclass(frozen=True, slots=True)
class DependencyTree(Drawn):
    """A dependency tree, as one tuple for each CoNLL-U column over the syntactic words.

    ``heads[i]`` is the 0-based position of the head of word ``i``, or -1 for a root. There may be
    several roots, and arcs may cross. ``_`` stands for a missing value, as in the file.
    """

    words: tuple[str, ...]
    lemmas: tuple[str, ...]
    upos: tuple[str, ...]
    xpos: tuple[str, ...]
    features: tuple[str, ...]
    heads: tuple[int, ...]
    relations: tuple[str, ...]
    enhanced: tuple[str, ...]
    misc: tuple[str, ...]
    comments: tuple[str, ...] = ()
    #: Multiword tokens and empty nodes: the number of words before each, and its ten columns.
    extra_rows: tuple[tuple[int, tuple[str, ...]], ...] = ()

    @property
    def sentence_id(self) -> str:
        """The id in the comment ``# sent_id = ...``; empty if there is none."""
        return id_in(self.comments)

    @property
    def tags(self) -> tuple[str, ...]:
        """The universal tag of each word, or its treebank tag where it has none."""
        if "_" not in self.upos:
            return self.upos
        return tuple(x if u == "_" else u for u, x in zip(self.upos, self.xpos, strict=True))


@dataclass(frozen=True, slots=True)
class PhraseTree(Drawn):
    """A phrase tree, as one tuple for each property of its nodes, in preorder from the root, 0.

    Node ``n`` covers ``words[starts[n]:ends[n]]``, which is never empty. Part-of-speech nodes are
    nodes; words are not. The root's parent is -1. A failed parse has no words and no nodes.
    """

    words: tuple[str, ...]
    labels: tuple[str, ...]
    #: Function tags, such as SBJ in NP-SBJ; empty where there is none.
    functions: tuple[str, ...]
    parents: tuple[int, ...]
    starts: tuple[int, ...]
    ends: tuple[int, ...]
    sentence_id: str = field(default="", compare=False, repr=False, kw_only=True)

    def span(self, node: int) -> tuple[int, int]:
        """The start and the end of the words under a node."""
        return self.starts[node], self.ends[node]

    def dominates(self, upper: int, lower: int) -> bool:
        """Whether `lower` lies strictly below `upper`."""
        return upper < lower and self.starts[lower] < self.ends[upper]


@dataclass(frozen=True, slots=True)
class LinkedTrees(Drawn):
    """Two phrase trees and links between them, as (source node, target node) pairs."""

    source: PhraseTree
    target: PhraseTree
    links: tuple[tuple[int, int], ...]
    #: Those of the links whose two sides are only roughly alike in meaning.
    fuzzy: tuple[tuple[int, int], ...] = field(default=(), compare=False, repr=False, kw_only=True)


Tree: TypeAlias = DependencyTree | PhraseTree
Sentence: TypeAlias = PlainSentence | DependencyTree | PhraseTree


@dataclass(frozen=True, slots=True)
class Unparsed:
    """Passes for a sentence on the way to the worker that parses it, but has only an id."""

    sentence_id: str
    parse: Callable[[], Sentence]


def unlabelled_tree(words: Sequence[str], heads: Sequence[int]) -> DependencyTree:
    """A tree that has nothing but its words and their heads."""
    blank = ("_",) * len(words)
    return DependencyTree(
        tuple(words), blank, blank, blank, blank, tuple(heads), blank, blank, blank
    )


def parsed(sentence: Sentence | Unparsed) -> Sentence:
    """The sentence itself, which is parsed here if that was put off."""
    return sentence.parse() if isinstance(sentence, Unparsed) else sentence


def id_in(comments: Iterable[str]) -> str:
    """The sentence id among CoNLL-U comments; empty if there is none."""
    return next((match[1].strip() for match in map(_SENTENCE_ID.match, comments) if match), "")


def require_tree(sentence: Sentence, name: str | None = None) -> Tree:
    """The sentence as a tree. Plain text is an error, which names the file `name`."""
    if isinstance(sentence, PlainSentence):
        raise TreemtError(
            "this is plain text, but trees are needed",
            "Give a treebank in CoNLL-U, CoNLL-X, Penn brackets or TIGER-XML.",
            name,
        )
    return sentence


def dependents_of(heads: tuple[int, ...] | list[int]) -> list[list[int]]:
    """The children of each word or node, in order. The last list, at -1, holds the roots."""
    dependents: list[list[int]] = [[] for _ in range(len(heads) + 1)]
    for position, head in enumerate(heads):
        dependents[head].append(position)
    return dependents


def top_down(dependents: list[list[int]]) -> list[int]:
    """The words with heads before their dependents. Those on or below a cycle are left out."""
    order = list(dependents[-1])
    for position in order:
        order.extend(dependents[position])
    return order
