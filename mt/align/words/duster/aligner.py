"""Reads DUSTer's data files, and applies the rules to a corpus."""

import logging
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Annotated

import numpy as np

from mt.align.words.base import Aligner, AlignmentTask
from mt.align.words.duster.lexicon import ANY, Lexicon, Tables, Word, merge_files
from mt.align.words.duster.matching import Pair, Pattern, RuleSet, SourceTree
from mt.align.words.settings import SHIPPED, DusterSettings, Symmetrisation, WordAlignmentSettings
from mt.align.words.symmetrisation import LinkProbabilities
from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.arrays.types import BoolArray
from mt.corpus.bitext import link_rows
from mt.errors import TreemtError
from mt.formats.files.textfile import display_name, read_lines
from mt.formats.files.yaml_file import read_yaml
from mt.formats.resources import duster_rules
from mt.trees.corpus import Corpus
from mt.trees.links import Link
from mt.trees.vocabulary import Vocabulary
from mt.workers import Workers

_FOLDER = Path(__file__).parent
_SHIPPED_RULES = ("spanish.rules", "universal.rules")
_SHIPPED_CLASSES = ("universal.yaml", "english.yaml", "spanish.yaml")
_FREQUENT_SHARE = 0.35
_LEAST_FREQUENCY = 10

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Duster(Aligner):
    """Rules that add to another aligner's links. It holds the content of its data files."""

    #: The lines of each file of rules.
    rules: Annotated[dict[str, list[str]], Stored("rules")]
    tables: Annotated[Tables, Stored("tables")]
    #: A guess at the function words of the target language.
    frequent_words: Annotated[Vocabulary, Stored("frequent_words")]

    @classmethod
    def train(cls, alignment: AlignmentTask) -> "Duster":
        settings = alignment.settings.duster
        _require_trees(alignment.corpus.source)
        duster = read_duster(settings, frequent_words(alignment.corpus.target))
        if not settings.language:
            log.info("DUSTer uses its language-neutral rules, as words.duster.language is not set")
        return duster

    def link_probabilities(self, alignment: AlignmentTask) -> LinkProbabilities:
        links = alignment.links_by("duster", alignment.settings.symmetrisation)
        mask = alignment.corpus.bitext.mask_of(links)
        return LinkProbabilities(mask, mask)

    def links(self, alignment: AlignmentTask, symmetrisation: Symmetrisation | None) -> Ragged:
        """The initial links and those that the rules add. The symmetrisation is the former's."""
        corpus, settings = alignment.corpus, alignment.settings.duster
        _require_trees(corpus.source)
        patterns = self.patterns(settings)
        initial = alignment.links_by(settings.initial, symmetrisation)
        found = infer_links(corpus.source, corpus.target, initial, patterns, alignment.workers)
        return link_rows(found)

    def votes(self, alignment: AlignmentTask) -> BoolArray:
        return alignment.corpus.bitext.mask_of(alignment.links_by("duster", None))

    def reconfigured(self, before: WordAlignmentSettings, after: WordAlignmentSettings) -> "Duster":
        old, new = before.duster, after.duster
        if (old.rules, old.classes) == (new.rules, new.classes):
            return self
        return read_duster(new, self.frequent_words)

    def patterns(self, settings: DusterSettings) -> list[Pattern]:
        """The rules for the target language, ready to match."""
        rules = [
            rule for name, lines in self.rules.items() for rule in duster_rules.parse(lines, name)
        ]
        language = (settings.language or ANY).lower()
        languages = sorted({side.language for rule in rules for side in rule.targets})
        if language not in map(str.lower, languages):
            raise TreemtError(
                f"there is no rule for the language {settings.language or ANY}",
                f"Set words.duster.language to one of {', '.join(languages)}, or add rules.",
            )
        lexicon = cache(lambda name: Lexicon(self.tables, name, self.frequent_words.strings))
        patterns = []
        for rule in rules:
            sides = {side.language.lower(): side for side in rule.targets}
            if target := sides.get(language):
                lexicons = lexicon(rule.source.language), lexicon(target.language)
                try:
                    pattern = Pattern(rule.source, target, lexicons, guarded=settings.guarded)
                except TreemtError as error:
                    raise TreemtError(error.cause, error.remedy, rule.file, rule.line) from None
                patterns.append(pattern)
        return patterns


def _require_trees(source: Corpus) -> None:
    if not source.has_dependencies:
        raise TreemtError(
            "the method duster needs trees on the source side",
            "Give a treebank as --source; treemt parse --tokenized makes one from text.",
        )


def read_duster(settings: DusterSettings, frequent: Vocabulary) -> Duster:
    """The aligner that has the rules and word classes of the files that the settings name."""
    rules = {name: list(read_lines(path)) for name, path in _files(settings.rules, _SHIPPED_RULES)}
    for name, lines in rules.items():
        if not list(duster_rules.parse(lines, name)):
            raise TreemtError("the file holds no rule", "Give a file of DUSTer rules.", name)
    classes = (read_yaml(path) for _, path in _files(settings.classes, _SHIPPED_CLASSES))
    return Duster(rules, merge_files(classes), frequent)


def _files(names: tuple[str, ...], shipped: tuple[str, ...]) -> Iterator[tuple[str, Path | str]]:
    for name in names:
        if name == SHIPPED:
            yield from ((f"{SHIPPED} {file}", _FOLDER / file) for file in shipped)
        else:
            yield display_name(name), name


def frequent_words(corpus: Corpus) -> Vocabulary:
    """The commonest words, which stand in for the function words of an unknown language."""
    words = corpus.vocabulary.strings
    counts = np.bincount(corpus.words.values, minlength=len(words))
    counts *= np.array([any(map(str.isalpha, word)) for word in words])
    order = np.argsort(-counts, kind="stable")
    kept = np.cumsum(counts[order]) <= _FREQUENT_SHARE * counts.sum()
    return Vocabulary(words[n] for n in order[kept & (counts[order] >= _LEAST_FREQUENCY)])


def infer_links(
    source: Corpus, target: Corpus, initial: Ragged, patterns: list[Pattern], workers: Workers
) -> list[list[Link]]:
    """For each pair, the initial links and those that the rules add."""
    rules, found = RuleSet(patterns), []
    pairs = zip(_trees(source), _sentences(target), initial, strict=True)
    for tree, words, links in workers.track(pairs, "DUSTer", len(source)):
        pair = Pair(tree, words, links.tolist())
        rules.apply(pair)
        found.append(pair.links())
    return found


def _sentences(corpus: Corpus) -> Iterator[list[Word]]:
    forms = [word.lower() for word in corpus.vocabulary.strings]
    lemmas = corpus.lemmas.strings
    tags = ["" if label == "_" else label for label in corpus.labels.strings]
    columns = corpus.words, corpus.dependencies.lemmas, corpus.dependencies.tags
    for rows in zip(*columns, strict=True):
        words, stems, labels = (row.tolist() for row in rows)
        if labels:
            numbers = zip(words, stems, labels, strict=True)
            yield [Word(forms[word], lemmas[stem], tags[tag]) for word, stem, tag in numbers]
        else:
            yield [Word(forms[word], forms[word], "") for word in words]


def _trees(corpus: Corpus) -> Iterator[SourceTree]:
    labels, trees = corpus.labels.strings, corpus.dependencies
    for words, heads, relations in zip(
        _sentences(corpus), trees.heads, trees.relations, strict=True
    ):
        yield SourceTree(words, heads.tolist(), [labels[n] for n in relations.tolist()])
