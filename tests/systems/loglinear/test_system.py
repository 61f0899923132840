import json
from dataclasses import replace

import numpy as np
import pytest

import mt
from mt.arrays.ragged import Ragged
from mt.config.loading import reconfigure_for_translation
from mt.lm.ngram import FIRST_WORD, UNKNOWN_WORD
from mt.search.kbest import best_of_each
from mt.store.model import open_model
from mt.systems.base import Input
from mt.systems.loglinear import training
from mt.systems.loglinear.settings import LanguageModelSettings
from mt.text.symbols import with_symbols
from tests.builders import SAMPLE, all_derivations, corpus_of, dependency_tree

TRAIN = SAMPLE / "train.en.conllu", SAMPLE / "train.fr.conllu"
TEST = SAMPLE / "test.en.conllu"
NO_PARSER = {"parser.train": False}
PRESETS = ["default", "dot-2007", "sdig-2005"]


def bleu(translator, source=TEST):
    output = [t.text for t in translator.translate_all(source, tokenized=True)]
    return mt.evaluate(output, [SAMPLE / "test.fr.conllu"], lowercase=True).bleu


def walk(steps):
    for step in steps:
        yield step
        yield from walk(step.children)


def test_unbounded_search_equals_trying_every_derivation(sample_model):
    model = open_model(sample_model("default"))
    settings = {"search.beam": None, "search.margin": None, "search.translations": 2}
    config = reconfigure_for_translation(model.config, settings)
    system = model.grammar
    decoder = replace(model, config=config).system().decoder
    tree = dependency_tree(
        "open the paper tray", [0, 4, 4, 1], "VERB DET NOUN NOUN", "root det compound obj"
    )
    sentences = decoder.reader.read([Input(tree, list(tree.words), [False] * len(tree.words))])
    (forest,), _ = decoder.forests(sentences)
    weights, _ = system.weights.vectors()
    numbers = system.language_model.numbers_of(with_symbols(model.parts.target_words))
    new_words, tag_model = sentences[0].new_words, system.features["tag_model"]
    numbers = np.append(numbers, [UNKNOWN_WORD] * len(new_words.tags))
    tags = np.append(sentences[0].known.tags, new_words.tags)
    tags = np.where(tags < 0, UNKNOWN_WORD, tags + FIRST_WORD)
    best, unigrams = {}, tag_model.ngrams.listed().scores
    for words, features in all_derivations(forest):
        row, tag_row = (Ragged.from_rows([each[list(words)]]) for each in (numbers, tags))
        of_tags = tag_model.ngrams.score_sentences(tag_row) - unigrams[tag_row.values].sum()
        of_words = system.language_model.ngrams.score_sentences(row)
        features = np.concatenate([features[:-2], of_tags, of_words])
        best[words] = max(best.get(words, -np.inf), features @ weights)
    (found,) = best_of_each(decoder.search(sentences, [forest], weights), 10**6)
    assert len(best) > 100
    assert dict(
        zip(map(tuple, found.words), found.features @ weights, strict=True)
    ) == pytest.approx(best, abs=1e-3)


@pytest.mark.parametrize("preset", PRESETS)
def test_nbest_lists_are_distinct_and_scored_by_the_weights(treemt, sample_model, preset):
    command = ["translate", "--model", sample_model(preset), TEST]
    weights = json.loads(treemt("info", sample_model(preset), "--json").out)["weights"]
    lists = {}
    for line in treemt(*command, "--nbest", 5).out.splitlines():
        number, text, features, score = line.split(" ||| ")
        names, values = features.split()[::2], map(float, features.split()[1::2])
        total = sum(weights[name[:-1]] * value for name, value in zip(names, values, strict=True))
        assert float(score) == pytest.approx(total, abs=1e-4)
        lists.setdefault(int(number), []).append(text)
    assert [texts[0] for texts in lists.values()] == treemt(*command).out.splitlines()
    assert all(len(set(texts)) == len(texts) for texts in lists.values())
    assert max(map(len, lists.values())) == 5


@pytest.mark.parametrize("preset", PRESETS)
def test_an_explanation_accounts_for_every_word_and_feature(sample_model, preset):
    translator = mt.load(sample_model(preset))
    for translation in translator.translate_all(TEST, explain=True):
        explanation = translation.explanation
        steps = list(walk(explanation.steps))
        for side, words in (("source", explanation.source_words), ("target", translation.words)):
            positions = [p for step in steps for p in getattr(step, f"{side}_positions")]
            assert sorted(positions) == list(range(len(words)))
        for name in {name for step in steps for name in step.features}:
            total = sum(step.features.get(name, 0) for step in steps)
            assert total == pytest.approx(translation.features[name])
    assert "<svg" in explanation._repr_html_()


def test_explain_writes_a_page(treemt, sample_model, tmp_path):
    (tmp_path / "in").write_text("Open the <script> tray .\n\n")
    options = [
        "--model",
        sample_model("default"),
        "--tokenized",
        "--explain",
        tmp_path / "page.html",
    ]
    assert len(treemt("translate", tmp_path / "in", *options).out.splitlines()) == 2
    page = (tmp_path / "page.html").read_text("utf-8")
    assert "Ouvrez" in page
    assert "<script> tray" not in page


@pytest.mark.parametrize("choose", ["best", "mbr", "sample"])
def test_each_way_of_choosing_translates_well(sample_model, choose):
    assert bleu(mt.load(sample_model("default"), settings={"search.choose": choose})) > 85


@pytest.mark.parametrize("system", ["dot", "sdig"])
def test_either_grammar_works_alone(tmp_path, system):
    rule_kinds = {"dot": ["fragments"], "sdig": ["et_pairs", "attachments"]}[system]
    translator = mt.train(*TRAIN, tmp_path / "m", settings=NO_PARSER | {"rules.kinds": rule_kinds})
    kinds = {
        s.kind
        for t in translator.translate_all(TEST, explain=True)
        for s in walk(t.explanation.steps)
    }
    assert bleu(translator) > 80
    assert "attachment" not in kinds or system == "sdig"


@pytest.mark.parametrize("preset", PRESETS)
def test_the_target_side_may_be_plain_text(tmp_path, preset):
    text = [" ".join(tree.words) for tree in mt.read_trees(TRAIN[1])]
    assert bleu(mt.train(TRAIN[0], text, tmp_path / "m", config=preset, settings=NO_PARSER)) > 60


def test_it_manages_with_no_trees_at_all(tmp_path):
    *sides, test = ([" ".join(t.words) for t in mt.read_trees(path)] for path in (*TRAIN, TEST))
    assert bleu(mt.train(*sides, tmp_path / "m"), test) > 70


def test_unknown_words_back_off_and_names_and_numbers_pass_through(sample_model):
    translator = mt.load(sample_model("default"))
    tree = dependency_tree("Open the coverz", [0, 3, 1], "VERB DET NOUN", "root det obj")
    assert translator.translate(tree).text == "Ouvrez le capot"
    by_lemma = replace(tree, words=("Open", "the", "xq"), lemmas=("open", "the", "cover"))
    assert translator.translate(by_lemma).text == "Ouvrez le capot"
    for word in ("Coverz", "4711"):
        assert word in translator.translate(replace(tree, words=("Open", "the", word))).words


def test_an_overlong_sentence_is_split_and_spares_the_other_lines(treemt, sample_model, tmp_path):
    (tmp_path / "in").write_text(
        "Open the cover .\n" + "Open the cover , " * 300 + "\nOpen the cover .\n"
    )
    result = treemt("translate", "--model", sample_model("default"), tmp_path / "in")
    first, long, last = result.out.splitlines()
    assert first == last == "Ouvrez le capot."
    assert long.count("capot") == 300
    assert "1200 words is translated in 2 parts" in result.err


def test_further_text_and_an_arpa_file_shape_the_language_model(treemt, tmp_path):
    (tmp_path / "text").write_text("Un mot inconnu\n")
    mt.train(*TRAIN, tmp_path / "a", settings=NO_PARSER | {"lm.text": str(tmp_path / "text")})
    treemt("export", tmp_path / "a", "--arpa", "--output", tmp_path / "lm.gz")
    mt.train(*TRAIN, tmp_path / "b", settings=NO_PARSER | {"lm.arpa": str(tmp_path / "lm.gz")})
    assert "un mot inconnu" in treemt("export", tmp_path / "b", "--arpa").out
    first, second = ([t.score for t in mt.load(tmp_path / m).translate_all(TEST)] for m in "ab")
    assert first == pytest.approx(second, abs=1e-3)


def test_on_atis_tuning_helps_and_the_default_is_far_ahead_of_the_papers(shared, tmp_path):
    files = {
        s: [shared / "data" / "atis" / f"{s}.{x}.conllu" for x in ("en", "tr")]
        for s in ("train", "dev")
    }
    sources, targets = (list(mt.read_trees(path))[:250] for path in files["dev"])
    dev = {"dev_source": sources, "dev_target": targets}
    translator = mt.train(
        *files["train"], tmp_path / "m", settings=NO_PARSER | {"tuning.rounds": 2}, **dev
    )
    statistics = open_model(tmp_path / "m").statistics
    assert statistics["dev_bleu"] > statistics["dev_bleu_by_round"][0] > 35
    output = [t.text for t in translator.translate_all(sources, tokenized=True)]
    scores = mt.evaluate(
        output, [[" ".join(t.words) for t in targets]], lowercase=True, tokenize="none"
    )
    assert scores.bleu == pytest.approx(statistics["dev_bleu"], abs=0.05)
    # The corpus has too little negation to learn from, so "no" is a guess.
    assert ("guessed", "no") in translator.translate("flights that arrive no later than 3 pm").flags


def test_a_translation_does_not_depend_on_its_batch(sample_model):
    translator, trees = mt.load(sample_model("default")), list(mt.read_trees(TEST))
    trees[3:3] = ["", "Zorp the cover"]
    together = translator._translate_batch(
        trees, tokenized=False, nbest=3, explain=False, tree=False
    )
    assert together == [translator.translate(tree, nbest=3) for tree in trees]


@pytest.mark.parametrize(("limit", "whole"), [(11, 5), (10, 3)])
def test_the_longer_ngrams_of_a_large_text_must_occur_twice(monkeypatch, limit, whole):
    monkeypatch.setattr(training, "_LARGE_TEXT", limit)
    text = corpus_of(["a b c d e f g h i j"])
    model = training.train_language_model(text, [], LanguageModelSettings())
    assert np.count_nonzero(np.diff(model.ngrams.listed().starts)) == whole
