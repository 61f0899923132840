import pytest

from mt.text.enclosures import find_pairs
from mt.text.protected import find_spans, number_value
from mt.text.reading.sentences import split_sentences
from mt.text.reading.tokenise import Tokeniser, TokenRules
from mt.text.tokens import text_of


@pytest.mark.parametrize(
    ("text", "spans"),
    [
        ("from -4.5 to +6, or 7-9.", ["-4.5", "+6", "7-9"]),
        ("a well-known x-ray, t.ex. this/that", []),
        ("50% off, 100 %", ["50", "100"]),
        ("%s: %H:%M (%1$d%%)", ["%s", "%H:%M", "%1$d%%"]),
        ("see ~/a/b.txt, or www.example.org.", ["~/a/b.txt", "www.example.org"]),
        ('a < b, <a href="x>y">c</a>&nbsp;', ['<a href="x>y">', "</a>", "&nbsp;"]),
        (
            "org.freedesktop.DBus.Properties, System.IO.File.",
            ["org.freedesktop.DBus.Properties", "System.IO.File"],
        ),
        ("in.the.my-file.txt, the U.S.A. or the end.Then", ["in.the.my-file.txt"]),
        ("use -v or --size=3", ["-v", "--size=3"]),
        ("第3章 ١٢", ["3", "١٢"]),
        ("run `git commit -m 'x'`, then `make`.", ["`git commit -m 'x'`", "`make`"]),
        ("``so'' he said, ``so'', `this' or `that', ha`e ko`a", []),
        ("if x<=y && a != b -> c || d", ["<=", "&&", "!=", "->", "||"]),
        ("a) first, (b) second (see item c) now", ["a)", "(b)"]),
    ],
)
def test_protected_spans(text, spans):
    assert [text[start:end] for start, end, _ in find_spans(text)] == spans


def test_numbers_are_equal_only_if_their_values_are():
    for same in ["1,250.5", "1.250,5", "1\u00a0250,5", "1250.5"], [".5", "0,5"], ["12", "١٢"]:
        assert len(set(map(number_value, same))) == 1
    different = [
        "2-5",
        "2.5",
        "25",
        "-25",
        "100-200",
        "100200",
        "1234.567",
        "1234567",
        "1e-5",
        "1.5",
    ]
    assert len(set(map(number_value, different))) == len(different)


def test_pairs_of_marks_nest_and_an_odd_one_is_left_out():
    line = '<b> a ( b " c " ) </b> d ) [ e <i> f ] </i>'
    assert find_pairs(line.split()) == [(4, 6), (2, 7), (0, 8), (13, 16)]


@pytest.mark.parametrize(
    "sentences",
    [
        ["It works.", "Does it?", "¡Sí!"],
        ['He said "Stop. Now."', "We did (e.g. J. Smith. Really)."],
        ["It is 3.5 in. wide."],
        ["Ask J. Smith.", "He knows."],
        ["यह है।", "वह है।"],
    ],
)
def test_sentences(sentences):
    tokens = Tokeniser(TokenRules(), ()).tokens(" ".join(sentences).split())
    assert list(map(text_of, split_sentences(tokens, ordinals=False))) == sentences
