"""The rule table: fragments with a free target side, and attachments of two runs of a family.

The grammar is hierarchical (Chiang 2007), with soft constraints from the source dependency tree.
"""

from collections.abc import Callable
from dataclasses import dataclass, fields
from operator import itemgetter
from typing import Annotated, Any

import numpy as np

from mt.arrays.counting import best_first, log_totals
from mt.arrays.memory import release_freed
from mt.arrays.ragged import Ragged, distinct_rows, group_offsets
from mt.arrays.stored import Stored
from mt.arrays.trie import build_trie
from mt.arrays.types import (
    Array,
    BoolArray,
    Float32Array,
    Float64Array,
    Int8Array,
    Int32Array,
    Int64Array,
    UInt64Array,
)
from mt.lm.ngram import NgramModel
from mt.systems.loglinear._chart import (
    ATTACHMENT_SYMBOL,
    CONSTITUENT_LABELS,
    NONTERMINAL_SYMBOL,
    SCORES,
)
from mt.systems.loglinear.rules._extract import Extractor
from mt.systems.loglinear.rules.linked import LinkedCorpus
from mt.systems.loglinear.settings import RuleSettings
from mt.workers import Workers, shards

# What is taken from each count, so that a rule seen once is less sure than its frequency says.
_DISCOUNT = 0.6
# A last resort counts far less than this, and stays improbable though its sides have no other rule.
_LEAST_TOTAL = 0.1
# How the rules of a source side are ranked, for only the first are kept and tried.
_RANKING_WEIGHTS = {
    "target_given_source": 1.0,
    "source_given_target": 0.5,
    "lexical_target": 0.3,
    "lexical_source": 0.3,
    "estimate": 0.3,
}
_RANKING = np.array([_RANKING_WEIGHTS.get(name, 0) for name in SCORES], np.float32)
# Up to this many occurrences of rules with nonterminals, even those seen once are worth keeping.
_MOST_UNFILTERED = 2_000_000
_SHARD_SIZE = 2000
_SHARDS_PER_BUCKET = 8


@dataclass(frozen=True)
class Rules:
    """The rule table. Rules are sorted by source side, and those of one side from the best."""

    #: The source sides as a trie, in the symbols of _syntax.pxd.
    trie: Annotated[Ragged, Stored("trie")]
    #: For each node of the trie and one more, where its rules begin.
    starts: Annotated[Int64Array, Stored("starts")]
    #: For each rule, its target words and ~k for its nonterminal k.
    target_sides: Annotated[Ragged, Stored("target_sides")]
    #: The rule-internal alignment. For each of `target_sides.values`, the position in the source
    #: side that it is linked to, or -1.
    target_alignment: Annotated[Int8Array, Stored("target_alignment")]
    #: For each rule, an int8 `SourceSymbol` of _syntax.pxd for each symbol of its source side.
    source_alignment: Annotated[Ragged, Stored("source_alignment")]
    #: For each rule, its row of `label_sets`.
    labels: Annotated[Int32Array, Stored("labels")]
    #: For each rule, how often it was seen.
    counts: Annotated[Float32Array, Stored("counts")]
    #: Shape (rules, len(SCORES)).
    scores: Annotated[Float32Array, Stored("scores")]
    #: Shape (sets, 3): bit sets of the labels seen over a rule and over its two nonterminals.
    label_sets: Annotated[UInt64Array, Stored("label_sets")]

    @staticmethod
    def conventions() -> dict[str, Any]:
        """What the numbers in the table stand for."""
        return {
            "rule_scores": " ".join(SCORES),
            "rule_symbols": [NONTERMINAL_SYMBOL, ATTACHMENT_SYMBOL],
            "constituent_labels": CONSTITUENT_LABELS,
        }


@dataclass(frozen=True)
class _Found:
    """Rules as `_extract.pyx` gives them, a row each."""

    #: Of the type `RECORD` there.
    records: Array
    source_sides: Ragged
    target_sides: Ragged
    #: The rule-internal alignment, as in `Rules`.
    source_alignment: Ragged
    target_alignment: Ragged

    def take(self, rows: Array) -> "_Found":
        return _Found(
            self.records[rows],
            self.source_sides.take(rows),
            self.target_sides.take(rows),
            self.source_alignment.take(rows),
            self.target_alignment.take(rows),
        )

    @classmethod
    def concatenate(cls, parts: list["_Found"]) -> "_Found":
        """Empties the list, so that each column is freed as soon as it is joined."""
        names = [field.name for field in fields(cls)]
        columns = {name: [getattr(part, name) for part in parts] for name in names}
        parts.clear()
        joined: dict[str, Any] = {}
        for name in names:
            join = np.concatenate if name == "records" else Ragged.concatenate
            joined[name] = join(columns.pop(name))
            release_freed()
        return cls(**joined)


def extract_rules(
    linked: LinkedCorpus,
    model: NgramModel,
    model_words: Int32Array,
    settings: RuleSettings,
    workers: Workers,
) -> Rules:
    """Extract and score the rules of a corpus, and keep the best of each source side.

    `model_words` has the language model's number for each target word.
    """
    release_freed()
    buckets = _gather(linked, settings, workers)
    release_freed()
    totals = _Totals(buckets)
    words = np.append(model_words, np.int32(-1))

    def best_of(index: int) -> tuple[_Found, Array]:
        found, buckets[index] = buckets[index], buckets[index].take(np.zeros(0, np.intp))
        # Every nonterminal becomes -1, which is a gap to the language model.
        sides = found.target_sides
        pieces = sides.with_values(words[np.maximum(sides.values, -1)])
        sources = np.unique(found.records["source_key"], return_inverse=True)[1]
        scores = totals.score(found.records, sources, model.score_pieces(pieces))
        kept = best_first(np.einsum("rk,k->r", scores, _RANKING), sources, settings.translations)
        release_freed()
        return found.take(kept), scores[kept]

    parts, part_scores = map(list, zip(*workers.map(best_of, range(len(buckets))), strict=True))
    release_freed()
    scores = np.concatenate(part_scores)
    part_scores.clear()
    return _arrange(parts, scores)


def _arrange(parts: list[_Found], scores: Float32Array) -> Rules:
    """Put the rules into the order of the trie. Those of a source side must come together.

    It goes a column at a time, and lets go of each old column once the new one is made.
    """
    found = _Found.concatenate(parts)
    source_sides, source_alignment = found.source_sides, found.source_alignment
    target_sides, target_alignment = found.target_sides, found.target_alignment
    starts_side, counts = _firsts(found.records["source_key"]), found.records["count"].copy()
    label_sets, labels = distinct_rows(found.records["labels"])
    del found
    source_sides = source_sides.take(np.flatnonzero(starts_side))
    trie, nodes = build_trie(source_sides)
    nodes = nodes[np.cumsum(starts_side) - 1]
    order = np.argsort(nodes, kind="stable")
    release_freed()
    target_sides = target_sides.take(order)
    target_alignment = target_sides.with_values(target_alignment.take(order).values)
    source_alignment = source_alignment.take(order)
    starts = group_offsets(nodes, len(trie))
    return Rules(
        trie,
        starts,
        target_sides,
        target_alignment.values,
        source_alignment,
        labels[order],
        counts[order],
        scores[order],
        label_sets,
    )


def _gather(linked: LinkedCorpus, settings: RuleSettings, workers: Workers) -> list[_Found]:
    """Each distinct rule once, in buckets by source side, which keeps every sort and copy small."""
    parts = shards(len(linked.target), _SHARD_SIZE)
    bucket_count = 1 + len(parts) // _SHARDS_PER_BUCKET
    repeated = _repeated_keys(linked, settings, parts, workers)

    def extract(pairs: slice) -> list[_Found]:
        found = _Found(*Extractor(linked, settings, repeated).extract(pairs))
        numbers = found.records["source_key"] % np.uint64(bucket_count)
        return [found.take(np.flatnonzero(numbers == bucket)) for bucket in range(bucket_count)]

    buckets = [[*pieces] for pieces in zip(*workers.spread(extract, parts, "Rules"), strict=True)]
    return list(workers.map(lambda pieces: _merge(_Found.concatenate(pieces)), buckets))


def _repeated_keys(
    linked: LinkedCorpus, settings: RuleSettings, parts: list[slice], workers: Workers
) -> UInt64Array:
    """The sorted keys of the rules with nonterminals that are worth keeping; empty for all."""
    everything = np.zeros(0, np.uint64)

    def list_keys(pairs: slice) -> Array:
        return Extractor(linked, settings, everything).list_keys(pairs)

    keys = np.concatenate(list(workers.spread(list_keys, parts, "Counting rules")))
    if len(keys) <= _MOST_UNFILTERED:
        return everything
    keys.sort()
    # No rule has the key 0. It keeps the result from being empty when nothing repeats.
    return np.unique(np.append(keys[1:][keys[1:] == keys[:-1]], np.uint64(0)))


def _firsts(keys: Array) -> BoolArray:
    """Marks where each run of equal keys begins."""
    return np.append(True, keys[1:] != keys[:-1])[: len(keys)]


def _merge(found: _Found) -> _Found:
    """Make one of each rule that several shards found, with the alignment of the best."""
    records = found.records
    order = np.lexsort((-(records["lexical_target"] + records["lexical_source"]), records["key"]))
    firsts = np.flatnonzero(_firsts(records["key"][order]))
    merged = found.take(order[firsts])
    merged.records["count"] = np.add.reduceat(records["count"][order], firsts)
    merged.records["labels"] = np.bitwise_or.reduceat(records["labels"][order], firsts)
    return merged


class _Totals:
    """The sums that reach across buckets: by target, and by root label."""

    def __init__(self, buckets: list[_Found]) -> None:
        def column(read: Callable[[Array], Array]) -> Array:
            return np.concatenate([read(bucket.records) for bucket in buckets])

        self._keys, targets = np.unique(column(itemgetter("target_key")), return_inverse=True)
        counts = column(itemgetter("count"))
        self._counts = np.bincount(targets, counts)
        self._joint = log_totals(column(_smoothed), targets, len(self._keys))
        self._by_root = np.bincount(column(_root_labels), counts)

    def score(self, records: Array, sources: Int64Array, estimates: Float64Array) -> Float32Array:
        """The rows of `Rules.scores`. `sources` numbers each rule's source side."""
        keys, places = np.unique(records["target_key"], return_inverse=True)
        targets = np.searchsorted(self._keys, keys)[places]
        counts = records["count"].astype(np.float64)
        discounted = np.maximum(counts - _DISCOUNT, (1 - _DISCOUNT) * np.minimum(counts, 1))
        of_source = np.maximum(np.bincount(sources, counts)[sources], _LEAST_TOTAL)
        of_target = np.maximum(self._counts[targets], _LEAST_TOTAL)
        columns = {
            "target_given_source": np.log(discounted / of_source),
            "source_given_target": np.log(discounted / of_target),
            "lexical_target": records["lexical_target"],
            "lexical_source": records["lexical_source"],
            "dot": np.log(counts / self._by_root[_root_labels(records)]),
            "sdig": _smoothed(records) - self._joint[targets],
            "estimate": estimates,
        }
        return np.stack([columns[name] for name in SCORES], axis=1, dtype=np.float32)


def _smoothed(records: Array) -> Array:
    """The log of SDIG's equation 8, before it is normalised."""
    return np.log(records["count"], dtype=np.float64) + records["bag_of_words"]


def _root_labels(records: Array) -> Array:
    """The lowest of those that each rule was seen under."""
    roots = records["labels"][:, 0]
    lowest_bits = roots & -roots
    return np.bitwise_count(lowest_bits - np.uint64(1))  # the number of bits below it
