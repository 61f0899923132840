"""The ET pairs of a corpus with their probabilities (sections 4.2 and 4.3)."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from mt.align.words.word_table import WordTable
from mt.arrays.counting import best_first, log_totals
from mt.arrays.logistic import MaxEnt
from mt.arrays.ragged import Ragged, distinct_pairs
from mt.arrays.stored import Stored
from mt.arrays.trie import build_trie
from mt.arrays.types import Float64Array, Int32Array
from mt.lm.dependency import DependencyModel
from mt.systems.sdig._partition import CLOSE
from mt.systems.sdig.partition import EtPairs
from mt.systems.sdig.settings import MOST_WORD_PAIRS


@dataclass(frozen=True)
class Translations:
    """A table of ET pairs. Row u lists the target ETs v of source ET u, the commonest first."""

    targets: Annotated[Ragged, Stored("targets")]
    #: log P(u|v) for each.
    scores: Annotated[Float64Array, Stored("scores")]


@dataclass(frozen=True)
class SdigGrammar:
    """The ETs of both languages, their translations, and the three models of equation 10."""

    #: Shapes of the ETs. On each side, ET w is the word w alone.
    sources: Annotated[Ragged, Stored("sources")]
    targets: Annotated[Ragged, Stored("targets")]
    #: log P(u)
    source_scores: Annotated[Float64Array, Stored("source_scores")]
    #: The pairs that partitioning made, and how often.
    learned: Annotated[Translations, Stored("learned")]
    counts: Annotated[Int32Array, Stored("counts")]
    #: The pairs that Model 1 adds.
    word_pairs: Annotated[Translations, Stored("word_pairs")]
    #: The source shapes as a trie, and the ET that ends at each of its nodes, or -1.
    trie: Annotated[Ragged, Stored("trie")]
    trie_sources: Annotated[Int32Array, Stored("trie_sources")]
    language_model: Annotated[DependencyModel, Stored("language_model")]
    #: How the heuristics were weighed, for inspection.
    heuristics: Annotated[MaxEnt, Stored("heuristics")]

    @staticmethod
    def conventions() -> dict[str, Any]:
        """The symbol that ends a word in a shape."""
        return {"sdig_close": CLOSE}


def estimate_grammar(
    pairs: EtPairs, table: WordTable, language_model: DependencyModel, heuristics: MaxEnt
) -> SdigGrammar:
    """Count the ET pairs, smooth them by equation 8, and add Model 1's word pairs."""
    source_types, target_types = len(table.source_given_null), len(table.target_given_null)
    sources, source_numbers = _number_with_words(pairs.sources, source_types)
    targets, target_numbers = _number_with_words(pairs.targets, target_types)
    # Each word counts once more as an ET of its own, so that the added pairs can be used.
    source_counts = np.bincount(source_numbers, minlength=len(sources))
    source_counts[:source_types] += 1

    learned, places = distinct_pairs(source_numbers, target_numbers, len(sources))
    counts = np.bincount(places)
    joint = np.log(counts)
    joint[places] += pairs.bag_scores
    scores = joint - log_totals(joint, learned.values, len(targets))[learned.values]
    order = np.lexsort((-joint, -counts, learned.row_of_values()))

    trie, nodes = build_trie(sources)
    trie_sources = np.full(len(trie), -1, np.int32)
    trie_sources[nodes] = np.arange(len(sources))
    return SdigGrammar(
        sources,
        targets,
        np.log(source_counts / source_counts.sum()),
        Translations(learned.with_values(learned.values[order]), scores[order]),
        counts[order].astype(np.int32),
        _word_pairs(table),
        trie,
        trie_sources,
        language_model,
        heuristics,
    )


def _number_with_words(shapes: Ragged, word_count: int) -> tuple[Ragged, Int32Array]:
    """Number the distinct shapes, after a one-word ET for each word of the vocabulary."""
    words = Ragged.from_rows((2 * word, CLOSE) for word in range(word_count))
    distinct, numbers = Ragged.concatenate([words, shapes]).distinct()
    return distinct, numbers[word_count:]


def _word_pairs(table: WordTable) -> Translations:
    """Ranked by both directions, since P(f|e) alone is highest for rare words e."""
    agreement = table.source_given_target * table.target_given_source
    order = best_first(agreement, table.pairs.row_of_values(), MOST_WORD_PAIRS)
    order = order[agreement[order] > 0]
    kept = np.zeros(len(agreement), np.bool_)
    kept[order] = True
    targets = table.pairs.where(kept).with_values(table.pairs.values[order])
    return Translations(targets, np.log(table.source_given_target[order]))
