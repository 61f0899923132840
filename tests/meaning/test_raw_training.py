"""Running text is tokenised in training as it is in translation, and the corpus is checked."""

import gc
import logging
import weakref

import numpy as np
import pytest

import mt
from mt.corpus.checks import find_slip
from mt.systems.loglinear import training
from mt.text.tokens import recorded_text
from tests.builders import SAMPLE

NO_RECALL = {"search.exact_matches": False}
RAW = [
    "I hear the owl. | Oigo el búho.",
    "I hear the frog. | Oigo el sapo.",
    "The owl eats. | El búho come.",
    "The duck eats. | El pato come.",
    "The duck swims. | El pato nada.",
]
ENGLISH, FRENCH = (
    [recorded_text(tree) for tree in mt.read_trees(SAMPLE / f"train.{side}.conllu")]
    for side in ("en", "fr")
)
QUICK = {"context.joint": False, "context.word_choice": False, "context.classes": 0}


@pytest.fixture(autouse=True)
def _all_messages(caplog):
    caplog.set_level(logging.INFO, "mt")


def test_a_word_that_was_only_seen_against_a_mark_is_known(learn, caplog):
    assert learn(*RAW).translate("The frog eats.").text == "El sapo come."
    assert "The source is running text" in caplog.text


def test_text_is_left_alone_if_it_is_said_or_seen_to_be_tokenised(learn, caplog, tmp_path):
    assert learn(*RAW, tokenized=True).translate("frog").unknown_words == ("frog",)
    (tmp_path / "links").write_text("0-0\n" * len(RAW))
    assert learn(*RAW, links=tmp_path / "links").translate("frog").unknown_words == ("frog",)
    assert not learn("a (b) , c . | d , e .").translate("(b)", tokenized=True).unknown_words
    for reason in ("as --tokenized says", "since the links count its words", "looks tokenised"):
        assert reason in caplog.text


def test_the_dev_set_and_further_text_are_tokenised_too(learn, treemt, tmp_path):
    (tmp_path / "text").write_text("¿Nada el cisne, 7 veces?\n", "utf-8")
    dev = {"dev_source": ["I hear the duck."], "dev_target": ["Oigo el pato."]}
    rows = *RAW, "I hear. | Oigo."
    translator = learn(*rows, settings={"lm.text": str(tmp_path / "text")}, **dev)
    assert translator._model.statistics["dev_bleu"] > 99
    assert "el cisne , ⟨number⟩ veces" in treemt("export", tmp_path / "0", "--arpa").out


def test_further_corpora_count_for_how_text_is_split(learn, tmp_path):
    hosts = "eau", "air", "île", "or"
    rows = [f"The w{n}.\tL'{host}.\nw{n}\t{host}\n" for n, host in enumerate(hosts)]
    (tmp_path / "more.tsv").write_text("".join(rows), "utf-8")
    translator = learn(*RAW, settings={"further_corpora": [{"source": str(tmp_path / "more.tsv")}]})
    assert translator.translate("The w1.").words == ("L'", "air", ".")


def test_spacing_and_case_are_learned_from_running_text(learn):
    rows = [
        f"Yes, {en}? | Oui, {fr}\u00a0?"
        for en, fr in [("you", "vous"), ("they", "ils"), ("I", "je")]
    ]
    translator = learn(*rows, "We. | Nous.", "We go. | Nous partons.")
    assert translator.translate("Yes, we?").text == "Oui, nous\u00a0?"


@pytest.mark.parametrize("mark", ",;:")
def test_lists_of_keywords_do_not_take_the_space_after_a_mark_from_a_sentence(learn, mark):
    rows = "cat;dog;hen; | chat;chien;poule;", "hen;cat; | poule;chat;", "dog;cat; | chien;chat;"
    words = "cat | chat", "dog | chien", "hen | poule"
    translator = learn(*(row.replace(";", mark) for row in rows), *words)
    assert translator.translate(f"dog{mark} hen").text == f"chien{mark} poule"
    assert translator.translate(f"dog{mark}hen{mark}").text == f"chien{mark}poule{mark}"


def test_an_apostrophe_that_ends_a_word_keeps_its_space(learn):
    rows = ["a little bread . | un po' di pane .", "a little wine . | un po' di vino ."]
    assert learn(*rows, settings=NO_RECALL).translate("a little wine.").text == "un po' di vino."


def test_an_apostrophe_inside_a_word_can_be_a_letter(learn):
    translator = learn("Mba'e pa? | ¿Qué?", "Ko’ẽ pa? | ¿Mañana?", "Ha'e. | Él.")
    assert translator.translate("ko'ẽ, mba’e").unknown_words == (",",)


def test_a_script_without_spaces_is_read_and_written_without_them(learn):
    rows = [
        "我看猫。 | I see cats.",
        "我看狗。 | I see dogs.",
        "你看猫。 | You see cats.",
        "你吃鱼。 | You eat fish.",
    ]
    assert learn(*rows).translate("你看狗。我看猫。").text == "You see dogs. I see cats."
    backwards = learn(*(" | ".join(row.split(" | ")[::-1]) for row in rows))
    assert backwards.translate("You see dogs. I see cats.").text == "你看狗。我看猫。"


def warnings_of(caplog, tmp_path, sources, targets, **options):
    mt.train(sources, targets, tmp_path / "m", settings=QUICK, **options)
    return [record.message for record in caplog.records if record.levelno == logging.WARNING]


def test_a_sound_corpus_gets_no_warning(caplog, tmp_path):
    assert warnings_of(caplog, tmp_path, ENGLISH, FRENCH) == []


def test_a_moved_line_is_found(caplog, tmp_path):
    (warning,) = warnings_of(caplog, tmp_path, ENGLISH, [*FRENCH[:200], *FRENCH[201:], FRENCH[200]])
    assert "stands 1 earlier" in warning
    assert abs(int(warning.split("sentence ")[1].split(",")[0]) - 201) <= 5


def test_lengths_that_have_nothing_to_do_with_each_other_show_no_slip():
    random = np.random.default_rng(1)
    assert find_slip(*random.integers(5, 200, (2, 50_000))) is None


def test_swapped_and_untranslated_pairs_are_found(caplog, tmp_path):
    sources, targets = list(ENGLISH), list(FRENCH)
    long = [number for number, line in enumerate(ENGLISH) if len(line) > 50]
    sources[long[0]], targets[long[0]] = FRENCH[long[0]], ENGLISH[long[0]]
    targets[long[1]] = ENGLISH[long[1]]
    dev = {
        "dev_source": ["Nettoyez le bac de la cartouche."],
        "dev_target": ["Clean the tray of the cartridge."],
    }
    swapped, untranslated, swapped_dev, *_ = warnings_of(caplog, tmp_path, sources, targets, **dev)
    assert f"swapped: 1 (line or sentence {long[0] + 1})" in swapped
    assert f"untranslated: 1 (line or sentence {long[1] + 1})" in untranslated
    assert "dev set seem to be swapped" in swapped_dev


def test_a_corpus_given_twice_makes_the_model_of_one_copy(treemt, tmp_path):
    for copies in (1, 2):
        mt.train(ENGLISH * copies, FRENCH * copies, tmp_path / str(copies), settings=QUICK)
    assert treemt("export", tmp_path / "1").out == treemt("export", tmp_path / "2").out


def test_without_a_dev_set_some_pairs_are_held_out_and_then_used(monkeypatch, caplog, tmp_path):
    monkeypatch.setattr("mt.api.training.held_out._LEAST_TO_TUNE", 300)
    tuned, untuned = (
        mt.train(ENGLISH, FRENCH, tmp_path / str(n), settings=QUICK | {"tuning.rounds": n})._model
        for n in (2, 0)
    )
    assert caplog.text.count("tuned on 31 pairs that are held out") == 1
    assert 30 < tuned.statistics["dev_bleu"] < 99
    assert tuned.statistics["rules"] == untuned.statistics["rules"]
    assert tuned.grammar.weights != untuned.grammar.weights


def test_the_languages_choose_the_direction_of_a_table(treemt, tmp_path):
    (tmp_path / "tm.csv").write_text("en,de,fr\nYes.,Ja.,Oui.\nThanks.,Danke.,Merci.\n")
    options = ["--source-language", "fr", "--target-language", "de", "--model", tmp_path / "m"]
    assert treemt("train", "--source", tmp_path / "tm.csv", *options).status == 0
    assert mt.load(tmp_path / "m").translate("Merci.").text == "Danke."


def test_a_clitic_is_split_from_a_word_that_it_was_never_seen_with(learn):
    verbs = {"is": "ist", "has": "hat", "does": "tut", "did": "tat"}
    rows = [f"It {verb}. | Es {german}." for verb, german in (verbs | {"was": "war"}).items()]
    rows += [f"It {verb}n't. | Es {german} nicht." for verb, german in verbs.items()]
    assert learn(*rows).translate("It wasn’t.").text == "Es war nicht."


def test_a_name_and_a_quotation_get_their_capitals(learn):
    rows = [f"{verb} the white cat. | {verb} la blanca gata." for verb in ("See", "Hear", "Feed")]
    rows += [f"{verb} the White House. | {verb} la Blanca casa." for verb in ("Paint", "Leave")]
    translator = learn(*rows, 'See "the cat". | See "la gata".')
    assert translator.translate("See the White House.").text == "See la Blanca casa."
    assert translator.translate('Hear "The cat".').text == 'Hear "La gata".'


def test_the_first_model_learns_from_a_bounded_sample_and_is_gone_before_the_next(
    monkeypatch, tmp_path
):
    monkeypatch.setattr("mt.api.training.held_out._LEAST_TO_TUNE", 300)
    monkeypatch.setattr("mt.api.training.held_out._WORDS_FOR_FIRST_MODEL", 600)
    train_model, sizes, models = training.train_model, [], []

    def watched(words, *arguments):
        gc.collect()
        assert not any(earlier() for earlier in models)
        sizes.append(len(words.corpus.source.words.values))
        models.append(weakref.ref((model := train_model(words, *arguments)).rules))
        return model

    monkeypatch.setattr(training, "train_model", watched)
    mt.train(ENGLISH, FRENCH, tmp_path / "m", settings=QUICK | {"tuning.rounds": 1})
    assert (len(sizes), 300 < sizes[0] < 650, sizes[1] > 1800) == (2, True, True)
