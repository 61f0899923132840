"""What a target treebank adds: the section `inflection`, and the models of tags and agreement."""

import pickle
import shutil
from dataclasses import replace
from math import exp

import pytest

import mt
from tests.effects.conftest import Model
from tests.effects.corpora import steps_of
from tests.inflected import NOUNS, TREEBANK, clause, named, tree_of

setting, feature = pytest.mark.setting, pytest.mark.feature

# In so regular a corpus these models are sure that a word has no translation but those seen.
PLAIN = {"context.word_choice": False, "context.joint": False, "context.classes": 0}
ONLY_RULES = PLAIN | {"inflection.lemmas": False, "context.tags": False, "context.agreement": False}
WIDE = {"search.margin": None, "search.beam": None}

GREEN_CATS, OLD_OWLS, OLD_RATS = (
    clause(*words.split(), "sing", plural=True)[0] for words in ("green cat", "old owl", "old rat")
)


def in_place(name):
    return clause("old", "cat", "eat", place=name)[0]


def noun(form, lemma, number="Sing"):
    return tree_of([(form, lemma, "NOUN", f"Number={number}", -1, "root")])


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    folder = tmp_path_factory.mktemp("inflected")
    sources, targets, links = zip(*TREEBANK, strict=True)
    (folder / "links").write_text("".join(f"{line}\n" for line in links))
    settings = PLAIN | {"parser.train": False, "search.exact_matches": False}
    mt.train(sources, targets, folder / "m", settings=settings, links=folder / "links", jobs=1)
    return Model(folder / "m", None)


def words_of(model, sentence):
    """All that a long n-best list has."""
    return {word for text in model.candidates(sentence, WIDE) for word in text.split()}


# Forms


@setting("inflection.new_forms")
def test_an_unseen_form_is_made_and_agrees_in_gender_and_number(model, train_linked):
    assert not {"verdat", "pullet"} & {word for _, tree, _ in TREEBANK for word in tree.words}
    assert model.translate(GREEN_CATS).text == "kisset verdat kantit"
    assert model.translate(OLD_OWLS).text == "pullet vanat kantit"
    without = train_linked(TREEBANK, PLAIN | {"inflection.new_forms": False})
    assert "verdat" not in words_of(without, GREEN_CATS)
    assert "Pisassa" not in words_of(without, in_place("Pisa"))


@setting("inflection.lemmas")
def test_a_lemma_gives_a_form_that_was_seen_only_for_another_word(train_linked):
    rows = [(noun("kitten", "kitten"), noun("kisse", "kisse"), "0-0")] * 3
    source = replace(GREEN_CATS, words=("old", "kittens", "sing"), lemmas=("old", "kitten", "sing"))
    for on in True, False:
        settings = PLAIN | {"inflection.lemmas": on, "inflection.new_forms": False}
        found = train_linked(TREEBANK + rows, settings).translate(source)
        assert (found.words[0] == "kisset") == on


@setting("inflection.tables")
def test_a_table_supplies_an_irregular_form(model, train_linked, write):
    table = write("pulle\tpulle\tN;SG", "pulle\tpyllit\tN;PL")
    assert model.translate(OLD_OWLS).text == "pullet vanat kantit"
    informed = train_linked(TREEBANK, PLAIN | {"inflection.tables": table})
    assert informed.translate(OLD_OWLS).text == "pyllit vanat kantit"


def test_a_missing_table_is_refused_before_the_corpus_is_read(tmp_path):
    with pytest.raises(mt.TreemtError, match=r"forms\.tsv.*no such file"):
        mt.train("none", "none", tmp_path / "m", settings={"inflection.tables": "forms.tsv"})


def test_a_table_is_said_to_be_of_no_use_without_a_target_treebank(train, write, caplog):
    train(["cat"], ["kisse"], {"inflection.tables": write("mure\tmyyrit\tN;PL")})
    assert "inflection.tables has no effect" in caplog.text


def test_a_plain_word_has_no_negative_or_compared_form_and_a_compared_one_no_plain_form(model):
    def forms(stem, **options):
        sources = (clause("old", "cat", "sing", plural=p, **options)[0] for p in (False, True))
        return {word for source in sources for word in words_of(model, source) if stem in word}

    assert forms("van") == {"vano", "vana", "vanot", "vanat"}
    assert forms("van", compared=True) == {"plivano", "plivana", "plivanot", "plivanat"}
    assert forms("kanti") == {"kanti", "kantit"}


def test_a_verb_that_was_never_negated_so_is_flagged_and_gets_no_other_verb(model):
    source = clause("old", "cat", "sing", negative=True)[0]
    assert ("negation", "not") in model.translate(source).flags
    assert {word for word in words_of(model, source) if word.startswith("ne")} == set()


def test_numbers_that_share_a_lemma_are_no_forms_of_one_word(train_linked):
    def numeral(form):
        return tree_of([(form, "@card@", "ADJ", "_", -1, "root")])

    words = {"1st": "prima", "2nd": "dua"}
    rows = [(numeral(a), noun(b, b), "0-0") for a, b in words.items()] * 20
    model = train_linked(rows, PLAIN)
    assert set(model.candidates(numeral("2nd"))) <= {"2nd", "dua"}
    assert set(model.candidates(numeral("7th"))) == {"7th"}


# Capitals


@pytest.mark.parametrize("name", ["Pisa", "İzmir", "Łódź", "Işıklı"])
def test_an_unknown_name_gets_its_ending_and_keeps_its_spelling(model, name):
    found = model.translate(in_place(name))
    assert found.text == f"kisse vana mangi {name}ssa"
    assert [(flag.kind, flag.word) for flag in found.flags] == [("unknown", name)]
    assert mt.load(model.folder).translate(in_place(name)).text == found.text
    assert model.translate(named(name, "eat")[0]).text == f"{name} mangi"


@pytest.mark.parametrize("lowercase", [True, False])
def test_an_inflected_name_is_not_taken_for_a_word_that_is_spelled_like_it(train_linked, lowercase):
    rows = [(noun("mass", "mass"), noun("massa", "massa"), "0-0")]
    model = train_linked(TREEBANK + rows, PLAIN | {"lowercase": lowercase})
    assert model.translate(in_place("Ma")).words[-1] == "Massa"


@pytest.mark.parametrize("lowercase", [True, False])
def test_a_made_form_has_the_capital_of_its_lemma(train_linked, write, lowercase):
    """As a German noun has, even if its first letter changes."""

    def capitals(tree):
        return replace(tree, words=(tree.words[0].title(), *tree.words[1:]))

    def second(word):
        """A sentence's first word tells nothing about capitals."""
        last = word, word, "NOUN", "Number=Sing", -1, "root"
        return tree_of([("a", "a", "X", "_", 1, "dep"), last])

    rows = [(source, capitals(target), links) for source, target, links in TREEBANK]
    rows += [(second(name), second(NOUNS[name][0].title()), "0-0 1-1") for name in ("owl", "rat")]
    settings = {"lowercase": lowercase, "inflection.tables": write("mure\tyrret\tN;PL")}
    model = train_linked(rows, PLAIN | settings)
    for source, form in (OLD_OWLS, "Pullet"), (OLD_RATS, "Yrret"):
        assert {word for word in words_of(model, source) if word.title() == form} == {form}


# Features


@feature("inflection", "inflected")
def test_inflection_shares_a_probability_among_the_forms_and_inflected_counts_the_made(model):
    found = model.candidates(noun("owl", "owl"))
    assert {text: each["inflected"] for text, each in found.items()} == {"pulle": 0, "pullet": 1}
    assert 0.5 < sum(exp(each["inflection"]) for each in found.values()) < 1.01

    found = model.candidates(OLD_OWLS)
    plural, singular = (found[f"{owl} vanat kantit"]["inflection"] for owl in ("pullet", "pulle"))
    assert plural > singular + 1


def phrase(number, adjective, gender):
    """A row of an adjective and a noun that no other row has."""
    stem, name = (chr(0x3B1 + n // 17) + chr(0x3B1 + n % 17) for n in (adjective, number))
    source = [(f"a{stem}", f"a{stem}", "ADJ", "_", 1, "amod")]
    source += [(f"n{gender}{name}", "_", "NOUN", "_", -1, "root")]
    target = [(f"{name}{gender}", "_", "NOUN", f"Gender={gender}", -1, "root")]
    target += [(stem + "ao"[gender == "Masc"], stem, "ADJ", f"Gender={gender}", 0, "amod")]
    return tree_of(source), tree_of(target), "0-1 1-0"


@setting("context.tags", "context.agreement")
@feature("tag_model", "agreement")
@pytest.mark.parametrize(("key", "name"), [("tags", "tag_model"), ("agreement", "agreement")])
def test_tags_and_the_tree_each_make_an_adjective_agree_with_its_noun(train_linked, key, name):
    """Every target word is seen once, so only its features can tell which go together."""
    rows = [phrase(n, n, gender) for n in range(150) for gender in ("Masc", "Fem")]
    off, on = (train_linked(rows, ONLY_RULES | {f"context.{key}": on}) for on in (False, True))
    for gender in "Masc", "Fem":
        source, target, _ = phrase(1, 2, gender)
        right = " ".join(target.words).lower()
        wrong = right[:-1] + "oa"[gender == "Masc"]
        assert on.translate(source).text.lower() == right
        for model, is_on in (off, False), (on, True):
            found = {text.lower(): each[name] for text, each in model.candidates(source).items()}
            assert (found[right] > found[wrong] + 1) == is_on


# With the rest of the product


def test_an_explanation_shows_a_made_form_with_a_pair_that_has_its_lemma(model):
    found = model.translate(OLD_OWLS, explain=True, nbest=50)
    (step,) = [step for step in steps_of(found) if step.kind == "inflection"]
    assert "owls" in step.source.split()
    assert "pullet" in step.target.split()
    assert step.features["inflected"] == 1
    assert step.examples
    for example in step.examples:
        assert "owl" in example.source.split()
        assert "pulle" in example.target.split()
    assert f"inflection: {step.source} → {step.target}" in found.explanation._repr_html_()
    texts = [found.text, *(other.text for other in found.alternatives)]
    assert len(set(texts)) == len(texts) > 10


def test_a_model_of_rules_only_inflects_alike_but_has_no_examples(model, train_linked):
    other = train_linked(TREEBANK, PLAIN | {"rules.rules_only": True})
    assert other.candidates(OLD_OWLS) == model.candidates(OLD_OWLS)
    assert not any(step.examples for step in steps_of(other.translate(OLD_OWLS, explain=True)))


def test_a_translator_that_has_inflected_a_name_can_be_sent_to_a_cluster(model):
    translator, source = mt.load(model.folder), in_place("Pisa")
    expected = translator.translate(source)
    assert pickle.loads(pickle.dumps(translator)).translate(source) == expected


def test_a_learned_word_may_be_a_made_form_or_a_new_one(model, tmp_path):
    translator = mt.load(shutil.copytree(model.folder, tmp_path / "m"))
    translator.learn([noun("owlets", "owlet", "Plur"), noun("fox", "fox")], ["pullet", "vulpe"])
    learned = Model(tmp_path / "m", None)
    found = learned.translate(OLD_OWLS, nbest=50)
    texts = [found.text, *(other.text for other in found.alternatives)]
    assert (texts[0], len(set(texts))) == ("pullet vanat kantit", len(texts))
    assert learned.translate(GREEN_CATS).text == "kisset verdat kantit"
    assert learned.translate(noun("fox", "fox")).text == "vulpe"


@pytest.mark.parametrize("lowercase", [True, False])
def test_tuning_credits_made_forms_and_inflected_names(train_linked, lowercase):
    source, target, _ = clause("old", "owl", "sing", plural=True, place="Pisa")
    settings = PLAIN | {"lowercase": lowercase, "tuning.rounds": 1}
    model = train_linked(TREEBANK, settings, dev_source=[source], dev_target=[target])
    assert model.statistics()["dev_bleu_by_round"][0] == pytest.approx(100)


def test_a_rule_of_several_symbols_is_tried_with_another_form(model):
    steps = steps_of(model.translate(OLD_OWLS, explain=True))
    assert [step.target for step in steps if step.kind == "inflection"] == ["pullet [1]"]


def test_a_form_from_a_lemma_alone_shows_a_pair_that_links_the_lemmas(train_linked):
    by_words = train_linked(TREEBANK, PLAIN | {"rules.pattern_length": 0, "rules.phrase_length": 1})
    steps = steps_of(by_words.translate(OLD_OWLS, explain=True))
    (step,) = [step for step in steps if step.kind == "inflection"]
    (example,) = step.examples
    assert (step.source, step.target) == ("owls", "pullet")
    assert "pulle" in example.target.split()
