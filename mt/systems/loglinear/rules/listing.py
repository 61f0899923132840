"""Spells out the rule table."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from mt.formats.sentences.brackets import escape
from mt.systems.loglinear._chart import ATTACHMENT_SYMBOL, NONTERMINAL_SYMBOL
from mt.systems.loglinear.model import LogLinearModel
from mt.trees.vocabulary import Vocabulary


@dataclass(frozen=True)
class Rule:
    """``(1)`` and ``(2)`` are slots. An attachment's source says what kind of runs they are."""

    source: str
    target: str
    kind: str
    count: float
    probability: float
    inverse_probability: float


def list_rules(
    model: LogLinearModel, source: Vocabulary, target: Vocabulary, min_count: int = 1
) -> Iterator[Rule]:
    rules = model.rules
    pending: list[tuple[int, tuple[int, ...]]] = [(0, ())]
    while pending:
        node, pattern = pending.pop()
        children = enumerate(rules.trie[node].tolist(), int(rules.trie.offsets[node]) + 1)
        pending += [(child, (*pattern, symbol)) for child, symbol in children][::-1]
        for rule in range(*rules.starts[node : node + 2]):
            if math.ceil(rules.counts[rule]) < min_count:
                continue
            symbols = rules.target_sides[rule].tolist()
            is_attachment = pattern[0] == ATTACHMENT_SYMBOL
            yield Rule(
                _attachment(pattern, model) if is_attachment else _fragment(pattern, source),
                " ".join(escape(target[s]) if s >= 0 else f"({~s + 1})" for s in symbols),
                "attachment" if is_attachment else "fragment",
                float(rules.counts[rule]),
                *map(math.exp, rules.scores[rule, :2]),
            )


def _fragment(pattern: tuple[int, ...], words: Vocabulary) -> str:
    slots = iter(("(1)", "(2)"))
    return " ".join(next(slots) if s == NONTERMINAL_SYMBOL else escape(words[s]) for s in pattern)


def _attachment(pattern: tuple[int, ...], model: LogLinearModel) -> str:
    """The numbers are those of `Attachment.kind` in _syntax.pyx."""
    _, shape, head, relation, last = pattern
    tags, relations = ["_", *model.tags.strings], ["_", *model.relations.strings]
    if shape == 3:
        return f"(1 {relations[relation]}) (2 {relations[last]}) under {tags[head]}"
    runs = f"head {tags[head]}", f"{relations[relation]} {tags[last]}"
    return "(1 {}) (2 {})".format(*(runs if shape == 1 else runs[::-1]))
