"""The readers on real corpora, against other programs' readings of them."""

import re
from xml.etree import ElementTree

import conllu
import pytest

import mt
from mt.corpus.reading import open_pairs


@pytest.mark.parametrize("name", ["pud/dev.en", "pud/dev.fr", "pud/dev.zh", "atis/dev.tr"])
def test_conllu_is_read_as_the_conllu_package_reads_it_and_written_back(shared, tmp_path, name):
    path = shared / "data" / f"{name}.conllu"
    trees = list(mt.read_trees(path))
    for tree, expected in zip(trees, conllu.parse(path.read_text()), strict=True):
        words = [word for word in expected if isinstance(word["id"], int)]
        assert list(
            zip(tree.words, tree.lemmas, tree.upos, tree.heads, tree.relations, strict=True)
        ) == [(w["form"], w["lemma"], w["upos"], w["head"] - 1, w["deprel"]) for w in words]
        assert tree.sentence_id == expected.metadata["sent_id"]
    mt.write_trees(trees, tmp_path / "copy")
    assert (tmp_path / "copy").read_text() == path.read_text()


@pytest.mark.parametrize(
    "pattern", ["atis/dev.[et]*.conllu", "pud/dev.[fz]*.conllu", "multi30k/dev.*.conllu.gz"]
)
def test_treebanks_in_step_bring_no_warning(shared, caplog, pattern):
    assert list(open_pairs(*sorted((shared / "data").glob(pattern))).pairs)
    assert not caplog.text


def test_squoia_keeps_its_word_links_and_trains(shared, tmp_path):
    folder = shared / "data" / "squoia"
    path = folder / "LAI_alignments_squoia_de_es.xml"
    words = {
        (language.lower(), terminal.get("id")): terminal.get("word")
        for language in ("DE", "ES")
        for terminal in ElementTree.parse(folder / f"LAI_SQUOIA_{language}.xml").iter("t")
    }
    expected = {
        tuple(words.get((node.get("treebank_id"), node.get("node_id"))) for node in link)
        for link in ElementTree.parse(path).iter("align")
    }

    def word(tree, node):
        return None if node in tree.parents else tree.words[tree.starts[node]]

    pairs = list(mt.read_linked_trees(path))
    found = {(word(p.source, s), word(p.target, t)) for p in pairs for s, t in p.links}
    assert set(filter(all, found)) == set(filter(all, expected))
    settings = {"parser.train": False}
    translator = mt.train(path, None, tmp_path / "model", config="dot-2007", settings=settings)
    assert translator.translate("Editorial", tokenized=True).complete


def test_stockholm_files_are_laid_out_as_the_editor_saves_them(shared, tmp_path):
    path = shared / "data" / "squoia" / "LAI_alignments_squoia_de_es.xml"
    pairs = list(mt.read_linked_trees(path))
    mt.write_linked_trees(pairs, tmp_path / "copy.xml")
    assert list(mt.read_linked_trees(tmp_path / "copy.xml")) == pairs

    def layout(file):
        elements = (e for e in ElementTree.parse(file).iter() if e.tag != "to-empty")
        return list(dict.fromkeys((element.tag, *element.attrib) for element in elements))

    assert layout(tmp_path / "copy.xml") == layout(path)


def test_dtag_becomes_two_treebanks_and_their_links(shared, tmp_path, treemt):
    path = min((shared / "data" / "cdt").rglob("*.atag"))
    assert treemt("convert", path, "--to", "conllu", "--output", tmp_path / "c.conllu").status == 0
    pairs = open_pairs(tmp_path / "c.source.conllu", tmp_path / "c.target.conllu").pairs
    found = {
        (pair.source.words[int(s)], pair.target.words[int(t)])
        for pair, line in zip(pairs, (tmp_path / "c.links").read_text().splitlines(), strict=True)
        for s, t in re.findall(r"(\d+)-(\d+)", line)
    }
    assert ("og", "and") in found
