"""No negation, name or content word is dropped, added or replaced without a flag."""

import json
import re
import shutil
import subprocess
from functools import partial

import numpy as np
import pytest

import mt
from mt.align.words.symmetrisation import LinkChances, LinkProbabilities
from mt.corpus.bitext import Bitext, link_rows
from mt.systems.loglinear.meaning.link_repair import repair
from mt.systems.loglinear.rules._pair import EXCLUDED, UNALIGNED
from tests.builders import corpus_of

QUICK = {"parser.train": False, "tuning.rounds": 0}


def test_both_words_of_a_negation_are_written(sample):
    assert "ne sont pas" in sample.translate("The ink cartridges are not installed correctly.").text


def test_a_content_word_that_the_aligner_missed_is_translated(sample):
    text = sample.translate("To access the print settings, enter the password.").text
    assert "paramètres d'impression" in text


def test_a_name_is_not_replaced_by_a_similar_word(learn):
    translator = learn(
        "Berlin is old . | Berlin est vieux .", "the cat is here . | le chat est ici ."
    )
    found = translator.translate("Berliner is here.")
    assert (found.text, found.flags) == ("Berliner est ici.", (("unknown", "Berliner"),))


def test_a_training_sentence_gets_its_commonest_translation_as_it_was_typed(learn):
    rows = ["Wait a bit! | Aspetta un po'…", "Go, go. | Vai.", "Go, go. | Via!", "Go, go. | Vai."]
    translator = learn(*rows, "Stop. Look. | Fermati e guarda.")
    lines = "Wait a bit!", "Go, go.", "Stop. Look.", "Go, go. Wait a bit!"
    expected = ["Aspetta un po'…", "Vai.", "Fermati e guarda.", "Vai. Aspetta un po'…"]
    assert [found.text for found in translator.translate_all(lines)] == expected
    (step,) = translator.translate("Stop. Look.", explain=True).explanation.steps
    assert (step.kind, step.target) == ("exact match", "Fermati e guarda .")


def test_json_gives_the_text_and_a_flag_for_each_doubt(treemt, sample_model, tmp_path):
    (tmp_path / "in").write_text("Close the cover.\n\nClose the coverings 12 zorp.\n")
    result = treemt("translate", "--model", sample_model("default"), tmp_path / "in", "--json")
    first, empty, doubtful = map(json.loads, result.out.splitlines())
    assert [(each["text"], each["flags"]) for each in (first, empty)] == [
        ("Fermez le capot.", []),
        ("", []),
    ]
    assert doubtful["flags"] == [
        {"kind": "unknown", "word": word} for word in ("coverings", "zorp")
    ]


def test_a_guess_and_a_known_word_without_a_rule_are_flagged(learn, tmp_path):
    (tmp_path / "links").write_text("0-0\n0-0\n")
    translator = learn(
        "printer | imprimante", "printer today | imprimante", links=tmp_path / "links"
    )
    found = translator.translate("printers today")
    assert sorted(found.words) == ["imprimante", "today"]
    assert found.flags == (("guessed", "printers"), ("untranslated", "today"))


def test_an_orphan_gets_the_link_that_the_aligner_nearly_made_or_else_is_marked():
    source, target = corpus_of(["red car now 5"]), corpus_of(["auto rouge"])
    chances = np.zeros((4, 2))
    chances[0, 1] = 0.2
    probabilities = LinkProbabilities(*[chances.ravel()] * 2)
    kept = LinkChances.of(Bitext(source.words, target.words), probabilities)
    repaired, _, _ = repair(source, target, link_rows([[(1, 0)]]), kept, [])
    assert repaired.links[0].tolist() == [[0, 1], [1, 0]]
    assert repaired.permissions.source_standing[2:].tolist() == [UNALIGNED, EXCLUDED]


def test_software_messages(shared, tmp_path):
    folder = shared / "data" / "l10n"
    translator = mt.train(
        folder / "train.en.txt", folder / "train.fr.txt", tmp_path / "m", settings=QUICK
    )
    expected = {"6 days": "6 jours", "%b %e": "%b %e", "kB": "kB"}
    expected |= {"unknown error": "erreur inconnue", "_Help": "_Aide", "Help": "Aide"}
    assert {text: translator.translate(text).text for text in expected} == expected
    assert translator.translate("Not empty").text in ("Non vide", "N’est pas vide")
    assert "ne" not in translator.translate("These files can be removed").words
    for unit in "Mb", "Kb", "m":
        assert f"5 {unit}" in translator.translate(f"Download 5 {unit}").text
    assert "pas" in translator.translate("The file cannot be opened.").words
    assert re.fullmatch(r"_Afficher\s:", translator.translate("_Show:").text)
    assert r"C:\Users\Ana\a.txt" in translator.translate(r"Cannot open C:\Users\Ana\a.txt").text

    sources = (folder / "dev.en.txt").read_text("utf-8").splitlines()
    output = [found.text for found in translator.translate_all(sources)]
    scores = mt.evaluate(output, [folder / "dev.fr.txt"], source=sources)
    assert scores.bleu > 48
    for kind in ("numbers", "placeholders", "tags"):
        assert (scores.fidelity[kind].lost, scores.fidelity[kind].invented) == (0, 0)
    negated = [o for s, o in zip(sources, output, strict=True) if re.search(r"\bnot\b", s)]
    assert all(re.search(r"(?i)\b(pas|non|impossible|introuvable)\b", line) for line in negated)

    if shutil.which("msgfmt"):
        quoted = partial(json.dumps, ensure_ascii=False)
        entries = (
            f"#, c-format\nmsgid {quoted(source)}\nmsgstr {quoted(translation)}\n"
            for source, translation in zip(sources, output, strict=True)
            if re.search("%[sd]", source)
        )
        header = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n'
        (tmp_path / "fr.po").write_text("\n".join([header, *entries]), "utf-8")
        subprocess.run(["msgfmt", "-c", "-o", tmp_path / "fr.mo", tmp_path / "fr.po"], check=True)


def test_news_with_a_dev_set_from_training_and_every_pair_twice(shared, tmp_path, caplog):
    train, dev = (
        [
            list(mt.read_trees(shared / "data" / "pud" / f"{part}.{side}.conllu"))
            for side in ("en", "fr")
        ]
        for part in ("train", "dev")
    )
    leaked = {"dev_source": train[0][:100], "dev_target": train[1][:100]}
    settings = QUICK | {"tuning.rounds": 1}
    translator = mt.train(train[0] * 2, train[1] * 2, tmp_path / "m", settings=settings, **leaked)
    assert "repeat an earlier one: 800 (line or sentence 801, 802" in caplog.text
    assert "in the training set: 100 (line or sentence 1, 2" in caplog.text
    assert translator._model.statistics["sentence_pairs"] == 800
    assert translator._model.statistics["dev_bleu"] < 25
    output = [found.text for found in translator.translate_all(dev[0], tokenized=True)]
    references = [" ".join(tree.words) for tree in dev[1]]
    assert mt.evaluate(output, [references], lowercase=True, tokenize="none").bleu > 12.5

    for number in ("-12", "-3", ".5"):
        assert re.search(
            f" {re.escape(number)}\\b", translator.translate(f"It was {number} percent.").text
        )
    assert re.search("cheveu|hair", translator.translate("The hair is long.").text)
    medics = translator.translate("All the medics came.")
    assert "medics" in [flag.word for flag in medics.flags]


@pytest.mark.parametrize("words", [["5", "Ana"], ["<b>", "x", "</b>"]])
def test_a_corpus_with_nothing_but_odd_words_trains(learn, words):
    line = " ".join(words)
    assert learn(f"{line} | {line}").translate(line, tokenized=True).text == line


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("<br/>Open the cover.<br/>", "<br/>Ouvrez le capot.<br/>"),
        ("<br/> Open the cover <br/>", "<br/> Ouvrez le capot <br/>"),
        ("Open %<PRIu64> covers.", " %<PRIu64> "),
        ("Open %2$5<PRIdMAX> covers.", " %2$5<PRIdMAX> "),
    ],
)
def test_a_lone_tag_at_an_edge_and_a_macro_of_c_stay_as_typed(sample_model, text, expected):
    assert expected in mt.load(sample_model("default")).translate(text).text


def test_a_possible_acronym_that_is_translated_as_a_word_is_flagged(learn):
    translator = learn(
        "Open it. | Ouvre-le.", "Open the tin. | Ouvre la boîte.", "A tin. | Une boîte."
    )
    found = translator.translate("Open a TIN.")
    assert ("BOÎTE" in found.text, ("guessed", "TIN") in found.flags) == (True, True)
    for text in "Open a tin.", "OPEN A TIN.":
        assert "tin" not in [flag.word.lower() for flag in translator.translate(text).flags]


def test_a_rare_optional_word_that_goes_with_negation_is_never_added(learn, tmp_path):
    """As French "ne" is where "n'" is commoner: unlinked, and in few of the negated pairs."""
    rows, links = [], []
    for number in range(400):
        noun, verb = (
            f"{'bdgklmnprstvz'[number % size]}{end}" for size, end in ((13, "o"), (11, "u"))
        )
        if number % 4:
            rows.append(f"{noun} {verb} | {noun}n {verb}t")
            links.append("0-0 1-1")
        elif number % 44:
            rows.append(f"{noun} not {verb} | {noun}n {verb}t pas")
            links.append("0-0 1-2 2-1")
        else:
            rows.append(f"{noun} can not {verb} | {noun}n ne peut pas {verb}t")
            links.append("0-0 1-2 2-3 3-4")
    (tmp_path / "links").write_text("\n".join(links) + "\n")
    translator = learn(*rows, links=tmp_path / "links", settings={"negators": ["not"], **QUICK})
    found = translator.translate("do can ku", nbest=20)
    assert sorted(found.words) == ["don", "kut", "peut"]
    assert not [other for other in found.alternatives if "ne" in other.words]
    assert translator.translate("do can not ku").words == ("don", "ne", "peut", "pas", "kut")


@pytest.mark.parametrize(
    ("known", "translation", "other"), [("MB", "Mo", "Mb"), ("GiB", "Gio", "Gib")]
)
def test_a_unit_is_not_taken_for_one_with_other_capitals(learn, known, translation, other):
    translator = learn(
        f"Send 2 {known} now. | Envoie 2 {translation} maintenant.",
        f"Load 3 {known}. | Charge 3 {translation}.",
        f"Send 4 {known}. | Envoie 4 {translation}.",
        "Load the file now. | Charge le fichier maintenant.",
    )
    assert (
        translator.translate(f"Load 5 {known} now.").text == f"Charge 5 {translation} maintenant."
    )
    found = translator.translate(f"Load 5 {other} now.")
    assert (found.text, found.flags) == (f"Charge 5 {other} maintenant.", ())
    found = translator.translate(f"Load the {other} now.")
    assert (other in found.words, found.flags) == (True, (("unknown", other),))


def test_a_common_word_is_no_unit_though_a_heading_has_it_after_a_number(learn):
    rows = [
        f"Open {x} of them. | Ouvre {x} de ceux." for x in ("one", "two", "all", "some", "most")
    ]
    translator = learn(*rows, "OPEN 2 OF THEM. | OUVRE 2 DE CEUX.")
    assert translator.translate("Open 7 of them.").text == "Ouvre 7 de ceux."


def test_a_unit_is_translated_only_as_the_corpus_spells_it_after_a_number(learn):
    translator = learn(
        "Send 2 KB now. | Envoie 2 Kio maintenant.",
        "Load 3 KB. | Charge 3 Kio.",
        "Send 4 h. | Envoie 4 heures.",
        "Load 5 h now. | Charge 5 heures maintenant.",
        "Send the M now. | Envoie le L maintenant.",
        "Load the M. | Charge le L.",
    )
    expected = {"7 KB": "7 Kio", "7 kb": "7 kb", "7 h": "7 heures", "7 H": "7 H", "7 m": "7 m"}
    for typed, written in (expected | {"%d M": "%d M", "the M": "le L"}).items():
        assert translator.translate(f"Load {typed} now.").text == f"Charge {written} maintenant."


def test_a_word_that_is_typed_like_an_affix_is_copied(sample):
    assert "Google+" in sample.translate("Open Google+ .", tokenized=True).words
