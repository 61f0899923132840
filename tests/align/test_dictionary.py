from dataclasses import replace

import pytest

from mt.align.words.dictionary import read_dictionary
from mt.corpus.bitext import Bitext
from mt.errors import TreemtError
from mt.formats.resources.dictionary import parse
from tests.builders import alignment_of, corpus_of, dependency_tree, saved_and_opened


@pytest.fixture
def load(tmp_path):
    def read(text):
        (tmp_path / "words.tsv").write_text(text, "utf-8")
        return read_dictionary(tmp_path / "words.tsv")

    return read


def links_of(aligner, source, target):
    sides = [corpus_of(["", side], dependencies=True, lowercase=False) for side in (source, target)]
    found = aligner.link_probabilities(alignment_of(*sides))
    rows = Bitext(*(side.words for side in sides)).links_of(found.forward > 0)
    return list(map(tuple, rows[1].tolist()))


def test_case_is_ignored_and_repeats_pair_up_in_order(load):
    aligner = load("# a comment\nstreet Straße\n\n#\tNr.\n")
    assert links_of(aligner, "Street # street", "STRASSE nr. straße") == [(0, 0), (1, 1), (2, 2)]


def test_a_longer_entry_wins_and_its_words_share_the_probability(load):
    aligner = load('ice\tglace\n"ice cream"\tglace\t0.2\n')
    found = aligner.link_probabilities(alignment_of(corpus_of(["ice cream"]), corpus_of(["glace"])))
    assert (found.forward.tolist(), found.backward.tolist()) == ([0.5, 0.5], [1, 1])
    assert links_of(aligner, "cream ice", "glace") == [(1, 0)]


def test_the_likelier_entry_wins(load):
    aligner = load("bank rive 0,2\nbank banque 0.7\nbank banque 0.1\nbank banc 0\n")
    assert links_of(aligner, "bank x", "rive banque") == [(0, 1)]
    assert links_of(aligner, "bank", "rive") == [(0, 0)]
    assert links_of(aligner, "bank", "banc") == []


def test_an_entry_may_mix_forms_and_lemmas(load):
    tree = replace(dependency_tree("took pictures", [0, 1]), lemmas=("take", "picture"))
    assert links_of(load("take pictures\tknipste"), tree, "er knipste") == [(0, 1), (1, 1)]


def test_it_can_be_saved(load, tmp_path_factory):
    folder = tmp_path_factory.mktemp("saved")
    loaded = saved_and_opened("dictionary", load("a b\tc"), folder)
    assert links_of(loaded, "a b", "x c") == [(0, 1), (1, 1)]


@pytest.mark.parametrize(
    "line", ["dog", "dog,chien", "ice cream glace", "a\tb\t2", "a b nan", "\tb\t1"]
)
def test_a_bad_entry_is_refused_with_its_line(load, line):
    with pytest.raises(TreemtError) as error:
        load(f"cat chat\n{line}\n")
    assert error.value.line == 2


def test_an_empty_dictionary_is_refused(load):
    with pytest.raises(TreemtError, match="no entries"):
        load("# nothing\n")


def test_a_header_is_no_entry():
    entries = parse(["Source\tTarget\tprobability", "source\ttarget"], "words")
    assert [entry.source for entry in entries] == ["source"]
