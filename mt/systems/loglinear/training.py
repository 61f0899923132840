"""Learns the rules, the n-gram model and the features from a word-linked corpus."""

from functools import partial

from mt.align.words.word_table import table_from_links
from mt.arrays.ragged import Ragged
from mt.corpus.bitext import Bitext
from mt.formats.detect import open_input
from mt.lm.kneser_ney import estimate
from mt.lm.word_model import WordModel, read_arpa
from mt.systems.loglinear.context.templates import Context, WordFeatures
from mt.systems.loglinear.features import FEATURES
from mt.systems.loglinear.features.base import ChartFeature, Feature, TrainingSet
from mt.systems.loglinear.model import LogLinearModel
from mt.systems.loglinear.out_of_vocabulary import commonest_forms
from mt.systems.loglinear.rules.linked import link_corpus
from mt.systems.loglinear.rules.table import extract_rules
from mt.systems.loglinear.settings import LogLinearSettings
from mt.systems.loglinear.source import source_trees
from mt.systems.loglinear.weights import Weights
from mt.trees.corpus import Corpus, CorpusBuilder
from mt.trees.vocabulary import Vocabulary
from mt.workers import Workers


def train_language_model(target: Corpus, settings: LogLinearSettings) -> WordModel:
    """The n-gram model of the target side and any further text, or the user's own."""
    if settings.lm.arpa:
        return read_arpa(settings.lm.arpa)
    words = Vocabulary(target.vocabulary.strings)
    texts = [target.words]
    for path in settings.lm.text:
        builder = CorpusBuilder(lowercase=settings.lowercase)
        for sentence in open_input(path).sentences():
            builder.add(sentence)
        text = builder.build()
        words.add(text.vocabulary.strings)
        texts.append(text.renumbered(words))
    return WordModel(words, estimate(Ragged.concatenate(texts), len(words), settings.lm.order))


def train_model(
    source: Corpus,
    target: Corpus,
    links: Ragged,
    language_model: WordModel,
    settings: LogLinearSettings,
    workers: Workers,
) -> LogLinearModel:
    """An untuned model. `links` has rows of (source position, target position) for each pair."""
    trees, tags, relations = source_trees(source)
    vocabulary_sizes = len(source.vocabulary), len(target.vocabulary)
    table = table_from_links(Bitext(source.words, target.words), links, *vocabulary_sizes)
    corpus = link_corpus(trees, target.words, links, table)
    source_features = WordFeatures.of(source.vocabulary, source.words)
    target_features = WordFeatures.of(target.vocabulary, target.words)
    context = Context(trees, source_features)
    features = _train_features(
        TrainingSet(
            corpus, source.vocabulary, target.vocabulary, context, target_features, settings
        ),
        workers,
    )
    del context  # rule extraction needs the memory
    for feature in features.values():
        if isinstance(feature, ChartFeature):
            corpus = feature.annotate_corpus(corpus)
    model_words = language_model.numbers_of(target.vocabulary)
    return LogLinearModel(
        tags,
        relations,
        commonest_forms(source),
        source_features,
        target_features,
        extract_rules(corpus, language_model.ngrams, model_words, settings.rules, workers),
        language_model,
        features,
        Weights.untuned(),
    )


def _train_features(data: TrainingSet, workers: Workers) -> dict[str, Feature]:
    # The slowest to train stand last in the table, and should start first.
    names = list(FEATURES)[::-1]
    trained = workers.spread(partial(_train_feature, data), names, "Features")
    return {name: feature for name, feature in zip(names, trained, strict=True) if feature}


def _train_feature(data: TrainingSet, name: str) -> Feature | None:
    return FEATURES[name].train(data)
