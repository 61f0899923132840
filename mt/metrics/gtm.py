"""GTM precision, recall and F (Turian, Shen and Melamed 2003), with exponent 1."""

import math
from collections import Counter
from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

from mt.metrics.tokens import Segment


class Statistics(NamedTuple):
    """One sentence's share of the score."""

    matches: float
    hypothesis_length: int
    mean_reference_length: float


class Score(NamedTuple):
    """Precision, recall and their harmonic mean, from 0 to 1."""

    precision: float
    recall: float
    f: float


def statistics(segments: Sequence[Segment]) -> list[Statistics]:
    """The statistics of each sentence."""
    return [_sentence_statistics(segment) for segment in segments]


def score(sentences: Sequence[Statistics]) -> Score:
    """The score of a corpus, from the statistics of its sentences."""
    matches = math.fsum(sentence.matches for sentence in sentences)
    if matches == 0:
        return Score(0.0, 0.0, 0.0)
    precision = matches / sum(sentence.hypothesis_length for sentence in sentences)
    recall = matches / math.fsum(sentence.mean_reference_length for sentence in sentences)
    return Score(precision, recall, 2 * precision * recall / (precision + recall))


def _sentence_statistics(segment: Segment) -> Statistics:
    # With exponent 1 runs earn nothing, so a maximum matching with the references laid end to
    # end is an intersection of multisets. Capping it at their mean length keeps recall within 1.
    hits = (Counter(segment.hypothesis) & Counter(chain(*segment.references))).total()
    mean_length = segment.mean_reference_length
    return Statistics(min(hits, mean_length), len(segment.hypothesis), mean_length)
