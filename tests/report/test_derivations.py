"""What the explanation shows of the trees, the links and the examples."""

import pytest
from lxml import html

import mt
from mt.api.translating.examples import spans_of
from mt.formats.sentences import brackets
from tests.builders import SAMPLE


@pytest.mark.parametrize(
    ("text", "words", "positions", "expected"),
    [
        ("He did what I did.", "he did what i did .", [4], ["did"]),
        ("Ouvrez l’imprimante.", "ouvrez l' imprimante .", [1, 2], ["l’imprimante"]),
        ("La fin du jour", "la fin de le jour", [0, 2], ["La", "du"]),
        ("Open <b>it</b> now", "open it now", [1], ["it"]),
        ("打开盖子", "打开 盖子", [1], ["盖子"]),
    ],
)
def test_the_words_of_a_rule_are_found_in_the_text(text, words, positions, expected):
    spans = spans_of(text, words.split(), positions)
    assert [text[start:end] for start, end in spans] == expected
    assert spans[-1][0] == text.rindex(expected[-1])


def steps_of(explanation):
    steps = list(explanation.steps)
    for step in steps:
        steps += step.children
    return steps


def marked(example):
    sides = (example.source, example.source_spans), (example.target, example.target_spans)
    return [" ".join(text[start:end] for start, end in spans) for text, spans in sides]


def test_an_example_marks_the_occurrence_that_the_rule_came_from(tmp_path):
    pairs = ["bank river bank\trive fleuve banque"] + 3 * [
        "bank\tbanque",
        "river\tfleuve",
        "bank river\trive fleuve",
        "river bank\tfleuve banque",
    ]
    (tmp_path / "pairs.tsv").write_text("\n".join(pairs[::-1]) + "\n")
    mt.train(tmp_path / "pairs.tsv", None, tmp_path / "model")
    explanation = mt.load(tmp_path / "model").translate("zorp bank", explain=True).explanation
    (step,) = (step for step in steps_of(explanation) if step.target == "banque")
    assert step.examples[0].place == "line 13"
    assert step.examples[0].source_spans == ((11, 15),)


@pytest.mark.parametrize("preset", ["default", "dot-2007"])
def test_examples_are_cited_by_id_and_mark_the_words_of_their_rules(sample_model, preset):
    trees = {tree.sentence_id: tree for tree in mt.read_trees(SAMPLE / "train.en.conllu")}
    translator, seen = mt.load(sample_model(preset)), 0
    for translation in translator.translate_all(SAMPLE / "test.en.conllu", explain=True):
        explanation = translation.explanation
        for step in steps_of(explanation):
            words = [explanation.source_words[place].lower() for place in step.source_positions]
            for example in step.examples if step.kind in ("fragment", "ET pair") else ():
                if all(map(str.isalpha, words)) and "cannot" not in example.source:
                    assert marked(example)[0].lower().split() == words
                    seen += 1
                if preset == "default":
                    own = "".join(trees[example.sentence_id].words)
                    assert example.source.replace(" ", "") == own
    assert seen > 50


def test_drawn_fragments_are_those_that_export_lists(treemt, sample_model):
    folder = sample_model("dot-2007")
    rows = (
        line.split("\t") for line in treemt("export", folder, "--link-depth", "4").out.split("\n")
    )
    listed = {(row[0], row[1], row[3]) for row in rows if row[1:]}
    settings, seen = {"dot.link_depth": 4}, set()
    translator = mt.load(folder, settings=settings)
    for translation in translator.translate_all(SAMPLE / "test.en.conllu", explain=True):
        explanation = translation.explanation
        for step in (step for step in steps_of(explanation) if step.trees):
            sides = tuple(map(brackets.render, step.trees[:2]))
            assert sides == (step.source, step.target)
            assert (*sides, str(step.trees.occurrences)) in listed
            own = {explanation.source_tree.labels[node] for node in step.trees.source_nodes}
            assert own <= set(step.trees.source.labels)
            seen.add(sides)
        assert explanation.source_tree.words == explanation.source_words
        assert explanation.target_tree.words == explanation.target_words
    assert sum("#1" in source for source, _ in seen) > 10


def test_an_et_pair_has_both_of_its_trees(sample_model):
    translator = mt.load(sample_model("sdig-2005"))
    explanation = translator.translate("Disconnect the network cable.", explain=True).explanation
    (step,) = (step for step in steps_of(explanation) if "cable" in step.source)
    words, heads = step.trees.target.words, step.trees.target.heads
    assert words[heads[words.index("réseau")]] == "câble"
    whole = explanation.target_tree
    assert whole.words[whole.heads[whole.words.index("câble")]] == "Débranchez"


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
    steps = steps_of(explanation)
    owners = {word: n for n, step in enumerate(steps) for word in step.source_positions}
    heads = explanation.source_tree.heads
    expected = [owners[word] != owners[head] for word, head in enumerate(heads) if head >= 0]
    arcs = page.find_class("source")[0].find_class("arc")
    assert ["cut" in arc.classes for arc in arcs] == expected
    assert set(expected) == {True, False}
    assert "zorp" in [word.findtext("text") for word in page.find_class("doubtful")]
    assert "cable" in " ".join(page.xpath("//mark/text()"))
    assert page.xpath("//details[not(@open)]//td[.='language_model']")
