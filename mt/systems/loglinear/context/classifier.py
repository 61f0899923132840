"""P(label | features) among the labels that an example's group makes likely.

The models of word choice, of word order and of whole translations are all of this kind.
"""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from mt.arrays.counting import best_first
from mt.arrays.ragged import Ragged, distinct_pairs
from mt.arrays.stored import Stored
from mt.arrays.types import Array, Float32Array, Int32Array
from mt.systems.loglinear.context._network import WIDTH, Network

#: No group has more candidates. The first stands for all labels that are not listed.
MOST_CANDIDATES = 64

# Chosen by held-out likelihood. A large corpus needs fewer passes.
_MOST_EPOCHS, _FEWEST_EPOCHS, _ENOUGH_STEPS = 8, 3, 12_000_000
_RATE = 0.035
_DROPOUT = 0.3
# A bias starts as the log of its candidate's count, less the discount but not below the least.
_COUNT_DISCOUNT, _LEAST_COUNT = 0.7, 0.1
# The standard deviations of the random weights to start from.
_OUTPUT_SPREAD, _EMBEDDING_SPREAD = 0.1, 0.02


@dataclass(frozen=True)
class Classifier:
    """A small neural network that chooses among the candidate labels of an example's group.

    A group is, for instance, a source word, and its labels are its translations.
    """

    #: Row g holds -1 and then the labels of group g, sorted. A last row serves unknown groups.
    candidates: Annotated[Ragged, Stored("candidates")]
    #: For each group, the log of the number of labels that its first candidate stands for.
    log_others: Annotated[Float32Array, Stored("log_others")]
    #: For each candidate: its label's row of `outputs`, and its bias.
    output_rows: Annotated[Int32Array, Stored("output_rows")]
    biases: Annotated[Float32Array, Stored("biases")]
    #: For each column of features, where its values start among the embeddings.
    column_starts: Annotated[Int32Array, Stored("column_starts")]
    #: Shape (values of all the columns, WIDTH).
    embeddings: Annotated[Float32Array, Stored("embeddings")]
    #: Shape (distinct labels, WIDTH).
    outputs: Annotated[Float32Array, Stored("outputs")]

    @staticmethod
    def conventions() -> dict[str, Any]:
        """The sizes that the kernel and the chart take for granted."""
        return {"classifier_width": WIDTH, "classifier_candidates": MOST_CANDIDATES}

    def places(self, groups: Array, labels: Array) -> Int32Array:
        """Where each label stands among its group's candidates, or 0 if it is not listed."""
        groups = self._known(groups)
        found = self.candidates.find(groups, labels)
        return np.maximum(0, found - self.candidates.offsets[groups]).astype(np.int32)

    def predict(self, features: Int32Array, groups: Array) -> Float32Array:
        """The log probability of a label at each place, shape (examples, MOST_CANDIDATES).

        `features` has shape (examples, columns) and `groups` (examples,).
        """
        groups = self._known(groups)
        rows = np.ascontiguousarray(features + self.column_starts, np.int32)
        scores = Network(self).predict(rows, groups, MOST_CANDIDATES)
        scores[:, 0] -= self.log_others[groups]
        return scores

    def _known(self, groups: Array) -> Int32Array:
        return np.where(groups < 0, len(self.candidates) - 1, groups).astype(np.int32)


def plan_classifier(
    column_sizes: list[int], groups: Array, labels: Array, group_count: int, common: int = 0
) -> Classifier:
    """An untrained classifier. A group lists its labels seen twice, and the `common` commonest."""
    seen, places = distinct_pairs(groups, labels, group_count + 1)
    seen_groups, counts = seen.row_of_values(), np.bincount(places)
    listed = best_first(counts, seen_groups, MOST_CANDIDATES - common - 1)
    listed = listed[counts[listed] > 1]
    everywhere = np.append(np.argsort(-np.bincount(labels), kind="stable")[:common], -1)
    # Labels are raised by one for the sorting, which takes no negative numbers.
    candidates, _ = distinct_pairs(
        np.append(seen_groups[listed], np.repeat(np.arange(group_count + 1), len(everywhere))),
        np.append(seen.values[listed], np.tile(everywhere, group_count + 1)) + 1,
        group_count + 1,
    )
    others = seen.lengths - np.bincount(seen_groups[listed], minlength=group_count + 1)
    return _untrained(column_sizes, candidates.with_values(candidates.values - 1), others)


def plan_fixed_classifier(column_sizes: list[int], label_count: int) -> Classifier:
    """An untrained classifier with one group, 0, that lists the labels from 0."""
    candidates = Ragged.from_rows([range(-1, label_count), [-1]])
    return _untrained(column_sizes, candidates, np.zeros(len(candidates)))


def _untrained(column_sizes: list[int], candidates: Ragged, others: Array) -> Classifier:
    """`others` has, for each group, the number of labels that it has seen but does not list."""
    labels, output_rows = np.unique(candidates.values, return_inverse=True)
    return Classifier(
        candidates,
        np.log(np.maximum(1, others)).astype(np.float32),
        output_rows.astype(np.int32),
        np.zeros(len(output_rows), np.float32),
        (np.cumsum(column_sizes) - column_sizes).astype(np.int32),
        np.zeros((sum(column_sizes), WIDTH), np.float32),
        np.zeros((len(labels), WIDTH), np.float32),
    )


def train_classifier(
    classifier: Classifier, features: Int32Array, groups: Array, labels: Array, seed: int
) -> Classifier:
    """Fill in the weights of a planned classifier, by stochastic gradient descent.

    `features` has shape (examples, columns), and is overwritten. `groups` and `labels` have shape
    (examples,).
    """
    random = np.random.default_rng(seed)
    groups = groups.astype(np.int32)
    answers = classifier.places(groups, labels)
    entries = classifier.candidates.offsets[groups] + answers
    # Starting from leave-one-out frequencies, the network has only to learn what context adds.
    counts = np.bincount(entries, minlength=len(classifier.biases))
    classifier.biases[:] = np.log(np.maximum(counts - _COUNT_DISCOUNT, _LEAST_COUNT))
    classifier.outputs[:] = random.normal(0, _OUTPUT_SPREAD, classifier.outputs.shape)
    features += classifier.column_starts
    used = np.concatenate([np.flatnonzero(np.bincount(column)) for column in features.T])
    classifier.embeddings[used] = random.normal(0, _EMBEDDING_SPREAD, (len(used), WIDTH))
    examples = np.flatnonzero(classifier.candidates.lengths[groups] > 1)
    epochs = min(_MOST_EPOCHS, max(_FEWEST_EPOCHS, _ENOUGH_STEPS // max(1, len(examples))))
    rates = np.linspace(_RATE, 0, epochs + 1)
    network = Network(classifier)
    for epoch in range(epochs):
        order, noise = random.permutation(examples).astype(np.int64), int(random.integers(2**63))
        first_rate, last_rate = rates[epoch : epoch + 2]
        network.learn(features, groups, answers, order, first_rate, last_rate, _DROPOUT, noise)
    return classifier
