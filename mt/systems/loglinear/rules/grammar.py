"""The grammar: a table of rules for the frequent source sides, and the corpus for all others.

It is hierarchical (Chiang 2007), with soft constraints from the source dependency tree.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from typing import Annotated

import numpy as np

from mt.arrays._suffixes import frequent_lengths
from mt.arrays.narrow import narrow_integers
from mt.arrays.stored import Stored
from mt.arrays.types import Array, Float32Array, Int32Array, UInt8Array, UInt64Array
from mt.lm.ngram import NgramModel
from mt.systems.loglinear.rules import _tabulate
from mt.systems.loglinear.rules._source import RuleSource
from mt.systems.loglinear.rules.corpus import RuleCorpus, token_tables
from mt.systems.loglinear.rules.linked import LinkedCorpus
from mt.systems.loglinear.rules.table import Extracted, Rules, arrange
from mt.systems.loglinear.settings import RuleSettings
from mt.workers import Workers

# A run of words is rare if it occurs no more often. This trades a model's size against its speed.
_MOST_FOR_RARE = 32
# Attachments and labels are of few kinds, so they are counted in a sample of about so many words.
_SAMPLE_WORDS = 500_000
# Rules are extracted in parts whose first words have about so many tokens.
_TOKENS_IN_PART = 20_000


@dataclass(frozen=True)
class Totals:
    """What the scores of a rule need to know about the whole training corpus."""

    #: For no label and then for each, how many spans have it.
    labels: Annotated[Float32Array, Stored("labels")]
    #: How many source words have no link. This is the frequency of an empty target side.
    deletions: Annotated[int, Stored("deletions")]
    #: The table has the source sides whose runs of words all occur more often than this.
    most_for_rare: Annotated[int, Stored("most_for_rare")]


@dataclass(frozen=True)
class AttachmentOrigins:
    """The key of each attachment, and a training pair that it comes from."""

    keys: Annotated[UInt64Array, Stored("keys")]
    pairs: Annotated[Array, Stored("pairs")]


@dataclass(frozen=True)
class Grammar:
    """All that rules come from. Without a corpus, the table has every rule."""

    #: None only while it is being made.
    stored: Annotated[Rules | None, Stored("stored")]
    corpus: Annotated[RuleCorpus | None, Stored("corpus")] = None
    totals: Annotated[Totals | None, Stored("totals")] = None
    attachment_origins: Annotated[AttachmentOrigins | None, Stored("attachment_origins")] = None
    #: The pairs that were learned after training.
    learned: Annotated[RuleCorpus | None, Stored("learned")] = None

    def attachment_origin(self, key: int) -> list[int]:
        """The pair that is kept for the rule with this key, if that is an attachment."""
        assert self.attachment_origins
        pairs: list[int] = self.attachment_origins.pairs[
            self.attachment_origins.keys == np.uint64(key)
        ].tolist()
        return pairs


@dataclass(frozen=True)
class Extraction:
    """Extracts whole classes of rules from a grammar's corpora. It can be sent to a cluster."""

    grammar: Grammar
    language_model: NgramModel
    #: The language model's number for each target word.
    model_words: Int32Array
    settings: RuleSettings

    def source(self) -> RuleSource:
        """All this as the kernels read it."""
        return RuleSource(self.grammar, self.language_model, self.model_words, self.settings)

    def fragments(self, longest_runs: UInt8Array | None, words: slice) -> Extracted:
        """The rules whose first source word is one of these."""
        return Extracted(*_tabulate.fragments(self.source(), longest_runs, words))

    def parts(self) -> list[slice]:
        """All source words, in ranges that are about equal work."""
        assert self.grammar.corpus
        starts = self.grammar.corpus.source.starts.astype(np.int64)
        learned = self.grammar.learned
        word_count = max(len(starts), len(learned.source.starts) if learned else 0) - 1
        tokens = int(starts[-1])
        bounds = np.searchsorted(starts, np.arange(_TOKENS_IN_PART, tokens, _TOKENS_IN_PART))
        return [slice(*pair) for pair in pairwise(sorted({0, *bounds.tolist(), word_count}))]

    def tables(self) -> Iterator[Rules]:
        """Every fragment that the corpora give, in tables of moderate size."""
        return (arrange([self.fragments(None, words)]) for words in self.parts())


def train_grammar(
    linked: LinkedCorpus,
    language_model: NgramModel,
    model_words: Int32Array,
    settings: RuleSettings,
    workers: Workers,
) -> Grammar:
    """Index a corpus and store its frequent rules, or with `rules_only` all of them instead."""
    trees = linked.source
    corpus = RuleCorpus.of(trees.words, linked.target, token_tables(linked))
    corpus = replace(corpus, worths=linked.worths)
    if linked.target_arcs is not None:
        trees_table = (linked.target_arcs + 1).astype(corpus.target_tokens.dtype)
        corpus = replace(corpus, target_trees=trees_table)
    step = 1 + len(trees.words.values) // _SAMPLE_WORDS
    sample = np.flatnonzero(trees.words.lengths)[::step].astype(np.int64)
    totals = Totals(
        (step * _tabulate.count_labels(trees, sample, settings.max_span)).astype(np.float32),
        int(np.count_nonzero(linked.source_links[:, 1] < 0)),
        _MOST_FOR_RARE,
    )
    extraction = Extraction(Grammar(None, corpus, totals), language_model, model_words, settings)
    longest_runs = None if settings.rules_only else frequent_lengths(corpus.source, _MOST_FOR_RARE)
    attachments = Extracted(*_tabulate.attachments(extraction.source(), trees, sample))
    extract = partial(extraction.fragments, longest_runs)
    stored = arrange(
        [attachments, *workers.map(extract, extraction.parts(), task="Rules", portable=True)]
    )
    if settings.rules_only:
        return Grammar(stored)
    origins = AttachmentOrigins(
        attachments.rules["key"], narrow_integers(attachments.rules["first_pair"])
    )
    return replace(extraction.grammar, stored=stored, attachment_origins=origins)
