import pickle
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.formats.sentences import brackets
from mt.trees.building import CorpusBuilder
from mt.trees.links import compatible, well_formed_links
from mt.trees.sentence import LinkedTrees
from mt.trees.to_dependencies import to_dependencies
from mt.trees.to_phrases import lift_crossing_arcs, to_phrases
from mt.trees.vocabulary import Vocabulary
from tests.builders import dependency_tree, dependency_trees, phrase_tree, phrase_trees


def ancestors(heads, word):
    return {word} | ancestors(heads, heads[word]) if word >= 0 else set()


def is_projective(heads):
    return all(
        head in ancestors(heads, between)
        for word, head in enumerate(heads)
        for between in range(min(word, head), max(word, head))
        if head >= 0
    )


@given(dependency_trees(max_words=8))
def test_lifting_moves_words_up_until_no_arcs_cross(tree):
    lifted = lift_crossing_arcs(tree.heads)
    assert is_projective(lifted)
    assert all(h < 0 or h in ancestors(tree.heads, word) for word, h in enumerate(lifted))
    assert (tuple(lifted) == tree.heads) == is_projective(tree.heads)


@given(dependency_trees(max_words=8, roots=2))
def test_phrases_convert_back_to_the_lifted_dependencies(tree):
    back = to_dependencies(to_phrases(tree))
    assert list(back.heads) == lift_crossing_arcs(tree.heads)
    assert (back.words, back.tags, back.heads.count(-1)) == (tree.words, tree.tags, 1)


@given(phrase_trees(labels=["NP", "VP", "S", "ZZ", "$,"]))
def test_any_phrase_tree_gives_one_projective_tree(tree):
    heads = to_dependencies(tree).heads
    assert heads.count(-1) == 1
    assert is_projective(heads)


def test_a_head_takes_its_right_dependents_first():
    tree = dependency_tree(
        "the ink dries fast", [2, 3, 0, 3], "DET NOUN VERB ADV", "det nsubj root advmod"
    )
    assert brackets.render(to_phrases(tree)) == (
        "(VP (NP-nsubj (DET-det the) (NOUN-HD ink)) (VP'-HD (VERB-HD dries) (ADV-advmod fast)))"
    )


@pytest.mark.parametrize(
    ("text", "heads"),
    [
        (
            "(S (NP (DT a) (NN paper) (NN tray)) (VP (MD can) (VP (VB jam))) (. .))",
            (2, 2, 4, 4, -1, 4),
        ),
        ("(NP (NP (NN tray)) (PP (IN of) (NP (NN paper))))", (-1, 0, 1)),
        ("(S (NN-HD a) (VP (VB b)))", (-1, 0)),
        ("(VP (V click) (N Save As))", (-1, 0, 1)),
    ],
)
def test_head_rules(text, heads):
    assert to_dependencies(phrase_tree(text)).heads == heads


def test_a_chain_of_3000_words_needs_no_recursion():
    tree = dependency_tree(["w"] * 3000, range(3000))
    assert to_dependencies(phrase_tree(brackets.render(to_phrases(tree)))).heads == tree.heads


def test_ill_formed_links_lose_the_one_with_most_conflicts():
    tree = phrase_tree("(S (NP (D a) (N b)) (V c))")
    good = [(0, 0), (1, 1), (2, 2), (3, 3)]
    pair = LinkedTrees(tree, tree, tuple(good))
    assert not compatible(tree, tree, (1, 1), (3, 4))
    assert well_formed_links(replace(pair, links=(*good, (3, 4)))) == good


@given(st.lists(dependency_trees(max_words=8) | dependency_trees(roots=2), max_size=4))
def test_a_corpus_has_each_tree_as_lifting_gives_it(trees):
    builder = CorpusBuilder(dependencies=True)
    for tree in trees:
        builder.add(tree)
    heads = [row.tolist() for row in builder.build().dependencies.heads]
    assert heads == [lift_crossing_arcs(tree.heads) for tree in trees]


def test_a_copied_vocabulary_goes_on_numbering():
    copy = pickle.loads(pickle.dumps(Vocabulary("aba")))
    assert copy.find("zb").tolist() == [-1, 1]
    assert copy.add("cadc") == [2, 0, 3, 2]
    assert copy.strings == list("abcd")
