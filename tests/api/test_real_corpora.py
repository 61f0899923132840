"""Whole runs on the dev sets, so that no test ever leans on the test sets."""

from functools import cache

import pytest

import mt
from mt.align.words.alignment import WordAlignment
from mt.config.loading import configure
from mt.corpus.parallel import read_corpus
from mt.corpus.reading import open_pairs
from mt.workers import Workers

CORPORA = {
    "atis": ("atis/{}.en.conllu", "atis/{}.tr.conllu"),
    "pud": ("pud/{}.en.conllu", "pud/{}.fr.conllu"),
}


@cache
def likeliest_words(*training):
    config, workers = configure("sdig-2005"), Workers()
    corpus = read_corpus(open_pairs(*training), config, workers)
    best = WordAlignment(corpus, config.words, workers).model1_table.likeliest_targets()
    return {
        s: corpus.target.vocabulary[t]
        for s, t in zip(corpus.source.vocabulary.strings, best, strict=True)
    }


def word_for_word(training, sentences):
    table = likeliest_words(*training)
    return [" ".join(table.get(w.lower(), w) for w in sentence.words) for sentence in sentences]


@pytest.mark.parametrize("preset", ["dot-2004", "dot-2007", "sdig-2005"])
@pytest.mark.parametrize("corpus", CORPORA)
def test_presets_beat_word_for_word_translation(shared, tmp_path, corpus, preset):
    training, (source, reference) = (
        [shared / "data" / name.format(split) for name in CORPORA[corpus]]
        for split in ("train", "dev")
    )

    source, reference = (list(mt.read_trees(path))[:40] for path in (source, reference))

    def bleu(lines):
        return mt.evaluate(
            lines, [[" ".join(tree.words) for tree in reference]], lowercase=True, tokenize="none"
        ).bleu

    translator = mt.train(
        *training, tmp_path / "m", config=preset, settings={"parser.train": False}
    )
    output = [translation.text for translation in translator.translate_all(source, tokenized=True)]
    assert all(output)
    assert bleu(output) > bleu(word_for_word(training, source))
