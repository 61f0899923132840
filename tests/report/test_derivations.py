"""What the explanation shows of the trees, the links and the examples."""

import pytest
from lxml import html

import mt
from mt.report.examples import marked


@pytest.mark.parametrize(
    ("text", "words", "expected"),
    [
        ("Put the cable on the blue cover.", "the cover", "Put the cable on [the] blue [cover]."),
        ("Ouvrez l’imprimante.", "l' imprimantes .", "Ouvrez [l’imprimante.]"),
        ("The Theory", "the", "[The] Theory"),
        ("Das Haus hat 3 Türen", "Rathaus 7", "Das [Haus] hat 3 Türen"),
        ("打开盖子", "盖子", "打开[盖子]"),
        ("a b", "c", "a b"),
    ],
)
def test_the_words_of_a_rule_are_marked_where_they_stand_closest(text, words, expected):
    runs = marked(text, words.split())
    assert "".join(f"[{run.text}]" if run.is_marked else run.text for run in runs) == expected


@pytest.fixture(scope="module")
def explanation(sample_model):
    translator = mt.load(sample_model("default"))
    return translator.translate("Remove the blue cable. Open the zorp.", explain=True).explanation


def test_it_has_both_trees_and_a_link_for_each_word(explanation):
    assert explanation.source_tree.words == explanation.source_words
    assert explanation.target_tree.words == explanation.target_words
    linked = {
        explanation.source_words[s]: explanation.target_words[t] for s, t in explanation.links
    }
    assert (
        linked.items()
        >= {"blue": "bleu", "cable": "câble", "Open": "Ouvrez", "zorp": "zorp"}.items()
    )
    assert explanation.word_choices[3][0] == "câble"


def test_links_are_drawn_one_by_one_and_arcs_are_cut_between_rules(explanation):
    page = html.fromstring(explanation._repr_html_())
    assert [link.get("d").count("M") for link in page.find_class("link")] == [1] * len(
        explanation.links
    )
    steps = list(explanation.steps)
    for step in steps:
        steps += step.children
    owners = {word: n for n, step in enumerate(steps) for word in step.source_positions}
    heads = explanation.source_tree.heads
    expected = [owners[word] != owners[head] for word, head in enumerate(heads) if head >= 0]
    arcs = page.find_class("source")[0].find_class("arc")
    assert ["cut" in arc.classes for arc in arcs] == expected
    assert set(expected) == {True, False}
    assert "zorp" in [word.findtext("text") for word in page.find_class("doubtful")]
    assert "cable" in " ".join(page.xpath("//mark/text()"))
    assert page.xpath("//details[not(@open)]//td[.='language_model']")
