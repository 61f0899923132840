"""Subtitles, read back by pysubs2."""

import html

import pysubs2
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.documents.filling import HOSTILE, filled, squeezed, texts

LINES = st.lists(
    st.sampled_from(["open the", "- <i>cover</i>", "{\\an8}a &amp; b", "<i>close", "♪ it ♪", "12"]),
    min_size=1,
    max_size=3,
)
KINDS = pytest.mark.parametrize("kind", ["srt", "vtt"])


def subtitles(kind, cues):
    mark, header = (",", "") if kind == "srt" else (".", "WEBVTT\n\nNOTE open it\n\n")
    times = "{0}\n00:00:0{0}{1}000 --> 00:00:0{0}{1}500\n".format
    return header + "\n".join(times(n, mark) + "\n".join(c) + "\n" for n, c in enumerate(cues, 1))


@KINDS
@given(st.lists(LINES, min_size=1, max_size=4))
def test_the_identity_gives_the_same_bytes(kind, cues):
    text = "\ufeff" + subtitles(kind, cues).replace("\n", "\r\n")
    assert filled(f"a.{kind}", text, str) == text


@KINDS
@given(HOSTILE)
def test_any_translated_text_stays_text(kind, text):
    written = filled(f"a.{kind}", subtitles(kind, [["a", "b"], ["c"]]), lambda _: text)
    events = pysubs2.SSAFile.from_string(written, kind, keep_html_tags=True)
    assert [event.start for event in events] == [1000, 2000]
    assert (written.count("-->"), "<b>" in written) == (2, False)
    if kind == "vtt":
        assert squeezed(html.unescape(written.rpartition("500\n")[2])) == squeezed(text)


def test_each_speakers_lines_are_one_sentence():
    cues = [["Open the", "front cover."], ["- Why", "not?", "- <i>Close it.</i>"]]
    assert texts("a.srt", subtitles("srt", cues)) == [
        "Open the front cover.",
        "Why not?",
        "Close it.",
    ]


def test_a_model_wraps_the_sentence_again_and_keeps_settings_and_voices(translate):
    before = "WEBVTT\n\nopen\n00:01.000 --> 00:03.500 align:start\n<v Anna>Open the\nfront cover.\n"
    after = before.replace("Open the\nfront cover.", "Ouvrez le\ncapot avant.")
    assert translate("film", before) == after


def test_text_without_times_is_refused(translate):
    assert "no times" in translate("a.srt", "Open the cover.\n", status=2)
