"""Trains a classifier by stochastic gradient descent, on one block of examples at a time."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from mt.arrays.counting import best_first
from mt.arrays.ragged import Ragged, distinct_pairs, pack_pairs, unpack_pairs
from mt.arrays.types import Array, Int32Array, Int64Array
from mt.systems.loglinear.context._network import MOST_CANDIDATES
from mt.systems.loglinear.context.classifier import Classifier, Matrix

#: A network learns from so many words in about a second.
MOST_WORDS_TO_RETRAIN = 60_000

# The hidden units. Twice as many translate no better.
_WIDTH = 32
# Chosen by held-out likelihood. A large corpus needs fewer passes.
_MOST_EPOCHS, _FEWEST_EPOCHS, _ENOUGH_STEPS = 8, 3, 12_000_000
# Beyond so many examples, the count that earns a value an embedding grows with their root.
_MANY_EXAMPLES = 400_000
_RATE, _DROPOUT = 0.03, 0.3
# A bias starts as the log of its candidate's count, less the discount but not below the least.
_COUNT_DISCOUNT, _LEAST_COUNT = 0.7, 0.1
# The standard deviations of the random weights to start from.
_OUTPUT_SPREAD, _EMBEDDING_SPREAD = 0.1, 0.02


class Examples(NamedTuple):
    """A block of examples."""

    #: Shape (examples, columns).
    features: Int32Array
    groups: Int32Array
    labels: Int32Array


@dataclass(frozen=True)
class Task:
    """What a classifier is to learn."""

    #: Makes the examples of a block, given its number. Each block should be like the whole.
    examples: Callable[[int], Examples]
    block_count: int
    #: How many values each column of the features takes.
    column_sizes: Sequence[int]
    group_count: int
    #: A group lists its labels seen twice, and these.
    common_labels: Sequence[int] = ()
    #: A value of a feature gets an embedding if so many examples have it.
    least_examples: int = 4
    examples_in_all: int = 600_000
    #: The learning rate to start with. Few examples get up to the usual one all the same.
    rate: float = _RATE


class _Survey(NamedTuple):
    """The distinct pairs of a group and a label with their counts, and how often values occur."""

    groups: Int64Array
    labels: Int64Array
    counts: Array
    value_counts: Array


def train_classifier(task: Task, seed: int, most_networks: int = 5) -> Classifier:
    """A trained classifier, with its weights rounded to bytes.

    Networks that differ only in their seed make different mistakes, so a small corpus gets several:
    as many as learn from `Task.examples_in_all`.
    """
    task = replace(task, examples=lru_cache(maxsize=1)(task.examples))
    random, survey = np.random.default_rng(seed), _survey(task)
    count = min(most_networks, task.examples_in_all // max(1, int(survey.counts.sum())))
    first, *others = (_train_network(task, survey, random) for _ in range(count or 1))
    return replace(first, siblings=tuple(others) or None)


def _train_network(task: Task, survey: _Survey, random: "np.random.Generator") -> Classifier:
    classifier = _untrained(task, survey, random)
    assert classifier.embedding_rows is not None
    network, sizes = classifier.network(), classifier.candidates.lengths
    has_choice = np.where(sizes > 0, sizes, sizes[-1]) > 1

    @lru_cache(maxsize=1)
    def lesson(block: int) -> tuple[Int32Array, Int32Array, Int32Array, Int64Array]:
        features, groups, labels = task.examples(block)
        rows = network.rows_of(features)
        return rows, groups, classifier.places(groups, labels), np.flatnonzero(has_choice[groups])

    steps = int(survey.counts[has_choice[survey.groups]].sum())
    epochs = min(_MOST_EPOCHS, max(_FEWEST_EPOCHS, _ENOUGH_STEPS // max(1, steps)))
    blocks = np.concatenate([random.permutation(task.block_count) for _ in range(epochs)])
    rate = max(task.rate, min(_RATE, 1 / math.sqrt(1 + steps)))
    rates = np.linspace(rate, 0, len(blocks) + 1)
    for turn, block in enumerate(blocks.tolist()):
        rows, groups, answers, examples = lesson(block)
        order, noise = random.permutation(examples).astype(np.int64), int(random.integers(2**63))
        network.learn(rows, groups, answers, order, rates[turn], rates[turn + 1], _DROPOUT, noise)
    return classifier.narrowed()


def _survey(task: Task) -> _Survey:
    keys, counts = [], []
    value_counts = [np.zeros(size, np.int64) for size in task.column_sizes]
    for features, groups, labels in map(task.examples, range(task.block_count)):
        distinct, times = np.unique(pack_pairs(groups, labels), return_counts=True)
        keys.append(distinct)
        counts.append(times)
        for total, column in zip(value_counts, features.T, strict=True):
            total += np.bincount(column, minlength=len(total))
    distinct, places = np.unique(np.concatenate(keys), return_inverse=True)
    times = np.bincount(places, np.concatenate(counts), len(distinct))
    return _Survey(*unpack_pairs(distinct), times, np.concatenate(value_counts))


def _candidates(task: Task, survey: _Survey) -> tuple[Ragged, Array]:
    """Each group's candidates, and how many labels it has seen without listing them."""
    rows, everywhere = task.group_count + 1, np.array([*task.common_labels, -1])
    listed = best_first(survey.counts, survey.groups, MOST_CANDIDATES - len(everywhere))
    listed = listed[survey.counts[listed] > 1]
    own_rows = np.union1d(survey.groups[listed], [task.group_count])
    # Labels are raised by one for the sorting, which takes no negative numbers.
    candidates, _ = distinct_pairs(
        np.append(survey.groups[listed], np.repeat(own_rows, len(everywhere))),
        np.append(survey.labels[listed], np.tile(everywhere, len(own_rows))) + 1,
        rows,
    )
    others = np.bincount(np.delete(survey.groups, listed), minlength=rows)
    return candidates.with_values(candidates.values - 1), others


def _untrained(task: Task, survey: _Survey, random: "np.random.Generator") -> Classifier:
    candidates, others = _candidates(task, survey)
    labels, output_rows = np.unique(candidates.values, return_inverse=True)
    # Starting from leave-one-out frequencies, the network has only to learn what context adds.
    rows = np.where(candidates.lengths[survey.groups] > 0, survey.groups, task.group_count)
    entries = np.maximum(candidates.find(rows, survey.labels), candidates.offsets[rows])
    counts = np.bincount(entries, survey.counts, len(output_rows))
    least = task.least_examples * math.ceil(math.sqrt(survey.counts.sum() / _MANY_EXAMPLES))
    has_row = survey.value_counts >= max(1, least)
    return Classifier(
        candidates,
        np.log(np.maximum(1, others)).astype(np.float32),
        output_rows.astype(np.int32),
        np.log(np.maximum(counts - _COUNT_DISCOUNT, _LEAST_COUNT)).astype(np.float32),
        (np.cumsum(task.column_sizes) - task.column_sizes).astype(np.int32),
        np.where(has_row, np.cumsum(has_row) - 1, -1).astype(np.int32),
        Matrix.at_random(int(has_row.sum()), _WIDTH, _EMBEDDING_SPREAD, random),
        Matrix.at_random(len(labels), _WIDTH, _OUTPUT_SPREAD, random),
    )
