"""HTML and XLIFF that are translated in place."""

import html
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

import mt
from mt.api.translating.passages import translate_passages
from mt.formats.documents.html import HtmlDocument
from mt.formats.documents.passage import Code

PIECES = [
    "<p>", "</p>", "<b>", "</b>", "<i class='a>b'>", "</i>", "<br>", "<img src=x/>", "<!-- the -->",
    "<code>the</code>", "<span translate=no>the</span>", "open ", "the cover ", "&lt;b&gt; ",
    "&amp; ", "%s ", "\n",
]  # fmt: skip
MARKUP = re.compile("|".join(re.escape(piece) for piece in PIECES if piece[0] == "<"))


@pytest.fixture(scope="module", params=["default", "sdig-2005"])
def translator(sample_model, request):
    return mt.load(sample_model(request.param))


@given(st.lists(st.sampled_from(PIECES), max_size=14))
def test_any_html_keeps_each_piece_of_markup_and_gains_none(translator, pieces):
    page = "".join(pieces)
    document = HtmlDocument(page)
    assert html.unescape(document.filled(document.passages)).split() == html.unescape(page).split()
    found = document.filled(each[0] for each in translate_passages(translator, document.passages))
    assert sorted(MARKUP.findall(found)) == sorted(MARKUP.findall(page))
    assert "<" not in MARKUP.sub("", found)
    assert "open" not in found


def test_text_that_looks_like_a_stand_in_stays_text(translator):
    code = Code("alone", None)
    ((found,),) = translate_passages(translator, [["Open <g11/> ", code]])
    assert [piece for piece in found if isinstance(piece, Code)] == [code]
    assert "g11" in "".join(piece for piece in found if isinstance(piece, str))


XLIFF_1 = """<?xml version="1.0" encoding="UTF-8"?>
<!-- kept -->
<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" xmlns:my="urn:my" version="1.2">
  <file original="a" source-language="en-US" target-language="fr" datatype="plaintext"><body>
    <trans-unit id="new" my:own="1">
      <source>Open the <g id="1">printer</g> &amp; <ph id="2">%s</ph>.</source>
      <note><![CDATA[a <note>]]></note>
    </trans-unit>
    <trans-unit id="copy"><source>Open the printer.</source><target state="new">Open the printer.</target></trans-unit>
    <trans-unit id="pair"><source>Open the <bpt id="1">&lt;b></bpt>printer<ept id="1">&lt;/b></ept>.</source><target/></trans-unit>
    <trans-unit id="divided"><source>Open the printer. Close the printer.</source>
      <seg-source><mrk mtype="seg" mid="1">Open the printer.</mrk> <mrk mtype="seg" mid="2">Close the printer.</mrk></seg-source>
    </trans-unit>
    <trans-unit id="done"><source>Open the printer.</source><target state="needs-review-translation">Fait.</target></trans-unit>
    <trans-unit id="same"><source>Open</source><target>Open</target></trans-unit>
    <group translate="no"><trans-unit id="kept"><source>Open the printer.</source></trans-unit></group>
  </body></file>
  <file original="b" source-language="en" target-language="de" datatype="plaintext"><body>
    <trans-unit id="german"><source>Open the printer.</source></trans-unit>
  </body></file>
</xliff>
"""  # noqa: E501
XLIFF_2 = """<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en"><file id="f">
<unit id="u"><originalData><data id="d">%d</data></originalData>
<segment id="new"><source>Open the <pc id="1">printer</pc> <ph id="2" dataRef="d"/> <mrk id="3" translate="no">cover</mrk>.</source></segment>
<ignorable><source> </source></ignorable>
<segment id="done" state="translated"><source>Close it.</source><target>Fait.</target></segment>
</unit></file></xliff>
"""  # noqa: E501


@pytest.fixture
def fill(treemt, sample_model, tmp_path):
    def fill(text):
        (tmp_path / "in.xlf").write_text(text, "utf-8")
        result = treemt("translate", "--model", sample_model("default"), tmp_path / "in.xlf")
        assert result.status == 0, result.err
        return result

    return fill


def targets_of(text):
    """The content and the state of each target, by the id of its holder."""
    found = {}
    for target in etree.fromstring(text.encode()).iter("{*}target"):
        whole = etree.tostring(target, encoding="unicode", with_tail=False)
        state = target.get("state") or target.getparent().get("subState")
        found[target.getparent().get("id")] = whole.partition(">")[2].rpartition("<")[0], state
    return found


def test_xliff_1_gets_only_its_missing_targets_and_keeps_all_else(fill):
    result, review = fill(XLIFF_1), "needs-review-translation"
    targets = targets_of(result.out)
    new, state = targets.pop("new")
    assert (new.startswith('Ouvrez l\'<g id="1">imprimante</g>'), state) == (True, review)
    assert ("&amp;" in new, '<ph id="2">%s</ph>' in new) == (True, True)
    sentence = '<mrk mtype="seg" mid="{}">{} l\'imprimante.</mrk>'.format
    assert targets == {
        "copy": ("Ouvrez l'imprimante.", review),
        "pair": (
            'Ouvrez l\'<bpt id="1">&lt;b&gt;</bpt>imprimante<ept id="1">&lt;/b&gt;</ept>.',
            review,
        ),
        "divided": (f"{sentence(1, 'Ouvrez')} {sentence(2, 'Fermez')}", review),
        "done": ("Fait.", review),
        "same": ("Open", None),
    }
    assert "en to de are left as they are" in result.err
    assert "<![CDATA[a <note>]]>" in result.out

    def without_targets(text):
        return re.sub(
            r"(?s)<target.*?</target>|\s", "", etree.canonicalize(text, with_comments=True)
        )

    assert without_targets(result.out) == without_targets(XLIFF_1)
    assert fill(result.out).out == result.out


def test_xliff_2_is_marked_so_that_nothing_learns_from_it_unchecked(fill, treemt, tmp_path):
    output = fill(XLIFF_2).out
    new, state = targets_of(output)["new"]
    assert (state, 'trgLang="fr"' in output) == ("treemt:needs-review", True)
    kept = (
        '<pc id="1">imprimante</pc>',
        '<ph id="2" dataRef="d"/>',
        '<mrk id="3" translate="no">cover</mrk>',
    )
    assert [part for part in kept if part not in new] == []
    (tmp_path / "out.xlf").write_text(output, "utf-8")
    assert (
        treemt("convert", tmp_path / "out.xlf", "--to", "text", "--side", "target").out == "Fait.\n"
    )


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("</body>", "", "well-formed"),
        ("<!-- kept -->", '<!DOCTYPE xliff [<!ENTITY a "b">]>', "entity"),
    ],
)
def test_xliff_that_will_not_do_is_refused_with_its_line(
    treemt, sample_model, tmp_path, old, new, cause
):
    (tmp_path / "in.xlf").write_text(XLIFF_1.replace(old, new), "utf-8")
    result = treemt("translate", "--model", sample_model("default"), tmp_path / "in.xlf")
    assert (result.status, result.out) == (2, "")
    assert re.search(rf"in\.xlf:\d+: .*{cause}", result.err)


@pytest.mark.parametrize("broken", ['<a x="' * 3, "<![ <![", "<![x]>", "<!-- open"])
def test_broken_html_is_kept_as_it_was_typed(broken):
    document = HtmlDocument(f"<p>Open</p>{broken}")
    assert document.filled([["Ouvrez"]]) == f"<p>Ouvrez</p>{broken}"
