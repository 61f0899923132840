"""XLIFF, which is filled in as its specifications say."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from tests.documents.filling import HOSTILE, filled, squeezed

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
            r"(?s)<target.*?</target>|<note from.*?</note>|\s",
            "",
            etree.canonicalize(text, with_comments=True),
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


def unit_1(content, attributes=""):
    return (
        f'<xliff version="1.2"><file><trans-unit{attributes}>{content}</trans-unit></file></xliff>'
    )


def unit_2(content, attributes=""):
    unit = f"<unit{attributes}><segment>{content}</segment></unit>"
    return f'<xliff version="2.0"><file>{unit}</file></xliff>'


def target_in(text):
    return "".join(re.findall(r"(?s)<target[^>]*(?<!/)>(.*)</target>", text))


INLINE = (
    "a ",
    "\n  ",
    "&lt;",
    '<g id="1">b</g>',
    '<x id="2"/>',
    '<bx id="3"/>',
    '<ex id="3"/>',
    "  c",
)


@given(st.lists(st.sampled_from(INLINE)), st.sampled_from(["", ' xml:space="preserve"']))
def test_the_identity_gives_a_target_like_its_source(parts, space):
    source = "".join([*parts, "z"])
    assert target_in(filled("a.xlf", unit_1(f"<source>{source}</source>", space), str)) == source


@given(HOSTILE)
def test_any_translated_text_stays_text(text):
    target = etree.fromstring(filled("a.xlf", unit_2("<source>a</source>"), lambda _: text)).find(
        ".//target"
    )
    assert (len(target), squeezed(target.text)) == (0, squeezed(text))


SENTENCES = '<mrk mtype="seg" mid="1">a</mrk> <mrk mtype="seg" mid="2">b</mrk>'


@pytest.mark.parametrize(
    ("text", "target"),
    [
        (unit_1('<source>a</source><target state="final"/>'), ""),
        (unit_1('<source>a</source><target state="signed-off"></target>'), ""),
        (unit_1("<source>a   b</source>", ' xml:space="preserve"'), "A   B"),
        (unit_1("<source>a\n   b</source>"), "A B"),
        (
            unit_1(f'<source>a b</source><seg-source>{SENTENCES}</seg-source><target><mrk mtype="seg" mid="1">x</mrk></target>'),  # noqa: E501
            SENTENCES.replace(">a<", ">x<").replace(">b<", ">B<"),
        ),
        (unit_2("<source>a</source><target>a</target>"), "A"),
        (unit_2('<source>a <sm id="m" translate="no"/>b<em startRef="m"/> c</source>'), 'A <sm id="m" translate="no"/>b<em startRef="m"/> C'),  # noqa: E501
        (unit_2('<source>a <mrk translate="yes">b</mrk></source>', ' translate="no"'), 'a <mrk translate="yes">B</mrk>'),  # noqa: E501
    ],
)  # fmt: skip
def test_states_spaces_and_marks(text, target):
    assert target_in(filled("a.xlf", text)) == target


def test_codes_that_may_not_be_reordered_are_not(fill):
    source = '<source>Open the <pc id="1"{}>front</pc> <pc id="2"{}>cover</pc>.</source>'.format
    assert re.findall(r'id="(.)"', target_in(fill(unit_2(source("", ""))).out)) == ["2", "1"]
    fixed = fill(unit_2(source(' canReorder="firstNo"', ' canReorder="no"'))).out
    assert re.findall(r'id="(.)"', target_in(fixed)) == ["1", "2"]
    assert "Ouvrez" in fixed


def test_angulars_links_keep_their_words_and_a_note_has_the_flags(fill):
    link = '<x id="START_LINK"/>{}<x id="CLOSE_LINK"/>'.format
    found = fill(unit_1(f"<source>Open the {link('front')} cover. Zorp.</source>")).out
    assert target_in(found).startswith(f"Ouvrez le capot {link('avant')}.")
    assert re.search(r'<note from="treemt">confidence 0.\d\d; unknown: Zorp</note>', found)
