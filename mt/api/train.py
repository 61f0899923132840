"""From two treebanks to a model folder."""

import logging
import os
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from mt.align.words.alignment import WordAlignment, links_for
from mt.api.translator import Translator
from mt.config.loading import Overrides, configure, warn_of_unused
from mt.config.schema import Config
from mt.corpus.reading import SentencePair, Sentences, open_pairs, read_corpus
from mt.errors import TreemtError
from mt.formats.detect import holds_node_links
from mt.formats.files.textfile import FilePath
from mt.store.destination import Destination
from mt.store.model import Model, Parts, save_model
from mt.systems.base import loglinear_decoder
from mt.systems.grammars import learn_dot, learn_loglinear, learn_sdig
from mt.systems.loglinear.tuning import tune
from mt.systems.statistics import corpus_statistics, grammar_statistics
from mt.text.processing import TextLearner, TextProcessor
from mt.trees.sentence import LinkedTrees, require_tree
from mt.workers import Workers

log = logging.getLogger(__name__)


def train(
    source: Sentences | Iterable[LinkedTrees],
    target: Sentences | None,
    model: FilePath,
    *,
    config: FilePath | None = None,
    settings: Overrides | None = None,
    dev_source: Sentences | None = None,
    dev_target: Sentences | None = None,
    links: FilePath | None = None,
    jobs: int | None = None,
    force: bool = False,
) -> Translator:
    """Learn from a parallel treebank, write the folder `model`, and return its translator.

    Each side is a file or an iterable of trees or lines. Linked trees, or a file with both sides,
    are given as `source` with None as `target`. `config` is a preset's name or a YAML file, and
    `settings` change single keys of it. `links` is a file of word links or of node links.
    """
    resolved = configure(config, settings)
    _check_settings(resolved)
    workers = Workers(jobs)
    destination = Destination(model, force=force)
    dev = _read_dev(dev_source, dev_target, resolved)
    trained = _learn(source, target, links, resolved, workers)
    if dev:
        trained = _tune(trained, dev, workers) if trained.parts.loglinear else trained
    translator = Translator(trained)
    if dev and not trained.parts.loglinear:
        trained.statistics["dev_bleu"] = _dev_bleu(translator, dev, workers)
    save_model(trained, destination)
    return translator


def _check_settings(config: Config) -> None:
    if config.published and config.system == "combined":
        raise TreemtError("no paper combines the two systems", "Choose dot or sdig as the system.")
    warn_of_unused(Config(), config)
    for path in (*config.lm.text, config.lm.arpa):
        if path and not os.path.exists(path):  # noqa: PTH110 (Path.exists raises on long names)
            raise TreemtError("there is no such file", "Check the path.", path)


def _read_dev(
    source: Sentences | None, target: Sentences | None, config: Config
) -> list[SentencePair]:
    if source is None and target is None:
        return []
    if source is None:
        raise TreemtError("the dev set has no source side", "Give --dev-source too.")
    try:
        stream = open_pairs(source, target, by_id=config.pair_by_id)
        pairs = list(stream.pairs)
    except TreemtError as error:
        remedy = error.remedy.replace("--target", "--dev-target")
        raise TreemtError(error.cause, remedy, error.file, error.line) from None
    dev = [p for p in pairs if 0 < len(p.source.words) <= config.max_length and p.target.words]
    if not dev:
        raise TreemtError("the dev set has no usable pair", "Check both files.", stream.source_name)
    parser = config.parser
    if (
        config.published
        and config.system == "sdig"
        and not (parser.train or parser.model or parser.spacy)
    ):
        require_tree(dev[0].source, stream.source_name)
    return dev


def _learn(
    source: Sentences | Iterable[LinkedTrees],
    target: Sentences | None,
    links: FilePath | None,
    config: Config,
    workers: Workers,
) -> Model:
    node_links = links if links and holds_node_links(links) else None
    text = TextLearner(config)
    stream = open_pairs(
        source, target, node_links, by_id=config.pair_by_id, unparsed=workers.is_remote
    )
    corpus = read_corpus(
        replace(stream, pairs=text.observe(stream.pairs)),
        config,
        workers,
        dependencies=True,
        phrases=config.published and config.system == "dot",
        trees_needed=(config.published, False),
    )
    word_links = links_for(links, corpus) if links and not node_links else None
    is_dot = config.published and config.system == "dot"
    if is_dot and word_links is not None:
        log.warning("published DOT ignores word links given as --links; set words.method=file")
    if node_links and not is_dot:
        log.warning("only published DOT uses node links; here they just pair the sentences")
    words = WordAlignment(corpus, config.words, workers)
    grammar: dict[str, Any]
    if not config.published:
        grammar = {"loglinear": learn_loglinear(words, word_links, config)}
    elif is_dot:
        grammar = {"dot": learn_dot(words, config)}
    else:
        grammar = {"sdig": learn_sdig(words, word_links, config)}
    vocabularies = corpus.source.vocabulary, corpus.target.vocabulary
    parts = Parts(*vocabularies, text.finish(corpus, workers), **grammar)
    return Model(config, corpus_statistics(corpus) | grammar_statistics(parts), parts)


def _tune(model: Model, dev: list[SentencePair], workers: Workers) -> Model:
    config, parts = model.config, model.parts
    assert parts.loglinear
    text = TextProcessor(parts.text, parts.source_words, config)
    decoder = loglinear_decoder(parts.loglinear, parts, config)
    sentences = [text.read(pair.source, tokenized=True, parse=True) for pair in dev]
    sources = decoder.read(sentences, [list(map(text.fold, s.words)) for s in sentences])
    references = [[w.lower() if config.lowercase else w for w in p.target.words] for p in dev]
    weights, scores = tune(decoder, sources, references, config.tuning.rounds, config.seed, workers)
    log.info("Dev BLEU: %.2f before tuning, %.2f after.", scores[0], max(scores))
    if max(scores) < 0.1:
        log.warning("dev BLEU is near 0; check that the dev files are not swapped or out of step")
    return Model(
        config,
        model.statistics | {"dev_bleu": max(scores), "dev_bleu_by_round": scores},
        replace(parts, loglinear=replace(parts.loglinear, weights=weights)),
    )


def _dev_bleu(translator: Translator, dev: list[SentencePair], workers: Workers) -> float:
    from sacrebleu.metrics.bleu import BLEU

    output = translator.translate_all([p.source for p in dev], tokenized=True, jobs=workers.jobs)
    references = [" ".join(pair.target.words) for pair in dev]
    metric = BLEU(lowercase=True, tokenize="none", force=True)
    return round(metric.corpus_score([t.text for t in output], [references]).score, 2)
