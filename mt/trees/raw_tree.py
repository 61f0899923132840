"""Trees in the Penn Treebank's conventions: function tags, indices, traces, escaped brackets."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from mt.trees.sentence import PhraseTree

ROOT_LABEL = "ROOT"
TRACE_LABEL = "-NONE-"
ESCAPES = {"(": "-LRB-", ")": "-RRB-", " ": "-SP-"}

_COINDEX = re.compile(r"(?:[-=]\d{1,9}){1,9}$")
_UNESCAPES = {code: character for character, code in ESCAPES.items()}
_UNESCAPES |= {"-LSB-": "[", "-RSB-": "]", "-LCB-": "{", "-RCB-": "}"}
_ESCAPED = re.compile("|".join(_UNESCAPES))


@dataclass
class RawTree:
    """A tree as it is being read: nodes in preorder, with traces and labels not yet interpreted."""

    words: list[str] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)
    parents: list[int] = field(default_factory=list)
    starts: list[int] = field(default_factory=list)
    ends: list[int] = field(default_factory=list)

    def open(self, label: str, parent: int) -> int:
        """Begin a node after the words so far, and give its number."""
        self.parents.append(parent)
        self.labels.append(label)
        self.starts.append(len(self.words))
        self.ends.append(0)
        return len(self.labels) - 1

    def close(self, node: int) -> int:
        """Ends the node after the words so far, and gives its parent."""
        self.ends[node] = len(self.words)
        return self.parents[node]

    def finish(self) -> tuple[PhraseTree, dict[int, int]]:
        """The tree without traces, and the new number of each node that remains."""
        words, starts, ends = self.words, self.starts, self.ends
        if TRACE_LABEL in self.labels:
            traces = {starts[n] for n, label in enumerate(self.labels) if label == TRACE_LABEL}
            before = [0]
            for position in range(len(words)):
                before.append(before[-1] + (position not in traces))
            words = [word for position, word in enumerate(words) if position not in traces]
            starts, ends = [before[start] for start in starts], [before[end] for end in ends]
        kept = [node for node in range(len(starts)) if starts[node] < ends[node]]
        numbers = {node: number for number, node in enumerate(kept)}
        names = [_split_label(self.labels[node]) for node in kept]
        tree = PhraseTree(
            tuple(_unescape(word) if "-" in word else word for word in words),
            tuple(label for label, _ in names),
            tuple(function for _, function in names),
            tuple(numbers.get(self.parents[node], -1) for node in kept),
            tuple(starts[node] for node in kept),
            tuple(ends[node] for node in kept),
        )
        return tree, numbers


@lru_cache(maxsize=10_000)
def _split_label(text: str) -> tuple[str, str]:
    """NP-SBJ-1 is the label NP with the function SBJ; -LRB- and -- are whole labels."""
    if not text:
        return ROOT_LABEL, ""
    whole = re.match(r".*-[LR][RSC]B-|-+(?=-[^-])|-+$", text)
    if whole:
        return whole[0], text[whole.end() :].removeprefix("-")
    label, _, function = (_COINDEX.sub("", text) or text).partition("-")
    return (label, function) if label else (text, "")


def _unescape(word: str) -> str:
    return _ESCAPED.sub(lambda match: _UNESCAPES[match[0]], word)


def full_label(tree: PhraseTree, node: int) -> str:
    """A node's label with its function tag, as in NP-SBJ."""
    label, function = tree.labels[node], tree.functions[node]
    return f"{label}-{function}" if function else label
