"""What the default system learns about the insides of words when its target is plain text."""

import logging
import shutil
from dataclasses import replace
from itertools import pairwise
from math import exp

import pytest

import mt
from mt.systems.loglinear import decoder
from mt.systems.loglinear.unknown_words.parts import Parts
from tests.agglutinating import CASES, DISTANT_CASES, in_cyrillic, invented, is_withheld, noun
from tests.effects.conftest import Model
from tests.effects.corpora import ADJECTIVES, PLAIN_ADJECTIVES, noun_phrase, steps_of

setting, feature = pytest.mark.setting, pytest.mark.feature

# Untuned, the model of word classes objects too much to a word that has none.
NO_CLASSES = {"context.classes": 0}
UNSEEN = [
    (n, preposition) for n in range(24) for preposition in CASES if is_withheld(n, preposition)
]


def source_of(number, preposition):
    return f"{preposition} a very old {noun(number)[0]}"


def form_of(number, preposition):
    return noun(number)[1] + CASES[preposition]


def right_forms(model):
    return sum(model.translate(source_of(*case)).words[-1] == form_of(*case) for case in UNSEEN)


def flags_of(translation):
    return [tuple(flag) for flag in translation.flags]


@pytest.fixture(scope="module")
def cases(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cases")
    sources, targets, links = zip(*DISTANT_CASES, strict=True)
    (folder / "links").write_text("".join(f"{line}\n" for line in links))
    settings = {"search.exact_matches": False} | NO_CLASSES
    mt.train(sources, targets, folder / "m", settings=settings, links=folder / "links", jobs=1)
    return Model(folder / "m", None)


# Endings


@setting("inflection.endings")
def test_a_preposition_becomes_the_ending_of_a_form_that_was_never_seen(cases, train_linked):
    assert not {form_of(*case) for case in UNSEEN} & {row[1].split()[1] for row in DISTANT_CASES}
    assert right_forms(cases) >= 0.9 * len(UNSEEN)
    for key in "inflection.endings", "inflection.new_forms":
        assert right_forms(train_linked(DISTANT_CASES, NO_CLASSES | {key: False})) == 0


@feature("endings", "changed_endings", "made_forms", "changed_language_model", "ending_model")
def test_a_revision_is_scored_for_what_it_changes(cases):
    case = UNSEEN[0]
    found = cases.candidates(source_of(*case))
    other = case[0], next(preposition for preposition in CASES if preposition != case[1])
    made, seen = (found[f"ova {form_of(*each)}"] for each in (case, other))
    assert (made["changed_endings"], made["made_forms"], seen["made_forms"]) == (1, 1, 0)
    assert 0.5 < exp(made["endings"]) <= 1 - exp(seen["endings"]) + 1e-3
    # The n-gram model of words has never seen the new form, but that of endings knows its like.
    assert made["changed_language_model"] < -2
    assert cases.translate("ova zorp").features["ending_model"] < made["ending_model"] < 0


def test_a_changed_ending_is_shown_as_an_inflection(cases):
    found = cases.translate(source_of(*UNSEEN[0]), explain=True)
    (step,) = [step for step in steps_of(found) if step.kind == "inflection"]
    assert form_of(*UNSEEN[0]) in step.target.split()
    assert step.examples


def test_a_word_without_a_link_may_get_a_new_form_too(cases, monkeypatch):
    revise = decoder.with_revisions

    def without_links(*arguments):
        return [replace(found, origins=found.origins * 0 - 1) for found in revise(*arguments)]

    monkeypatch.setattr(decoder, "with_revisions", without_links)
    assert f"ova {form_of(*UNSEEN[0])}" in cases.candidates(source_of(*UNSEEN[0]))


def test_a_longer_list_of_alternatives_changes_no_choice(cases):
    for case in UNSEEN[:6]:
        found = cases.translate(source_of(*case), nbest=300)
        texts = [found.text, *(other.text for other in found.alternatives)]
        assert found.text == cases.translate(source_of(*case)).text
        assert len(set(texts)) == len(texts)


def test_a_correction_keeps_the_ending_that_was_taught(cases, tmp_path):
    number, preposition = UNSEEN[0]
    translator = mt.load(shutil.copytree(cases.folder, tmp_path / "m"))
    taught = noun(number)[1] + "xy"
    translator.learn(source_of(number, preposition), f"ova {taught}", tokenized=True)
    found = translator.translate(f"old {source_of(number, preposition)}", tokenized=True)
    assert taught in found.words


def test_a_name_that_looks_like_a_form_of_another_stays_as_it_is(train_linked):
    rows = [("to a very old mariasa", "ova mariasa", "3-0 4-1")]
    rows += [("to a very old marialle", "ova marialle", "3-0 4-1")] * 5
    model = train_linked(DISTANT_CASES + rows)
    assert model.translate("to a very old mariasa").words[-1] == "mariasa"


def test_no_ending_is_changed_into_one_that_negates_or_out_of_one(train_linked):
    verbs = [noun(n) for n in range(60)]
    rows = [(f"we {verb}", f"mi {stem}mo", "0-0 1-1") for verb, stem in verbs] * 3
    rows += [(f"we not {verb}", f"mi {stem}nix", "0-0 1-1 2-1") for verb, stem in verbs] * 3
    model = train_linked(rows, {"negators": "not"})
    for verb, stem in verbs[:5]:
        assert f"mi {stem}nix" not in model.candidates(f"we {verb}")
        assert f"mi {stem}mo" not in model.candidates(f"we not {verb}")


# Unknown words

NOUNS = [noun(n) for n in range(60)]
WORDS = [(source, target, "0-0") for source, target in NOUNS] * 2
#: An ending of the source is a word in the target, and a compound is two in reverse order.
MADE_OF_PARTS = [
    *WORDS,
    *((f"{source}ella", f"{target} dim", "0-0 0-1") for source, target in NOUNS[10:]),
    *((f"water{source}", f"{target} aquas", "0-0 0-1") for source, target in NOUNS[10:16]),
]


@setting("unknown_words.parts")
@feature("by_parts", "parts", "added_words")
@pytest.mark.parametrize(("pattern", "added"), [("{}ella", "dim"), ("water{}", "aquas")])
def test_an_unknown_word_is_translated_by_its_parts_and_flagged(train_linked, pattern, added):
    word, expected = pattern.format(NOUNS[0][0]), f"{NOUNS[0][1]} {added}"
    found = train_linked(MADE_OF_PARTS).translate(word, explain=True)
    assert (found.text, flags_of(found)) == (expected, [("guessed", word)])
    assert (found.features["by_parts"], found.features["added_words"]) == (1, 1)
    assert 0.3 < exp(found.features["parts"]) < 1
    assert [step.kind for step in steps_of(found)] == ["sentence", "parts"]
    assert expected not in train_linked(MADE_OF_PARTS, {"unknown_words.parts": False}).candidates(
        word
    )


def test_an_endless_word_is_copied_without_a_search_for_its_parts(cases, monkeypatch):
    tried = []
    monkeypatch.setattr(Parts, "_readings", lambda _, word, known: tried.append(word) or [])
    for word in "zorpé", "zorpé" * 1000:
        assert cases.translate(word).text == word
    assert tried == ["zorpé"]


def test_a_name_is_not_taken_apart(train_linked):
    name = f"Water{NOUNS[0][0]}"
    assert set(train_linked(MADE_OF_PARTS).candidates(name)) == {name}


LOANS = [invented(n) for n in range(100, 250)]


@setting("unknown_words.respell")
@feature("respelled", "respelling")
def test_a_loan_word_is_respelled_as_others_are_and_flagged(train_linked):
    respell = in_cyrillic
    rows = [(source, respell(target), "0-0") for source, target in NOUNS]
    rows += [(word, respell(word), "0-0") for word in LOANS]
    word = next(word for word in map(invented, range(300, 400)) if "k" in word)
    found = train_linked(rows).translate(word, explain=True)
    assert (found.text, flags_of(found)) == (respell(word), [("guessed", word)])
    assert found.features["respelled"] == 1
    assert 0.1 < exp(found.features["respelling"]) <= 1
    assert steps_of(found)[-1].kind == "respelling"
    assert train_linked(rows, {"unknown_words.respell": False}).translate(word).text == word


@pytest.mark.parametrize("ending", ["", "o"])
def test_nothing_is_respelled_within_one_script(train_linked, ending):
    model = train_linked(WORDS + [(word, word + ending, "0-0") for word in LOANS])
    assert set(model.candidates("bakutira")) == {"bakutira"}


def test_what_passes_through_is_never_respelled(train_linked):
    model = train_linked([(word, in_cyrillic(word), "0-0") for word in LOANS])
    assert model.translate(invented(300)).text == in_cyrillic(invented(300))
    for text in "bakuti.de/kaput", "%s", "ba_kuti", "1984":
        assert set(model.candidates(text)) == {text}


# Spelling


@setting("dev_spelling")
@pytest.mark.parametrize("on", [True, False])
def test_the_output_is_spelled_as_the_dev_set_is(train, caplog, on):
    caplog.set_level(logging.INFO)
    sources, targets = zip(*map(noun, range(300)), strict=True)
    dev = [f"{a} {b}" for a, b in pairwise(sources[:200])]
    references = [f"{a} {b}" for a, b in pairwise(targets[:200])]
    model = train(
        [*sources, "Mikki"],
        [*(word.replace("k", "qu") for word in targets), "Miquel"],
        {"dev_spelling": on, "tuning.rounds": 0},
        dev_source=[*dev, "Miquel"],
        dev_target=[*references, "Miquel"],
    )
    source, target = next(pair for pair in map(noun, range(220, 300)) if "k" in pair[1])
    assert model.translate(source).text == (target if on else target.replace("k", "qu"))
    assert ("qu → k" in caplog.text) == on
    assert model.translate("Mikki").text == "Miquel"


# Further data


@setting("further_corpora")
def test_a_further_corpus_adds_words_and_counts_for_its_worth(train, write):
    main = ["bank"] * 4 + ["river"], ["rive"] * 4 + ["fleuve"]
    source, target = write(*["bank"] * 8, "money"), write(*["banque"] * 8, "argent")
    for worth, share in (1, 8 / 12), (0.25, 2 / 6):
        further = [{"source": source, "target": target, "worth": worth}]
        model = train(*main, {"further_corpora": further})
        assert model.translate("money").text == "argent"
        counts = {r["target"]: float(r["count"]) for r in model.rules() if r["source"] == "bank"}
        assert counts["banque"] / sum(counts.values()) == pytest.approx(share, abs=0.01)


def test_the_main_corpus_decides_how_an_apostrophe_is_written(train, write):
    main = ["Today, yes.", "Today, no."], ["Aujourd’hui, oui.", "Aujourd’hui, non."]
    sources = write(*(f"Today, {n} go." for n in range(9)))
    targets = write(*(f"Aujourd'hui, {n} vont." for n in range(9)))
    model = train(*main, {"further_corpora": [{"source": sources, "target": targets}]})
    assert mt.load(model.folder).translate("Today.").text == "Aujourd’hui."


def test_a_word_list_teaches_words_that_the_corpus_lacks(train, write):
    for rows in PLAIN_ADJECTIVES, ADJECTIVES:
        sources, targets, _ = zip(*rows, strict=True)
        model = train(sources, targets, {"words.dictionary": write("ship\tnavire")})
        assert model.translate("ship").text == "navire"


def test_text_is_refused_beside_a_treebank_and_so_is_a_corpus_without_links(train, write):
    sources, targets, links = zip(*ADJECTIVES, strict=True)
    settings = {"further_corpora": [{"source": write("ship"), "target": write("navire")}]}
    with pytest.raises(mt.TreemtError, match=r"file-0.*this is text.*treemt parse"):
        train(sources, targets, settings)
    with pytest.raises(mt.TreemtError, match="main corpus alone"):
        train(sources, targets, settings, links=write(*links))


@setting("parser.treebank")
def test_any_treebank_of_the_source_language_gives_a_text_its_trees(train_linked, tmp_path):
    mt.write_trees([tree for tree, _, _ in ADJECTIVES], tmp_path / "trees.conllu")
    settings = {"parser.train": True, "parser.treebank": str(tmp_path / "trees.conllu")}
    with_trees, parsed = train_linked(ADJECTIVES), train_linked(PLAIN_ADJECTIVES, settings)
    expected = with_trees.translate(noun_phrase("red bike")).features
    assert (
        parsed.translate("red car").features
        == with_trees.translate(noun_phrase("red car")).features
    )
    assert parsed.translate(noun_phrase("red bike")).features == expected
    assert train_linked(PLAIN_ADJECTIVES).translate("red bike").features != expected
