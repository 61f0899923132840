"""Several outputs for one test set, with their intervals and paired tests."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from mt.metrics import bootstrap
from mt.metrics.evaluation import METRICS, Options, statistics_of
from mt.metrics.sums import Summable
from mt.trees.sentence import Sentence


class TestSet(NamedTuple):
    """Lines or trees, in step with each other."""

    #: One list for each set of references.
    references: Sequence[Sequence[Sentence | str]]
    sources: Sequence[Sentence | str] | None = None


class Compared(NamedTuple):
    """One output. The three mappings go by the names of the metrics."""

    lines: Sequence[str]
    statistics: Mapping[str, Summable]
    estimates: Mapping[str, bootstrap.Estimate]
    #: Against the first output, for which it is empty.
    p_values: Mapping[str, float]


def lines_of(sentences: Iterable[Sentence | str]) -> list[str]:
    """A tree is scored as its words."""
    return [item if isinstance(item, str) else " ".join(item.words) for item in sentences]


def compare_outputs(
    outputs: Mapping[str, Sequence[str]],
    test: TestSet,
    options: Options,
    metrics: Sequence[str] = tuple(METRICS),
) -> dict[str, Compared]:
    """Score each output, and test it against the first."""
    references = [lines_of(reference) for reference in test.references]
    compared: dict[str, Compared] = {}
    for name, lines in outputs.items():
        statistics = statistics_of(lines, references, options, metrics)
        estimates = {
            metric: bootstrap.estimate(np.array(rows, float), formula)[METRICS[metric]]
            for metric, (rows, formula, _) in statistics.items()
        }
        first = next(iter(compared.values()), None)
        p_values = {
            metric: bootstrap.paired_p_value(estimates[metric], theirs)
            for metric, theirs in (first.estimates.items() if first else ())
        }
        compared[name] = Compared(lines, statistics, estimates, p_values)
    return compared
