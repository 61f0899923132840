"""What speaks for or against each word of some translations, and each translation as a whole."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged, offsets_of
from mt.arrays.types import Array, Float64Array
from mt.search.forest import Forest
from mt.search.kbest import Candidates
from mt.systems.loglinear.confidence._evidence import agreements, describe_rules
from mt.systems.loglinear.confidence.freedom import Freedom
from mt.systems.loglinear.context.templates import ATTRIBUTES
from mt.systems.loglinear.features.base import Feature, Translations
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.weights import COLUMNS, Weights
from mt.text.symbols import SYMBOLS

#: Columns of numbers by their names.
Table = dict[str, Array]

# These features of a word's rule are shared out among the rule's source words, and these are not.
_SHARED = "lexical_target", "lexical_source", "context"
_WHOLE = (
    "target_given_source", "source_given_target", "seen_once", "seen_rarely", "copies", "stand_ins",
    "by_parts", "respelled", "inflected",
)  # fmt: skip
_OF_RULES = [COLUMNS[name] for name in (*_SHARED, *_WHOLE)]
# The untuned weights give scores one scale in all rounds of tuning. What the user has asked for is
# weighted so as to prevail, which says nothing about the rest.
_USUAL_WEIGHTS = Weights.untuned().vectors()[1]
_USUAL_WEIGHTS[[COLUMNS["corrections"], COLUMNS["changed_terms"]]] = 0
# Scores are multiplied by these to give each translation of a list its share.
_SHARPNESS = {"agreement": 0.1, "wide_agreement": 0.03}
_LOWEST_LOG, _RANK_OF_RARE = -10, 30_000
# A word that starts with so many letters of its source is a name or a loan.
_SAME_LETTERS = 4


class Choice(NamedTuple):
    """Some translations of a sentence, and the n-best list that they were chosen from."""

    chosen: Candidates
    rivals: Candidates
    #: Of the rivals; -inf for one that could not have been chosen.
    scores: Float64Array


class Evidence(NamedTuple):
    """About the chosen translations of some sentences."""

    #: A row for each translation, with the number of letters of each of its words.
    letters: Ragged
    of_words: Table
    of_translations: Table


def gather_evidence(
    sentences: Sequence[SourceSentence],
    forests: Sequence[Forest],
    choices: Sequence[Choice],
    translations: Translations,
    features: Iterable[Feature],
    freedom: Freedom | None,
) -> Evidence:
    """`translations` has the rows that were chosen, of all the sentences."""
    lists, words = [choice.chosen for choice in choices], translations.words
    rules = np.concatenate(
        [describe_rules(*each, _OF_RULES) for each in zip(forests, lists, strict=True)]
    )
    rules[:, 1 : 1 + len(_SHARED)] /= np.maximum(1, rules[:, :1])
    table = dict(zip(("rule_words", *_SHARED, *_WHOLE), rules.T, strict=True))
    shares = np.concatenate([agreements(*choice, _SHARPNESS.values()) for choice in choices])
    table |= zip(_SHARPNESS, shares.T, strict=True)
    pieces = zip(sentences, lists, strict=True)
    numbers = np.concatenate(
        [each.new_words.model_words_of(found.words.values) for each, found in pieces]
    )
    ngrams = translations.known.language_model.ngrams.describe_words(words.with_values(numbers))
    following = np.append(ngrams[1:, 1], 0)
    following[words.offsets[1:] - 1] = ngrams[words.offsets[1:] - 1, 1]
    table |= {"ngram": ngrams[:, 0], "ngram_order": ngrams[:, 1], "next_ngram_order": following}
    for feature in features:
        table |= feature.word_evidence(translations)
    table |= _of_sources(sentences, lists, translations)
    pairs = [pair for each in zip(sentences, lists, strict=True) for pair in with_sources(*each)]
    letters = words.with_values(np.array([len(text) for text, _ in pairs], np.int64))
    table |= {
        "letters": np.log(letters.values),
        "mark": np.array([not text[0].isalpha() for text, _ in pairs]),
        "same": np.array([a[:_SAME_LETTERS] == b[:_SAME_LETTERS] for a, b in pairs]),
    }
    of_words = {name: np.maximum(column, _LOWEST_LOG) for name, column in table.items()}
    return Evidence(letters, of_words, _of_translations(sentences, choices, letters, freedom))


def with_sources(sentence: SourceSentence, found: Candidates) -> Iterator[tuple[str, str]]:
    """The text of each word of some translations, and that of its source word or ""."""
    for word, origin in zip(found.words.values.tolist(), found.origins.tolist(), strict=True):
        text, source = sentence.new_words.text(word), sentence.words[origin] if origin >= 0 else ""
        yield source or text if text in SYMBOLS else text, source


def _of_sources(
    sentences: Sequence[SourceSentence], lists: Sequence[Candidates], translations: Translations
) -> Table:
    is_linked, words = translations.origins >= 0, translations.words
    tokens = translations.source_starts[words.row_of_values()] + np.maximum(0, translations.origins)
    # `WordFeatures` numbers words from 2, the commonest first, and has no number for a rare one.
    ranks = translations.context.attributes[tokens, ATTRIBUTES.index("word")]
    choices = np.concatenate([sentence.choices for sentence in sentences])
    entropies = -(np.exp(choices) * choices).sum(axis=1)
    starts = np.repeat(
        offsets_of([len(sentence.words) for sentence in sentences])[:-1],
        [len(found.origins) for found in lists],
    )
    return {
        "inserted": ~is_linked,
        "rare_source": is_linked & (ranks < 2),
        "source_rank": is_linked * np.log(np.where(ranks < 2, _RANK_OF_RARE, ranks)),
        "entropy": is_linked * entropies[starts + np.maximum(0, translations.origins)],
    }


def _of_translations(
    sentences: Sequence[SourceSentence],
    choices: Sequence[Choice],
    letters: Ragged,
    freedom: Freedom | None,
) -> Table:
    rows = [
        (len(each.words), len("".join(each.words)), _rivalry(choice.scores))
        for each, choice in zip(sentences, choices, strict=True)
    ]
    counts = [len(choice.chosen.words) for choice in choices]
    words, source_letters, rivals = np.log(np.repeat(rows, counts, axis=0)).T
    own_letters = np.maximum(1, np.bincount(letters.row_of_values(), letters.values, len(letters)))
    sources = Ragged.concatenate(each.trees.words for each in sentences)
    features = np.concatenate([choice.chosen.features for choice in choices])
    return {
        "freedom": np.repeat(freedom.of_sentences(sources), counts) if freedom else 0 * words,
        "score": np.einsum("nk,k->n", features, _USUAL_WEIGHTS) / np.exp(words),
        "length": words,
        "length_ratio": np.log(own_letters) - source_letters,
        # A long word that is right gives chrF more long runs than several short ones do.
        "word_length": np.log(own_letters / np.maximum(1, letters.lengths)),
        "rivals": rivals,
    }


def _rivalry(scores: Float64Array) -> float:
    """How many translations of a list are about as good as the best."""
    return float(np.exp(_SHARPNESS["agreement"] * (scores - scores.max())).sum())
