"""Converts a phrase tree to dependencies by the head rules in head_rules.yaml."""

import re
from fnmatch import translate
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from mt.trees.sentence import DependencyTree, Sentence, dependents_of, require_tree
from mt.trees.to_phrases import HEAD

#: Starts the MISC entry that keeps the label of the largest phrase a word heads.
PHRASE_ENTRY = "Phrase="

_OTHERWISE = ""


class _Search(NamedTuple):
    from_right: bool
    labels: re.Pattern[str]

    @classmethod
    def parse(cls, text: str) -> "_Search":
        side, *patterns = text.split()
        return cls(side == "right", re.compile("|".join(map(translate, patterns))))


@cache
def _head_rules() -> dict[str, list[_Search]]:
    import yaml

    data = yaml.safe_load(Path(__file__).with_name("head_rules.yaml").read_text("utf-8"))
    rules = {_OTHERWISE: [_Search.parse(text) for text in data["otherwise"]]}
    for rule in data["rules"]:
        searches = [_Search.parse(text) for text in rule["searches"]] + rules[_OTHERWISE]
        rules.update(dict.fromkeys(rule["phrases"], searches))
    return rules


@lru_cache(maxsize=50_000)
def _head_child(label: str, children: tuple[str, ...]) -> int:
    rules = _head_rules()
    positions = range(len(children))
    return next(
        position
        for search in rules.get(label.rstrip("'"), rules[_OTHERWISE])
        for position in (reversed(positions) if search.from_right else positions)
        if search.labels.match(children[position])
    )


def to_dependencies(sentence: Sentence) -> DependencyTree:
    """The sentence as a dependency tree, converted if it is a phrase tree.

    A dependent's relation is the function tag of its largest phrase, or else ``dep``.
    """
    tree = require_tree(sentence)
    if isinstance(tree, DependencyTree):
        return tree
    count = len(tree.words)
    children = dependents_of(tree.parents)
    heads, relations = [-1] * count, ["dep"] * count
    tags, misc = [""] * count, ["_"] * count
    head_words = [0] * len(tree.labels)
    for node in reversed(range(len(tree.labels))):
        label, below = tree.labels[node], children[node]
        members = [head_words[child] for child in below]
        covered = sum(tree.ends[child] - tree.starts[child] for child in below)
        if covered < tree.ends[node] - tree.starts[node]:
            bare = [word for word in range(*tree.span(node)) if not tags[word]]
            for word in bare:
                tags[word] = label
            members += bare
        functions = [tree.functions[child] for child in below]
        if HEAD in functions:
            head = members[functions.index(HEAD)]
        elif below:
            head = members[_head_child(label, tuple(tree.labels[child] for child in below))]
        else:
            head = members[0]
        for word in members:
            if word != head:
                heads[word] = head
        head_words[node] = head
        relations[head] = tree.functions[node] or "dep"
        if below and (node > 0 or len(below) > 1):
            misc[head] = PHRASE_ENTRY + label
    if count:
        relations[head_words[0]] = "root"
    blank = ("_",) * count
    return DependencyTree(
        tree.words, blank, blank, tuple(tags), blank, tuple(heads), tuple(relations), blank,
        tuple(misc), (f"# sent_id = {tree.sentence_id}",) if tree.sentence_id else (),
    )  # fmt: skip
