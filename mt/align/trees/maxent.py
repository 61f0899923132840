"""The default tree aligner: a classifier over pairs of nodes, then the best well-formed links."""

import math
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from mt.align.trees import _node_pairs
from mt.arrays.logistic import MaxEnt, fit_with_indicators
from mt.arrays.ragged import Ragged, group_offsets
from mt.arrays.stored import Stored
from mt.arrays.types import Float64Array, Int32Array
from mt.corpus.bitext import Bitext
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import Vocabulary
from mt.workers import Workers, shards

#: Each is weighed apart for pairs of two words, of a word and a phrase, and of two phrases.
_UNFITTED_WEIGHTS = {
    "bias": (2.0, -1.0, 2.0),
    # The log of the share of the nodes' word links that join them, and of the number that don't.
    "share": (0.0, 0.0, 1.5),
    "leak": (-2.0, -2.0, -2.0),
    # The log of the links for each word, and the number of first and last words without one.
    "density": (0.5, 0.0, 0.0),
    "loose_edges": (-1.0, -0.5, -0.5),
    "length_ratio": (0.0, 0.0, -2.0),
    "size": (0.0, 0.0, 0.0),
    # Links beyond the shorter node's length, which mark a compound and its paraphrase.
    "surplus": (0.0, 2.5, 1.0),
}
_ROOT_WEIGHTS = {"both_roots": 5.0, "one_root": -3.0}
_MOST_FITTING_PAIRS = 5000
# Added to numbers of links, to keep their logs finite.
_SMOOTHING = 0.01
# A candidate's indicators are its labels, its source word and its target word.
_INDICATOR_COUNT = 3


@dataclass(frozen=True)
class NodeClassifier:
    """A maximum-entropy classifier that tells whether two nodes should be linked."""

    model: Annotated[MaxEnt, Stored("model")]
    #: Pairs of labels, and single words, that gold links taught something about.
    indicators: Annotated[Vocabulary, Stored("indicators")]
    indicator_weights: Annotated[Float64Array, Stored("indicator_weights")]

    @staticmethod
    def conventions() -> dict[str, Any]:
        """What the weights of `model` are for."""
        return {"node_features": " ".join([*_UNFITTED_WEIGHTS, *_ROOT_WEIGHTS])}

    @classmethod
    def unfitted(cls) -> "NodeClassifier":
        """The classifier with the default weights, for when there are no gold links."""
        weights = [*np.ravel(list(_UNFITTED_WEIGHTS.values())), *_ROOT_WEIGHTS.values()]
        return cls(MaxEnt(np.array(weights), 0.0), Vocabulary(), np.zeros(0))


class _Candidates:
    """The pairs of nodes, in some sentence pairs, that share word links."""

    def __init__(self, source: Corpus, target: Corpus, probabilities: Ragged, pairs: slice) -> None:
        self._corpora = source, target
        self.bitext = Bitext(source.words, target.words).take(pairs)
        self.phrases = source.phrases.take(pairs), target.phrases.take(pairs)
        #: `places` has a row a candidate: its sentence pair, its source node and its target node.
        self.places, self._measures = _node_pairs.measure_pairs(
            self.bitext, *self.phrases, probabilities.take(pairs).values
        )

    def column(self, side: int, name: str, places: Int32Array | None = None) -> Int32Array:
        """A field of `Phrases` for each candidate's source node (side 0) or target node (1)."""
        places = self.places if places is None else places
        values: Ragged = getattr(self.phrases[side], name)
        return values.values[values.offsets[places[:, 0]] + places[:, side + 1]]

    def spans(self, places: Int32Array | None = None) -> list[tuple[int, ...]]:
        """Each candidate's sentence pair, and the start and end of each of its nodes."""
        pairs = (self.places if places is None else places)[:, 0]
        columns = [self.column(side, end, places) for side in (0, 1) for end in ("starts", "ends")]
        return list(map(tuple, np.stack([pairs, *columns], axis=1).tolist()))

    def _widths(self, side: int) -> Int32Array:
        return self.column(side, "ends") - self.column(side, "starts")

    def features(self) -> Float64Array:
        """Shape (candidates, weights), in the order of `NodeClassifier.unfitted`."""
        measures = dict(zip(_node_pairs.MEASURES, self._measures.T, strict=True))
        shared = measures["shared"]
        source_links, target_links = measures["source_links"], measures["target_links"]
        shorter, longer = np.sort([self._widths(0), self._widths(1)], axis=0)
        values = {
            "bias": np.ones(len(shared)),
            "share": np.log(
                (shared + _SMOOTHING) / (np.maximum(source_links, target_links) + _SMOOTHING)
            ),
            "leak": np.log1p(np.maximum(0, source_links + target_links - 2 * shared)),
            "density": np.log((shared + _SMOOTHING) / longer),
            "loose_edges": 4 - measures["source_edges"] - measures["target_edges"],
            "length_ratio": np.log(longer / shorter),
            "size": np.log(shorter + longer),
            "surplus": np.log1p(np.maximum(0, shared - shorter)),
        }
        # Two words, a word and a phrase, two phrases.
        kinds = longer == 1, (shorter == 1) & (longer > 1), shorter > 1
        columns = [values[name] * is_kind for name in _UNFITTED_WEIGHTS for is_kind in kinds]
        roots = np.count_nonzero(self.places[:, 1:] == 0, axis=1)
        return np.stack([*columns, roots == 2, roots == 1], axis=1)

    def indicators(self) -> list[str]:
        """Three for each candidate, end to end: its labels, and each side's word if it has one."""
        labels, words = [], []
        tokens = self.bitext.source, self.bitext.target
        for side, corpus in enumerate(self._corpora):
            labels.append([corpus.labels[n] for n in self.column(side, "labels").tolist()])
            firsts = tokens[side].offsets[self.places[:, 0]] + self.column(side, "starts")
            numbers = np.where(self._widths(side) == 1, tokens[side].values[firsts], -1)
            words.append([corpus.vocabulary[n] if n >= 0 else "" for n in numbers.tolist()])
        return [
            indicator
            for s, t, source_word, target_word in zip(*labels, *words, strict=True)
            for indicator in (
                f"labels\t{s}\t{t}",
                f"source\t{source_word}",
                f"target\t{target_word}",
            )
        ]


def fit_classifier(
    source: Corpus, target: Corpus, probabilities: Ragged, gold: Ragged
) -> NodeClassifier:
    """Fit the classifier on gold node links. Pairs of trees without any count as not annotated."""
    pairs = slice(0, min(len(gold), _MOST_FITTING_PAIRS))
    candidates, gold = _Candidates(source, target, probabilities, pairs), gold.take(pairs)
    linked = set(candidates.spans(np.column_stack([gold.row_of_values(), gold.values])))
    labels = np.array([spans in linked for spans in candidates.spans()], np.bool_)
    names = Vocabulary()
    indicators = np.array(names.add(candidates.indicators()), np.intp).reshape(-1, _INDICATOR_COUNT)
    annotated = gold.lengths[candidates.places[:, 0]] > 0
    model, weights = fit_with_indicators(
        candidates.features()[annotated], indicators[annotated], labels[annotated]
    )
    return NodeClassifier(model, Vocabulary(names.strings[: len(weights)]), weights)


def classify_nodes(
    source: Corpus,
    target: Corpus,
    probabilities: Ragged,
    classifier: NodeClassifier,
    threshold: float,
    workers: Workers,
) -> Ragged:
    """Link the nodes that the classifier puts above the threshold, the likeliest first.

    `probabilities` has a row of cells for each pair. The result has, for each pair, well-formed
    rows of (source node, target node).
    """
    least_score = math.log(threshold / (1 - threshold)) - classifier.model.bias

    def link_shard(pairs: slice) -> Ragged:
        candidates = _Candidates(source, target, probabilities, pairs)
        scores = np.einsum("nk,k->n", candidates.features(), classifier.model.weights)
        if len(classifier.indicators):
            known = classifier.indicators.find(candidates.indicators()).reshape(
                -1, _INDICATOR_COUNT
            )
            scores += np.append(classifier.indicator_weights, 0)[known].sum(axis=1)
        order = np.argsort(-scores, kind="stable")[: np.count_nonzero(scores >= least_score)]
        kept = _node_pairs.select_well_formed(*candidates.phrases, candidates.places[order])
        places = candidates.places[np.sort(order[kept])]
        offsets = group_offsets(places[:, 0], len(candidates.bitext))
        return Ragged(offsets, np.ascontiguousarray(places[:, 1:]))

    return Ragged.concatenate(
        workers.map(link_shard, shards(len(source), 250), task="Tree links", portable=True)
    )
