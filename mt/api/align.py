"""Word and tree alignment on their own, with aligners that can be saved and used again."""

import os
from collections.abc import Iterable
from dataclasses import replace

from mt.align.trees.alignment import TreeAlignment, read_word_table
from mt.align.trees.maxent import NodeClassifier
from mt.align.words.alignment import WordAlignment
from mt.align.words.word_table import entries_of
from mt.config.loading import Overrides, configure, flatten, override
from mt.config.schema import Config
from mt.corpus.parallel import read_corpus
from mt.corpus.reading import Sentences, open_pairs
from mt.errors import TreemtError
from mt.formats.files import kinds
from mt.formats.files.in_use import tracking_files
from mt.formats.files.textfile import FilePath
from mt.formats.languages import ANY_LANGUAGES, Languages
from mt.formats.outputs import check_outputs, write_lines
from mt.formats.resources import lexical_table
from mt.store.aligner import KIND, SavedAligner, open_aligner, save_aligner
from mt.store.destination import Destination
from mt.trees.links import Link
from mt.trees.sentence import LinkedTrees
from mt.trees.to_phrases import to_phrases
from mt.workers import Workers

#: The word aligners that can be fitted, and the setting that gives each its gold links.
_GOLD_KEYS = {"discriminative": "words.gold", "multi": "words.multi.gold"}


@tracking_files()
def align_words(
    source: Sentences,
    target: Sentences | None,
    *,
    method: str | None = None,
    gold: FilePath | None = None,
    config: FilePath | None = None,
    settings: Overrides | None = None,
    aligner: FilePath | None = None,
    save: FilePath | None = None,
    lexical_tables: FilePath | None = None,
    languages: Languages = ANY_LANGUAGES,
    jobs: int | None = None,
    force: bool = False,
) -> list[list[Link]]:
    """For each sentence pair, its links as (source position, target position) from 0.

    Text is taken as already split on spaces. `save` names a folder for the trained aligner, and
    `aligner` such a folder to use without training. `lexical_tables` is the start of the names of
    two Moses tables to write. `gold` holds links for the first pairs, to fit an aligner on.
    `languages` choose the source and the target in a file that names its languages or columns.
    """
    if not (method or config or aligner):
        method = _implied_method(set(dict(flatten(settings or {}))), has_gold=bool(gold))
    resolved, saved = _set_up("words", method, config, settings, aligner)
    if gold:
        resolved = _with_gold(resolved, os.fspath(gold))
    if resolved.words.gold:
        saved.words.pop("discriminative", None)  # it is to be fitted anew
    destination = Destination(save, KIND, force=force) if save else None
    directions = ("target-given-source", "source-given-target") if lexical_tables else ()
    tables = [f"{lexical_tables}.{direction}" for direction in directions]
    check_outputs(*((table, kinds.TEXT) for table in tables))
    workers = Workers(jobs)
    stream = open_pairs(source, target, by_id=resolved.pair_by_id, languages=languages)
    corpus = read_corpus(stream, resolved, workers, dependencies=True, trees_needed=(False, False))
    words = WordAlignment(corpus, resolved.words, workers, saved.words)
    links = words.links()
    if tables:
        vocabularies = corpus.source.vocabulary, corpus.target.vocabulary
        for table, entries in zip(tables, entries_of(words.link_table, *vocabularies), strict=True):
            write_lines((lexical_table.render(*entry) for entry in entries), table)
    if destination:
        _save(words, None, resolved, destination)
    return [list(map(tuple, row.tolist())) for row in links]


@tracking_files()
def align_trees(
    source: Sentences | Iterable[LinkedTrees],
    target: Sentences | None,
    *,
    method: str | None = None,
    word_tables: tuple[FilePath, FilePath] | None = None,
    config: FilePath | None = None,
    settings: Overrides | None = None,
    aligner: FilePath | None = None,
    save: FilePath | None = None,
    jobs: int | None = None,
    force: bool = False,
) -> list[LinkedTrees]:
    """Link the nodes of each pair of trees. Dependency trees are first projected to phrases.

    Linked trees, given as `source` with no `target`, are linked anew. `word_tables` names two
    Moses lexical tables, P(source|target) and P(target|source), for the 2007 paper's methods.
    `save` and `aligner` are as in `align_words`.
    """
    if word_tables and not (method or config or "trees.method" in (settings or {})):
        method = "skip2_score2_span1"
    resolved, saved = _set_up("trees", method, config, settings, aligner)
    destination = Destination(save, KIND, force=force) if save else None
    workers = Workers(jobs)
    stream = open_pairs(source, target, by_id=resolved.pair_by_id)
    pairs = [replace(pair, node_links=None) for pair in stream.pairs]
    stream = replace(stream, pairs=pairs)
    corpus = read_corpus(stream, resolved, workers, phrases=True, dependencies=not word_tables)
    words = WordAlignment(corpus, resolved.words, workers, saved.words)
    trees = TreeAlignment(words, resolved.trees, resolved, saved.nodes)
    links = trees.links(read_word_table(*word_tables, corpus) if word_tables else None)
    if destination:
        _save(words, trees.classifier, resolved, destination)
    return [
        LinkedTrees(to_phrases(p.source), to_phrases(p.target), tuple(map(tuple, row.tolist())))
        for p, row in zip(pairs, links, strict=True)
    ]


def _implied_method(keys: set[str], *, has_gold: bool) -> str | None:
    """The best word aligner that the given settings suit. None leaves it to `words.method`."""
    if "words.method" in keys:
        return None
    if has_gold and any(key.startswith("words.multi.") for key in keys):
        return "multi"
    if has_gold or "words.gold" in keys:
        return "discriminative"
    # Whoever says how probabilities become links wants those links and no others.
    return None if keys & {"words.symmetrisation", "words.threshold"} else "completed"


def _with_gold(config: Config, gold: str) -> Config:
    keys = [key for method, key in _GOLD_KEYS.items() if method in config.words.parts()]
    if not keys:
        raise TreemtError(
            f"the method {config.words.method} cannot be fitted on gold links",
            "Add --method discriminative, or --method multi.",
        )
    return override(config, dict.fromkeys(keys, gold))


def _set_up(
    section: str,
    method: str | None,
    config: FilePath | None,
    settings: Overrides | None,
    aligner: FilePath | None,
) -> tuple[Config, SavedAligner]:
    settings = {**(settings or {}), **({f"{section}.method": method} if method else {})}
    if not aligner:
        return configure(config, settings), SavedAligner({})
    saved, stored = open_aligner(aligner)
    resolved = configure(config, settings) if config else override(stored, settings)
    words = {
        name: trained.reconfigured(stored.words, resolved.words)
        for name, trained in saved.words.items()
    }
    return resolved, replace(saved, words=words)


def _save(
    words: WordAlignment, nodes: NodeClassifier | None, config: Config, destination: Destination
) -> None:
    config = config.model_copy(update={"words": words.settings})
    save_aligner(SavedAligner(words.aligners, nodes), config, len(words.corpus.source), destination)
