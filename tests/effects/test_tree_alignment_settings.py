"""The section `trees`."""

import pytest

import mt
from tests.builders import phrase_tree

setting = pytest.mark.setting

GROVES_RULES = "verb_object", "parent", "np_vp", "child", "subtree"


def labels_linked(pair):
    return {f"{pair.source.labels[s]}-{pair.target.labels[t]}" for s, t in pair.links}


@pytest.fixture
def align_one(write):
    """The labels of the linked nodes, given the word links and these settings of the section."""

    def align_one(source, target, word_links, **trees):
        settings = {"words.method": "file", "words.file": write(word_links), "trees": trees}
        (pair,) = mt.align_trees([phrase_tree(source)], [phrase_tree(target)], settings=settings)
        return labels_linked(pair)

    return align_one


@pytest.fixture
def align_sample(sample):
    """All links of 40 pairs, as (pair, source node, target node)."""

    def align_sample(settings):
        pairs = mt.align_trees(*(side[:40] for side in sample), settings=settings, jobs=1)
        return {(number, *link) for number, pair in enumerate(pairs) for link in pair.links}

    return align_sample


@setting("trees.method")
def test_groves_links_nodes_by_rule_and_maxent_only_on_the_evidence_of_words(align_one):
    pair = "(S (N cats) (V sleep))", "(S (N chats) (V dorment))", "0-0"
    assert "V-V" in align_one(*pair, method="groves")
    assert "V-V" not in align_one(*pair, method="maxent")


@setting("trees.method")
def test_each_method_is_an_aligner_of_its_own(align_sample):
    methods = ["maxent", "groves"]
    methods += [f"skip2_score{score}{span}" for score in (1, 2) for span in ("", "_span1")]
    assert len({frozenset(align_sample({"trees.method": method})) for method in methods}) == 6


@setting("trees.method")
@pytest.mark.parametrize("method", ["skip2_score1", "skip2_score2"])
def test_span1_makes_more_links_between_phrases(sample, method):
    def links_between_phrases(method):
        pairs = mt.align_trees(*(side[:40] for side in sample), method=method, jobs=1)
        spans = [
            (pair.source.span(s), pair.target.span(t)) for pair in pairs for s, t in pair.links
        ]
        return sum(all(end - start > 1 for start, end in link) for link in spans)

    assert links_between_phrases(f"{method}_span1") > links_between_phrases(method)


@setting("trees.threshold")
def test_a_higher_threshold_keeps_only_some_of_the_links(align_sample):
    assert set() < align_sample({"trees.threshold": 0.8}) < align_sample({"trees.threshold": 0.1})


@setting("trees.gold")
@pytest.mark.parametrize("words_are_linked", [True, False])
def test_maxent_learns_from_gold_trees_which_nodes_to_link(tmp_path, words_are_linked):
    trees = [phrase_tree(f"(S (A {n}) (B {n + 100}))") for n in range(30)]
    links = ((0, 0), (1, 1), (2, 2)) if words_are_linked else ((0, 0),)
    mt.write_linked_trees([mt.LinkedTrees(t, t, links) for t in trees[:20]], tmp_path / "gold")
    pairs = mt.align_trees(trees, trees, settings={"trees.gold": str(tmp_path / "gold")})
    assert {pair.links for pair in pairs[20:]} == {links}


@setting("trees.word_table")
def test_the_word_table_comes_from_the_word_links_or_from_model1(write):
    """The words that occur together are not those that the file links."""
    sources = [phrase_tree(f"(S (A a) (B b{n}))") for n in range(5)]
    targets = [phrase_tree(f"(S (X x) (Y y{n}))") for n in range(5)]
    settings = {"words.method": "file", "words.file": write(*["0-1 1-0"] * 5)}

    def links(table):
        trees = {"method": "skip2_score2", "word_table": table}
        pairs = mt.align_trees(sources, targets, settings={**settings, "trees": trees})
        return labels_linked(pairs[0])

    assert links("links") == {"S-S", "A-Y", "B-X"}
    assert links("model1") == {"S-S", "A-X", "B-Y"}


@setting("trees.relink")
@pytest.mark.parametrize(("relink", "translation"), [(False, "y"), (True, "x")])
def test_relink_ignores_the_links_that_a_treebank_comes_with(train, write, relink, translation):
    trees = phrase_tree("(S (A a) (B b))"), phrase_tree("(S (X x) (Y y))")
    crossed = mt.LinkedTrees(*trees, ((0, 0), (1, 2), (2, 1)))
    settings = {"words.method": "file", "words.file": write("0-0 1-1"), "trees.relink": relink}
    assert train([crossed], None, settings, config="dot-2004").translate("a").text == translation


# The rules of Groves, Hearne and Way


@pytest.fixture
def added_by(align_one):
    """The links that one rule adds to those of the rules in `beside`."""

    def added_by(rule, *pair, beside=()):
        others = {name: name in beside for name in GROVES_RULES}
        off, on = (
            align_one(*pair, method="groves", groves={**others, rule: on}) for on in (False, True)
        )
        return on - off

    return added_by


@setting("trees.groves.verb_object")
def test_verb_object_links_the_phrases_and_objects_of_linked_verbs(added_by):
    pair = "(VP (V open) (NP (N it)))", "(VP (V ouvrez) (NP (D le) (N capot)))", "0-0"
    assert added_by("verb_object", *pair) == {"VP-VP", "NP-NP"}


@setting("trees.groves.parent")
def test_parent_links_the_parents_and_the_last_unlinked_sisters(added_by):
    assert added_by("parent", "(K (L a) (M b))", "(W (X x) (Y y))", "0-0") == {"K-W", "M-Y"}


NOUN_PHRASES = "(NP (D the) (A red) (N car))", "(NP (D la) (N voiture) (A rouge))", "2-1"


@setting("trees.groves.np_vp")
def test_np_vp_links_the_phrases_of_linked_nouns_and_their_first_words(added_by):
    assert added_by("np_vp", *NOUN_PHRASES) == {"NP-NP", "D-D"}


@setting("trees.groves.child")
def test_child_links_the_similar_children_of_linked_phrases(added_by):
    assert added_by("child", *NOUN_PHRASES, beside=["np_vp"]) == {"A-A"}


@setting("trees.groves.subtree")
def test_subtree_links_all_below_phrases_of_one_shape_whatever_the_labels(added_by):
    pair = "(NP (N a) (K (L b) (M c)))", "(NP (N x) (W (X y) (Y z)))", "0-0"
    assert added_by("subtree", *pair, beside=["np_vp"]) == {"K-W", "L-X", "M-Y"}


@setting("trees.groves.labels")
def test_a_file_of_labels_lets_the_rules_work_on_another_label_set(align_one, write):
    pair = "(NP (N cat))", "(GN (subst kot) (adj czarny))", "0-0"
    labels = write("tags:", "  noun: [subst]", "phrases:", "  noun phrase: [GN]")
    assert "NP-GN" not in align_one(*pair, method="groves")
    assert "NP-GN" in align_one(*pair, method="groves", groves={"labels": labels})
