"""Learns the rules and the context models from a word-linked corpus."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from mt.align.words.word_table import table_from_links
from mt.arrays.ragged import Ragged
from mt.corpus.bitext import Bitext
from mt.lm.classes import cluster_words
from mt.lm.kneser_ney import estimate
from mt.lm.word_model import WordModel
from mt.systems.loglinear.context.classifier import Chooser, plan_chooser, train_chooser
from mt.systems.loglinear.context.templates import WORD, Context, WordFeatures
from mt.systems.loglinear.features.joint import Translations, train_joint
from mt.systems.loglinear.model import ClassModel, LogLinearModel
from mt.systems.loglinear.rules.linked import LinkedCorpus, link_corpus
from mt.systems.loglinear.rules.table import extract_rules
from mt.systems.loglinear.settings import ContextSettings, RuleSettings
from mt.systems.loglinear.source import source_trees
from mt.systems.loglinear.stand_ins import commonest_forms
from mt.systems.loglinear.weights import Weights
from mt.trees.corpus import Corpus
from mt.workers import Workers

_CLASS_ORDER = 7


def train_model(
    source: Corpus,
    target: Corpus,
    links: Ragged,
    language_model: WordModel,
    rule_settings: RuleSettings,
    context_settings: ContextSettings,
    seed: int,
    workers: Workers,
) -> LogLinearModel:
    trees, tags, relations = source_trees(source)
    types = len(source.vocabulary), len(target.vocabulary)
    table = table_from_links(Bitext(source.words, target.words), links, *types)
    linked = link_corpus(trees, target.words, links, table)
    source_features = WordFeatures.of(source.vocabulary, source.words)
    target_features = WordFeatures.of(target.vocabulary, target.words)
    linked, parts = _train_context_models(
        linked,
        target,
        Context(trees, source_features),
        target_features,
        context_settings,
        seed,
        workers,
    )
    model_words = language_model.numbers_of(target.vocabulary)
    return LogLinearModel(
        tags,
        relations,
        commonest_forms(source),
        source_features,
        target_features,
        extract_rules(linked, language_model.ngrams, model_words, rule_settings, workers),
        language_model,
        Weights.untuned(),
        **parts,
    )


def _train_context_models(
    linked: LinkedCorpus,
    target: Corpus,
    context: Context,
    target_features: WordFeatures,
    settings: ContextSettings,
    seed: int,
    workers: Workers,
) -> tuple[LinkedCorpus, dict[str, Any]]:
    """The corpus with its word choices filled in, and the models by their field names."""
    sources = linked.source.words
    tasks: dict[str, Callable[[], Any]] = {}
    if settings.joint:
        origins = np.ascontiguousarray(linked.target_links[:, 1])
        translations = Translations(target.words, origins, sources.offsets[:-1])
        for name, backward in (("joint_forward", False), ("joint_backward", True)):
            tasks[name] = partial(
                train_joint, translations, context, target_features, backward, seed
            )
    if settings.word_choice:
        words, choices = sources.values, linked.linked_words.distinct()[1]
        chooser = plan_chooser(context.sizes(WORD), words, choices, len(linked.deletable))
        linked = replace(linked, choices=chooser.places(words, choices).astype(np.uint8))
        tasks["word_choice"] = lambda: train_chooser(
            chooser, context.word_features.copy(), words, choices, seed
        )
    if settings.word_order and linked.source.tags.any():
        tasks["word_order"] = partial(_word_order, linked, context, seed)
    if settings.classes:
        tasks["class_model"] = partial(_class_model, target, settings.classes)
    trained = workers.spread(lambda task: task(), list(tasks.values()), "Context models")
    return linked, dict(zip(tasks, trained, strict=True))


def _word_order(linked: LinkedCorpus, context: Context, seed: int) -> Chooser:
    """Label 1 is a swap: the earlier word's translation comes later."""
    pairs, features = context.pairs()
    earlier, later = linked.source_links[pairs, 0].T
    usable = (earlier >= 0) & (later >= 0)
    swapped = (earlier > later)[usable].astype(np.int32)
    chooser = plan_chooser(context.pair_sizes(), np.zeros(4, np.int32), np.array([0, 0, 1, 1]), 1)
    return train_chooser(chooser, features[usable], np.zeros_like(swapped), swapped, seed)


def _class_model(target: Corpus, class_count: int) -> ClassModel:
    classes = cluster_words(target.words, len(target.vocabulary), class_count)
    sentences = target.words.with_values(classes[target.words.values])
    return ClassModel(classes, estimate(sentences, class_count, _CLASS_ORDER))
