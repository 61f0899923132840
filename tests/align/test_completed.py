"""The methods `completed` and `discriminative`, which build on the HMM's links."""

import random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from mt.align.words.cells import SIDES, SOURCE, TARGET, Cells
from mt.align.words.completed.steps import complete
from mt.align.words.completed.word_statistics import TokenStatistics, WordStatistics
from mt.align.words.discriminative import aligner
from mt.align.words.discriminative.network import Network, fit_network
from mt.align.words.symmetrisation import LinkProbabilities
from mt.corpus import bitext as bitexts
from mt.corpus.bitext import Bitext, link_rows
from mt.errors import TreemtError
from mt.formats.links import pharaoh
from tests.builders import corpus_of

steps, lengths = st.integers(-2, 2), st.integers(0, 3)


@given(st.lists(st.tuples(lengths, lengths), min_size=1, max_size=3), steps, steps)
def test_moved_cells_read_what_a_padded_matrix_has(shapes, down, across):
    bitext = Bitext(*(corpus_of(["a " * shape[side] for shape in shapes]).words for side in SIDES))
    values = 1 + np.arange(bitext.cell_offsets[-1])
    cells = Cells.marked(bitext, values > 0).moved(SOURCE, down).moved(TARGET, across)
    expected = []
    for start, (rows, columns) in zip(bitext.cell_offsets, shapes, strict=False):
        padded = np.pad(values[start : start + rows * columns].reshape(rows, columns), 2)
        expected += [*padded[2 + down :, 2 + across :][:rows, :columns].flat]
    assert cells.of(values).tolist() == expected


def test_statistics_are_counted_between_punctuation():
    corpus = corpus_of(["the dog , the cat", "the dog"])
    statistics = WordStatistics.of(corpus, np.array([1, 4, 6])).of_tokens(
        corpus_of(["the dog ; new"])
    )
    # Half of the words open a stretch, and half close one.
    assert statistics.opening == pytest.approx([4 / 2.5, 1 / 2, 1, 1])
    assert statistics.closing == pytest.approx([1 / 2.5, 3 / 2, 1, 1])
    assert statistics.unlinked == pytest.approx([3 / 5, 0, 0, 0])
    assert statistics.rank.tolist() == [1, 2, 0, 0]
    assert statistics.is_word.tolist() == [True, True, False, True]


def statistics_of(kinds):
    """W is a content word, > leans on the next and < on the last, and = is a > that has links."""
    kinds = np.array([*kinds])
    rates = kinds != "<", ~np.isin(kinds, [*">="]), np.isin(kinds, [*"<>W"]) / 2
    return TokenStatistics(kinds != ",", None, None, *rates)


@pytest.mark.parametrize(
    ("source", "target", "links", "added"),
    [
        ("W", ">W", [(0, 1)], [(0, 0)]),
        ("W<", "W", [(0, 0)], [(1, 0)]),
        ("W", ">>>W", [(0, 3)], [(0, 1), (0, 2)]),
        ("W", "W>", [(0, 0)], []),
        ("W", "WW", [(0, 1)], []),
        ("W", "=W", [(0, 1)], []),
        ("W", ">,W", [(0, 2)], []),
        (">", ">>", [(0, 1)], []),
        ("WW", ">W", [(1, 1)], []),
        ("WWW", "W>W", [(0, 0), (2, 2)], [(1, 1)]),
        ("W,W", "WWW", [(0, 0), (2, 2)], []),
    ],
)
def test_which_links_are_added(source, target, links, added):
    bitext = Bitext(*(corpus_of([" ".join(side)]).words for side in (source, target)))
    mask = bitext.mask_of(link_rows([links]))
    statistics = statistics_of(source), statistics_of(target)
    found = complete(bitext, mask, LinkProbabilities(mask, mask), statistics)
    assert [*map(tuple, bitext.links_of(found)[0].tolist())] == sorted(links + added)


def test_a_word_shares_a_neighbours_link_that_its_own_direction_favours():
    bitext = Bitext(corpus_of(["a"]).words, corpus_of(["w x y z"]).words)
    found = LinkProbabilities(np.array([0.1, 1, 0.6, 0.6]), np.array([0.5, 0.9, 0, 0]))
    links = complete(bitext, found.mean > 0.5, found, (statistics_of("W"), statistics_of("WWWW")))
    assert links.tolist() == [False, True, True, False]


def marked_nouns(count, *, marker_first=True):
    """Pairs in which only the target marks its nouns, and their links of words and of markers."""
    draw, sources, targets, plain, markers = random.Random(0), [], [], [], []
    for _ in range(count):
        words, target = draw.sample(range(40), draw.randint(3, 6)), []
        plain.append(set())
        markers.append(set())
        for i, word in enumerate(words):
            tokens = [chr(0x5E00 + word), "ka"] if draw.random() < 0.4 else [chr(0x5E00 + word)]
            for token in reversed(tokens) if marker_first else tokens:
                (markers if token == "ka" else plain)[-1].add((i, len(target)))
                target.append(token)
        sources.append(" ".join(chr(0x4E00 + word) for word in words))
        targets.append(" ".join(target))
    return sources, targets, plain, markers


def share_found(links, wanted):
    return sum(len({*a} & b) for a, b in zip(links, wanted, strict=True)) / sum(map(len, wanted))


@pytest.mark.parametrize("marker_first", [True, False])
def test_by_default_a_marker_is_linked_with_its_word_on_whichever_side(marker_first, tmp_path):
    *sides, plain, markers = marked_nouns(200, marker_first=marker_first)
    links = mt.align_words(*sides, save=tmp_path / "a")
    assert min(share_found(links, plain), share_found(links, markers)) > 0.95
    alone = mt.align_words(sides[0][:3], sides[1][:3], aligner=tmp_path / "a")
    assert alone == links[:3]
    hmm = mt.align_words(*sides, method="hmm")
    assert share_found(hmm, markers) < 0.5
    assert mt.align_words(*sides, settings={"words.threshold": 0.5}) == hmm
    assert mt.align_words(*sides, settings={"words.symmetrisation": "posterior"}) == hmm


def test_the_gradients_of_the_network_equal_finite_differences():
    draw = np.random.default_rng(0)
    fields = [draw.normal(size=shape) for shape in ((3, 4), 3, 3)]
    features, log_odds, labels = draw.normal(size=(9, 4)), draw.normal(size=9), draw.random(9) > 0.5
    network = Network(*fields)

    def loss():
        found = network.probabilities(features, log_odds)
        return -np.log(np.where(labels, found, 1 - found)).mean()

    start = loss()
    for field, gradient in zip(fields, network.gradients(features, log_odds, labels), strict=True):
        for place in np.ndindex(field.shape):
            field[place] += 1e-7
            assert (loss() - start) / 1e-7 == pytest.approx(gradient[place], abs=1e-5)
            field[place] -= 1e-7


def test_the_network_learns_exclusive_or_from_features_of_any_scale():
    bits = np.random.default_rng(0).random((2000, 2)) > 0.5
    features = (np.tile(bits, 4) * 100 + 500).astype("f4")
    labels, log_odds = bits[:, 0] != bits[:, 1], np.zeros(2000, "f4")
    found = fit_network(features, log_odds, labels).probabilities(features, log_odds)
    assert np.array_equal(found > 0.5, labels)


@pytest.fixture
def gold(tmp_path):
    def write(rows):
        (tmp_path / "gold").write_text("".join(f"{row}\n" for row in rows))
        return tmp_path / "gold"

    return write


def test_gold_links_teach_it_to_remove_links_and_to_add_others(gold, tmp_path, monkeypatch):
    *sides, plain, markers = marked_nouns(200)
    # These annotators link a marker to the word before, and have skipped every other pair.
    others = [{(i - 1, j) for i, j in row if i} for row in markers]
    file = gold(pharaoh.render(sorted(plain[n] | others[n])) * (n % 2) for n in range(120))
    links = mt.align_words(*sides, gold=file, save=tmp_path / "a", jobs=1)
    assert min(share_found(links[120:], wanted[120:]) for wanted in (plain, others)) > 0.9
    assert share_found(links[120:], markers[120:]) < 0.1

    monkeypatch.setattr(aligner, "_SHARD_SIZE", 30)
    assert mt.align_words(*sides, gold=file, jobs=3) == links
    file.unlink()
    monkeypatch.setattr(bitexts, "_CELLS_IN_PART", 2000)
    assert mt.align_words(*sides, aligner=tmp_path / "a") == links
    monkeypatch.setattr(aligner, "_SHARD_SIZE", 1)
    new = ["", "?", sides[0][-1]], ["", "!", sides[1][-1]]
    assert mt.align_words(*new, aligner=tmp_path / "a")[::2] == [[], links[-1]]

    file = gold(pharaoh.render(sorted(plain[n] | markers[n])) for n in range(60))
    monkeypatch.undo()
    assert share_found(mt.align_words(*sides, aligner=tmp_path / "a", gold=file), markers) > 0.9


def test_a_possible_link_is_not_taught_as_a_wrong_one(gold):
    *sides, plain, markers = marked_nouns(200)
    # One marker in four has a sure link.
    rows = [(plain[n], markers[n]) if n % 4 else (plain[n] | markers[n], ()) for n in range(80)]
    file = gold(pharaoh.render(sorted(sure), sorted(possible)) for sure, possible in rows)
    assert share_found(mt.align_words(*sides, gold=file), markers) > 0.9


def test_it_asks_for_gold_links_that_it_can_learn_from(gold):
    sides = ["1 2 3 4 5 6"], ["1 2 3 4 5 6"]
    with pytest.raises(TreemtError, match="needs gold links"):
        mt.align_words(*sides, method="discriminative")
    with pytest.raises(TreemtError, match="none of the sure links is near"):
        mt.align_words(*sides, gold=gold(["0-5"]))


def test_each_beats_the_one_before_on_xl_wa(shared):
    files = [shared / "data" / "xl-wa" / f"{part}.en-es.tsv" for part in ("dev", "test", "train")]
    lines = [line for path in files for line in path.read_text("utf-8").splitlines()]
    source, target, _ = zip(*(line.split("\t") for line in lines), strict=True)

    def f(**options):
        return mt.score_links(mt.align_words(source, target, **options)[105:350], files[1]).f

    assert f(method="hmm") + 4 < f() + 2 < f(gold=files[0])
