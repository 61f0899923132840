"""CoNLL-U Plus and CoNLL-2009."""

import pytest

import mt
from mt.errors import TreemtError


@pytest.fixture
def read(tmp_path):
    def trees(text):
        (tmp_path / "a").write_text(text.replace("|", "\t"))
        return list(mt.read_trees(tmp_path / "a"))

    return trees


@pytest.mark.parametrize(
    "text",
    [
        "# global.columns = ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC PARSEME:MWE\n"
        "1|Ink|_|N|_|_|2|subj|_|_|*\n2|dries|_|V|_|_|0|root|_|_|1:VID\n",
        "# global.columns = FORM DEPREL MY:OWN HEAD UPOS\nInk|subj|x|2|N\ndries|root|y|0|V\n",
        "1|Ink|_|_|N|X|_|_|2|0|subj|x|_|_|A0\n2|dries|_|_|V|X|_|_|0|1|root|x|Y|dry.01|_\n",
        "1 Ink _ _ _ N _ _ -1 2 _ subj\n2 dries _ _ _ V _ _ -1 0 _ root\n",
    ],
)
def test_the_tree_is_found_among_the_columns(read, text):
    first, second = read(text + "\n" + text)
    assert first == second
    assert (first.words, first.tags) == (("Ink", "dries"), ("N", "V"))
    assert (first.heads, first.relations, first.comments) == ((1, -1), ("subj", "root"), ())


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("# global.columns = ID FORM\n1|a\n", ":1: global.columns has no HEAD"),
        ("# global.columns = ID FORM HEAD\n1|a|0\n2|b\n", ":3: the line has 2 columns"),
        ("# global.columns = ID FORM HEAD\n1|a|0\n2|b|7\n", ":3: the head '7'"),
        ("1|a|_|_|N|N|_|_|0|0|r|r|_|_\n2|b|_\n", ":2: the line has 3 columns"),
    ],
)
def test_a_mistake_is_placed(read, text, message):
    with pytest.raises(TreemtError, match=message):
        read(text)
