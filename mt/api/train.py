"""From two treebanks to a model folder."""

import logging
import os
from collections.abc import Iterable
from dataclasses import replace

from mt.align.words.alignment import WordAlignment
from mt.api.translator import Translator
from mt.config.loading import Overrides, configure, warn_of_unused
from mt.config.schema import Config
from mt.corpus.links import links_for
from mt.corpus.parallel import read_corpus
from mt.corpus.reading import Sentences, open_pairs
from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath
from mt.formats.pairs.stockholm import is_stockholm
from mt.store.destination import Destination
from mt.store.model import Model, SharedParts, save_model
from mt.store.parser import named_parser
from mt.systems import SYSTEMS
from mt.systems.base import DevSet
from mt.text.processing import TextLearner
from mt.trees.pair import SentencePair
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
    if dev and SYSTEMS[resolved.method].is_tunable:
        trained = _tune(trained, dev, workers)
    elif dev:
        trained.statistics["dev_bleu"] = _dev_bleu(Translator(trained), dev, workers)
    save_model(trained, destination)
    return Translator(trained)


def _check_settings(config: Config) -> None:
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
    will_parse = config.parser.train or config.parser.model or config.parser.spacy
    if SYSTEMS[config.method].input_trees == "required" and not will_parse:
        require_tree(dev[0].source, stream.source_name)
    return dev


def _learn(
    source: Sentences | Iterable[LinkedTrees],
    target: Sentences | None,
    links: FilePath | None,
    config: Config,
    workers: Workers,
) -> Model:
    system = SYSTEMS[config.method]
    uses_nodes = system.learns_from == "node links"
    node_links = links if links and is_stockholm(links) else None
    parser = named_parser(config.parser.model) if config.parser.model else None
    text = TextLearner(config.parser, config.seed, parser)
    stream = open_pairs(
        source, target, node_links, by_id=config.pair_by_id, unparsed=workers.is_remote
    )
    corpus = read_corpus(
        replace(stream, pairs=text.observe(stream.pairs)),
        config,
        workers,
        dependencies=True,
        phrases=uses_nodes,
        trees_needed=(system.learns_from_trees, False),
    )
    word_links = links_for(links, corpus) if links and not node_links else corpus.word_links
    if uses_nodes and links and not node_links:
        log.warning("%s ignores word links given as --links; set words.method=file", system.title)
    if node_links and not uses_nodes:
        log.warning("%s does not use node links; here they just pair the sentences", system.title)
    grammar = system.train(WordAlignment(corpus, config.words, workers), word_links, config)
    text_parts = text.finish(corpus.source, corpus.target, workers)
    parts = SharedParts(corpus.source.vocabulary, corpus.target.vocabulary, text_parts)
    model = Model(config, corpus.statistics(), parts, grammar)
    model.statistics.update(model.system().statistics())
    return model


def _tune(model: Model, dev: list[SentencePair], workers: Workers) -> Model:
    text, lowercase = model.text_processor(), model.config.lowercase
    sentences = [text.read(pair.source, tokenized=True, parse=True) for pair in dev]
    folded = [list(map(text.fold, sentence.words)) for sentence in sentences]
    references = [[word.lower() if lowercase else word for word in p.target.words] for p in dev]
    grammar, scores = model.system().tune(DevSet(sentences, folded, references), workers)
    log.info("Dev BLEU: %.2f before tuning, %.2f after.", scores[0], max(scores))
    if max(scores) < 0.1:
        log.warning("dev BLEU is near 0; check that the dev files are not swapped or out of step")
    statistics = model.statistics | {"dev_bleu": max(scores), "dev_bleu_by_round": scores}
    return replace(model, statistics=statistics, grammar=grammar)


def _dev_bleu(translator: Translator, dev: list[SentencePair], workers: Workers) -> float:
    from sacrebleu.metrics.bleu import BLEU

    output = translator.translate_all([p.source for p in dev], tokenized=True, jobs=workers.jobs)
    references = [" ".join(pair.target.words) for pair in dev]
    metric = BLEU(lowercase=True, tokenize="none", force=True)
    return round(metric.corpus_score([t.text for t in output], [references]).score, 2)
