"""Sentences that software messages teach badly come out right, or else with a flag."""

import shutil

import pytest

import mt
from mt.text.tokens import recorded_text
from tests.conftest import ROOT


def trained(shared, folder, source, target, rounds=0):
    files = (shared / "data" / "l10n" / f"train.{side}.txt" for side in (source, target))
    mt.train(*files, folder / "m", settings={"tuning.rounds": rounds})
    return folder / "m"


@pytest.fixture(scope="module")
def from_english(shared, tmp_path_factory):
    return trained(shared, tmp_path_factory.mktemp("en"), "en", "fr")


def test_each_kind_of_french_negation_is_kept(shared, tmp_path):
    translator = mt.load(trained(shared, tmp_path, "fr", "en"))
    for text, kept in {
        "Dossier non sélectionné": "not",
        "Fermer la fenêtre sans enregistrer": "without",
        "Le document n’est plus ouvert": "no longer",
    }.items():
        assert kept in translator.translate(text).text.lower()


@pytest.mark.parametrize("rounds", [0, 4])
def test_an_opposite_or_a_particle_is_right_or_flagged(shared, tmp_path, rounds):
    translator = mt.load(trained(shared, tmp_path, "en", "fr", rounds))
    for text, word, right in [
        ("The name must have at most 9 characters.", "most", "au plus"),
        ("The code must have at most 4 digits.", "most", "au plus"),
        ("The user is logged out.", "out", "déconnecté"),
        ("The network is insecure.", "insecure", "non sécurisé"),
        ("Alerts are on.", "on", "activé"),
        ("Sign in", "in", "onnect"),
        ("Zoom out", "out", "arrière"),
        ("Save 30% on all folders.", "on", "sur"),
        ("Delete 4 files in 2 folders", "in", "dans"),
    ]:
        found = translator.translate(text)
        assert right in found.text or word in [flag.word for flag in found.flags], found.text


def test_a_term_keeps_its_plural_or_is_flagged_and_the_word_before_it_fits(from_english):
    terms = {"print queue": "file d’attente", "account": "espace client"}
    translator = mt.load(from_english, glossary=terms)
    found = translator.translate("Remove the print queues.")
    assert "files d’attente" in found.text or ("uninflected", "queues") in found.flags
    assert translator.translate("The size of the account").text.endswith("de l’espace client")


def test_a_clitic_of_a_small_text_does_not_bring_another_verb_without_a_flag(tmp_path):
    files = (ROOT / "sample" / f"train.{side}.conllu" for side in ("en", "fr"))
    sides = (list(map(recorded_text, mt.read_trees(file))) for file in files)
    found = mt.train(*sides, tmp_path / "m").translate("Do not press the button.")
    assert found.text.startswith("N'appuyez pas") or found.flags, found.text


def test_confirming_lines_in_turn_gains_and_spoils_none_that_was_right(
    from_english, shared, tmp_path
):
    translator = mt.load(shutil.copytree(from_english, tmp_path / "m"))
    texts = ((shared / "data/l10n" / f"dev.{s}.txt").read_text("utf-8") for s in ("en", "fr"))
    sources, references = (text.splitlines() for text in texts)
    before, after = [each.text for each in translator.translate_all(sources)], []
    for source, reference in zip(sources, references, strict=True):
        after.append(translator.translate(source).text)
        translator.learn([source], [reference])
    rows = zip(before, after, references, strict=True)
    assert [new for old, new, reference in rows if old == reference != new] == []
    assert mt.evaluate(after, [references]).chrf > mt.evaluate(before, [references]).chrf
