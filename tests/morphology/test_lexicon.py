"""Lexemes, cells and generated forms, from a treebank and from a text."""

import numpy as np
import pytest

from mt.morphology.analyses import Analyses
from mt.morphology.cuts import Cuts
from mt.morphology.from_text import WordFacts, lexicon_from_text, likely_endings
from mt.morphology.from_treebank import TagSet, lexicon_from_treebank
from mt.morphology.spelling import SpellingIndex, ending_change
from tests.agglutinating import CASES, noun
from tests.builders import corpus_of
from tests.inflected import TREEBANK, VERBS, tree_of


def spelled(lexicon, words):
    """The forms of each lexeme, by its commonest."""
    rows = [
        [words[n] if n >= 0 else lexicon.generated.text(~n, words) for n in row]
        for row in lexicon.forms
    ]
    return {row[0]: set(row) for row in rows}


# From a treebank


def analysed(trees, negative=()):
    corpus = corpus_of(trees, dependencies=True)
    return corpus, Analyses.of(corpus, np.isin(corpus.vocabulary.strings, negative))


def test_a_cell_has_the_gender_of_an_adjective_but_not_that_of_a_noun():
    _, analyses = analysed(target for _, target, _ in TREEBANK)
    assert set(analyses.cell_names.strings) == {
        *(f"{part}|Number={number}" for part in ("NOUN", "VERB") for number in ("Sing", "Plur")),
        *(f"ADJ|Gender={g}|Number={n}" for g in ("Masc", "Fem") for n in ("Sing", "Plur")),
        *("PROPN|Case=Nom", "PROPN|Case=Ine"),
    }


def forms_by_lexeme(entries, negative=(), tables=(), part_of_speech="VERB"):
    """From the word, the lemma and the features of some tokens."""
    trees = [
        tree_of([(word, lemma, part_of_speech, tag, -1, "root")]) for word, lemma, tag in entries
    ]
    corpus, analyses = analysed(trees, negative)
    return spelled(
        lexicon_from_treebank(corpus, analyses, TagSet(analyses), tables), corpus.vocabulary
    )


def conjugated(ending, features):
    return [(verb + ending, verb, features) for verb in VERBS.values()]


PLAIN = [*conjugated("", "Number=Sing"), *conjugated("t", "Number=Plur")]


@pytest.mark.parametrize("mark", ["Polarity=Neg", "Degree=Cmp"])
def test_a_form_is_made_only_in_a_cell_that_was_seen_with_its_polarity_and_degree(mark):
    entries = [*PLAIN, *conjugated("ma", f"Number=Sing|{mark}")]
    entries += conjugated("mas", f"Number=Dual|{mark}")
    entries += [("vidima", "vidi", f"Number=Sing|{mark}"), ("legi", "legi", "Number=Sing")]
    found = forms_by_lexeme(entries)
    assert found["legi"] == {"legi", "legit"}
    assert found["vidima"] == {"vidima", "vidimas"}


def test_a_negative_word_that_no_feature_marks_gets_no_form_of_its_lemma():
    entries = [*PLAIN, ("vidima", "vidi", "Number=Sing"), ("legimat", "legi", "Number=Plur")]
    assert forms_by_lexeme(entries, negative=["vidima", "legimat"])["vidima"] == {"vidima"}


def test_no_form_is_made_that_is_known_only_as_a_negative_word():
    entries = [*PLAIN, ("ni", "ni", "Number=Sing"), ("nit", "nit", "Polarity=Neg")]
    assert forms_by_lexeme(entries)["ni"] == {"ni"}


def test_each_word_leads_back_to_its_lemma_and_its_cell():
    trees = [target for _, target, _ in TREEBANK]
    corpus, analyses = analysed(trees)
    lexicon = lexicon_from_treebank(corpus, analyses, TagSet(analyses), ())
    for word, lemma, tag in {
        row for t in trees for row in zip(t.words, t.lemmas, t.upos, strict=True)
    }:
        (entry,) = lexicon.entries_of(corpus.vocabulary.find([word.lower()]))
        assert lexicon.forms.values[entry] == corpus.vocabulary.number(word.lower())
        assert analyses.lexeme_names[lexicon.entry_lexemes[entry]].split("\t")[0] == lemma.lower()
        assert analyses.cell_names[lexicon.cells[entry]].startswith(tag)
    assert lexicon.lexemes_of(np.array([-1, len(corpus.vocabulary)])).tolist() == [-1, -1]


# From a text

NOUNS = {
    stem + ending: WordFacts(source)
    for source, stem in map(noun, range(50))
    for ending in CASES.values()
}


def from_text(facts, attested=()):
    corpus = corpus_of(list(facts))
    return spelled(lexicon_from_text(corpus, list(facts.values()), attested), corpus.vocabulary)


def test_the_forms_of_one_meaning_are_cut_where_their_endings_start():
    assert set(Cuts.fit(list(NOUNS), list(NOUNS.values())).stem_lengths()) == {6}


def test_an_ending_is_likely_beside_those_that_it_shares_stems_with():
    likely = likely_endings([["a", "y", "u"]] * 5 + [["ć", "ła"]] * 5 + [["a", "ła"]])
    assert (likely["y"], likely["ć"]) == (["a", "y", "u"], ["ć", "ła"])
    assert "ła" not in likely["a"]


@pytest.mark.parametrize("difference", [{}, {"is_name": True}, {"polarity": 1}])
def test_a_name_or_a_negative_word_shares_no_lexeme_with_a_plain_word(difference):
    odd, other, *_ = NOUNS
    found = from_text(NOUNS | {odd: NOUNS[odd]._replace(**difference)})
    assert any({odd, other} <= forms for forms in found.values()) == (not difference)


@pytest.mark.parametrize(("translation", "is_joined"), [("hand", True), ("foot", False)])
def test_a_stem_that_alternates_is_one_lexeme_if_it_has_one_translation(translation, is_joined):
    facts = {f"ruka{ending}": WordFacts("hand") for ending in ("sa", "lta")}
    facts |= {f"ruko{ending}": WordFacts(translation) for ending in ("sa", "lle")}
    assert ("rukolle" in from_text(NOUNS | facts)["rukasa"]) == is_joined


def test_a_stem_gets_the_endings_of_its_like_but_a_short_word_gets_none():
    words = {word[:-2]: facts for word, facts in NOUNS.items() if word.endswith("sa")}
    found = from_text(NOUNS | words | {"zorpuksa": WordFacts("zorp"), "je": WordFacts("is")})
    assert found["zorpuksa"] == {"zorpuk" + ending for ending in ("", *CASES.values())}
    assert found["je"] == {"je"}


# By spelling


@pytest.mark.parametrize(
    ("word", "other", "change"),
    [
        ("city", "cities", ("y", "ies")),
        ("été", "etes", ("", "s")),
        ("at", "ate", None),
        ("nation", "nationality", None),
        ("ipv4", "ipv6", None),
    ],
)
def test_two_spellings_have_one_stem_if_they_differ_in_a_short_ending(word, other, change):
    assert ending_change(word, other) == change


def test_the_nearest_spelling_is_found_unless_it_shares_only_three_letters():
    index = SpellingIndex(["send", "printer", "printing", "zebra"])
    assert [index.nearest(word) for word in ("printers", "sense", "aardvark")] == [1, -1, -1]
