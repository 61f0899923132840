"""Replaces the protected words of a corpus by symbols, each linked to just its counterpart."""

from dataclasses import dataclass, replace

import numpy as np

from mt.arrays.types import Array, BoolArray
from mt.systems.loglinear.meaning.counterparts import find_counterparts, has_digits
from mt.systems.loglinear.meaning.token_links import SIDES, SOURCE, TARGET, TokenLinks
from mt.text.protected import Kind, kind_of
from mt.text.reading.plural_hints import is_hint
from mt.text.symbols import symbol_numbers, with_symbols
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import UNKNOWN, Vocabulary

# A number or a label stays a word of its own if it is respelled at least this often.
_LEAST_RESPELLED_SHARE = 1 / 3
# How often the corpus must link a number to a word, as 25 to "fifth", before we believe it.
_LEAST_NUMBER_WORD_LINKS = 3


@dataclass(frozen=True)
class Abstraction:
    """A corpus with symbols. Each list has an array over the tokens of each side."""

    sides: tuple[Corpus, Corpus]
    #: The numbers, labels and hints, as typed, that have rules of their own instead of a symbol.
    lexical: Vocabulary
    #: Whether the token is a symbol, a mark or a number, whose links are now final.
    settled: list[BoolArray]


def abstract(
    source: Corpus, target: Corpus, links: TokenLinks, lexical: Vocabulary | None = None
) -> Abstraction:
    """Put in the symbols, and repair `links`. A settled token without counterpart gets no link.

    `lexical` is a model's, or None to learn it.
    """
    sides = source, target
    found = find_counterparts(source, target, links.rows())
    copies, variants, marks = (
        np.array(pairs, np.int64).reshape(-1, 2)
        for pairs in (found.copies, found.variants, found.marks)
    )
    matched = np.concatenate([copies, variants, marks])
    protected = [side.tokens_that(kind_of) for side in sides]
    numeric = [side.tokens_that(has_digits) for side in sides]
    spellable = [
        side.tokens_that(lambda w: kind_of(w) in (Kind.NUMBER, Kind.LABEL)) for side in sides
    ]
    settled = [mask.copy() for mask in protected]
    for side in SIDES:
        settled[side][found.paired[side]] = True
        spellable[side][matched[:, side]] = False

    # A number or label without a protected counterpart may be an ordinary word on the other side.
    s, t = links.ends
    is_plain = ~settled[SOURCE][s], ~settled[TARGET][t]
    with_word = (spellable[SOURCE][s] & is_plain[TARGET]) | (
        spellable[TARGET][t] & is_plain[SOURCE]
    )
    is_numeric = numeric[SOURCE][s] | numeric[TARGET][t]
    with_word &= ~is_numeric | (links.times_linked() >= _LEAST_NUMBER_WORD_LINKS)
    respelled = np.union1d(variants[:, SOURCE], s[with_word & spellable[SOURCE][s]])
    if lexical is None:
        lexical = _with_own_rules(source, respelled, copies[:, SOURCE])

    vocabularies = [with_symbols(side.vocabulary) for side in sides]
    symbols = [
        symbol_numbers(side.spellings.strings, vocabulary, words)[side.spelled_words.values]
        for side, vocabulary, words in zip(
            sides, vocabularies, (lexical, Vocabulary()), strict=True
        )
    ]
    with_word &= symbols[SOURCE][s] == UNKNOWN
    symbols[TARGET][t[with_word]] = UNKNOWN
    # A counterpart has the symbol of its source word, or is a word of its own as that is.
    theirs = symbols[SOURCE][matched[:, SOURCE]]
    shift = len(vocabularies[TARGET]) - len(vocabularies[SOURCE])
    symbols[TARGET][matched[:, TARGET]] = np.where(theirs == UNKNOWN, UNKNOWN, theirs + shift)

    links.keep(with_word | (is_plain[SOURCE] & is_plain[TARGET]))
    links.add(SOURCE, matched[:, SOURCE], matched[:, TARGET])
    first, second = map(_with_symbols_in, sides, vocabularies, symbols)
    return Abstraction((first, second), lexical, settled)


def _with_own_rules(source: Corpus, respelled: Array, copied: Array) -> Vocabulary:
    spellings, size = source.spelled_words.values, len(source.spellings)
    changed, kept = (
        np.bincount(spellings[tokens], minlength=size) for tokens in (respelled, copied)
    )
    often = (changed > 0) & (changed >= _LEAST_RESPELLED_SHARE * (changed + kept))
    words = (source.spellings[spelling] for spelling in np.flatnonzero(often).tolist())
    respellable = [word for word in words if kind_of(word) in (Kind.NUMBER, Kind.LABEL)]
    return Vocabulary([*respellable, *filter(is_hint, source.spellings.strings)])


def _with_symbols_in(side: Corpus, vocabulary: Vocabulary, symbols: Array) -> Corpus:
    words = np.where(symbols == UNKNOWN, side.words.values, symbols).astype(np.int32)
    return replace(side, vocabulary=vocabulary, words=side.words.with_values(words))
