"""Confidence follows quality, is calibrated on the dev set, and depends on nothing else."""

import json
from dataclasses import replace

import numpy as np
import pytest
from sacrebleu import sentence_chrf
from scipy.stats import spearmanr

import mt
from mt.api.translating.inputs import input_of
from mt.arrays.ragged import Ragged
from mt.corpus.reading import as_sentence
from mt.search import chrf
from mt.systems.loglinear.confidence._evidence import agreements, describe_rules
from mt.systems.loglinear.confidence.calibration import Calibration, Outcome, credits
from mt.systems.loglinear.confidence.evidence import Evidence
from tests.builders import SAMPLE

SENTENCE = "Open the zorp and close the blue cover."


@pytest.fixture(scope="module")
def messages(shared):
    def lines(part, side):
        return (shared / "data" / "l10n" / f"{part}.{side}.txt").read_text("utf-8").splitlines()

    return {part: [lines(part, "en"), lines(part, "fr")] for part in ("train", "dev", "test")}


@pytest.mark.parametrize("with_dev", [True, False])
def test_on_real_messages_confidence_follows_chrf(messages, tmp_path, with_dev):
    dev = dict(zip(("dev_source", "dev_target"), messages["dev"], strict=True)) if with_dev else {}
    translator = mt.train(*(side[:1500] for side in messages["train"]), tmp_path / "m", **dev)
    sources, references = (side[1500:] for side in messages["train"])
    found = list(translator.translate_all(sources))
    # It is fitted before case is restored.
    pairs = zip(found, references, strict=True)
    scores = [sentence_chrf(a.text.lower(), [b.lower()]).score / 100 for a, b in pairs]
    confidences = [each.confidence for each in found]
    unknown = [-len(each.unknown_words) / len(each.words) for each in found]
    assert spearmanr(confidences, scores)[0] > max(0.4, spearmanr(unknown, scores)[0])
    assert np.mean(confidences) == pytest.approx(np.mean(scores), abs=0.03 if with_dev else 0.1)
    words = np.array(
        [
            (confidence, word.lower() in reference.lower())
            for each, reference in zip(found, references, strict=True)
            for word, confidence in zip(each.words, each.word_confidences, strict=True)
            if len(word) > 3
        ]
    )
    assert words[words[:, 0] < 0.3, 1].mean() < 0.4 < 0.7 < words[words[:, 0] > 0.7, 1].mean()


def test_words_from_freely_translated_pairs_lower_the_confidence(tmp_path):
    """Both words always have one translation, but the other words of one's pairs have no link."""
    sources = ["saga tell", "menu open"] * 3
    targets = ["zaga , , erzähl", "menü öffne"] * 3
    (tmp_path / "links").write_text("0-0 1-3\n0-0 1-1\n" * 3)
    settings = {"search.exact_matches": False}
    translator = mt.train(
        sources, targets, tmp_path / "m", links=tmp_path / "links", settings=settings
    )
    model = translator._model
    words = Ragged.from_rows(
        model.parts.source_words.find(row) for row in (["saga"], ["menu", "?"])
    )
    free, close = model.grammar.freedom.of_sentences(words)
    assert free > 0 > close == pytest.approx(-free / 2, abs=0.005)
    plain = mt.Translator(replace(model, grammar=replace(model.grammar, freedom=None)))
    for word, sign in ("saga", -1), ("menu", 1):
        assert sign * (translator.translate(word).confidence - plain.translate(word).confidence) > 0


def test_the_evidence_of_rules_and_rivals_is_as_a_plain_count_gives_it(sample_model):
    sentences = mt.load(sample_model("default"), settings={"search.margin": None})._sentences
    decoder, (segment,) = sentences.system.decoder, sentences.read(as_sentence(SENTENCE), False)
    (source,) = decoder.reader.read([input_of(segment, sentences.text, None)])
    (forest,), _ = decoder.forests([source])
    ((chosen, rivals, scores),) = decoder.translate([source], [forest], 3, {})
    odds = np.exp(0.01 * (scores - scores.max()))
    theirs = list(zip(rivals.words, rivals.words.with_values(rivals.origins), strict=True))
    rules, shares = [], []
    for row, word, origin in zip(
        chosen.words.row_of_values(), chosen.words.values, chosen.origins, strict=True
    ):
        own = [edge for edge in chosen.edges[row] if origin in forest.covered[edge]]
        rules += [[len(forest.covered[e]), *forest.features[e, [2, 0]]] for e in own] or [[0, 0, 0]]
        times = [np.sum((words == word) & (origins == origin)) for words, origins in theirs]
        shares.append(min(1, np.average(times, weights=odds)))
    assert describe_rules(forest, chosen, [2, 0]).tolist() == rules
    assert agreements(chosen, rivals, scores, [1, 0.01])[:, 1] == pytest.approx(shares)
    assert min(shares) < 0.99


def test_it_is_the_same_alone_in_a_batch_and_with_alternatives(sample_model):
    translator = mt.load(sample_model("default"))
    alone = translator.translate(SENTENCE)
    others = (
        translator.translate(SENTENCE, nbest=100),
        *translator.translate_all(["Close it.", SENTENCE]),
    )
    for other in others[::2]:
        assert (other.confidence, other.word_confidences) == (
            alone.confidence,
            alone.word_confidences,
        )
    assert alone.words[np.argmin(alone.word_confidences)] == "zorp"
    assert others[0].alternatives[-1].confidence < alone.confidence


@pytest.mark.parametrize("preset", ["default", "dot-2007", "sdig-2005"])
def test_json_has_it_for_every_line_and_word(treemt, sample_model, tmp_path, preset):
    (tmp_path / "in").write_text(f"{SENTENCE} Close it.\n\nZorp blick.\n")
    result = treemt("translate", "--model", sample_model(preset), tmp_path / "in", "--json")
    known, empty, unknown = map(json.loads, result.out.splitlines())
    assert 0 <= unknown["confidence"] < known["confidence"] < empty["confidence"] == 1
    assert "zorp" in [word["word"] for word in known["words"] if 0 <= word["confidence"] < 0.5]


def test_a_training_sentence_is_trusted_and_a_correction_more(tmp_path):
    translator = mt.train(
        *(list(mt.read_trees(SAMPLE / f"train.{x}.conllu"))[:20] for x in ("en", "fr")),
        tmp_path / "m",
        settings={"parser.train": False},
    )
    translator.learn("Zorp.", "Blick.")
    trained = next(iter(mt.read_trees(SAMPLE / "train.en.conllu")))
    assert [translator.translate(each).confidence for each in (trained, "Zorp.")] == [0.9, 1]


@pytest.mark.parametrize("text", ["le chat noir", "le", "un chien", "zzz"])
def test_the_chrf_that_it_is_fitted_to_is_that_of_sacrebleu(text):
    words, reference = text.split(), "le chat gris"
    row = Ragged.from_rows([range(len(words))])
    (statistics,) = chrf.chrf_statistics(row, words.__getitem__, reference.split())
    assert 100 * chrf.sentence_chrf(statistics) == pytest.approx(
        sentence_chrf(text, [reference]).score
    )


def test_a_word_counts_once_and_a_near_miss_in_part():
    right, repeated, near, wrong = credits(["le", "le", "chats", "vert"], ["le", "chat"])
    assert (right, repeated, wrong) == (1, 0, 0)
    assert 0.3 < near < 0.7


def test_a_small_dev_set_with_much_idle_evidence_gives_a_good_order_and_the_whole_range():
    random = np.random.default_rng(1)

    def outcome(count):
        """One word a sentence. Each kind of evidence is the quality, under its own noise."""
        quality = random.normal(size=count)
        kinds = {f"kind {k}": quality + random.normal(0, 2, count) for k in range(40)}
        scores = 1 / (1 + np.exp(-quality - random.normal(0, 1.5, count)))
        evidence = Evidence(Ragged.from_rows([[3]] * count), {"same": np.zeros(count)}, kinds)
        return Outcome(evidence, [1.0, 0.0] * (count // 2), scores.tolist()), quality

    calibration, (unseen, quality) = Calibration.fit([outcome(100)[0]]), outcome(2000)
    confidences = [whole for whole, _ in calibration.confidences(unseen.evidence)]
    assert spearmanr(confidences, quality)[0] > 0.88
    assert np.polyfit(confidences, unseen.chrf, 1)[0] < 1.1
