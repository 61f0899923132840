"""Turns evidence into confidence, by logistic regressions that are fitted on the dev set."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated, NamedTuple

import numpy as np

from mt.arrays.logistic import fit_maxent
from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.arrays.types import Array, Float64Array
from mt.systems.base import Confidence
from mt.systems.loglinear.confidence.evidence import Evidence, Table

# With fewer sentences than this, the usual weights do better than fitted ones.
_LEAST_SENTENCES = 100
_BIAS, _DIGITS, _PRIOR_PRECISION = "bias", 4, 4.0
# A dev set has far fewer sentences than words, and kinds of evidence that say much the same.
_SENTENCE_PRECISION = 60.0
_RUN_LENGTHS = range(3, 7)


@dataclass(frozen=True)
class Calibration:
    """The weight of each kind of evidence, by its name. One that is not listed has none."""

    #: For a word's chance of being right, and for the share of its letters that are.
    words: Annotated[dict[str, float], Stored("words")]
    letters: Annotated[dict[str, float], Stored("letters")]
    sentences: Annotated[dict[str, float], Stored("sentences")]

    @classmethod
    def fit(cls, outcomes: Sequence["Outcome"]) -> "Calibration | None":
        """None if there are too few sentences."""
        parts, of_words, of_sentences = zip(*outcomes, strict=True)
        credits, chrf = np.concatenate(of_words), np.concatenate(of_sentences)
        if len(chrf) < _LEAST_SENTENCES:
            return None
        rows, *tables = zip(*parts, strict=True)
        evidence = Evidence(Ragged.concatenate(rows), *map(_joined, tables))
        words, letters = (_fitted(evidence.of_words, each) for each in (credits == 1, credits))
        return cls(words, letters, _fitted_to_few(_with_words(evidence, letters), chrf))

    def confidences(self, evidence: Evidence) -> list[Confidence]:
        """One for each translation."""
        sentences = _chances(_with_words(evidence, self.letters), self.sentences).round(3).tolist()
        rows = evidence.letters.with_values(_chances(evidence.of_words, self.words).round(3))
        return [Confidence(whole, row.tolist()) for whole, row in zip(sentences, rows, strict=True)]


class Outcome(NamedTuple):
    """What spoke for some translations, and how right they were."""

    evidence: Evidence
    #: From 0 to 1: `credits` of their words, and the chrF of each.
    credits: list[float]
    chrf: list[float]


def credits(words: Sequence[str], reference: Sequence[str]) -> Iterator[float]:
    """1 for a word that the reference has, or else about the share of its runs that it has."""
    left, text = Counter(reference), " ".join(reference)
    for word in words:
        runs = [word[k : k + n] for n in _RUN_LENGTHS for k in range(len(word) - n + 1)]
        yield 1.0 if left[word] > 0 else sum(run in text for run in runs) / (len(runs) + 1)
        left[word] -= 1


_USUAL_WORDS = {
    "rule_words": 0.3, "context": 0.5, "source_given_target": 0.15, "seen_once": -0.7,
    "seen_rarely": -0.3, "copies": -2.3, "stand_ins": -1.3, "by_parts": -1.4, "agreement": 2.2,
    "ngram_order": 0.2, "next_ngram_order": 0.15, "joint_forward": 0.14, "inserted": -1.4,
    "rare_source": -0.7, "entropy": -0.6, "letters": -0.3, "same": 0.7, _BIAS: -1.0,
}  # fmt: skip
_USUAL_SENTENCES = {
    "right_letters": 1.95, "letters": 1.0, "copies": -1.0, "same": -0.2, "rule_words": 0.1,
    "source_given_target": 0.2, "source_rank": 0.025, "ngram": 0.11, "wide_agreement": 0.45,
    "freedom": -2.1, "score": 0.013, "rivals": -0.29, "length": 0.05, "length_ratio": 0.23,
    _BIAS: -1.66,
}  # fmt: skip
#: For a model without a dev set: round numbers near a fit to dev sets, of 4 corpora for words and
#: of 33 for sentences.
USUAL = Calibration(_USUAL_WORDS, _USUAL_WORDS | {"letters": 0.0}, _USUAL_SENTENCES)


def _with_words(evidence: Evidence, weights: dict[str, float]) -> Table:
    """The evidence about each translation, with the means over its letters of that about words."""
    letters, rows = evidence.letters.values, evidence.letters.row_of_values()
    totals = np.maximum(1, np.bincount(rows, letters, len(evidence.letters)))
    columns = evidence.of_words | {"right_letters": _chances(evidence.of_words, weights)}
    return evidence.of_translations | {
        name: np.bincount(rows, column * letters, len(totals)) / totals
        for name, column in columns.items()
    }


def _joined(tables: Sequence[Table]) -> Table:
    return {name: np.concatenate([table[name] for table in tables]) for name in tables[0]}


def _fitted(table: Table, labels: Array, precision: float = _PRIOR_PRECISION) -> dict[str, float]:
    fitted = fit_maxent(np.column_stack(list(table.values())).astype(np.float64), labels, precision)
    weights = dict(zip(table, fitted.weights.tolist(), strict=True)) | {_BIAS: fitted.bias}
    return {name: round(weight, _DIGITS) for name, weight in weights.items()}


def _fitted_to_few(table: Table, labels: Array) -> dict[str, float]:
    """The usual weights, corrected under a strong prior. A second fit sets their level and spread.

    Near a half, a logistic regression is a linear one, so the errors are fitted as shares there.
    """
    errors = (0.5 + labels - _chances(table, _USUAL_SENTENCES)).clip(0, 1)
    changes = _fitted(table, errors, _SENTENCE_PRECISION)
    shrunk = {name: _USUAL_SENTENCES.get(name, 0.0) + changes[name] for name in table} | {
        _BIAS: 0.0
    }
    line = _fitted({"slope": _scores(table, shrunk)}, labels, precision=0.1)
    return {name: round(line["slope"] * shrunk[name], _DIGITS) for name in table} | {
        _BIAS: line[_BIAS]
    }


def _scores(table: Table, weights: dict[str, float]) -> Float64Array:
    vector = np.array([weights.get(name, 0.0) for name in table])
    columns = np.array(list(table.values()), np.float64)
    return np.asarray(np.einsum("kn,k->n", columns, vector) + weights[_BIAS])


def _chances(table: Table, weights: dict[str, float]) -> Float64Array:
    return 0.5 + 0.5 * np.tanh(_scores(table, weights) / 2)
