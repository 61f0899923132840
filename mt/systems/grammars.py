"""Learns each system's grammar from a corpus and its word alignment."""

from dataclasses import replace

import numpy as np

from mt.align.projection.direct import project_trees
from mt.align.trees.alignment import TreeAlignment
from mt.align.words.alignment import WordAlignment
from mt.arrays.memory import release_freed
from mt.arrays.ragged import Ragged, offsets_of
from mt.config.schema import Config
from mt.formats.detect import read_trees
from mt.lm.dependency import train_dependency_model
from mt.lm.kneser_ney import estimate
from mt.lm.word_model import WordModel, read_arpa
from mt.systems.dot.grammar import DotGrammar, extract_grammar
from mt.systems.loglinear.model import LogLinearModel
from mt.systems.loglinear.training import train_model
from mt.systems.sdig.grammar import SdigGrammar, estimate_grammar
from mt.systems.sdig.partition import fit_heuristics, gather_evidence, partition
from mt.trees.corpus import Corpus, CorpusBuilder
from mt.trees.vocabulary import Vocabulary


def _ensure_target_trees(words: WordAlignment, config: Config) -> None:
    corpus = words.corpus
    if corpus.target.has_dependencies:
        return
    builder = CorpusBuilder(lowercase=config.lowercase, dependencies=True, phrases=True)
    for tree in project_trees(corpus.source, corpus.target, words.links()):
        builder.add(tree)
    # The words and their numbers stay as they were, and so does all that is known about them.
    words.corpus = replace(corpus, target=builder.build())


def learn_dot(words: WordAlignment, config: Config) -> DotGrammar:
    _ensure_target_trees(words, config)
    corpus = words.corpus
    links = corpus.node_links
    if links is None or config.trees.relink:
        links = TreeAlignment(words, config).links()
    # Groves et al. 2004, section 4: trees without any link are linked at their roots.
    unlinked = (links.lengths == 0) & (corpus.source.words.lengths > 0)
    links = Ragged(
        offsets_of(links.lengths + unlinked),
        np.insert(links.values, links.offsets[:-1][unlinked], 0, axis=0),
    )
    word_translations = words.model1_table.likeliest_targets()
    return extract_grammar(corpus.source, corpus.target, links, word_translations, words.workers)


def learn_sdig(words: WordAlignment, gold_links: Ragged | None, config: Config) -> SdigGrammar:
    _ensure_target_trees(words, config)
    source, target, table = words.corpus.source, words.corpus.target, words.model1_table
    has_gold = gold_links is not None and len(gold_links.values)
    links = gold_links if gold_links and has_gold else words.links("intersection")
    evidence = gather_evidence(source, target, table, links, config.sdig)
    heuristics = fit_heuristics(evidence, links)
    pairs = partition(evidence, heuristics, config.sdig, words.workers)
    return estimate_grammar(pairs, table, train_dependency_model(target), heuristics)


def learn_loglinear(words: WordAlignment, links: Ragged | None, config: Config) -> LogLinearModel:
    corpus = words.corpus
    language_model = _language_model(corpus.target, config)
    found = words.links()
    if links is not None:
        # The user's links stand for the pairs that have any.
        rows = np.arange(len(found)) + len(found) * (links.lengths > 0)
        found = Ragged.concatenate([found, links]).take(rows)
    words.forget()
    release_freed()
    return train_model(
        corpus.source,
        corpus.target,
        found,
        language_model,
        config.rules,
        config.context,
        config.seed,
        words.workers,
    )


def _language_model(target: Corpus, config: Config) -> WordModel:
    if config.lm.arpa:
        return read_arpa(config.lm.arpa)
    words = Vocabulary(target.vocabulary.strings)
    texts = [target.words]
    for path in config.lm.text:
        builder = CorpusBuilder(lowercase=config.lowercase)
        for sentence in read_trees(path):
            builder.add(sentence)
        text = builder.build()
        words.add(text.vocabulary.strings)
        texts.append(text.renumbered(words))
    return WordModel(words, estimate(Ragged.concatenate(texts), len(words), config.lm.order))
