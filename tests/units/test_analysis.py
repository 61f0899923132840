import pytest

from mt.api.units import translation_units
from mt.errors import TreemtError
from mt.units.roles import load_roles
from tests.builders import dependency_tree

ENGLISH = dependency_tree(
    "X has to concentrate only on Y",
    [2, 0, 2, 3, 6, 4, 6],
    relations="subj root dobj vobj mod pobj nobj",
)
LINKS = [(0, 0), (1, 1), (1, 2), (2, 4), (3, 3), (4, 3), (5, 5), (6, 6)]


def papers_example(head_of_kun):
    danish = dependency_tree(
        "X skal kun koncentrere sig om Y",
        [2, 0, head_of_kun, 2, 4, 4, 6],
        relations="subj root mod vobj dobj pobj nobj",
    )
    return translation_units([danish], [ENGLISH], links=[LINKS])


def texts(analysis):
    return [(placed.source_text, placed.target_text) for placed in analysis.units()]


def test_figure_2_gives_its_six_units_and_their_rules():
    analysis = papers_example(head_of_kun=6)
    assert texts(analysis) == [
        ("X", "X"),
        ("skal", "has to"),
        ("kun", "only"),
        ("koncentrere sig", "concentrate"),
        ("om", "on"),
        ("Y", "Y"),
    ]
    assert analysis.rules == {
        ("complement", "x", "x"): 1,
        ("complement", "skal(subj:x1 vobj:x2)", "has(dobj:to(vobj:x2) subj:x1)"): 1,
        ("complement", "kun", "only"): 1,
        ("complement", "koncentrere(dobj:sig pobj:x1)", "concentrate(pobj:x1)"): 1,
        ("complement", "om(nobj:x1)", "on(nobj:x1)"): 1,
        ("complement", "y", "y"): 1,
        ("adjunct", "om(nobj:x1) + mod:x", "on(nobj:x1) + mod:x"): 1,
    }
    assert analysis.sizes == {2: 3, 4: 1, 5: 1, 7: 1}
    assert (analysis.roles, analysis.comparison) == (("dg", "dg"), None)


def test_the_mistake_of_figure_4_shows_as_one_large_unit():
    analysis = papers_example(head_of_kun=2)
    (largest,) = analysis.largest(1)
    assert largest.source_text == "skal … koncentrere sig om"
    assert largest.target_text == "has to concentrate … on"
    assert analysis.sizes == {2: 3, 12: 1}
    assert analysis.mean_size > papers_example(head_of_kun=6).mean_size


def test_unlinked_adjuncts_are_added_or_deleted_whole():
    source = dependency_tree("go very fast", [0, 3, 1], relations="root advmod advmod")
    target = dependency_tree("va (", [0, 1], relations="root punct")
    assert translation_units([source], [target], links=[[(0, 0)]]).rules == {
        ("complement", "go", "va"): 1,
        ("deletion", "go + advmod:x", "va"): 1,
        ("addition", "go", "va + punct:x"): 1,
    }


def test_rules_ignore_word_order_and_quote_words_that_look_like_notation():
    one = dependency_tree("a ( b", [2, 0, 2], relations="nsubj root obj")
    other = dependency_tree("b ( a", [2, 0, 2], relations="obj root nsubj")
    target = dependency_tree("c x1 d", [2, 0, 2], relations="obl root nsubj:pass")
    links = [[(0, 0), (1, 1), (2, 2)], [(2, 0), (1, 1), (0, 2)]]
    rules = translation_units([one, other], [target] * 2, links=links).rules
    assert rules["complement", '"("(nsubj:x1 obj:x2)', '"x1"(nsubj:pass:x2 obl:x1)'] == 2


def test_one_unit_can_be_thousands_of_words_deep():
    size = 3000
    source, target = (
        dependency_tree([word] * size, range(size), relations=["obj"] * size) for word in "ab"
    )
    analysis = translation_units([source], [target], links=[[(0, 0)]])
    ((_, written, _),) = analysis.rules
    assert (analysis.sizes, written.count("a")) == ({2 * size: 1}, size)


def test_two_annotations_of_one_text_are_compared():
    tags = "VERB ADP NOUN ADV"
    first = dependency_tree("sit on mats now", [0, 3, 1, 1], tags, "root case obl advmod")
    second = dependency_tree("sit on mats now", [0, 1, 2, 1], tags, "root mod nobj mod")
    comparison = translation_units([first] * 2, [second] * 2).comparison
    assert (comparison.words, comparison.same_head, comparison.same_head_and_role) == (8, 4, 2)
    assert set(comparison.differences) == {
        ("structure", "NOUN(case:ADP)", "ADP(nobj:NOUN)", 2, "on mats"),
        ("role", "advmod", "mod", 2, "sit now"),
    }


def test_annotations_may_split_the_text_differently():
    first = dependency_tree("I can not", [2, 0, 2], relations="nsubj root advmod")
    second = dependency_tree("I cannot", [2, 0], relations="nsubj root")
    assert texts(translation_units([first], [second])) == [("I", "I"), ("can not", "cannot")]


def test_roles_come_from_a_file_and_unlisted_ones_are_reported(tmp_path, caplog):
    (tmp_path / "roles.yaml").write_text("complements: [ACT]\n")
    source = dependency_tree("he runs far", [2, 0, 2], relations="ACT root DIR")
    target = dependency_tree("corre", [0])
    analysis = translation_units(
        [source], [target], links=[[(1, 0)]], roles=tmp_path / "roles.yaml"
    )
    assert texts(analysis) == [("he runs", "corre"), ("far", "")]
    assert "taken for adjuncts: DIR (1)" in caplog.text


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("complements: subj", ":1: 'complements' is not a list"),
        ("complements: [a]\nmodifiers: [b]", ":2: 'modifiers' is not a list"),
        ("adjuncts: [a]", "no complements"),
        ("complements: [a]\nadjuncts: [a]", "'a' is in both"),
    ],
)
def test_mistakes_in_a_file_of_roles(tmp_path, text, message):
    (tmp_path / "roles.yaml").write_text(text)
    with pytest.raises(TreemtError, match=message):
        load_roles(tmp_path / "roles.yaml")


@pytest.mark.parametrize(
    ("links", "message"),
    [([], "links for 0 pairs"), ([[(7, 0)]], "outside 7 by 7"), ([[(-1, 0)]], "negative")],
)
def test_links_must_fit_the_sentences(links, message):
    with pytest.raises(TreemtError, match=message):
        translation_units([ENGLISH], [ENGLISH], links=links)
