"""HTML, read back by html5lib, and what becomes of markup inside a sentence."""

import re
from collections import Counter

import html5lib
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from mt.api.translating.passages import translate_passages
from tests.documents.filling import HOSTILE, filled, opened, squeezed, texts

PIECES = [
    "<p>", "</p>", "<b>", "</b>", "<i class='a>b'>", "</i>", "<br>", "<img src=x/>", "<!-- the -->",
    "<code>the</code>", "<span translate=no>the</span>", "open ", "the cover ", "&lt;b&gt; ",
    "&amp; ", "%s ", "\n", "\U000f0000", "{g10} ", "<sup>1</sup>",
]  # fmt: skip
MARKUP = re.compile("|".join(re.escape(piece) for piece in PIECES if piece[0] == "<"))
PAGES = st.lists(st.sampled_from(PIECES), max_size=14).map("".join)


def parsed(page):
    return html5lib.parse(page, namespaceHTMLElements=False)


@given(PAGES)
def test_the_identity_gives_the_same_bytes(page):
    assert filled("a.html", page, str) == page


@given(HOSTILE)
def test_any_translated_text_stays_text(text):
    page = "<title>a</title><p title=b>c<img alt='d'></p>"
    root = parsed(filled("a.html", page, lambda _: text))
    assert [each.tag for each in root.iter()] == [each.tag for each in parsed(page).iter()]
    title, paragraph, image = (root.find(f".//{tag}") for tag in ("title", "p", "img"))
    found = title.text, paragraph.get("title"), paragraph.text, image.get("alt")
    assert set(map(squeezed, found)) == {squeezed(text)}


@pytest.mark.parametrize("preset", ["default", "sdig-2005"])
@given(PAGES)
def test_a_model_keeps_each_piece_of_markup_and_adds_none(sample_model, preset, page):
    document = opened("a.html", page)
    found = translate_passages(mt.load(sample_model(preset)), document.passages, jobs=1)
    written = document.filled(each[0] for each in found).decode()
    assert Counter(MARKUP.findall(written)) == Counter(MARKUP.findall(page))
    assert "<" not in MARKUP.sub("", written)
    assert "open" not in written
    assert written.count("\U000f0000") == page.count("\U000f0000")


@pytest.mark.parametrize(
    ("page", "passages"),
    [
        ("<style>a{b:c}</style><script>if (a<b) c('<p>d')</script><pre>e</pre>", []),
        ("<ul><li class=notranslate>a<li>b</ul><p translate=no>c<p>d", ["b", "d"]),
        ("<div translate=no>a <img alt=b><p translate=yes title=c>d</p></div>e", ["c", "d", "e"]),
        ("<table><tr><td translate=no>a<td>b</table>", ["b"]),
        ('<meta name=description content="a"><meta name=robots content=b>', ["a"]),
        ("<input type=submit value=a><input value=b placeholder=c>", ["a", "c"]),
        ("<p>a <code>b</code>\n  c<br>d", ["a {} c", "d"]),
        ("<p>a < b &amp", ["a < b &"]),
    ],
)
def test_what_is_translated_follows_html5(page, passages):
    assert texts("a.html", page) == passages


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("Open the <b>front</b> cover.", "Ouvrez le capot <b>avant</b>."),
        ("Open the <b>c</b>over.", "Ouvrez le <b>capot</b>."),
        ("Open the cover.<sup>1</sup> Close it.", "Ouvrez le capot.<sup>1</sup> Fermez"),
        ("Open the front<sup>1</sup> cover.", "Ouvrez le capot avant<sup>1</sup>."),
        ("Open <a href=t>#<span>cover</span></a>.", "Ouvrez <a href=t>#<span>cover</span></a>."),
        ("Open <i>https://</i><b>a.org/the</b>.", "Ouvrez <i>https://</i><b>a.org/the</b>."),
        ("<img src=a> Open the cover.", "<img src=a> Ouvrez le capot."),
    ],
)
def test_markup_follows_its_words(translate, before, after):
    assert translate("a.html", before).startswith(after)


def test_a_page_in_another_encoding_says_that_it_is_utf8_now():
    page = '<meta charset="windows-1251"><p>да</p>'
    assert filled("a.html", page.encode("cp1251")).decode() == '<meta charset="utf-8"><p>ДА</p>'


@pytest.mark.parametrize("broken", ['<a x="' * 3, "<![ <![", "<![x]>", "<!-- open"])
def test_broken_html_is_kept_as_it_was_typed(broken):
    assert filled("a.html", f"<p>Open</p>{broken}") == f"<p>OPEN</p>{broken}"


def test_deep_nesting_is_refused(translate):
    assert "elements are open" in translate("a.html", "<div>" * 9999 + "<pre>a", status=2)
