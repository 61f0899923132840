from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.align.trees.groves import link_nodes_by_rules
from mt.align.trees.settings import GrovesSettings
from mt.arrays.ragged import Ragged, offsets_of
from mt.errors import TreemtError
from mt.morphology.label_classes import read_label_classes
from mt.trees.links import compatible
from mt.workers import Workers
from tests.builders import corpus_of, phrase_tree, phrase_trees

RULES = ("verb_object", "parent", "np_vp", "child", "subtree")


def node_links(source, target, words, rules, labels=None):
    """The pair comes after an empty one, which must keep its row."""
    sides = [corpus_of(["", tree], phrases=True) for tree in (source, target)]
    word_links = Ragged(offsets_of([0, len(words)]), np.array(words, np.int32).reshape(-1, 2))
    settings = GrovesSettings(**{rule: rule in rules for rule in RULES}, labels=labels)
    empty, links = link_nodes_by_rules(*sides, word_links, settings, Workers(1))
    assert not len(empty)
    return list(map(tuple, links.tolist()))


def linked(source, target, words, *rules, labels=None):
    """The links in the order of the source nodes, each as its label and words on both sides."""
    trees = phrase_tree(source), phrase_tree(target)
    return [
        " = ".join(
            " ".join([tree.labels[node], *tree.words[slice(*tree.span(node))]])
            for tree, node in zip(trees, link, strict=True)
        )
        for link in node_links(*trees, words, rules, labels)
    ]


def test_verb_object_links_the_verb_phrases_and_similar_objects():
    source = "(VP (VB print) (NP (DT a) (NN page)))"
    assert linked(source, "(VP (VM imprime) (NP (NC hojas)))", [(0, 0)], "verb_object") == [
        "VP print a page = VP imprime hojas",
        "VB print = VM imprime",
        "NP a page = NP hojas",
    ]
    assert len(linked(source, "(VP (VM imprime) (AVP (RG bien)))", [(0, 0)], "verb_object")) == 1
    assert (
        len(linked(source, "(VP (NP (NN Seiten)) (VVINF drucken))", [(0, 1)], "verb_object")) == 1
    )


def test_parent_links_the_one_sister_left_but_not_two():
    source, target = "(NP (D a) (A red) (N car))", "(X (D une) (N voiture) (Y rouge))"
    assert linked(source, target, [(0, 0), (2, 1)], "parent") == [
        "NP a red car = X une voiture rouge",
        "D a = D une",
        "A red = Y rouge",
        "N car = N voiture",
    ]
    assert linked(source, target, [(2, 1)], "parent") == ["N car = N voiture"]


def test_parent_does_nothing_if_a_sister_is_linked_elsewhere():
    source, target = "(S (X (A a) (B b)) (C c))", "(S (X (A a) (C c)) (B b))"
    assert linked(source, target, [(0, 0), (1, 2)], "parent") == ["A a = A a", "B b = B b"]


def test_parent_does_not_link_punctuation_to_a_word():
    source = "(VP (VERB go) (PUNCT .))"
    assert len(linked(source, "(VP (AUX va) (VERB aller))", [(0, 1)], "parent")) == 1
    assert len(linked(source, "(S (VM va) (F$ .))", [(0, 0)], "parent")) == 3


def test_np_links_the_topmost_phrases_and_their_similar_first_words():
    source = "(S (NP (DET the) (NP' (ADJ red) (NOUN car))) (VERB left))"
    assert linked(source, "(S (NP (ART das) (NN Auto)) (VVFIN fuhr))", [(2, 1)], "np_vp") == [
        "NP the red car = NP das Auto",
        "DET the = ART das",
        "NOUN car = NN Auto",
    ]
    assert len(linked(source, "(S (NP (ADJA rote) (NN Autos)))", [(2, 1)], "np_vp")) == 2


def test_np_does_not_climb_through_another_phrase():
    source, target = "(NP (N cup) (PP (P of) (NP (N tea))))", "(NP (N tasse) (NP (N thé)))"
    assert linked(source, "(S (V x) (NP (N thé)))", [(2, 1)], "np_vp")[0] == "NP tea = NP thé"
    assert linked(source, target, [(0, 0)], "np_vp")[0] == "NP cup of tea = NP tasse thé"


def test_vp_links_the_topmost_phrase_or_else_a_flat_clause():
    source = "(S (PRP it) (VP (MD can) (VP (VB print))))"
    found = linked(source, "(S (PRON il) (VP (VERB imprime)))", [(2, 1)], "np_vp")
    assert found[0] == "VP can print = VP imprime"
    assert linked(source, "(S (VM imprime))", [(2, 0)], "np_vp")[0] == "VP can print = S imprime"


def test_child_links_children_of_similar_labels_in_any_order():
    source = "(NP (JJ red) (NN car))"
    assert "JJ red = AQ rojo" in linked(
        source, "(NP (NC coche) (AQ rojo))", [(1, 0)], "np_vp", "child"
    )
    assert len(linked(source, "(NP (NC coche) (RG ya))", [(1, 0)], "np_vp", "child")) == 2


def test_subtree_links_all_nodes_of_the_same_shape():
    source = "(NP (N a) (X (Y b) (Y c)))"
    found = node_links(
        phrase_tree(source),
        phrase_tree("(NP (N d) (U (V e) (W f)))"),
        [(0, 0)],
        ("np_vp", "subtree"),
    )
    assert found == [(node, node) for node in range(5)]
    assert len(linked(source, "(NP (N d) (U (V (W e))))", [(0, 0)], "np_vp", "subtree")) == 2


@pytest.mark.parametrize("words", [[], [(0, 0), (0, 1)]])
def test_without_one_to_one_word_links_only_the_roots_are_linked(words):
    assert linked("(S (N a) (V b))", "(S (N c) (V d))", words, *RULES) == ["S a b = S c d"]


trees = phrase_trees(labels=["NP", "VP", "V", "S"], max_words=6)


@given(trees, trees, st.sets(st.sampled_from(RULES)), st.data())
def test_links_are_sorted_well_formed_and_keep_the_word_links(source, target, rules, data):
    orders = [data.draw(st.permutations(range(len(tree.words)))) for tree in (source, target)]
    words = list(zip(*orders, strict=False))[: data.draw(st.integers(0, 6))]
    links = node_links(source, target, words, rules)
    assert links
    assert links == sorted(links)
    assert all(compatible(source, target, *two) for two in combinations(links, 2))
    spans = {(source.span(s), target.span(t)) for s, t in links}
    assert all(((i, i + 1), (j, j + 1)) in spans for i, j in words)


def test_a_label_is_classed_by_where_it_stands():
    classes = read_label_classes()
    assert [classes.of_tag(tag) for tag in ("NP", "PP", "VM", "VMFIN", "$,", "$")] == [
        *("noun", "pronoun", "verb", "auxiliary", "punctuation", None)
    ]
    assert classes.of_phrase("NP'") == classes.of_phrase("NP") == "noun phrase"


def test_a_label_file_adds_to_the_classes(tmp_path):
    file = tmp_path / "labels.yaml"
    file.write_text("tags:\n  noun: [subst*]\nphrases:\n  noun phrase: [GN]\n")
    pair = "(NP (NN cat))", "(GN (subst:sg kot))", [(0, 0)], "np_vp"
    assert len(linked(*pair)) == 1
    assert linked(*pair, labels=str(file))[0] == "NP cat = GN kot"


@pytest.mark.parametrize(
    "text", ["\nnoun: [N]", "tags:\n  noun: N", "\ntags: [N]", "\nnouns: [N]", "tags:\n  a: [1]"]
)
def test_a_bad_label_file_is_refused_with_its_line(tmp_path, text):
    (tmp_path / "labels.yaml").write_text(text)
    with pytest.raises(TreemtError) as error:
        read_label_classes(tmp_path / "labels.yaml")
    assert error.value.line == 2
