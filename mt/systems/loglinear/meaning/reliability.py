"""Learns what a translation is to be flagged for: words that go missing, and doubtful links."""

import numpy as np

from mt.arrays.ragged import Ragged, distinct_pairs, pack_pairs, unpack_pairs
from mt.arrays.types import BoolArray
from mt.morphology.affixes import are_affixes
from mt.morphology.lexicon import Lexicon
from mt.systems.loglinear.meaning.token_links import SOURCE, TokenLinks, punctuation
from mt.systems.loglinear.rules.linked import LinkedCorpus
from mt.trees.corpus import Corpus

# A function word that is this rare, and mostly translated in different ways, is only guessed at.
_MOST_UNSURE = 10
# A word that makes up this share of a text, as "the" does, comes and goes with the grammar.
_VERY_COMMON = 0.02
# A link is in doubt even if its target word has no other, if the source has so many times as many.
_MANY_RIVALS = 10
# The share of a word's tokens that may end a sentence, with one added, if it needs a word after it.
_MOST_SHARE_AS_LAST = 0.02


def unsure_words(source: Corpus, links: TokenLinks, is_function: BoolArray) -> BoolArray:
    """For each source word, whether it is a function word with no settled translation."""
    counts, commonest = source.word_counts(), np.zeros(len(source.vocabulary), np.int64)
    np.maximum.at(commonest, source.words.values[links.ends[SOURCE]], links.times_linked())
    is_unsure = (counts <= _MOST_UNSURE) & (2 * commonest <= counts)
    return is_unsure & is_function & source.has_dependencies


def missed_words(source: Corpus, links: TokenLinks, is_function: BoolArray) -> BoolArray:
    """For each source word, whether it is a content word or usually has a translation."""
    counts, linked = source.word_counts(), source.word_counts(links.has_link(SOURCE))
    is_word = ~are_affixes(source.vocabulary.strings)
    is_telling = (2 * linked > counts) & (counts < _VERY_COMMON * counts.sum())
    return is_word & (is_telling | ~is_function)


def doubtful_links(corpus: LinkedCorpus, source: Lexicon, target: Lexicon) -> Ragged:
    """For each content word, the content words whose lexeme it is linked to in just one setting.

    That is in one pair, or always beside the translation of one other word, with which it may have
    changed places. Both must have other links too, or the source word many.
    """
    words, is_content = corpus.target.values, ~target.function_words[corpus.target.values]
    starts = corpus.source.words.offsets[corpus.target.row_of_values()]
    firsts, lasts = corpus.target_links.T
    tokens = np.concatenate([np.flatnonzero(firsts >= 0), np.flatnonzero(lasts > firsts)])
    origins = np.concatenate([firsts[firsts >= 0], lasts[lasts > firsts]])
    sources = corpus.source.words.values[starts[tokens] + origins]
    kept = is_content[tokens] & ~source.function_words[sources]
    tokens, origins, sources = tokens[kept], origins[kept], sources[kept]
    lexemes = target.lexemes_of(words[tokens]) + 1
    _, links, times = np.unique(
        pack_pairs(sources, lexemes), return_inverse=True, return_counts=True
    )

    has_one_setting = times == 1
    for beside in (tokens - 1).clip(0), (tokens + 1).clip(max=len(words) - 1):
        is_apart = (firsts[beside] >= 0) & (firsts[beside] != origins) & (lasts[beside] != origins)
        counted = is_content[beside] & is_apart & (starts[beside] == starts[tokens])
        keys, counts = np.unique(pack_pairs(links, words[beside])[counted], return_counts=True)
        of_keys, _ = unpack_pairs(keys)
        has_one_setting[of_keys[counts == times[of_keys]]] = True
    of_source, of_target = (np.bincount(side)[side] / times[links] for side in (sources, lexemes))
    has_rivals = (of_source > 1) & ((of_target > 1) | (of_source >= _MANY_RIVALS))
    is_doubtful = has_one_setting[links] & has_rivals
    return distinct_pairs(
        sources[is_doubtful], words[tokens[is_doubtful]], len(source.function_words)
    )[0]


def leading_words(target: Corpus, is_function: BoolArray) -> BoolArray:
    """For each word, whether it is a function word that hardly ever ends a sentence, as "of"."""
    tokens = np.flatnonzero(~punctuation(target)[target.words.values])
    is_last = np.diff(target.words.row_of_values()[tokens], append=-1) != 0
    counts, last = target.word_counts(tokens), target.word_counts(tokens[is_last])
    return is_function & (last + 1 < _MOST_SHARE_AS_LAST * counts)
