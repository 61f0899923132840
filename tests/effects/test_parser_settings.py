"""The section `parser`."""

import pytest

import mt
from tests.builders import dependency_tree
from tests.effects.corpora import ADJECTIVES, noun_phrase

setting = pytest.mark.setting


def reads_text_as(tree, model, settings=None):
    """Whether the tree's words alone get the features that the tree does."""
    text = " ".join(tree.words)
    return model.translate(text, settings).features == model.translate(tree).features


@setting("parser.train")
@pytest.mark.parametrize("on", [True, False])
def test_a_trained_parser_gives_text_its_tree(train_linked, on):
    model = train_linked(ADJECTIVES, {"parser.train": on})
    assert reads_text_as(noun_phrase("red car"), model) == on


@setting("parser.model")
def test_a_named_parser_serves_in_training_or_in_translation(train_linked):
    named = {"parser.model": str(train_linked(ADJECTIVES, {"parser.train": True}).folder)}
    tree, without = noun_phrase("red car"), train_linked(ADJECTIVES)
    assert not reads_text_as(tree, without)
    assert reads_text_as(tree, without, named)
    assert reads_text_as(tree, train_linked(ADJECTIVES, named))


@setting("parser.spacy")
def test_a_spacy_pipeline_gives_text_its_tree(train_linked):
    pytest.importorskip("fr_core_news_sm")
    tree = dependency_tree("la maison blanche", [2, 0, 2], "DET NOUN ADJ", "det root amod")
    model = train_linked([(tree, "the white house", "0-0 1-2 2-1")] * 10)
    assert not reads_text_as(tree, model)
    assert reads_text_as(tree, model, {"parser.spacy": "fr_core_news_sm"})


@pytest.fixture
def accuracy(train, treemt, write, sample):
    """The share of its training words that a parser gives the right head and relation."""
    english, french = (side[:40] for side in sample)
    text = write(*(" ".join(tree.words) for tree in english))

    def arcs(trees):
        return [arc for tree in trees for arc in zip(tree.heads, tree.relations, strict=True)]

    def accuracy(**parser):
        settings = {"parser.train": True, **{f"parser.{k}": value for k, value in parser.items()}}
        model = train(english, french, settings, config="sdig-2005")
        parsed = treemt("parse", text, "--tokenized", "--model", model.folder).out
        found, gold = arcs(mt.read_trees(write(parsed.rstrip("\n"), ""))), arcs(english)
        return sum(ours == theirs for ours, theirs in zip(found, gold, strict=True)) / len(gold)

    return accuracy


@setting("parser.max_words")
def test_a_parser_learns_less_from_fewer_words(accuracy):
    assert accuracy(max_words=20, passes=4) + 0.1 < accuracy(max_words=1000, passes=4)


@setting("parser.passes")
def test_a_parser_learns_more_in_more_passes(accuracy):
    assert accuracy(passes=1) + 0.1 < accuracy(passes=8)
