"""Corpus METEOR (Banerjee and Lavie 2005)."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import NamedTuple

from mt.metrics.matching import extend_links
from mt.metrics.stages import Stage
from mt.metrics.tokens import Segment, Words


class Statistics(NamedTuple):
    """One sentence's share of the score. A chunk is a run of matches adjacent on both sides."""

    matches: int
    chunks: int
    hypothesis_length: int
    reference_length: int


def statistics(segments: Sequence[Segment], stages: Sequence[Stage]) -> list[Statistics]:
    """Statistics for each sentence against the reference that scores it highest."""
    return [
        max(
            (_compare(hypothesis, reference, stages) for reference in references),
            # Ties are broken by the statistics, so that the order of references is immaterial.
            key=lambda sentence: (score([sentence]), -sentence.reference_length, sentence.matches),
        )
        for hypothesis, references in segments
    ]


def score(sentences: Sequence[Statistics]) -> float:
    """The score of a corpus, from 0 to 1, from the statistics of its sentences."""
    matches = sum(sentence.matches for sentence in sentences)
    if matches == 0:
        return 0.0
    precision = matches / sum(sentence.hypothesis_length for sentence in sentences)
    recall = matches / sum(sentence.reference_length for sentence in sentences)
    # The paper's constants: recall weighs nine times precision, and fragmentation costs up to half.
    f_mean = 10 * precision * recall / (recall + 9 * precision)
    penalty = 0.5 * (sum(sentence.chunks for sentence in sentences) / matches) ** 3
    return f_mean * (1 - penalty)


def _compare(hypothesis: Words, reference: Words, stages: Sequence[Stage]) -> Statistics:
    links: dict[int, int] = {}
    for stage in stages:
        links = extend_links(links, _candidates(hypothesis, reference, links, stage))
    chunks = sum(links.get(position - 1) != partner - 1 for position, partner in links.items())
    return Statistics(len(links), chunks, len(hypothesis), len(reference))


def _candidates(
    hypothesis: Words, reference: Words, links: dict[int, int], stage: Stage
) -> dict[int, frozenset[int]]:
    """For each unlinked hypothesis position, the unlinked reference positions that it matches."""
    taken = set(links.values())
    partners_by_key: defaultdict[Hashable, list[int]] = defaultdict(list)
    for partner, word in enumerate(reference):
        if partner not in taken:
            for key in stage.keys_of(word):
                partners_by_key[key].append(partner)

    unlinked = {position: word for position, word in enumerate(hypothesis) if position not in links}
    partners_by_word = {
        word: frozenset(partner for key in stage.keys_of(word) for partner in partners_by_key[key])
        for word in set(unlinked.values())
    }
    return {
        position: partners_by_word[word]
        for position, word in unlinked.items()
        if partners_by_word[word]
    }
