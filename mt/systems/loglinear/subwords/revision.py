"""Makes further translations from the search's drafts, by giving their words other endings."""

from typing import NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged, group_offsets, pack_pairs
from mt.arrays.types import Array, BoolArray, Float64Array, Int32Array, Int64Array
from mt.lm.ngram import FIRST_WORD, UNKNOWN_WORD, NgramModel
from mt.systems.loglinear.features.base import Translations
from mt.systems.loglinear.features.endings import Endings
from mt.systems.loglinear.subwords._options import best_options

# The weights of the n-gram model, and of keeping a word as it is, beside that of the endings.
_MODEL_WEIGHT, _KEEPING = 0.25, 0.3
# A form is tried if its log probability is no further below that of its stem's best.
_MARGIN = 5
_BEAM, _REVISIONS = 6, 3


class Drafts(NamedTuple):
    """The translations that the search has found for some sentences."""

    translations: Translations
    #: For each of their words: its number in the n-gram model, and whether it must stay as it is.
    model_words: Int32Array
    is_fixed: BoolArray
    #: For each row, whether revisions of it are wanted.
    is_wanted: BoolArray
    #: For each word, the glossary's word that it is a form of, or -1; and those of the glossary
    #: packed with each entry that they may become.
    term_words: Int32Array
    term_entries: Int64Array


class Revisions(NamedTuple):
    """The drafts that were changed, a row for each revision, and then all drafts as they are."""

    #: For each row, its draft.
    drafts: Array
    #: As in the drafts, or ~e for the entry e of `Stems`, if that is a form without a number.
    words: Ragged
    #: The columns of `Endings`.
    features: Float64Array


class _Options(NamedTuple):
    """What each word of the drafts may become."""

    #: A row for each word, with values as in `Revisions.words`. The word itself comes first.
    words: Ragged
    scores: Float64Array
    model_words: Int32Array
    #: In `Endings.ngrams`.
    tags: Int32Array


def revise(drafts: Drafts, endings: Endings, ngrams: NgramModel) -> Revisions:
    """Of the drafts of a sentence that have the same stems, only the first is revised."""
    words, options = drafts.translations.words, _options(drafts, endings)
    chosen = _first_with_their_stems(drafts, endings)
    tokens = words.places(chosen)
    places = options.words.places(tokens.values)
    is_kept = places.values == options.words.offsets[tokens.values][places.row_of_values()]
    rows, taken = best_options(
        tokens.offsets,
        places.offsets,
        options.scores[places.values] + _KEEPING * is_kept,
        options.model_words[places.values],
        ngrams,
        _MODEL_WEIGHT,
        _BEAM,
        _REVISIONS,
    )
    origins = np.append(chosen[rows], np.arange(len(words)))
    before = words.places(origins)
    taken = np.append(places.values[taken], options.words.offsets[:-1])
    after = before.with_values(options.words.values[taken])

    def total(values: Array) -> Array:
        return np.bincount(before.row_of_values(), values, len(before))

    changes = total(after.values != words.values[before.values])
    scores = ngrams.score_sentences(before.with_values(options.model_words[taken]))
    gains = scores - scores[len(rows) :][origins]
    features = np.column_stack(
        [
            total(options.scores[taken]),
            changes,
            total(after.values < 0),
            gains,
            endings.ngrams.score_sentences(before.with_values(options.tags[taken])),
        ]
    )
    new = np.flatnonzero((changes > 0) | (np.arange(len(origins)) >= len(rows)))
    return Revisions(origins[new], after.take(new), features[new])


def _first_with_their_stems(drafts: Drafts, endings: Endings) -> Array:
    translations, stems = drafts.translations, endings.stems
    words = translations.words
    entries = stems.entries_of(words.values)
    keys = np.where((entries < 0) | drafts.is_fixed, ~words.values, stems.stems[entries])
    _, sequences = words.with_values(keys.astype(np.int32)).distinct()
    _, first = np.unique(pack_pairs(translations.source_starts, sequences), return_index=True)
    return np.sort(first[drafts.is_wanted[first]])


def _options(drafts: Drafts, endings: Endings) -> _Options:
    words, stems = drafts.translations.words.values, endings.stems
    entries = stems.entries_of(words)
    own = stems.stems[entries]
    asked = np.flatnonzero((entries >= 0) & (stems.words.lengths[own] > 1))
    own_scores = np.zeros(len(words))
    own_tags = np.where(
        entries >= 0, stems.tags[entries].astype(np.int32) + FIRST_WORD, UNKNOWN_WORD
    )
    if not len(asked):
        return _Options(
            Ragged(np.arange(len(words) + 1), words), own_scores, drafts.model_words, own_tags
        )
    scores, rows = endings.form_scores(drafts.translations, asked)
    # From a form's place among the scores to its entry.
    shifts = stems.words.offsets[own[asked]] - scores.offsets[rows]
    own_scores[asked] = scores.values[entries[asked] - shifts]
    best = np.maximum.reduceat(scores.values, scores.offsets[:-1])
    is_likely = scores.values >= np.repeat(best, scores.lengths) - _MARGIN
    likely = scores.with_values(np.arange(len(is_likely))).where(is_likely).take(rows)
    owners = asked[likely.row_of_values()]
    others = likely.values + shifts[likely.row_of_values()]
    is_new = (others != entries[owners]) & ~drafts.is_fixed[owners]
    if len(drafts.term_entries):
        given = drafts.term_words[owners]
        is_new &= (given < 0) | np.isin(pack_pairs(given, others), drafts.term_entries)
    owners, others = np.append(np.arange(len(words)), owners[is_new]), others[is_new]
    numbers, order = stems.words.values[others], np.argsort(owners, kind="stable")
    forms = np.append(words, np.where(numbers >= 0, numbers, ~others)).astype(np.int32)
    return _Options(
        Ragged(group_offsets(owners, len(words)), forms[order]),
        np.append(own_scores, scores.values[likely.values[is_new]])[order],
        np.append(drafts.model_words, stems.model_words[others]).astype(np.int32)[order],
        np.append(own_tags, stems.tags[others].astype(np.int32) + FIRST_WORD)[order],
    )
