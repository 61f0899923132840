"""From a parallel corpus to a model folder."""

import logging
import os
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import Any

from mt.align.words.alignment import WordAlignment
from mt.api.training.dev_set import in_dev_spelling, read_dev
from mt.api.training.folders import open_collection, open_corpus_for
from mt.api.training.held_out import HeldOut
from mt.api.training.inheritance import Inheritance
from mt.api.training.morphs import learn_loose_affixes, learn_segmentation, segmented
from mt.api.training.parallelism import require_translations
from mt.api.training.source_trees import trees_in, with_source_trees
from mt.api.training.verdict import verdict_on
from mt.api.translator import Translator
from mt.arrays.stored import Deferred
from mt.config.loading import Overrides, configure, warn_of_unused
from mt.config.schema import Config
from mt.corpus.checks import warn_of_faults
from mt.corpus.documents.folders import is_collection
from mt.corpus.documents.plurals import with_plural_hints
from mt.corpus.further import FurtherPairs
from mt.corpus.glossary import Terms, read_glossary
from mt.corpus.languages import find_languages
from mt.corpus.links import links_for
from mt.corpus.parallel import ParallelCorpus, read_corpus
from mt.corpus.reading import PairStream, Sentences, open_pairs
from mt.corpus.training import look_ahead, read_target_text, say_how_read, without_repeats
from mt.errors import TreemtError
from mt.formats.detect import open_input
from mt.formats.files.in_use import tracking_files
from mt.formats.files.textfile import FilePath
from mt.formats.languages import ANY_LANGUAGES, as_code, described
from mt.formats.pairs.stockholm import is_stockholm
from mt.morphology.loose_affixes import LooseAffixes
from mt.store.destination import Destination
from mt.store.model import KIND, Model, Teaching, require_terms, save_model
from mt.store.parser import named_parser
from mt.systems import SYSTEMS
from mt.systems.base import System
from mt.text.learning import TextLearner, TextSampler
from mt.text.parsing.spacy_parser import SpacyParser
from mt.text.processing import TextParts
from mt.text.sample import sample_of
from mt.text.units_of_measure import learn_units
from mt.text.writing.case_learning import learn_capitaliser
from mt.text.writing.numbers import learn_number_marks
from mt.trees.corpus import Corpus
from mt.trees.sentence import LinkedTrees, PlainSentence
from mt.workers import Workers

_SENTENCES_FOR_TOKEN_RULES = 3000

log = logging.getLogger(__name__)


@tracking_files()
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
    tokenized: bool = False,
    source_language: str | None = None,
    target_language: str | None = None,
    glossary: Terms | None = None,
    drop_learned: bool = False,
) -> Translator:
    """Learn from a parallel corpus, write the folder `model`, and return its translator.

    Each side is a file or an iterable of trees or lines. Linked trees, or a file with both sides,
    are given as `source` with None as `target`. So is a folder of such files. Documents, or folders
    of them, have their sentences aligned first.

    `config` is a preset's name or a YAML file, and
    `settings` change single keys of it. `links` is a file of word links or of node links.
    Running text is tokenised, unless `tokenized` says that it has been. The languages choose the
    two sides of a file that names its languages or columns, and the model keeps their codes. It
    keeps a `glossary` too, which is as for `load`.

    With `force`, a model in that folder is replaced. The new one goes on following the pairs and
    terms that it has been taught, unless `drop_learned` is given too.
    """
    resolved = configure(config, settings)
    _check_settings(resolved)
    workers = Workers(jobs)
    destination = Destination(model, KIND, force=force)
    asked = source_language, target_language
    if glossary is not None:
        require_terms(resolved)
    system = SYSTEMS[resolved.method]
    node_links = links if links and is_stockholm(links) else None
    _warn_of_unused_links(system, links, node_links)
    if is_collection(source, target) and not links:
        stream = open_collection(source, target, ANY_LANGUAGES, asked, workers)
    else:
        stream = open_pairs(
            source,
            target,
            node_links,
            by_id=resolved.pair_by_id,
            unparsed=workers.has_processes,
            languages=asked,
        )
    stream, languages = find_languages(stream, asked, source, target)
    if any(languages):
        log.info("The model translates from %s.", described(languages))
    inheritance = Inheritance(destination.path)
    if drop_learned:
        inheritance.say_dropped()
    else:
        inheritance.check(resolved, languages)
    # Numbers and names of columns hold for the other files too.
    columns = ANY_LANGUAGES if all(as_code(name) for name in asked if name) else asked
    terms = read_glossary(glossary, languages)
    open_corpus = partial(open_corpus_for, languages, asked=columns, workers=workers)
    dev = read_dev(
        dev_source, dev_target, resolved, partial(open_corpus, by_id=resolved.pair_by_id)
    )
    further = _further_pairs(resolved, open_corpus, has_links=bool(links))
    corpus, learner = _read(stream, further, bool(links), tokenized, resolved, workers)
    corpus = replace(further.with_worths(corpus), languages=languages)
    if links and not node_links:
        corpus = replace(corpus, word_links=links_for(links, corpus))
    resolved = system.settings_for(resolved, len(corpus.source.words.values))
    if dev and resolved.reads("dev_spelling") and resolved.dev_spelling:
        corpus = in_dev_spelling(corpus, dev, learner, tokenized=tokenized)
    if resolved.reads("projection"):
        corpus = with_source_trees(corpus, learner, resolved, workers)
    text = learner.finish(corpus.source, corpus.target)
    if any(isinstance(pair.source, PlainSentence) for pair in dev):
        text = replace(text, parser=learner.parser(workers))
    held_out = HeldOut.of(dev, corpus, text, learner, resolved, tokenized=tokenized)
    affixes = learn_loose_affixes(corpus, resolved, workers)
    # A first model is gone before the one to be stored is made, so that memory never holds both.
    fit = held_out.fit_on_first_model(corpus, affixes, text, resolved, workers)
    trained = _learn(corpus, affixes, text, learner, resolved, workers)
    trained = (fit or held_out.fit(trained, workers)).applied_to(trained)
    known = [code or "" for code in languages] if any(languages) else None
    text = replace(trained.parts.text, parser=learner.parser(workers))
    parts = replace(trained.parts, text=text, glossary=terms or None, languages=known)
    trained = replace(trained, parts=parts)
    if not drop_learned:
        inheritance.relink(trained)  # now, so that whoever teaches the old model need not wait
    hand_over = None if drop_learned else partial(inheritance.hand_over, trained)
    translator = Translator(save_model(trained, destination, hand_over))
    for line in verdict_on(trained.statistics):
        log.info("%s", line)
    return translator


def _check_settings(config: Config) -> None:
    warn_of_unused(Config(), config)
    further = (path for each in config.further_corpora for path in (each.source, each.target))
    named = config.lm.arpa, config.parser.treebank, *config.lm.text, *config.inflection.tables
    for path in (*named, *further):
        if path and not os.path.exists(path):  # noqa: PTH110 (Path.exists raises on long names)
            raise TreemtError("there is no such file", "Check the path.", path)


def _further_pairs(
    config: Config, open_corpus: Callable[[str, str | None], PairStream], has_links: bool
) -> FurtherPairs:
    if not config.reads("further_corpora"):
        return FurtherPairs((), None, open_corpus)
    if not (has_links or config.words.reads_links):
        return FurtherPairs(config.further_corpora, config.words.dictionary, open_corpus)
    if config.further_corpora:
        raise TreemtError(
            "the links are for the main corpus alone",
            "Join the corpora and their links into one, or leave out the links.",
        )
    return FurtherPairs((), None, open_corpus)


def _warn_of_unused_links(
    system: type[System[Any, Any]], links: FilePath | None, node_links: FilePath | None
) -> None:
    uses_nodes = system.learns_from == "node links"
    if uses_nodes and links and not node_links:
        log.warning("%s ignores word links given as --links; set words.method=file", system.title)
    if node_links and not uses_nodes:
        log.warning("%s does not use node links; here they just pair the sentences", system.title)


def _read(
    stream: PairStream,
    further: FurtherPairs,
    has_links: bool,
    tokenized: bool,
    config: Config,
    workers: Workers,
) -> tuple[ParallelCorpus, TextLearner]:
    """The corpus, checked, and the learner of all that is not the grammar."""
    system = SYSTEMS[config.method]
    parser = named_parser(config.parser.model) if config.parser.model else None
    # What could be refused is tried first, before any work is done.
    if config.parser.spacy:
        SpacyParser(config.parser.spacy).parse(["a"])
    treebank = []
    if config.parser.treebank and not (parser or config.parser.spacy):
        treebank = sample_of(trees_in(config.parser.treebank), config.parser.max_words, config.seed)
    has_links = has_links or config.words.reads_links
    stream, preparation = look_ahead(
        with_plural_hints(stream) if system.hides_tags and not has_links else stream,
        further,
        tokenized=tokenized,
        has_links=has_links,
        hides_tags=system.hides_tags,
        remembers=system.holds_corpus(config),
    )
    sampler = TextSampler(config.parser, config.seed)
    corpus = read_corpus(
        replace(stream, pairs=map(sampler.offer, stream.pairs)),
        config,
        workers,
        dependencies=True,
        phrases=system.learns_from == "node links",
        trees_needed=(system.learns_from_trees, False),
        preparation=preparation,
    )
    samples = sampler.samples()
    samples = samples._replace(trees=treebank or samples.trees)
    learner = TextLearner(config.parser, parser, preparation, samples)
    say_how_read(preparation, tokenized=tokenized)
    if not has_links:
        require_translations(corpus, stream.source_name)
    warn_of_faults(corpus)
    if config.inflection.tables and not corpus.target.has_dependencies:
        log.warning("inflection.tables has no effect unless every target sentence is a tree")
    corpus = without_repeats(corpus, counts_copies=system.counts_copies)
    texts = (
        read_target_text(open_input(path).sentences(), learner, corpus.target, config, tokenized)
        for path in (config.lm.text if config.reads("lm") and not config.lm.arpa else ())
    )
    return replace(corpus, target_texts=tuple(texts)), learner


def _learn(
    corpus: ParallelCorpus,
    affixes: LooseAffixes | None,
    text: TextParts,
    learner: TextLearner,
    config: Config,
    workers: Workers,
) -> Model:
    system = SYSTEMS[config.method]
    morphs = segmented(corpus, learn_segmentation(corpus, config), affixes, config)
    alignment = WordAlignment(morphs.corpus, config.words, workers)
    grammar = system.train(alignment, corpus.word_links, config)
    teaching = _teaching(alignment, corpus.target, learner) if system.holds_corpus(config) else None
    links = morphs.links_of_words(alignment.links()) if system.learns_from == "word links" else None
    del alignment
    if links is not None:
        if config.lowercase and not text.casing.uncased:
            capitaliser = learn_capitaliser(corpus.source, corpus.target, links)
            text = replace(text, casing=replace(text.casing, capitaliser=capitaliser))
        marks, units = learn_number_marks(corpus.source, corpus.target), learn_units(corpus.source)
        text = replace(text, number_marks=marks, units=units, memory=corpus.memory)
    parts = replace(morphs.shared_parts(text), teaching=teaching)
    model = Model(config, corpus.statistics(), parts, grammar)
    model.statistics.update(model.system().statistics())
    return model


def _teaching(alignment: WordAlignment, target: Corpus, learner: TextLearner) -> Deferred[Teaching]:
    method, aligners = alignment.settings.method, alignment.aligners
    if alignment.settings.reads_links:
        # Links from a file say nothing about another pair.
        method, aligners = "hmm", {"hmm": alignment.aligner("hmm")}
    compacted = {name: aligner.compacted() for name, aligner in aligners.items()}
    return Deferred.of(
        Teaching(
            compacted,
            method,
            learner.target_rules(target, _SENTENCES_FOR_TOKEN_RULES),
        )
    )
