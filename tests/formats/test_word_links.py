import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from mt.errors import TreemtError
from mt.formats.links import pharaoh
from mt.formats.links.word_links import read_word_links
from mt.formats.resources import lexical_table

GIZA = """\
# Sentence pair (3) source length 1 target length 1 alignment score : 0.5
oui
NULL ({ }) yes ({ 1 })
# Sentence pair (1) source length 3 target length 4 alignment score : 1e-05
l' encre sèche vite
NULL ({ 1 }) NULL ({ 2 }) ({ ({ }) dries ({ 3 4 })
"""


@pytest.fixture
def read(tmp_path):
    def read_text(text, count=0):
        (tmp_path / "links").write_text(text, "utf-8")
        return list(read_word_links(tmp_path / "links", count))

    return read_text


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("2-3 0-1 2-2 0-1\n\n0-0\n", [1, 2, 3]),
        ("0-1\t2-2\t2-3\n\n0-0\n", [1, 2, 3]),
        ("a b c\td e f g\t0-1 2-2 2-3\na\tb\n\n1\t2\t0-0\n", [1, 2, 4]),
        ("0003 1 1\n0001 1 2 S\n0001 0 1 S\n1\t3\t3\tS\t0.9\n\n1 3 4 1\n", [2, None, 1]),
        (GIZA, [6, None, 3]),
    ],
)
def test_every_format_gives_the_same_links(read, text, lines):
    pairs = read(text)
    assert [pair.sure for pair in pairs] == [((0, 1), (2, 2), (2, 3)), (), ((0, 0),)]
    assert [pair.line for pair in pairs] == lines


@pytest.mark.parametrize("text", ["0-0 1?1 2p1 0?0", "1 1 1 P\n1 1 1 S\n1 2 2 P\n1 3 2 P"])
def test_possible_links_are_kept_apart(read, text):
    (pair,) = read(text)
    assert (pair.sure, pair.possible) == (((0, 0),), ((1, 1), (2, 1)))
    assert pharaoh.render(pair.sure, pair.possible) == "0-0 1?1 2?1"


def test_only_numbered_formats_are_filled_up(read):
    assert [len(read(text, 5)) for text in ("2 1 1 S", GIZA, "0-0")] == [5, 5, 1]


def test_a_link_out_of_range_names_its_own_line(read):
    (pair,) = read("1 1 1\n1 2 3\n1 2 2")
    pair.check_range(2, 3, "links")
    with pytest.raises(TreemtError, match="links:2: the link 1-2 is outside 2 by 2"):
        pair.check_range(2, 2, "links")


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("0-0\n0-x", 2),
        ("1 1 1 S\n1 1 1 Q", 2),
        ("1 1 1 S\n0 1 1 S", 2),
        ("a\tb\t0-0\na\tb\t0-1", 2),
        ("a\tb\t0-0\na b 0-0", 2),
        (GIZA.replace("3 4", "3 5"), 6),
        (GIZA.replace("3 4", "0"), 6),
        (GIZA.replace("({ 1 })\n", "({ 1\n"), 3),
        (GIZA.replace("(1)", "(3)"), 4),
        (GIZA + "# Sentence pair (4)\nx", 7),
        (GIZA + "x", 7),
    ],
)
def test_a_bad_line_is_named(read, text, line):
    with pytest.raises(TreemtError) as error:
        read(text)
    assert error.value.line == line


def test_the_hansards_have_their_published_counts(shared):
    pairs = list(read_word_links(shared / "data" / "hansards" / "test.wa.nonullalign"))
    assert len(pairs) == 447
    assert sum(len(pair.sure) for pair in pairs) == 4038
    assert sum(len(pair.possible) for pair in pairs) == 13400


pieces = st.sampled_from(["NULL", " ", "\t", "\n", "&", "#32;", "&#78;", "ULL", "\\", "é"])
words = st.none() | st.lists(pieces, min_size=1, max_size=4).map("".join)


@given(words, words, st.floats(0, 1))
@example("NULL", None, 1e-30)
def test_a_lexical_table_reads_back_as_written(word, given_word, probability):
    lines = lexical_table.render(word, given_word, probability).splitlines()
    assert list(lexical_table.parse(lines, "table")) == [(word, given_word, probability)]


def test_ordinary_entries_are_written_as_moses_has_them():
    assert lexical_table.render("&#124;", None, 0.25) == "&#124; NULL 0.25"
