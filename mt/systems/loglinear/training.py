"""Learns the rules, the n-gram model and the features from a word-linked corpus."""

import logging
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from mt.align.words.alignment import WordAlignment
from mt.arrays.memory import release_freed
from mt.arrays.ragged import Ragged
from mt.arrays.stored import Deferred
from mt.arrays.types import Int32Array
from mt.lm.kneser_ney import estimate
from mt.lm.ngram import NgramModel
from mt.lm.word_model import TextSize, WordModel, read_arpa
from mt.systems.loglinear.confidence.freedom import Freedom
from mt.systems.loglinear.context.classes import SourceClasses
from mt.systems.loglinear.context.templates import WordFeatures
from mt.systems.loglinear.features import FEATURES
from mt.systems.loglinear.features.base import Feature, TrainingSet
from mt.systems.loglinear.forms.lexicons import fill_lexicons
from mt.systems.loglinear.meaning.lexicon import Meaning
from mt.systems.loglinear.meaning.link_repair import Repaired, repair
from mt.systems.loglinear.meaning.reliability import doubtful_links
from mt.systems.loglinear.meaning.usage import Usage
from mt.systems.loglinear.model import LogLinearModel
from mt.systems.loglinear.negation.learning import describe
from mt.systems.loglinear.rules.grammar import train_grammar
from mt.systems.loglinear.rules.linked import link_corpus
from mt.systems.loglinear.settings import LanguageModelSettings, LogLinearSettings
from mt.systems.loglinear.source import source_trees
from mt.systems.loglinear.target_syntax.counting import count_treebank
from mt.systems.loglinear.weights import Weights
from mt.text.symbols import symbol_numbers
from mt.text.writing.case_learning import Capitals
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import UNKNOWN, Vocabulary
from mt.workers import Workers

# In a text of so many words, n-grams of this length or more must occur twice.
_LARGE_TEXT, _PRUNED_FROM = 500_000, 4

log = logging.getLogger(__name__)


def train_language_model(
    target: Corpus, texts: Sequence[Corpus], settings: LanguageModelSettings
) -> WordModel:
    """The n-gram model of the target side and any further texts, or the user's own."""
    if settings.arpa:
        # The file does not say how long its text was.
        return replace(read_arpa(settings.arpa), size=TextSize.of(target.words))
    words, rows = Vocabulary(target.vocabulary.strings), [target.words]
    is_used = np.append(target.word_counts() > 0, False)
    for text in texts:
        # A protected word is a symbol here too, unless the rules can write it.
        symbols = symbol_numbers(text.spellings.strings, words)[text.spelled_words.values]
        is_symbol = (symbols != UNKNOWN) & ~is_used[text.renumbered(target.vocabulary).values]
        words.add(text.vocabulary[word] for word in np.unique(text.words.values[~is_symbol]))
        rows.append(
            text.words.with_values(np.where(is_symbol, symbols, text.renumbered(words).values))
        )
    sentences = Ragged.concatenate(rows)
    pruned_from = _PRUNED_FROM if len(sentences.values) >= _LARGE_TEXT else 0
    ngrams = NgramModel.compactly(estimate(sentences, len(words), settings.order, pruned_from))
    return WordModel(words, ngrams, TextSize.of(sentences))


def train_model(
    words: WordAlignment, given_links: Ragged | None, settings: LogLinearSettings
) -> LogLinearModel:
    """An untuned model. The user's links stand in for the aligner's in the pairs that have any."""
    repaired, meaning, usage = _repair(words, given_links, settings)
    release_freed()
    source, target = repaired.source, repaired.target
    for negation in meaning.negations:
        described = describe(negation, (source, target))
        log.info("Guarded as negation: %s. The setting negators adds to this.", described)
    if not meaning.negations and settings.negators != ():
        log.info(
            "No word is known to negate, so negation is not guarded. "
            "Give the two languages, or name such words in the setting negators."
        )
    language_model = train_language_model(target, words.corpus.target_texts, settings.lm)
    trees, tags, relations = source_trees(source)
    classes = None
    if not source.has_dependencies and settings.context.classes:
        classes = SourceClasses.induce(source.words, len(source.vocabulary))
        trees, tags, relations = classes.trees(source.words), classes.names(), classes.names()
    corpus = link_corpus(trees, target.words, repaired.links, usage.links, repaired.permissions)
    corpus = replace(corpus, target_arcs=_arcs_of(target), worths=words.corpus.worths)
    del repaired
    release_freed()
    capitals = Capitals.of(source), Capitals.of(target)
    lexicons = fill_lexicons(
        (source, target),
        relations=relations,
        links=usage.links,
        meaning=meaning,
        capitals=capitals[1],
        attested=language_model.words,
        settings=settings.inflection,
    )
    annotation, doubtful = lexicons.annotation, doubtful_links(corpus, *lexicons[:2])
    meaning = replace(meaning, doubtful_links=doubtful)
    data = TrainingSet(
        corpus=corpus,
        source_words=source.vocabulary,
        target_words=target.vocabulary,
        target_lexicon=lexicons.target,
        source_features=WordFeatures.of(source.vocabulary, source.words),
        target_features=WordFeatures.of(target.vocabulary, target.words),
        settings=settings,
        meaning=meaning,
        capitals=capitals,
        links=usage.links,
        annotation=annotation,
    )
    features = _train_features(data, words.workers)
    release_freed()
    for feature in features.values():
        corpus = feature.annotate_corpus(corpus)
    model_words = language_model.numbers_of(target.vocabulary)
    rules = train_grammar(corpus, language_model.ngrams, model_words, settings.rules, words.workers)
    treebank = annotation and count_treebank(
        target, corpus, annotation.target, lexicons.target, (tags, relations)
    )
    return LogLinearModel(
        tags=tags,
        relations=relations,
        source_lexicon=lexicons.source,
        target_lexicon=lexicons.target,
        source_features=data.source_features,
        target_features=data.target_features,
        rules=rules,
        language_model=language_model,
        features=features,
        weights=Weights.untuned(features.values()),
        meaning=meaning,
        usage=None if settings.rules.rules_only else Deferred.of(usage),
        source_classes=classes,
        source_grammar=annotation.source_grammar if annotation else None,
        treebank=Deferred.of(treebank) if treebank else None,
        freedom=Freedom.of(corpus),
    )


def _arcs_of(target: Corpus) -> Int32Array | None:
    if not target.has_dependencies:
        return None
    _, relations = np.unique(target.dependencies.relations.values, return_inverse=True)
    # A rule has a signed byte for each, so any further relations share the last number.
    relations = np.minimum(relations + 1, np.iinfo(np.int8).max)
    return np.column_stack([target.dependencies.heads.values, relations]).astype(np.int32)


def _repair(
    words: WordAlignment, given_links: Ragged | None, settings: LogLinearSettings
) -> tuple[Repaired, Meaning, Usage]:
    links, chances = words.links_and_chances()
    if given_links is not None:
        pairs = np.arange(len(links))
        rows = np.where(given_links.lengths > 0, len(links) + pairs, pairs)
        links = Ragged.concatenate([links, given_links]).take(rows)
    negators = settings.negators
    if negators and settings.lowercase:
        negators = tuple(map(str.lower, negators))
    release_freed()
    sides = words.corpus.source, words.corpus.target
    known_chances = chances if given_links is None else None
    return repair(*sides, links, known_chances, negators, words.corpus.languages)


def _train_features(data: TrainingSet, workers: Workers) -> dict[str, Feature]:
    # The slowest to train stand last in the table, and should start first.
    names = list(FEATURES)[::-1]
    trained = workers.map(partial(_train_feature, data), names, task="Features", portable=True)
    return {name: feature for name, feature in zip(names, trained, strict=True) if feature}


def _train_feature(data: TrainingSet, name: str) -> Feature | None:
    return FEATURES[name].train(data)
