"""The stages that align, train and translate. Each runs in a process of its own."""

import json
import os
from collections.abc import Iterable
from itertools import islice
from pathlib import Path
from typing import Any

from mt.align.words.alignment import WordAlignment
from mt.api import align
from mt.api import train as training
from mt.api.files import read_trees, write_linked_trees
from mt.api.translator import load
from mt.config.schema import Config
from mt.corpus.parallel import read_corpus
from mt.corpus.reading import open_pairs
from mt.experiments.cache import Work
from mt.experiments.data import counts_of, sides_of
from mt.formats.links import pharaoh
from mt.formats.links.word_links import read_word_links
from mt.formats.outputs import write_lines
from mt.store.model import open_model
from mt.workers import Workers

LINKS = "links"
MODEL = "model"
TRANSLATIONS = "translations"


def align_trees(work: Work, part: str, settings: dict[str, Any]) -> None:
    """Link the nodes of a part's trees, into the file LINKS."""
    pairs = align.align_trees(*sides_of(part), settings=settings, jobs=work.jobs)
    write_linked_trees(pairs, work.folder / LINKS)


def align_words(work: Work, part: str, settings: dict[str, Any], gold: str | None = None) -> None:
    """Link the words of a part, into the file LINKS.

    `gold` has links to fit on, for the dev pairs with which a joined part begins.
    """
    if gold:
        pairs = islice(read_word_links(gold), counts_of(part)["dev"])
        gold = os.fspath(work.folder / "gold")
        write_lines((pharaoh.render(pair.sure, pair.possible) for pair in pairs), gold)
    links = align.align_words(*sides_of(part), settings=settings, gold=gold, jobs=work.jobs)
    write_lines(map(pharaoh.render, links), work.folder / LINKS)


def train(
    work: Work,
    part: str,
    settings: dict[str, Any],
    dev: str | None = None,
    node_links: str | None = None,
    word_links: str | None = None,
    tokenized: bool = False,
) -> None:
    """Train a model on a part, into the folder MODEL, with links from earlier stages if given."""
    source, target = (Path(node_links), None) if node_links else sides_of(part)
    dev_source, dev_target = sides_of(dev) if dev else (None, None)
    training.train(
        source,
        target,
        work.folder / MODEL,
        settings=settings,
        dev_source=dev_source,
        dev_target=dev_target,
        links=word_links,
        tokenized=tokenized,
        jobs=work.jobs,
    )


def translate(work: Work, model: str, source: str, settings: dict[str, Any]) -> None:
    """Translate a file with a model, into the file TRANSLATIONS."""
    translator = load(model, settings=settings)
    # Running text is scored as running text, and all else as the words of the reference.
    text = open_model(model).parts.text
    tokenized = not (text.tokens.raw or text.target_tokens)
    output = translator.translate_all(source, tokenized=tokenized, jobs=work.jobs)
    _write_translations(work, ((each.text, each.complete) for each in output))


def train_word_for_word(work: Work, part: str) -> None:
    """Train the baseline: each word's likeliest translation under IBM Model 1."""
    config, workers = Config(), Workers(work.jobs)
    corpus = read_corpus(open_pairs(*sides_of(part)), config, workers)
    best = WordAlignment(corpus, config.words, workers).model1_table.likeliest_targets().tolist()
    sources, targets = corpus.source.vocabulary, corpus.target.vocabulary
    lexicon = {sources[word]: targets[target] for word, target in enumerate(best) if target >= 0}
    write_lines([json.dumps(lexicon)], work.folder / MODEL)


def translate_word_for_word(work: Work, model: str, source: str) -> None:
    """Translate with the baseline, which keeps the order and copies out-of-vocabulary words."""
    lexicon = json.loads(Path(model).read_text("utf-8"))

    def translated(words: tuple[str, ...]) -> tuple[str, bool]:
        text = " ".join(lexicon.get(word.lower(), word) for word in words)
        return text, all(word.lower() in lexicon for word in words)

    _write_translations(work, (translated(sentence.words) for sentence in read_trees(source)))


def _write_translations(work: Work, output: Iterable[tuple[str, bool]]) -> None:
    """A line of JSON for each sentence: its translation, and whether that is complete."""
    lines = (json.dumps(each, ensure_ascii=False) for each in output)
    write_lines(lines, work.folder / TRANSLATIONS)


def read_translations(paths: Iterable[str]) -> list[tuple[str, bool]]:
    """Each translation in some TRANSLATIONS files, and whether it is complete."""
    lines = (line for path in paths for line in Path(path).read_bytes().splitlines())
    return [tuple(json.loads(line)) for line in lines]
