"""Reading takes linear time: four times the text takes about four times the steps."""

import sys

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import mt
from mt.api.translating.stand_ins import StandIns
from mt.documents.base import Content
from mt.documents.html import Html
from mt.text.protected import _pattern, find_spans
from mt.text.reading.reader import SourceText, TextReader
from mt.text.reading.tokenise import RawConventions, TokenRules
from tests.text.backtracking import Engine

# Quadratic growth would give 16.
MOST_GROWTH = 5.5
BASE64 = "aGVsbG8gd29ybGQ+/A"
PIECES = [*"aAé10 ./\\-_=<>%{}$&@#~*+:,'\"`(", "<!--", "{%", "::", "->", "a.b", '<a x="', "{a,b"]
MARKUP = [
    "<b>",
    "</b>",
    "</i>",
    "<code>",
    "<br>",
    "(",
    ")",
    "]",
    "'",
    " ",
    "a ",
    "A. ",
    "_a ",
    "**",
]


def runs_of(pieces):
    return st.lists(st.sampled_from(pieces), min_size=1, max_size=3).map("".join)


@given(st.sampled_from(["", *PIECES]), runs_of(PIECES))
@example("open ", BASE64)
@example("%", "0")
@example("{a,", "b")
@example("", "é/")
@example("", "a~")
@example("", "-")
@example("", ".")
@example("", "<!--")
@example("", "{%")
@example("", "1/2/3 ")
@settings(max_examples=20)
def test_finding_spans(start, unit):
    engine, steps = Engine(_pattern().pattern), []
    for length in 300, 1200:
        text = start + unit * (length // len(unit))
        spans, count = engine.search(text)
        assert spans == [match.span() for match in _pattern().finditer(text)]
        steps.append(count)
    assert steps[1] < MOST_GROWTH * steps[0]


def test_the_count_of_steps_shows_a_quadratic_pattern():
    short, long = (Engine("[-=]+>").search("-" * length)[1] for length in (50, 200))
    assert long > 15 * short


def lines_run(function, *arguments):
    """How many lines of the package a call runs."""
    count = 0

    def trace(frame, event, _):
        nonlocal count
        count += event == "line"
        return trace if frame.f_globals["__name__"].startswith("mt.") else None

    before = sys.gettrace()
    sys.settrace(trace)
    try:
        function(*arguments)
    finally:
        sys.settrace(before)
    return count


def read_text(text):
    rules = TokenRules(raw=RawConventions([], "'", unspaced=False))
    reader = TextReader(SourceText(rules, None, "", None), {"a"})
    reader.read(mt.PlainSentence(tuple(text.split())), tokenized=False, hide_tags=True, split=True)


def read_html(text):
    for passage in Html(Content("a", text)).passages:
        stand_ins = StandIns(passage, bool)
        assert stand_ins.restored(stand_ins.line)


@pytest.mark.parametrize("read", [read_text, read_html])
@given(runs_of(MARKUP), runs_of(MARKUP))
@example("<b>", "</b>")
@example("<b>", "</i>")
@example("(", "]")
@example("<b>(a)</b>", "A. ")
@example("a' ", "'a ")
@example("_a ", "<br>")
@settings(max_examples=30)
def test_reading_nested_markup(read, opening, closing):
    steps = [lines_run(read, f"{opening * count}open{closing * count}") for count in (100, 400)]
    assert steps[1] < MOST_GROWTH * steps[0]


@pytest.mark.parametrize("start", ["", "data:image/png;base64,"])
def test_encoded_data_is_one_span(start):
    data = start + BASE64 * 1000
    assert [span[:2] for span in find_spans(f"open {data}.")] == [(5, 5 + len(data))]
