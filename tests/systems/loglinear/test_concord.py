"""Words are made to agree with their nouns, by rules that a treebank bears out."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from mt.arrays.ragged import Ragged
from mt.systems.loglinear.concord.paths import paths_to_nouns
from tests.builders import SAMPLE, dependency_tree, dependency_trees


def way_up(word, heads):
    return [word, *way_up(heads[word], heads)] if word >= 0 else []


def paths_by_brute_force(tree):
    for word, noun in product(range(len(tree.words)), repeat=2):
        own, theirs = way_up(word, tree.heads), way_up(noun, tree.heads)
        up = [each for each in own if each not in theirs]
        down = [each for each in theirs if each not in own]
        if tree.upos[word] != "NOUN" == tree.upos[noun] and len(up) <= 1 and len(down) <= 2:
            steps = (tuple(tree.words[each] for each in way) for way in (up, down))
            yield (word, noun), (*steps, tree.upos[word])


@given(st.lists(dependency_trees(max_words=7), min_size=1, max_size=3))
def test_two_paths_have_one_key_just_if_they_have_the_same_relations_and_tags(trees):
    heads = Ragged.from_rows(tree.heads for tree in trees)
    # A word's letter stands for its relation.
    relations = np.array([ord(word) for tree in trees for word in tree.words])
    tags = np.array([("NOUN", "VERB", "ADJ").index(tag) for tree in trees for tag in tree.upos])
    words, nouns, keys = paths_to_nouns(heads, heads.values, relations, tags, tags == 0)
    expected = {
        (start + word, start + noun): path
        for start, tree in zip(heads.offsets.tolist(), trees, strict=False)
        for (word, noun), path in paths_by_brute_force(tree)
    }
    pairs = list(zip(words.tolist(), nouns.tolist(), strict=True))
    assert sorted(pairs) == sorted(expected)
    matched = {(expected[pair], key) for pair, key in zip(pairs, keys.tolist(), strict=True)}
    assert len(matched) == len(set(expected.values())) == len(set(keys.tolist()))


NOUNS = ["".join(letters) for letters in product("bdgklmnp", "aeiou", "rs")]
ADJECTIVES = "alt", "bon", "dur", "fin"


def gender_of(noun):
    return "Fem" if NOUNS.index(noun) % 3 else "Masc"


def pair(noun, adjective, gender):
    """The target adjective ends in o or a, and the noun does not show its gender."""
    source = dependency_tree([f"x{adjective}", f"x{noun}"], [2, 0], "ADJ NOUN", "amod root")
    words = noun, adjective + {"Masc": "o", "Fem": "a"}[gender]
    target = dependency_tree(words, [0, 1], "NOUN ADJ", "root amod")
    features = f"Gender={gender_of(noun)}", f"Gender={gender}"
    return source, replace(target, lemmas=(noun, adjective), features=features)


def trained(folder, gender_beside=gender_of, **options):
    """The adjective "ross" is seen only as "rosso", with many masculine nouns."""
    pairs = [pair(n, a, gender_beside(n)) for n in NOUNS for a in ADJECTIVES]
    pairs += [pair(noun, "ross", "Masc") for noun in NOUNS if gender_beside(noun) == "Masc"]
    # Without these, nothing but the rule knows the gender of a noun.
    settings = {"context.tags": False, "context.agreement": False, "parser.train": False}
    return mt.train(*zip(*pairs, strict=True), folder, settings=settings, **options)


def test_a_form_that_was_never_seen_is_written_where_only_it_agrees(tmp_path):
    translator = trained(tmp_path / "m")
    for noun in NOUNS:
        source, target = pair(noun, "ross", gender_of(noun))
        assert translator.translate(source, tokenized=True).text == " ".join(target.words)


def test_a_term_of_the_glossary_is_not_mended(tmp_path):
    translator = trained(tmp_path / "m", glossary={"xross": "rosso"})
    source, _ = pair("bas", "ross", "Fem")
    assert translator.translate(source, tokenized=True).text == "bas rosso"


def test_there_is_no_rule_where_the_treebank_has_no_agreement(tmp_path):
    translator = trained(tmp_path / "m", lambda noun: "Fem" if noun[-1] == "r" else "Masc")
    assert translator._model.grammar.concord is None


@pytest.mark.parametrize(
    "ending", ["pas installées correctement.", "envoyée à l'imprimante.", "-le."]
)
def test_the_demo_agrees_in_number_and_gender(sample_model, ending):
    found = mt.load(sample_model("default")).translate_all(SAMPLE / "test.en.conllu")
    assert any(each.text.endswith(ending) for each in found)
