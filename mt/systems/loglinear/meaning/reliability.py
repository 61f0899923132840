"""Learns what a translation is to be flagged for: words that go missing, and doubtful links."""

import numpy as np

from mt.arrays.ragged import Ragged, pack_pairs
from mt.arrays.types import BoolArray
from mt.morphology.affixes import is_affix
from mt.morphology.lexicon import Lexicon
from mt.systems.loglinear.meaning.token_links import SOURCE, TokenLinks
from mt.systems.loglinear.rules.link_counts import LinkCounts
from mt.trees.corpus import Corpus

# A function word that is this rare, and mostly translated in different ways, is only guessed at.
_MOST_UNSURE = 10
# A word that makes up this share of a text, as "the" does, comes and goes with the grammar.
_VERY_COMMON = 0.02


def unsure_words(source: Corpus, links: TokenLinks, is_function: BoolArray) -> BoolArray:
    """For each source word, whether it is a function word with no settled translation."""
    counts, commonest = source.word_counts(), np.zeros(len(source.vocabulary), np.int64)
    np.maximum.at(commonest, source.words.values[links.ends[SOURCE]], links.times_linked())
    is_unsure = (counts <= _MOST_UNSURE) & (2 * commonest <= counts)
    return is_unsure & is_function & source.has_dependencies


def missed_words(source: Corpus, links: TokenLinks, is_function: BoolArray) -> BoolArray:
    """For each source word, whether it is a content word or usually has a translation."""
    counts, linked = source.word_counts(), source.word_counts(links.has_link(SOURCE))
    is_word = ~np.array(list(map(is_affix, source.vocabulary.strings)), np.bool_)
    is_telling = (2 * linked > counts) & (counts < _VERY_COMMON * counts.sum())
    return is_word & (is_telling | ~is_function)


def doubtful_links(links: LinkCounts, source: Lexicon, target: Lexicon) -> Ragged:
    """For each content word, the content words whose lexeme it is linked to just once.

    Both must have been linked to something else too, so that the one pair may be a mistake.
    """
    sources, targets = links.pairs.row_of_values(), links.pairs.values
    lexemes = target.lexemes_of(targets) + 1
    _, same = np.unique(pack_pairs(sources, lexemes), return_inverse=True)
    is_content = ~(source.function_words[sources] | target.function_words[targets])
    is_doubtful = is_content & (np.bincount(same, links.counts)[same] == 1)
    for words in sources, lexemes:
        is_doubtful &= np.bincount(words, links.counts * is_content)[words] > 1
    return links.pairs.where(is_doubtful)
