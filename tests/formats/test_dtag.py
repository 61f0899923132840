import pytest

from mt.corpus.reading import open_pairs
from mt.errors import TreemtError
from mt.formats.pairs import dtag
from mt.formats.sentences import conll

DANISH = """\
<text id=X>
<s>
<W lemma="hun" msd="PP" in="1:subj|2:[subj]" out="">Hun</W>
<W lemma="ville" msd="VA" in="" out="-1:subj|1:vobj">vil</W>
<W lemma="gå" msd="VA" in="-1:vobj" out="-2:[subj]">gå</W>
</s>
<s>
<W msd="XP" in="1:pnct" out=""> - </W>
<W msd="RG" in="-6:ref" out="-1:pnct">Nu</W>
</s>
<s>
<W msd="NP" in="" out="">A&amp;B</W>
</s>
"""
ENGLISH = """\
<s>
<W tag="&3a;" in="" out="">Title</W>
</s>
<s>
<W tag="PRP" in="1:subj" out="">She</W>
<W tag="VBZ" in="" out="">wants</W>
<W tag="TO" in="-1:dobj" out="">to</W>
<W tag="&amp;quot;" in="-2:pnct#|-1:vobj" out="">go"</W>
<W tag="RB" in="-1:&lt;mod&gt;" out="">now</W>
</s>
"""
LINKS = """\
<DTAGalign>
<alignFile key="a" href="da.tag" sign="_input"/>
<alignFile key="b" href="en.tag" sign="_input"/>
<align out="a1" type="" in="b0" insign="<s>" outsign="<s>"/>
<align out="a2" type="" in="b4" insign="She" outsign="Hun"/>
<align out="a3" type="" in="b5 b6" insign="wants to" outsign="vil"/>
<align out="a4" type="f" in="b7" insign="go&quot;" outsign="gå"/>
<align out="a7" type="" in="a7" insign=" - " outsign=" - "/>
<align out="b8" type="" in="a8" insign="Nu" outsign="now"/>
</DTAGalign>
"""


def triples(path):
    return [(pair.source, pair.target, pair.word_links) for pair in open_pairs(path, None).pairs]


def write(folder, danish=DANISH, english=ENGLISH, links=LINKS):
    for name, text in (("da.tag", danish), ("en.tag", english), ("text.atag", links)):
        (folder / name).write_text(text, encoding="utf-8")
    return folder / "text.atag"


def test_sentences_are_grouped_by_their_links_and_none_is_lost(tmp_path):
    title, (source, target, links), name = triples(write(tmp_path))
    assert (title[0].words, title[1].words, title[2]) == ((), ("Title",), [])
    assert (name[0].words, name[1].words) == (("A&B",), ())
    assert source.words == ("Hun", "vil", "gå", "-", "Nu")
    assert source.heads == (1, -1, 1, 4, -1)
    assert source.lemmas == ("hun", "ville", "gå", "_", "_")
    assert source.comments == ("# sent_id = text-2", "# origin = da.tag:3")
    assert target.relations == ("subj", "root", "dobj", "vobj", "<mod>")
    assert (title[1].tags, target.tags[3]) == ((":",), '"')
    assert links == [(0, 0), (1, 1), (1, 2), (2, 3), (4, 4)]


def test_a_dependency_between_sentences_joins_them(tmp_path):
    danish = DANISH.replace('"NP" in=""', '"NP" in="-3:xpl"')
    *_, (source, _, _) = triples(write(tmp_path, danish))
    assert source.heads == (1, -1, 1, 4, -1, 4)


@pytest.mark.parametrize(("edge", "warning"), [("1:mod", "cycle"), ("-2:mod", "not a word")])
def test_heads_that_make_no_tree_are_cut_with_a_warning(tmp_path, caplog, edge, warning):
    danish = DANISH.replace('"VA" in=""', f'"VA" in="{edge}"')
    _, (source, _, _), _ = triples(write(tmp_path, danish))
    assert list(conll.parse(conll.render_conllu(source).splitlines(), "test")) == [source]
    assert warning in caplog.text


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"danish": DANISH.replace("Hun</W>", "Hun")}, "da.tag:3: this is not a whole word"),
        ({"danish": DANISH.replace("1:subj|", "subj|")}, "da.tag:3: 'subj' is not a dependency"),
        ({"english": "She wants to go\n"}, "en.tag: the file has no <W> line"),
        ({"links": LINKS.replace("en.tag", "de.tag")}, "atag:3: the text .* is not there"),
        ({"links": LINKS.replace("b7", "b70")}, "atag:7: b70 is past the end"),
        ({"links": LINKS.replace("b7", "c7")}, "atag:7: 'c7' is not a position"),
        ({"links": LINKS.replace(' in="b7"', "")}, "atag:7: this <align> has no in"),
        ({"links": ENGLISH}, "names 0 texts"),
    ],
)
def test_mistakes_are_named_with_their_line(tmp_path, change, message):
    with pytest.raises(TreemtError, match=message):
        list(triples(write(tmp_path, **change)))


def test_a_text_edited_after_alignment_is_noticed(tmp_path, caplog):
    list(triples(write(tmp_path, "\n" + DANISH)))
    assert "text.atag:5: a2 in da.tag is not 'Hun'" in caplog.text


def test_a_folder_needs_an_atag_file(tmp_path):
    with pytest.raises(TreemtError, match=r"without .* \.atag files"):
        list(triples(tmp_path))
    write(tmp_path)
    assert [pair.number for pair in dtag.read_pairs(tmp_path)] == [1, 2, 3]


def test_every_command_reads_it(treemt, tmp_path):
    atag = write(tmp_path)
    assert treemt("train", "--source", atag, "--no-parser", "--model", tmp_path / "m").status == 0
    # One pair could not teach this; the file's own links do.
    assert "\nvil\twants to\t" in treemt("export", tmp_path / "m").out
    treemt("align-words", "--source", atag, "--output", tmp_path / "links")
    assert "the gold has 5 sure" in treemt("score-links", tmp_path / "links", "--gold", atag).out
