"""Figures about a corpus and a grammar, which the manifest keeps for `treemt info`."""

import math
from typing import Any

import numpy as np

from mt.corpus.reading import ParallelCorpus
from mt.store.model import Parts
from mt.systems.sdig._partition import HEURISTICS


def corpus_statistics(corpus: ParallelCorpus) -> dict[str, Any]:
    used = int(np.count_nonzero(corpus.source.words.lengths))
    return {
        "sentence_pairs": used,
        "pairs_left_out": len(corpus.source) - used,
        "source_words": len(corpus.source.words.values),
        "target_words": len(corpus.target.words.values),
        "source_vocabulary": len(corpus.source.vocabulary),
        "target_vocabulary": len(corpus.target.vocabulary),
    }


def grammar_statistics(parts: Parts) -> dict[str, Any]:
    statistics: dict[str, Any] = {}
    if dot := parts.dot:
        totals = np.logaddexp.reduce(dot.log_fragment_totals, axis=1)
        statistics["dot"] = {
            "links": len(dot.parents),
            "label_pairs": len(dot.category_labels),
            "distinct_fragments_of_depth_1": len(dot.shapes),
            "fragments_up_to_depth": {
                str(depth): round(math.exp(min(total, 700)))
                for depth, total in enumerate(totals, 1)
            },
        }
    if sdig := parts.sdig:
        weights = zip(HEURISTICS, sdig.heuristics.weights.round(3).tolist(), strict=True)
        statistics["sdig"] = {
            "et_pairs": len(sdig.counts),
            "model1_word_pairs": len(sdig.word_pairs.scores),
            "heuristic_weights": dict(weights),
        }
    if model := parts.loglinear:
        statistics["rules"] = len(model.rules.counts)
        statistics["ngrams"] = len(model.language_model.ngrams.suffixes)
    return statistics
