"""A table of rules: fragments with a free target side, and attachments of two runs of a family."""

from dataclasses import dataclass
from typing import Annotated, Any, NamedTuple

import numpy as np

from mt.arrays.narrow import narrow_integers, narrow_reals, narrow_rows
from mt.arrays.ragged import Ragged, distinct_rows, group_offsets, offsets_of
from mt.arrays.stored import Stored
from mt.arrays.trie import build_trie
from mt.arrays.types import Array, Float32Array, Int8Array, Int32Array, UInt64Array
from mt.systems.loglinear._syntax import ATTACHMENT_SYMBOL, CONSTITUENT_LABELS, NONTERMINAL_SYMBOL
from mt.systems.loglinear.rules._source import SCORES


@dataclass(frozen=True)
class Rules:
    """The rule table. Rules are sorted by source side, and those of one side from the best.

    Arrays of no given type may hold integers of any width.
    """

    #: The source sides as a trie, in the symbols of _syntax.pxd.
    trie: Annotated[Ragged, Stored("trie")]
    #: For each node of the trie and one more, where its rules begin.
    starts: Annotated[Array, Stored("starts")]
    #: For each rule, its target words and ~k for its nonterminal k.
    target_sides: Annotated[Ragged, Stored("target_sides")]
    #: The rule-internal alignment. For each of `target_sides.values`, the position in the source
    #: side that it is linked to, or -1.
    target_alignment: Annotated[Int8Array, Stored("target_alignment")]
    #: For each rule, an int8 `SourceSymbol` of _syntax.pxd for each symbol of its source side.
    source_alignment: Annotated[Ragged, Stored("source_alignment")]
    #: For each rule, its row of `label_sets`.
    labels: Annotated[Array, Stored("labels")]
    #: For each rule, how often it was seen.
    counts: Annotated[Float32Array, Stored("counts")]
    #: Shape (rules, len(SCORES)).
    scores: Annotated[Array, Stored("scores")]
    #: Shape (sets, 3): bit sets of the labels seen over a rule and over its two nonterminals.
    label_sets: Annotated[UInt64Array, Stored("label_sets")]
    #: The rules' pieces of the target trees: an `Arc` of rule.pxd for each of
    #: `target_sides.values`. None if there were no such trees.
    target_arcs: Annotated[Int8Array | None, Stored("target_arcs")] = None

    @staticmethod
    def conventions() -> dict[str, Any]:
        """What the numbers in the table stand for."""
        return {
            "rule_scores": " ".join(SCORES),
            "rule_symbols": [NONTERMINAL_SYMBOL, ATTACHMENT_SYMBOL],
            "constituent_labels": CONSTITUENT_LABELS,
        }


class Extracted(NamedTuple):
    """Rules as _tabulate.pyx gives them. Those of a source side come together, from the best."""

    #: Of the type `RULE` there.
    rules: Array
    #: The sides and the rule-internal alignments, end to end.
    source_sides: Int32Array
    target_sides: Int32Array
    source_alignment: Int8Array
    target_alignment: Int8Array
    target_arcs: Int8Array


def arrange(parts: list[Extracted]) -> Rules:
    """Put rules into the order of a trie. No source side may be in two of the parts."""

    def column(name: str) -> Array:
        return np.concatenate([part.rules[name] for part in parts])

    def rows(name: str, offsets: Array) -> Ragged:
        return Ragged(offsets, np.concatenate([getattr(part, name) for part in parts]))

    sources, targets = offsets_of(column("source_length")), offsets_of(column("target_length"))
    trie, nodes = build_trie(rows("source_sides", sources))
    order = np.argsort(nodes, kind="stable")
    label_sets, labels = distinct_rows(column("labels"))
    arcs = rows("target_arcs", targets).take(order).values
    return Rules(
        narrow_rows(trie),
        narrow_integers(group_offsets(nodes, len(trie))),
        narrow_rows(rows("target_sides", targets).take(order)),
        rows("target_alignment", targets).take(order).values,
        narrow_rows(rows("source_alignment", sources).take(order)),
        narrow_integers(labels[order]),
        column("count")[order],
        narrow_reals(column("scores"))[order],
        label_sets,
        arcs if arcs[:, 1].any() else None,
    )
