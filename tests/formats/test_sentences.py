"""Text, CoNLL, brackets and Dublin files: detection, content, mistakes and limits."""

from unittest.mock import patch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mt
from mt import TreemtError
from mt.corpus.reading import open_pairs
from mt.formats.detect import open_input
from mt.formats.files import limits
from mt.formats.files.yaml_file import read_yaml
from mt.formats.sentences import conll
from tests.builders import dependency_tree, dependency_trees


@pytest.fixture
def path(tmp_path):
    return tmp_path / "input"


@pytest.fixture
def read(path):
    def sentences(text):
        path.write_text(text)
        file = open_input(path)
        return list(mt.read_linked_trees(file.path) if file.links else file.sentences())

    return sentences


def rows(*heads):
    return "".join(f"{n}\tw\t_\tX\t_\t_\t{head}\tdep\t_\t_\n" for n, head in enumerate(heads, 1))


@pytest.mark.parametrize(
    "text",
    [
        "(see above)",
        "(a) first (b) second",
        "(laughs)\n(applause)",
        "((laughs))",
        "( ( laughs ) )",
        "(a (b) c) is a list",
        "(NP (D the) (N dog)) is a tree",
        "(NP (D the) (N dog))\nThat was a tree.\nThis is not.",
        "(LOUD APPLAUSE)\nThank you.",
        "(see (a) and\nthe rest of it",
        "( a dog runs )",
        "(\nhello",
        "# of flights\n#hashtag",
        "# text = a comment\nis how they start",
        "<s> a dog </s>",
        "<!-- no XML -->",
        "<corpus> is a tag\nof that format",
        "1 2 3",
        "\n\nthird line",
    ],
)
def test_text_that_looks_like_something_else_stays_text(read, text):
    assert read(text) == [mt.PlainSentence(tuple(line.split())) for line in text.split("\n")]


def test_only_a_line_feed_ends_a_sentence_and_only_a_space_a_word(read):
    first, empty, last = read("a\u2028b c\x85d 25\xa0000\x0cx\n\n_ |||\n")
    assert first.words == ("a\u2028b", "c\x85d", "25\xa0000\x0cx")
    assert (empty.words, last.words) == ((), ("_", "|||"))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("( (S (NP-SBJ-1 (N a)) (VP (V b) (NP (-NONE- *-1)))) )", ["a b"]),
        ("(\n (S\n  (N a)\n )\n)\n", ["a"]),
        ("(anything (n a) (v b))", ["a b"]),
        ("(S a b)\n(S (N c))", ["a b", "c"]),
        ("(N a)", ["a"]),
        ("( S ( N a ) ( V b ) )", ["a b"]),
        ("(())\n(S (N a))\n(ROOT ())\n( () )", ["", "a", "", ""]),
        ("# parsed\n(S (N #)) (S (N _))", ["#", "_"]),
        ("(S (-LRB- -LRB-) (V like-LRB-d-RRB-))", ["( like(d)"]),
        ("(S (V like(d)) (N (s)he) (L (a)) (N Ford(UK)))", ["like(d) (s)he (a) Ford(UK)"]),
        ("(S (P () (N a) (P )) ($( -) ($( ())", ["( a ) - ("]),
    ],
)
def test_brackets(read, text, expected):
    trees = read(text)
    assert all(isinstance(tree, mt.PhraseTree) for tree in trees)
    assert [" ".join(tree.words) for tree in trees] == expected


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (rows(0) + "\n" + rows(0, 3, 2), 5, "cycle"),
        (rows(0, 2), 2, "cycle"),
        (rows(0, 3), 2, "head '3'"),
        (rows(0, -1), 2, "head '-1'"),
        (rows(0, "_"), 2, "head '_'"),
        (rows(0) + "2\tw\t_\n", 2, "3 columns"),
        ("# sent_id = 1\n1\tw\t0\n", 2, "3 columns"),
        (rows(0) + rows(0), 2, "numbered '1'"),
        ("(S (N a))\n(S (N b)\n(S (N c))\n", 2, "never closed"),
        ("(S (N a) (V b", 1, "never closed"),
        ("(S (N a)))\n", 1, "outside any tree"),
        ("(S (N a))\n(S (N b))\nc\n", 3, "outside any tree"),
        ("(N-1 a)\n(N-1 b)\n1 2\n", 3, "names a node"),
        ("(N-1 a)\n(N-1 b)\n1\n", 3, "odd number"),
        ("(S-1 (N-2 a)\n(N-1 b)\n1 1\n", 1, "never closed"),
    ],
)
def test_a_mistake_gets_file_line_cause_and_remedy(read, path, text, line, cause):
    with pytest.raises(TreemtError, match=cause) as error:
        read(text)
    assert (error.value.file, error.value.line) == (str(path), line)
    assert error.value.remedy


@pytest.mark.parametrize(
    "text",
    [
        "a " * (limits.SENTENCE_WORDS + 1),
        rows(*range(limits.SENTENCE_WORDS + 1)),
        rows(0) + "# note\n" * 40_000,
        "(S " + "(N a)" * (limits.SENTENCE_WORDS + 1) + ")",
        "(S " * 100_000 + "a" + ")" * 100_000,
        "(S\n" * 100_000,
        "<corpus><s><graph>" + '<t id="1" word="a"/>' * 10_001 + "</graph></s></corpus>",
        "<corpus><s>" + "<a>" * 100_000,
    ],
    ids=["text", "conll", "comments", "brackets", "deep", "unclosed", "tiger", "deep XML"],
)
def test_what_is_beyond_the_limits_is_refused(read, text):
    with pytest.raises(TreemtError, match=r"more than|not closed within|depth"):
        read(text)


@pytest.mark.parametrize("format", ["conllu", "brackets", "tiger", "text"])
def test_a_deep_sentence_of_5000_words_is_within_them(path, format):
    tree = dependency_tree(["w"] * 5000, range(5000))
    mt.write_trees([tree], path, format)
    assert [sentence.words for sentence in mt.read_trees(path)] == [tree.words]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a: 1\na: 2", ":2: 'a' is given twice"),
        ("a:\n\tb: 1", ":2: this is not valid YAML"),
        ("a: &a [*a]", "too large or too deep"),
        ("a: " + "[" * 3000, "too large or too deep"),
        ("a: !!python/object/apply:os.getcwd []", "not valid YAML"),
        ("a: !!bool maybe", "not valid YAML"),
        ("a: !!timestamp soon", "not valid YAML"),
        ("- a", "no keys"),
    ],
    ids=range(8),
)
def test_bad_yaml_is_refused(path, text, cause):
    path.write_text(text)
    with pytest.raises(TreemtError, match=cause):
        read_yaml(path)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a b\tc\n\n\td\n", [("a b", "c"), ("", ""), ("", "d")]),
        ("a b ||| c\n||| d\ne|||f |||\n", [("a b", "c"), ("", "d"), ("e|||f", "")]),
        ("a ||| b\tc\n", [("a ||| b", "c")]),
        ("a\t|||\tb\t\n", [("a", "b")]),
        ("a\tb\t0-0\nc\td\t\n", [("a", "b"), ("c", "d")]),
        ("(a) b\t# c\n", [("(a) b", "# c")]),
    ],
)
def test_a_bitext_in_one_file(path, text, expected):
    path.write_text(text)
    pairs = open_pairs(path, None).pairs
    assert [(" ".join(p.source.words), " ".join(p.target.words)) for p in pairs] == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a b\n", ":1: there is no target side"),
        ("a\tb\nc\n", ":2: the line has 1 column"),
        ("a\tb\tc\n", ":1: the line has 3 columns"),
        ("a ||| b ||| c\n", ":1: the line has 3 columns"),
    ],
)
def test_a_bitext_has_two_columns(path, text, message):
    path.write_text(text)
    with pytest.raises(TreemtError, match=message):
        list(open_pairs(path, None).pairs)


def test_empty_lines_after_the_end_of_the_other_side_are_passed_over():
    assert len(list(open_pairs(["a", "", "", " "], ["b", ""]).pairs)) == 2
    with pytest.raises(TreemtError, match="has 1 sentences but the target has 3"):
        list(open_pairs(["a"], ["b", "", "c"]).pairs)


@pytest.fixture
def pair_up(tmp_path):
    """Pairs two treebanks of the given ids, and gives the ids of the pairs."""

    def ids(source, target, **options):
        for name, side in ("s", source), ("t", target):
            (tmp_path / name).write_text("".join(f"# sent_id = {i}\n{rows(0)}\n" for i in side))
        pairs = open_pairs(tmp_path / "s", tmp_path / "t", **options).pairs
        return [pair.source.sentence_id + pair.target.sentence_id for pair in pairs]

    return ids


@pytest.mark.parametrize(
    ("target", "warns"),
    [("abc", False), ("xyz", False), ("acb", True), ("bcd", True), ("abx", True)],
)
def test_ids_out_of_step_bring_a_warning(pair_up, caplog, target, warns):
    assert len(pair_up("abc", target)) == 3
    assert ("out of step" in caplog.text) == warns


def test_treebanks_pair_by_id(pair_up, caplog):
    assert pair_up("abcd", "dxbya", by_id=True) == ["aa", "bb", "dd"]
    assert [message[-1] for message in caplog.messages] == ["1", "2"]


@pytest.mark.parametrize(
    ("target", "by_id", "cause"),
    [
        ("a", False, "has 2 sentences but .* has 1.*--pair-by-id"),
        ("xy", True, "no sentence id in common"),
        ("aba", True, "sentences 1 and 3 both"),
        (["a", ""], True, "sentence 2 has no id"),
    ],
)
def test_sides_that_do_not_pair_are_refused(pair_up, target, by_id, cause):
    with pytest.raises(TreemtError, match=cause):
        pair_up("ab", target, by_id=by_id)


EDITS = st.tuples(st.integers(0, 300), st.integers(0, 2), st.sampled_from(["", *"\t\n #012"]))


@settings(max_examples=300)
@given(dependency_trees(), st.lists(EDITS, max_size=2))
def test_conll_rows_split_at_once_as_they_do_one_by_one(tree, edits):
    def outcome():
        try:
            return list(conll.parse(text.split("\n"), "file"))
        except TreemtError as error:
            return str(error)

    text = "# sent_id = 1\n" + conll.render_conllu(tree)
    for place, length, inserted in edits:
        start = place % len(text)
        text = text[:start] + inserted + text[start + length :]
    with patch.object(conll, "_parse_regular", return_value=None):
        expected = outcome()
    assert outcome() == expected
