"""Learns from a corpus which words have capitals of their own."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import compress
from typing import NamedTuple

import numpy as np

from mt.arrays.counting import best_first
from mt.arrays.ragged import Ragged, distinct_pairs, pack_pairs
from mt.arrays.types import BoolArray
from mt.text.case import in_script, script_of
from mt.text.characters import ends_sentence, is_punctuation
from mt.text.units_of_measure import LONGEST_UNIT
from mt.text.writing.capitals import Capitaliser
from mt.text.writing.casing import LONGEST_ACRONYM, Casing, SourceCase
from mt.trees.corpus import Corpus
from mt.trees.sentence import DependencyTree, Sentence
from mt.trees.vocabulary import Vocabulary

# Names alone give capitals to a smaller share of the words inside sentences.
_MOST_NAMES = 0.12
# A language has the dotless ı if this share of its words do.
_LEAST_DOTLESS = 0.02
# How many more tokens an exception must get right than wrong.
_LEAST_GAIN = 2
# A language has no use for case if this share of the letters of its script are capitals.
_LEAST_CAPITALS = 0.95


@dataclass(frozen=True)
class _Usage:
    """How the words of one side are spelled."""

    #: For each word of the vocabulary: its commonest spelling, and whether that was seen where
    #: nothing but the word itself would give it a capital.
    spellings: list[str]
    is_sure: BoolArray
    #: The shares of sentences that start with a capital, and of words inside one that have one.
    first_capitals: float
    inner_capitals: float
    uncased: bool
    #: For each token, whether its spelling is the word's own.
    is_telling: BoolArray
    capital_script: str | None


def _capital_script(corpus: Corpus) -> str | None:
    """The script of most letters, if it is written in capitals alone."""
    sample = corpus.spelled_words.values[:: 1 + len(corpus.spelled_words.values) // 10_000]
    letters = list(filter(str.isalpha, "".join(corpus.spellings[n] for n in sample.tolist())))
    script = max(scripts := Counter(map(script_of, letters)), key=scripts.__getitem__, default=None)
    capitals = sum(letter.isupper() and script_of(letter) == script for letter in letters)
    return script if script and capitals >= _LEAST_CAPITALS * scripts[script] else None


def _as_meant(corpus: Corpus, script: str | None) -> Corpus:
    """The corpus with small letters in place of those of its capital script."""
    if script is None:
        return corpus
    spellings, tokens = Vocabulary(), corpus.spelled_words
    numbers = spellings.add(in_script(word, script, str.lower) for word in corpus.spellings.strings)
    spelled = tokens.with_values(np.array(numbers, np.int32)[tokens.values])
    return replace(corpus, spellings=spellings, spelled_words=spelled)


def _usage_of(corpus: Corpus) -> _Usage:
    corpus = _as_meant(corpus, script := _capital_script(corpus))
    tokens, strings = corpus.spelled_words, corpus.spellings.strings

    is_word = ~corpus.tokens_that(is_punctuation)
    has_capital = corpus.tokens_that(lambda string: string[:1].isupper())
    # A word is first if no other word stands between it and a start or a final mark.
    starts = np.zeros(len(is_word) + 1, np.bool_)
    starts[tokens.offsets] = True
    starts[1:] |= corpus.tokens_that(lambda string: ends_sentence(string[-1:]) and len(string) == 1)
    stretch = np.cumsum(starts[:-1])[is_word]
    is_first = np.zeros_like(is_word)
    is_first[np.flatnonzero(is_word)] = np.diff(stretch, prepend=0) > 0
    rows = tokens.row_of_values()
    has_small = np.bincount(rows, corpus.tokens_that(lambda s: s != s.upper()), len(tokens)) > 0
    is_telling = ~(is_first | ~has_small[rows]) | ~has_capital

    pairs, places = distinct_pairs(corpus.words.values, tokens.values, len(corpus.vocabulary))
    # The others decide only for words seen nowhere else, and then before a line of capitals.
    weights = np.where(is_telling, 1, np.where(has_small[rows], 1, 0.01) / (1 + len(is_word)))
    counts = np.bincount(places, weights, len(pairs.values))
    commonest = best_first(counts, pairs.row_of_values(), limit=1)
    inner = is_word & ~is_first
    firsts = tokens.offsets[:-1][tokens.lengths > 0]
    return _Usage(
        [strings[spelling] for spelling in pairs.values[commonest]],
        counts[commonest] >= 1,
        has_capital[firsts].sum() / max(1, len(firsts)),
        has_capital[inner].sum() / max(1, inner.sum()),
        all(string == string.lower() for string in strings),
        is_telling & ~is_first,
        script,
    )


def learn_casing(
    target: Corpus, sample: Iterable[Sentence] = (), source: Corpus | None = None
) -> Casing:
    """Learn case from a corpus. The lemmas in `sample` give a lower-cased one's names capitals."""
    usage = _usage_of(target)
    spellings = usage.spellings
    dotted_i = sum("ı" in word or "İ" in word for word in spellings) > _LEAST_DOTLESS * len(
        spellings
    )
    unsure = [word for word, sure in zip(spellings, usage.is_sure, strict=True) if not sure]
    if usage.inner_capitals > 2 * _MOST_NAMES:
        # Where nouns have capitals, a rare word is likelier to have one than not.
        unsure = [word for word in unsure if word.isupper() and len(word) > 1]
    return Casing(
        spellings,
        bool(usage.first_capitals > 0.5),
        dotted_i,
        usage.uncased,
        _names_from_lemmas(sample) if usage.uncased else {},
        Vocabulary(unsure),
        None if source is None else _source_case(_usage_of(source)),
        _spellings_before_words(_as_meant(target, usage.capital_script), usage),
        capital_script=usage.capital_script,
    )


def learn_capitaliser(source: Corpus, target: Corpus, links: Ragged) -> Capitaliser | None:
    """`links` has rows of a source and a target position for each pair."""
    origins = np.full(len(target.words.values), -1, np.int32)
    origins[target.words.offsets[links.row_of_values()] + links.values[:, 1]] = links.values[:, 0]
    rows = target.words.with_values(origins)
    source, target = (_as_meant(side, _capital_script(side)) for side in (source, target))
    return Capitaliser.train(source, target, rows, _usage_of(target).is_telling)


def _spellings_before_words(corpus: Corpus, usage: _Usage) -> dict[str, str]:
    """Where the next word changes a word's case, as in the name "White House"."""
    words, rows = corpus.words.values, corpus.words.row_of_values()
    tokens = np.flatnonzero(usage.is_telling[:-1] & (rows[:-1] == rows[1:]))
    bigrams, places = np.unique(pack_pairs(words[tokens], words[tokens + 1]), return_inverse=True)
    spelled = corpus.spelled_words.values[tokens]
    is_odd = spelled != corpus.spellings.find(usage.spellings)[words[tokens]]
    gains = 2 * np.bincount(places, is_odd, len(bigrams)) - np.bincount(
        places, minlength=len(bigrams)
    )
    exceptions = {}
    # A word in capitals, as the FILE of a command's help, has them from its source.
    is_plain = ~corpus.tokens_that(lambda word: word[1:].isupper())[tokens]
    for token in tokens[is_odd & is_plain & (gains[places] >= _LEAST_GAIN)].tolist():
        key = "\t".join(corpus.vocabulary[word] for word in words[token : token + 2])
        exceptions[key.lower()] = corpus.spellings[corpus.spelled_words.values[token]]
    return exceptions


class Capitals(NamedTuple):
    """What the capitals of a language mean."""

    #: Those that usually have one, in lower case.
    words: set[str]
    #: As `SourceCase.capitals_are_names`.
    are_names: bool

    @classmethod
    def of(cls, corpus: Corpus) -> "Capitals":
        """As a text uses them away from the start of a sentence."""
        usage = _usage_of(corpus)
        sure = compress(usage.spellings, usage.is_sure.tolist())
        words = {word.lower() for word in sure if word[:1].isupper()}
        return cls(words, bool(usage.inner_capitals < _MOST_NAMES))


def _source_case(usage: _Usage) -> SourceCase:
    acronyms = [
        word
        for word, sure in zip(usage.spellings, usage.is_sure, strict=True)
        if (len(word) > 1 and word.isupper() and (sure or len(word) <= LONGEST_ACRONYM))
        or (len(word) <= LONGEST_UNIT and word[1:] != word[1:].lower())
    ]
    return SourceCase(
        usage.uncased,
        bool(usage.first_capitals < 0.2),
        bool(usage.inner_capitals < _MOST_NAMES),
        Vocabulary(acronyms),
        usage.capital_script,
    )


def _names_from_lemmas(sample: Iterable[Sentence]) -> dict[str, str]:
    trees = (tree for tree in sample if isinstance(tree, DependencyTree))
    pairs = Counter(pair for tree in trees for pair in zip(tree.words, tree.lemmas, strict=True))
    return {
        word: lemma
        for (word, lemma), count in pairs.items()
        if lemma.lower() == word and count > pairs[word, word]
    }
