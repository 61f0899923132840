import math
from collections import Counter
from functools import cache

import kenlm
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from mt.arrays.ragged import Ragged
from mt.errors import TreemtError
from mt.formats.outputs import write_lines
from mt.lm._query import describe_ngrams
from mt.lm.classes import cluster_words
from mt.lm.kneser_ney import estimate
from mt.lm.ngram import FIRST_WORD, SENTENCE_END, SENTENCE_START, UNKNOWN_WORD, NgramModel
from mt.lm.word_model import WordModel, arpa_lines, read_arpa
from mt.trees.vocabulary import Vocabulary
from tests.builders import SAMPLE, corpus_of

PRUNED = """\\data\\
ngram 1=5
ngram 2=1
ngram 3=1

\\1-grams:
-2\t<unk>
0\t<s>\t-0.3
-1\t</s>
-0.5\ta\t-0.2
-0.7\tb\t-0.1

\\2-grams:
-0.4\t<s> a\t-0.25

\\3-grams:
-0.05\t<s> a b

\\end\\
"""


def plain_kneser_ney(sentences, word_count, order, pruned_from):
    """P(word | context), from Chen and Goodman's equations. A pruned n-gram frees its count."""
    padded = [(SENTENCE_START, *(FIRST_WORD + w for w in s), SENTENCE_END) for s in sentences]
    raw = Counter(
        s[i : i + n] for s in padded for n in range(1, order + 1) for i in range(len(s) - n + 1)
    )
    counts = {
        g: count if len(g) == order or g[0] == SENTENCE_START else sum(h[1:] == g for h in raw)
        for g, count in raw.items()
        if g != (SENTENCE_START,)
    }

    @cache
    def discount(length, count):
        n = Counter(c for g, c in counts.items() if len(g) == length)
        values = [0.5, 1, 1.5]
        if n[1] and n[2] and n[3]:
            found = [k - (k + 1) * n[1] / (n[1] + 2 * n[2]) * n[k + 1] / n[k] for k in (1, 2, 3)]
            values = found if min(found) > 0 else values
        return [0, *values][min(count, 3)]

    def probability(context, word):
        lower = probability(context[1:], word) if context else 1 / (word_count + 2)
        seen = {g: count for g, count in counts.items() if g[:-1] == context}
        if not seen:
            return lower
        kept = {
            g[-1]: count - discount(len(g), count)
            for g, count in seen.items()
            if raw[g] > 1 or not 0 < pruned_from <= len(g)
        }
        total = sum(seen.values())
        return (kept.get(word, 0) + (total - sum(kept.values())) * lower) / total

    return probability


rows = st.lists(st.integers(0, 4), min_size=1, max_size=7)


@pytest.mark.parametrize("pruned_from", [0, 2, 3])
@given(st.lists(rows, min_size=1, max_size=14), rows, st.integers(1, 5))
def test_scores_equal_the_equations_and_sum_to_one(pruned_from, sentences, new, order):
    model = NgramModel.exactly(estimate(Ragged.from_rows(sentences), 6, order, pruned_from))
    probability = plain_kneser_ney(sentences, 6, order, pruned_from)
    for sentence in (sentences[0], new):
        words = [SENTENCE_START, *(FIRST_WORD + w for w in sentence), UNKNOWN_WORD, SENTENCE_END]
        expected = sum(
            math.log(probability(tuple(words[max(0, n - order + 1) : n]), words[n]))
            for n in range(1, len(words))
        )
        assert model.score_sentences(Ragged.from_rows([words[1:-1]])) == pytest.approx(
            [expected], rel=1e-5
        )
        context = words[1:3]
        longer = [[*context, word] for word in range(9) if word != SENTENCE_START]
        scores = describe_ngrams(model, np.array(longer, np.int32))[:, 0]
        assert np.exp(scores).sum() == pytest.approx(1, rel=1e-5)


def test_pruning_leaves_out_the_long_ngrams_that_occur_once():
    sentences = Ragged.from_rows([[0, 1], [], [0, 1], [0, 2]])
    whole, pruned = (np.diff(estimate(sentences, 3, 4, n).starts).tolist() for n in (0, 3))
    assert (whole, pruned) == ([6, 5, 4, 2], [6, 5, 2, 1])


def scores_of(model, lines):
    corpus = corpus_of(lines)
    numbers = model.numbers_of(corpus.vocabulary)[corpus.words.values]
    return model.ngrams.score_sentences(corpus.words.with_values(numbers)) / math.log(10)


@pytest.mark.parametrize("pruned_from", [0, 3])
@pytest.mark.parametrize("table", [NgramModel.exactly, NgramModel.compactly])
def test_kenlm_gives_the_same_scores_from_our_arpa_file(tmp_path, table, pruned_from):
    corpus = corpus_of(mt.read_trees(SAMPLE / "train.fr.conllu"))
    ngrams = estimate(corpus.words, len(corpus.vocabulary), 5, pruned_from)
    model = WordModel(corpus.vocabulary, table(ngrams))
    write_lines(arpa_lines(model), tmp_path / "lm.arpa")
    lines = [" ".join(t.words).lower() for t in mt.read_trees(SAMPLE / "test.fr.conllu")]
    lines += [" ".join(reversed(line.split())) for line in lines]
    expected = list(map(kenlm.Model(str(tmp_path / "lm.arpa")).score, lines))
    assert scores_of(model, lines) == pytest.approx(expected, abs=1e-4)
    assert scores_of(read_arpa(tmp_path / "lm.arpa"), lines) == pytest.approx(expected, abs=1e-4)


def test_a_pruned_model_may_lack_a_suffix(tmp_path):
    (tmp_path / "lm").write_text(PRUNED)
    lines = ["a b", "b a b"]
    expected = [-0.4 - 0.05 + (-0.1 - 1), (-0.3 - 0.7) + (-0.1 - 0.5) + (-0.2 - 0.7) + (-0.1 - 1)]
    assert scores_of(read_arpa(tmp_path / "lm"), lines) == pytest.approx(expected, abs=1e-5)


def test_words_that_look_like_marks_survive_arpa(tmp_path):
    words = Vocabulary(["<s>", "<unk>", "25 000", "&#32;"])
    model = WordModel(words, NgramModel.compactly(estimate(Ragged.from_rows([[0, 1, 2, 3]]), 4, 3)))
    write_lines(arpa_lines(model), tmp_path / "lm")
    assert read_arpa(tmp_path / "lm").words.strings == words.strings


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [("\\end\\", "", "ends without"), ("-0.7\tb", "x\tb", "lm:11: "), ("2=1", "2=2", "lm:19: ")],
)
def test_a_broken_arpa_file_is_refused(tmp_path, old, new, message):
    (tmp_path / "lm").write_text(PRUNED.replace(old, new))
    with pytest.raises(TreemtError, match=message):
        read_arpa(tmp_path / "lm")


@given(st.lists(rows, min_size=2, max_size=8))
def test_no_single_move_improves_the_classes(sentences):
    def likelihood(classes):
        tokens = [classes[word] for sentence in sentences for word in (5, *sentence)]
        pairs = Counter(zip(tokens, tokens[1:] + tokens[:1], strict=True))
        terms = [sum(n * math.log(n) for n in c.values()) for c in (pairs, Counter(tokens))]
        return terms[0] - 2 * terms[1]

    classes = cluster_words(Ragged.from_rows(sentences), 5, 3, sweeps=20).tolist()

    def is_local_optimum(whole):
        moves = ([*whole[:word], other, *whole[word + 1 :]] for word, other in np.ndindex(6, 3))
        return max(map(likelihood, moves)) <= likelihood(whole) + 1e-9

    assert any(is_local_optimum([*classes, boundary]) for boundary in range(3))
