"""Spells out the rule table."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from mt.formats.sentences.brackets import escape
from mt.systems.loglinear._chart import ATTACHMENT_SYMBOL, NONTERMINAL_SYMBOL, SCORES
from mt.systems.loglinear._syntax import HEAD_LEFT, SIBLINGS
from mt.systems.loglinear.model import LogLinearModel
from mt.trees.vocabulary import Vocabulary

_PROBABILITY = SCORES.index("target_given_source")
_INVERSE_PROBABILITY = SCORES.index("source_given_target")


@dataclass(frozen=True)
class Rule:
    """A rule as text, with its scores.

    ``(1)`` and ``(2)`` are nonterminals. An attachment's source says what kind of runs they are.
    """

    source: str
    target: str
    kind: str
    count: float
    probability: float
    inverse_probability: float


def list_rules(
    model: LogLinearModel, source: Vocabulary, target: Vocabulary, min_count: int = 1
) -> Iterator[Rule]:
    """The rules seen at least `min_count` times, by source side and then from the best."""
    rules = model.rules
    pending: list[tuple[int, tuple[int, ...]]] = [(0, ())]
    while pending:
        node, source_side = pending.pop()
        children = enumerate(rules.trie[node].tolist(), int(rules.trie.offsets[node]) + 1)
        pending += [(child, (*source_side, symbol)) for child, symbol in children][::-1]
        for rule in range(rules.starts[node], rules.starts[node + 1]):
            if math.ceil(rules.counts[rule]) < min_count:
                continue
            symbols = rules.target_sides[rule].tolist()
            is_attachment = source_side[0] == ATTACHMENT_SYMBOL
            yield Rule(
                _attachment(source_side, model)
                if is_attachment
                else _fragment(source_side, source),
                " ".join(escape(target[s]) if s >= 0 else f"({~s + 1})" for s in symbols),
                "attachment" if is_attachment else "fragment",
                float(rules.counts[rule]),
                math.exp(rules.scores[rule, _PROBABILITY]),
                math.exp(rules.scores[rule, _INVERSE_PROBABILITY]),
            )


def _fragment(source_side: tuple[int, ...], words: Vocabulary) -> str:
    nonterminals = iter(("(1)", "(2)"))
    return " ".join(
        next(nonterminals) if s == NONTERMINAL_SYMBOL else escape(words[s]) for s in source_side
    )


def _attachment(source_side: tuple[int, ...], model: LogLinearModel) -> str:
    """The numbers are those of `Attachment.kind` in _syntax.pxd."""
    _, shape, head, relation, last = source_side
    tags, relations = ["_", *model.tags.strings], ["_", *model.relations.strings]
    if shape == SIBLINGS:
        return f"(1 {relations[relation]}) (2 {relations[last]}) under {tags[head]}"
    head_run, dependent_run = f"head {tags[head]}", f"{relations[relation]} {tags[last]}"
    if shape == HEAD_LEFT:
        return f"(1 {head_run}) (2 {dependent_run})"
    return f"(1 {dependent_run}) (2 {head_run})"
