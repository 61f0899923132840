import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from nltk.translate import Alignment, alignment_error_rate

from mt.api.files import read_linked_trees, write_linked_trees
from mt.api.score_links import score_links
from mt.errors import TreemtError
from mt.formats.links.word_links import PairLinks

TREES = "(S-1 (NP-2 (N-3 ink))(V-4 dries))\n(S-1 (NP-2 (D-3 l')(N-4 encre))(V-5 sèche))\n{}\n\n"


@pytest.fixture
def score(treemt, tmp_path):
    def run(found, gold, *options):
        (tmp_path / "found").write_text(found, "utf-8")
        (tmp_path / "gold").write_text(gold, "utf-8")
        return treemt("score-links", tmp_path / "found", "--gold", tmp_path / "gold", *options)

    return run


def test_word_links_are_scored_on_sure_and_possible_links(score):
    files = "0-0 1-1 2-2\n0-1\n", "1 1 1 S\n1 2 2 P\n1 3 2 P\n2 1 1 S\n2 2 2 S\n"
    assert json.loads(score(*files, "--json").out) == pytest.approx(
        {"precision": 50, "recall": 100 / 3, "f": 40, "aer": 400 / 7}
        | {"found": 4, "sure": 3, "possible": 2, "pairs": 2}
    )
    assert score(*files).out.split()[:8] == [
        *("precision", "50.0", "recall", "33.3", "F", "40.0", "AER", "57.1")
    ]


links = st.sets(st.tuples(st.integers(0, 2), st.integers(0, 2)), min_size=1)


@given(links, links, links)
def test_aer_agrees_with_nltk(found, sure, possible):
    expected = alignment_error_rate(*map(Alignment, (sure, found, sure | possible)))
    assert score_links([found], [PairLinks.of(sure, possible)]).aer == pytest.approx(100 * expected)


def test_tree_links_are_compared_as_spans(score, tmp_path):
    result = score(TREES.format("1 1 2 2 3 2 4 4"), TREES.format("1 1 3 2 4 5 3 4"), "--json")
    scores = json.loads(result.out)
    assert [
        [scores[kind][count] for count in ("found", "gold", "correct")]
        for kind in ("all", "lexical", "non_lexical")
    ] == [[3, 4, 2], [2, 3, 1], [1, 1, 1]]
    in_memory = score_links(read_linked_trees(tmp_path / "found"), tmp_path / "gold")
    assert in_memory.all.f == scores["all"]["f"] == pytest.approx(400 / 7)


def test_the_gold_may_be_stockholm_xml(score, tmp_path):
    result = score(TREES.format("1 1 3 4"), TREES.format("1 1 4 5"), "--json")
    write_linked_trees(read_linked_trees(tmp_path / "gold"), tmp_path / "gold.xml")
    for gold in tmp_path / "gold.xml", tmp_path:
        assert (
            score_links(tmp_path / "found", gold).all.f == json.loads(result.out)["all"]["f"] == 50
        )


def test_the_original_aligner_gets_its_known_scores(treemt, shared):
    folder = shared / "peers" / "tree-aligner"
    result = treemt(
        "score-links", folder / "original-aligner.txt", "--reference", folder / "gold.txt"
    )
    assert [line.split()[:4] for line in result.out.splitlines()[1:]] == [
        ["all", "49.8", "44.1", "46.8"],
        ["lexical", "48.1", "43.0", "45.4"],
        ["non-lexical", "54.3", "47.0", "50.4"],
    ]


def test_no_links_score_nothing(score):
    scores = json.loads(score("\n", "0-0\n", "--json").out)
    assert (scores["f"], scores["aer"]) == (0, 100)


def test_final_pairs_that_a_numbered_file_omits_have_no_links(score):
    result = score("1 1 1 S\n", "0-0\n0-0\n", "--json")
    assert json.loads(result.out)["recall"] == 50
    assert "taken to have no links" in result.err


@pytest.mark.parametrize(
    ("found", "gold", "message"),
    [
        ("0-0\n", "0-0\n0-0\n", "found: there are links for 1 pairs, but"),
        (TREES.format("1 1") * 2, TREES.format("1 1"), "found: there are links for 2 pairs, but"),
        (TREES.format("1 1"), TREES.format("1 1").replace("ink", "red ink"), "pair 1 has 2 and 3"),
        ("0-0\n0-1\n", "a\tb\t0-0\n" * 2, "found:2: the link 0-1 is outside"),
        ("a\tb\t0-0\n", "1-0\n", "gold:1: the link 1-0 is outside"),
        ("0-0\n", TREES.format("1 1"), "gold holds tree links but"),
        ("(S (N ink) (V dries))\n", "0-0\n", "no links"),
        ("", "0-0\n", "is empty"),
    ],
)
def test_files_that_do_not_match_are_refused(score, found, gold, message):
    result = score(found, gold)
    assert (result.status, result.out) == (2, "")
    assert message in result.err


def test_things_in_memory_that_are_not_links_are_refused():
    with pytest.raises(TreemtError, match="not the links of a sentence pair"):
        score_links(["0-0 1-1"], [[(0, 0)]])
