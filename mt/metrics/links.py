"""Precision, recall and F of links against gold links. Counts are summed over the corpus."""

from collections import Counter
from collections.abc import Iterable, Set
from dataclasses import dataclass

from mt.trees.links import Link, span_links
from mt.trees.sentence import LinkedTrees


@dataclass(frozen=True)
class WordLinkScores:
    """How well word links match the gold, from 0 to 100.

    A is the links found, S the sure gold links, and P those and the possible ones.
    """

    #: |A ∩ P| / |A|
    precision: float
    #: |A ∩ S| / |S|
    recall: float
    f: float
    #: The alignment error rate of Och and Ney: 1 - (|A ∩ S| + |A ∩ P|) / (|A| + |S|).
    aer: float
    found: int
    sure: int
    #: The gold links that are possible but not sure.
    possible: int
    pairs: int


@dataclass(frozen=True)
class SpanScores:
    """Precision, recall and F from 0 to 100, and the counts of links that they come from."""

    precision: float
    recall: float
    f: float
    found: int
    gold: int
    correct: int


@dataclass(frozen=True)
class TreeLinkScores:
    """How well node links match the gold, in all and by kind.

    A link is lexical if either of its nodes covers one word (Hearne et al. 2007).
    """

    all: SpanScores
    lexical: SpanScores
    non_lexical: SpanScores
    pairs: int


def score_word_links(pairs: Iterable[tuple[Set[Link], Set[Link], Set[Link]]]) -> WordLinkScores:
    """Score word links, given each pair's links found, sure gold links and possible ones."""
    count = found = sure = possible = found_sure = found_allowed = 0
    for links, sure_links, possible_links in pairs:
        count += 1
        found += len(links)
        sure += len(sure_links)
        possible += len(possible_links - sure_links)
        found_sure += len(links & sure_links)
        found_allowed += len(links & (sure_links | possible_links))
    precision, recall = _percent(found_allowed, found), _percent(found_sure, sure)
    aer = _percent(found + sure - found_sure - found_allowed, found + sure)
    return WordLinkScores(
        precision, recall, _f_measure(precision, recall), aer, found, sure, possible, count
    )


def score_tree_links(pairs: Iterable[tuple[LinkedTrees, LinkedTrees]]) -> TreeLinkScores:
    """Score node links, given each pair as linked and as in the gold. The trees may differ."""
    count = 0
    lexical: Counter[str] = Counter()
    non_lexical: Counter[str] = Counter()
    for found_pair, gold_pair in pairs:
        count += 1
        found, gold = span_links(found_pair), span_links(gold_pair)
        for kind, links in ("found", found), ("gold", gold), ("correct", found & gold):
            for source_start, source_end, target_start, target_end in links:
                is_lexical = 1 in (source_end - source_start, target_end - target_start)
                (lexical if is_lexical else non_lexical)[kind] += 1
    return TreeLinkScores(
        _span_scores(lexical + non_lexical), _span_scores(lexical), _span_scores(non_lexical), count
    )


def _span_scores(counts: Counter[str]) -> SpanScores:
    found, gold, correct = counts["found"], counts["gold"], counts["correct"]
    precision, recall = _percent(correct, found), _percent(correct, gold)
    return SpanScores(precision, recall, _f_measure(precision, recall), found, gold, correct)


def _percent(part: int, whole: int) -> float:
    return 100 * part / whole if whole else 0.0


def _f_measure(precision: float, recall: float) -> float:
    return 2 * precision * recall / (precision + recall) if precision and recall else 0.0
