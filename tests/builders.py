"""Small trees and corpora for tests, written out or drawn at random."""

from pathlib import Path

import numpy as np
from hypothesis import strategies as st

from mt.align.words.alignment import WordAlignment
from mt.align.words.settings import WordAlignmentSettings
from mt.arrays.ragged import Ragged, offsets_of
from mt.config.schema import Config
from mt.corpus.parallel import ParallelCorpus
from mt.formats.sentences import brackets
from mt.search.forest import Forest
from mt.store.aligner import KIND, SavedAligner, open_aligner, save_aligner
from mt.store.destination import Destination
from mt.trees.building import CorpusBuilder
from mt.trees.sentence import DependencyTree, PlainSentence
from mt.workers import Workers

SAMPLE = Path(__file__).resolve().parent.parent / "sample"


def phrase_tree(text):
    (tree,) = brackets.parse([text], "test")
    return tree


def dependency_tree(words, heads, tags=None, relations=None):
    """Words, tags and relations are lists or spaced strings. Heads count from 1, as in CoNLL."""

    def column(values, default):
        if values is None:
            return (default,) * len(heads)
        return tuple(values.split() if isinstance(values, str) else values)

    blank = column(None, "_")
    heads_from_0 = tuple(head - 1 for head in heads)
    return DependencyTree(
        column(words, "_"), blank, column(tags, "X"), blank, blank, heads_from_0,
        column(relations, "dep"), blank, blank,
    )  # fmt: skip


def corpus_of(sentences, **views):
    builder = CorpusBuilder(**views)
    for sentence in sentences:
        builder.add(
            PlainSentence(tuple(sentence.split())) if isinstance(sentence, str) else sentence
        )
    return builder.build()


@st.composite
def phrase_trees(draw, words="abc", labels="AB", max_words=5, unary=True):
    def subtree(size, may_be_unary):
        label = draw(st.sampled_from(labels))
        if may_be_unary and draw(st.integers(0, 5)) == 0:
            return f"({label} {subtree(size, False)})"
        if size == 1:
            return f"({label} {draw(st.sampled_from(words))})"
        cuts = sorted(draw(st.sets(st.integers(1, size - 1), min_size=1, max_size=2)))
        sizes = np.diff([0, *cuts, size])
        return f"({label} {' '.join(subtree(int(part), unary) for part in sizes)})"

    return phrase_tree(subtree(draw(st.integers(1, max_words)), unary))


@st.composite
def dependency_trees(draw, words="abc", tags=("NOUN", "VERB", "ADJ"), max_words=6, roots=1):
    """Arcs may cross."""
    size = draw(st.integers(1, max_words))
    order = draw(st.permutations(range(size)))
    heads = [0] * size
    for placed, word in enumerate(order):
        if placed >= roots:
            heads[word] = order[draw(st.integers(0, placed - 1))] + 1

    def column(choices):
        return draw(st.lists(st.sampled_from(choices), min_size=size, max_size=size))

    return dependency_tree(column(words), heads, column(tags))


@st.composite
def forests(draw, max_nodes=5):
    """With one feature, and the words 0 to 2."""
    edge_counts, templates = [], []
    for node in range(draw(st.integers(1, max_nodes))):
        edges = draw(
            st.lists(
                st.lists(st.integers(-node, 2), min_size=1, max_size=2), min_size=1, max_size=2
            )
        )
        edge_counts.append(len(edges))
        templates += edges
    scores = [[draw(st.integers(-30, 0)) / 10] for _ in templates]
    return forest_of(edge_counts, templates, scores)


def forest_of(edge_counts, templates, features):
    rows = Ragged.from_rows(templates)
    rules, covered = np.full(len(rows), -1, np.int32), Ragged.from_rows([[]] * len(rows))
    origins = np.arange(len(rows.values), dtype=np.int32)
    return Forest(offsets_of(edge_counts), rows, np.array(features), rules, origins, covered)


def all_derivations(forest, node=None):
    """Every derivation as (words, summed features), by brute force."""
    node = forest.goal if node is None else node
    found = []
    for edge in range(*forest.edge_offsets[node : node + 2]):
        partial = [((), forest.features[edge])]
        for symbol in forest.templates[edge].tolist():
            parts = [((symbol,), 0)] if symbol >= 0 else all_derivations(forest, ~symbol)
            partial = [(a + b, f + g) for a, f in partial for b, g in parts]
        found += partial
    return found


def alignment_of(source, target):
    """What a word aligner is handed, for two corpora and the default settings."""
    lengths = np.stack([source.words.lengths, target.words.lengths], axis=1)
    corpus = ParallelCorpus(source, target, None, None, lengths, np.arange(len(lengths)) + 1)
    return WordAlignment(corpus, WordAlignmentSettings(), Workers(1))


def saved_and_opened(method, aligner, folder):
    save_aligner(
        SavedAligner({method: aligner}), Config(), 0, Destination(folder, KIND, force=False)
    )
    return open_aligner(folder)[0].words[method]
