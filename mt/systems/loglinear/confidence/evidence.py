"""What speaks for or against each word of some translations, and each translation as a whole."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged, offsets_of, pack_pairs
from mt.arrays.types import Array, Float64Array
from mt.search.forest import Forest
from mt.search.kbest import Candidates
from mt.systems.loglinear.context.templates import ATTRIBUTES
from mt.systems.loglinear.features.base import Feature, Translations
from mt.systems.loglinear.features.joint import JointBackward, JointForward
from mt.systems.loglinear.meaning.symbols import SYMBOLS
from mt.systems.loglinear.sentence import ModelNumbering, SourceSentence
from mt.systems.loglinear.weights import COLUMNS

#: Columns of numbers by their names.
Table = dict[str, Array]

# These features of a word's rule are shared out among the rule's source words, and these are not.
_SHARED = "lexical_target", "lexical_source", "context"
_WHOLE = (
    "target_given_source", "source_given_target", "seen_once", "seen_rarely", "copies", "stand_ins",
    "by_parts", "respelled", "inflected",
)  # fmt: skip
_OF_RULES = [COLUMNS[name] for name in (*_SHARED, *_WHOLE)]
# Scores are multiplied by these to give each translation of a list its share.
_SHARPNESS = {"agreement": 0.1, "wide_agreement": 0.03}
_LOWEST_LOG, _RANK_OF_RARE = -10, 30_000
# A word that starts with so many letters of its source is a name or a loan.
_SAME_LETTERS = 4


class Choice(NamedTuple):
    """Some translations of a sentence, and the n-best list that they were chosen from."""

    chosen: Candidates
    rivals: Candidates
    #: Of the rivals.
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
    features: Mapping[str, Feature],
    numbering: ModelNumbering,
) -> Evidence:
    """`translations` has the rows that were chosen, of all the sentences."""
    lists, words = [choice.chosen for choice in choices], translations.words
    rules = np.concatenate(list(map(_of_rules, sentences, forests, lists)))
    rules[:, 1 : 1 + len(_SHARED)] /= np.maximum(1, rules[:, :1])
    table = dict(zip(("rule_words", *_SHARED, *_WHOLE), rules.T, strict=True))
    table |= zip(_SHARPNESS, np.concatenate(list(map(_agreements, choices))).T, strict=True)
    numbers = np.concatenate(list(map(numbering.of, sentences, lists)))
    ngrams = numbering.ngrams.describe_words(words.with_values(numbers))
    following = np.append(ngrams[1:, 1], 0)
    following[words.offsets[1:] - 1] = ngrams[words.offsets[1:] - 1, 1]
    table |= {"ngram": ngrams[:, 0], "ngram_order": ngrams[:, 1], "next_ngram_order": following}
    for name in "joint_forward", "joint_backward":
        table[name] = np.zeros(len(numbers))
        if isinstance(joint := features.get(name), JointForward | JointBackward):
            table[name] = joint.word_values(translations)
    table |= _of_sources(sentences, lists, translations)
    pairs = [pair for each in zip(sentences, lists, strict=True) for pair in with_sources(*each)]
    letters = words.with_values(np.array([len(text) for text, _ in pairs], np.int64))
    table |= {
        "letters": np.log(letters.values),
        "mark": np.array([not text[0].isalpha() for text, _ in pairs]),
        "same": np.array([a[:_SAME_LETTERS] == b[:_SAME_LETTERS] for a, b in pairs]),
    }
    of_words = {name: np.maximum(column, _LOWEST_LOG) for name, column in table.items()}
    return Evidence(letters, of_words, _of_translations(sentences, choices, letters))


def with_sources(sentence: SourceSentence, found: Candidates) -> Iterator[tuple[str, str]]:
    """The text of each word of some translations, and that of its source word or ""."""
    for word, origin in zip(found.words.values.tolist(), found.origins.tolist(), strict=True):
        text, source = sentence.new_words.text(word), sentence.words[origin] if origin >= 0 else ""
        yield source or text if text in SYMBOLS else text, source


def _of_rules(sentence: SourceSentence, forest: Forest, found: Candidates) -> Float64Array:
    """For each word: how many source words its rule has, and the rule's features."""
    covered = forest.covered.take(found.edges.values)
    uses = covered.row_of_values()
    # The last column, which is that of the origin -1, keeps the goal's edge.
    edges = np.repeat(
        found.edges.values[found.edges.offsets[:-1], None], len(sentence.words) + 1, 1
    )
    edges[found.edges.row_of_values()[uses], covered.values] = found.edges.values[uses]
    own = edges[found.words.row_of_values(), found.origins]
    rules = np.column_stack([forest.covered.lengths[own], forest.features[own[:, None], _OF_RULES]])
    return rules * (found.origins >= 0)[:, None]


def _agreements(choice: Choice) -> Float64Array:
    """For each word and sharpness, the share of the rivals that have it, from the same source."""
    chosen, rivals, scores = choice
    keys = np.append(
        *(pack_pairs(each.words.values, each.origins + 1) for each in (chosen, rivals))
    )
    _, numbers = np.unique(keys, return_inverse=True)
    own, theirs = numbers[: len(chosen.origins)], numbers[len(chosen.origins) :]
    columns = []
    for sharpness in _SHARPNESS.values():
        shares = _odds(scores, sharpness)
        shares = np.repeat(shares / shares.sum(), rivals.words.lengths)
        columns.append(np.bincount(theirs, shares, len(keys))[own])
    return np.minimum(1, np.column_stack(columns))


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
    sentences: Sequence[SourceSentence], choices: Sequence[Choice], letters: Ragged
) -> Table:
    rows = [
        (len(each.words), len("".join(each.words)), _odds(choice.scores).sum())
        for each, choice in zip(sentences, choices, strict=True)
    ]
    counts = [len(choice.chosen.words) for choice in choices]
    words, source_letters, rivals = np.log(np.repeat(rows, counts, axis=0)).T
    own_letters = np.maximum(1, np.bincount(letters.row_of_values(), letters.values, len(letters)))
    return {
        "length": words,
        "length_ratio": np.log(own_letters) - source_letters,
        # A long word that is right gives chrF more long runs than several short ones do.
        "word_length": np.log(own_letters / np.maximum(1, letters.lengths)),
        "rivals": rivals,
    }


def _odds(scores: Float64Array, sharpness: float = _SHARPNESS["agreement"]) -> Float64Array:
    """Of each translation of a list, against the best."""
    return np.exp(sharpness * (scores - scores.max()))
