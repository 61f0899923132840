"""A model that is trained in the place of another goes on following what that was taught."""

import os
from concurrent.futures import ThreadPoolExecutor
from itertools import count

import pytest

import mt
from mt.store import destination
from tests.builders import SAMPLE
from tests.learn.tiny import STAPLER, TINY, texts, training_lines


def train_again(folder, **options):
    options = {"settings": TINY, "force": True, "jobs": 1} | options
    return mt.train(*training_lines(40), folder, **options)


def test_pairs_and_terms_hold_in_their_order(folder):
    old = mt.load(folder)
    old.add_term("stapler", "agrafeuse")
    old.learn(*STAPLER)
    old.learn(["Wipe the hood.", "Wipe the lid."], ["Essuyez l'auvent.", "Essuyez le bouchon."])
    old.add_terms({"hood": "hotte", "ink": "teinture"})
    old.forget(pairs="Wipe the lid.", terms="ink")
    for _ in range(2):
        for new in train_again(folder), mt.load(folder):
            assert (new.learned_pairs, new.terms) == (old.learned_pairs, old.terms)
            stapler, hood, other = texts(new, STAPLER[0], "Wipe the hood.", "Wipe the tray.")
            assert stapler == STAPLER[1]
            assert "hotte" in hood
            assert other.startswith("Essuyez")


@pytest.mark.parametrize("given_as", ["text", "words", "trees"])
def test_a_pair_is_linked_as_the_new_model_would_link_it(folder, tmp_path, given_as):
    trees = [list(mt.read_trees(SAMPLE / f"test.{side}.conllu")) for side in ("en", "fr")]
    sides = trees if given_as == "trees" else [[" ".join(t.words) for t in side] for side in trees]
    tokenized = given_as == "words"
    mt.load(folder).learn(*sides, tokenized=tokenized)
    train_again(folder)
    train_again(tmp_path / "fresh").learn(*sides, tokenized=tokenized)
    (carried,), (fresh,) = ((each / "learned").iterdir() for each in (folder, tmp_path / "fresh"))
    assert carried.read_bytes() == fresh.read_bytes()


def test_they_are_dropped_only_on_request(treemt, folder):
    mt.load(folder).learn(*STAPLER)
    mt.load(folder).add_term("ant", "fourmi")
    sides = "--source", SAMPLE / "test.en.conllu", "--target", SAMPLE / "test.fr.conllu"
    result = treemt("train", *sides, "--no-parser", "--model", folder, "--force", "--drop-learned")
    assert "given up with the old model: learned pairs: 1, added terms: 1" in result.err
    assert (mt.load(folder).learned_pairs, mt.load(folder).terms) == ([], {})
    assert not any(b"brocheuse" in path.read_bytes() for path in folder.rglob("*"))


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"source_language": "en", "target_language": "de"}, "translates from en to de"),
        ({"settings": TINY | {"rules.rules_only": True}}, "could not learn"),
    ],
)
def test_a_model_that_could_not_follow_them_is_not_trained(tmp_path, options, reason):
    train_again(tmp_path, source_language="en", target_language="fr").learn(*STAPLER)
    with pytest.raises(mt.TreemtError, match=f"{reason}.*--drop-learned"):
        train_again(tmp_path, **options)
    assert mt.load(tmp_path).learned_pairs == [STAPLER]


def test_the_old_translator_can_still_add_terms_but_no_pairs(folder):
    old = mt.load(folder)
    train_again(folder)
    old.add_term("ant", "fourmi")
    with pytest.raises(mt.TreemtError, match="moved or replaced"):
        old.learn(*STAPLER)
    assert mt.load(folder).terms == old.terms == {"ant": "fourmi"}
    train_again(folder, target_language="de")
    with pytest.raises(mt.TreemtError, match="moved or replaced"):
        old.add_term("bee", "abeille")


@pytest.mark.skipif(os.name != "posix", reason="an open model cannot be replaced")
def test_nothing_that_is_taught_meanwhile_is_lost(folder):
    (folder / "notes").write_bytes(os.urandom(20_000_000))
    translator, terms, pairs = mt.load(folder), {}, []
    with ThreadPoolExecutor(1) as pool:
        training = pool.submit(train_again, folder)
        for number in count():
            translator.add_term(f"ant{number}", "fourmi")
            terms[f"ant{number}"] = "fourmi"
            try:
                translator.learn(*(pair := (f"bee {number}", f"{number} bee")))
                pairs.append(pair)
            except mt.TreemtError:
                break
        training.result()
    assert len(pairs) > 1
    assert (mt.load(folder).terms, mt.load(folder).learned_pairs) == (terms, pairs)
    assert (folder / "notes").stat().st_size == 20_000_000


@pytest.mark.skipif(os.name != "posix", reason="needs a lock on a folder")
def test_a_term_that_comes_just_as_the_model_is_replaced_waits_for_the_new_one(folder, monkeypatch):
    translator, exchange = mt.load(folder), destination._swap_folders
    with ThreadPoolExecutor(1) as pool:

        def teach_and_exchange(*folders):
            adding = pool.submit(translator.add_term, "ant", "fourmi")
            with pytest.raises(TimeoutError):
                adding.result(0.5)
            exchange(*folders)

        monkeypatch.setattr(destination, "_swap_folders", teach_and_exchange)
        train_again(folder)
    assert mt.load(folder).terms == {"ant": "fourmi"}
