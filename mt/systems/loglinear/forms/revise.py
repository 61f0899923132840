"""Adds to the search's best translations those that other forms of their words would make."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged, group_offsets, offsets_of, pack_pairs
from mt.arrays.types import Array, BoolArray, Float64Array, Int32Array
from mt.search.kbest import Candidates
from mt.systems.loglinear.features.base import (
    Feature,
    RevisingFeature,
    TrainingSet,
    Translations,
    Untuned,
)
from mt.systems.loglinear.forms._choices import best_choices
from mt.systems.loglinear.sentence import SourceSentence

_BEAM, _REVISIONS_OF_A_DRAFT = 6, 3


class Revisions(Feature):
    """What a revision has changed, whichever feature asked for it."""

    columns = {
        # Words that are not their rule's, and those of them that the corpus lacks.
        "changed_endings": Untuned(0.0, -1.0),
        "made_forms": Untuned(0.0, -1.0),
        # What the changes add to `language_model`.
        "changed_language_model": Untuned(0.0, 0.7),
    }

    @classmethod
    def train(cls, data: TrainingSet) -> None:
        """There is nothing to learn or store."""


class _Choices(NamedTuple):
    """What each word of the drafts may become."""

    #: A row for each word: the word itself, and then the others.
    words: Ragged
    #: For each of those, the value of each revising feature, and last whether it is a change.
    values: Float64Array
    model_words: Int32Array


def with_revisions(
    lists: Sequence[Candidates],
    drafts: Translations,
    counts: Sequence[int],
    features: Sequence[RevisingFeature],
    columns: dict[str, int],
) -> list[Candidates]:
    """Each list after the revisions of its first rows, with the columns of these features filled.

    `drafts` has the rows of all lists, and `counts` says how many of each are revised.
    """
    sentences, words = list(drafts.sentences.values()), drafts.words
    starts = offsets_of([len(found.words) for found in lists])
    ranks = np.arange(len(words)) - np.repeat(starts[:-1], np.diff(starts))
    declared = [item for each in features for item in each.columns.items()]
    declared += Revisions.columns.items()
    *weights, _, model_weight = (untuned.final for _, untuned in declared)
    choices = _choices(sentences, lists, drafts, features)
    scores = np.einsum("ck,k->c", choices.values, np.array(weights))
    revised = _unlike_earlier(drafts, choices.words, scores - weights[-1] * choices.values[:, -1])
    revised = revised[ranks[revised] < np.repeat(counts, np.diff(starts))[revised]]
    tokens, ngrams = words.places(revised), drafts.known.language_model.ngrams
    places = choices.words.places(tokens.values)
    rows, taken = best_choices(
        tokens.offsets,
        places.offsets,
        scores[places.values],
        choices.model_words[places.values],
        ngrams,
        model_weight,
        _BEAM,
        _REVISIONS_OF_A_DRAFT,
    )
    # From here on there is a row for each revision, and then one for each draft as it is.
    of_rows = np.append(revised[rows], np.arange(len(words)))
    taken = np.append(places.values[taken], choices.words.offsets[:-1])
    after = Ragged(offsets_of(words.lengths[of_rows]), choices.words.values[taken])
    is_made = choices.values[taken, -1] * (after.values >= len(drafts.known.target))
    owners = after.row_of_values()
    totals = [np.bincount(owners, each, len(after)) for each in (*choices.values[taken].T, is_made)]
    model_scores = ngrams.score_sentences(after.with_values(choices.model_words[taken]))
    table = np.column_stack([*totals, model_scores - model_scores[len(rows) :][of_rows]])
    is_new = (totals[-2] > 0) | (np.arange(len(after)) >= len(rows))
    of_lists, longer = np.searchsorted(starts, of_rows, "right") - 1, []
    for number, found in enumerate(lists):
        own = np.flatnonzero(is_new & (of_lists == number))
        longer.append(replace(found.take(ranks[of_rows[own]]), words=after.take(own)))
        longer[-1].features[:, [columns[name] for name, _ in declared]] = table[own]
    return longer


def _choices(
    sentences: Sequence[SourceSentence],
    lists: Sequence[Candidates],
    drafts: Translations,
    features: Sequence[RevisingFeature],
) -> _Choices:
    """A feature has for another's offer the value of the word that it would replace."""
    words, is_free = drafts.words.values, np.concatenate(list(map(_free_words, sentences, lists)))
    offers = [feature.alternatives(drafts, is_free) for feature in features]
    places = np.concatenate([np.arange(len(words)), *(offer.places for offer in offers)])
    forms = np.concatenate([words, *(offer.forms for offer in offers)]).astype(np.int32)
    is_change = np.arange(len(places)) >= len(words)
    values, start = np.column_stack([*(o.values[places] for o in offers), is_change]), len(words)
    for column, offer in enumerate(offers):
        values[start : (start := start + len(offer.places)), column] = offer.other_values
    order = np.argsort(places, kind="stable")
    places, forms, is_kept = places[order], forms[order], np.ones(len(order), np.bool_)
    model_words = np.zeros_like(forms)
    bounds = places.searchsorted(offsets_of([len(found.origins) for found in lists])).tolist()
    for sentence, start, end in zip(sentences, bounds, bounds[1:], strict=False):
        own, new_words = forms[start:end], sentence.new_words
        generated, which = np.unique(own[own < 0], return_inverse=True)
        own[own < 0] = np.array(list(map(new_words.number_form, generated.tolist())), np.int32)[
            which
        ]
        model_words[start:end] = new_words.model_words_of(own)
        for allowed in (each for term in sentence.terms for each in term.forms):
            is_kept[start:end] &= np.isin(own, allowed) | ~np.isin(
                words[places[start:end]], allowed
            )
    rows = Ragged(group_offsets(places[is_kept], len(words)), forms[is_kept])
    return _Choices(rows, values[order[is_kept]], model_words[is_kept])


def _free_words(sentence: SourceSentence, found: Candidates) -> BoolArray:
    """A copied name is not to become a similar one, and a correction is to hold."""
    words, origins = found.words.values, found.origins
    is_fixed: BoolArray = (origins >= 0) & (words == sentence.copies[origins])
    return ~(is_fixed | np.isin(words, sentence.fixed_words)) if sentence.fixed_words else ~is_fixed


def _unlike_earlier(drafts: Translations, choices: Ragged, scores: Array) -> Array:
    """The drafts whose best choices differ from those of all earlier drafts of their sentence."""
    highest = np.maximum.reduceat(scores, choices.offsets[:-1]) if len(choices) else scores
    is_best = scores == np.repeat(highest, choices.lengths)
    best = choices.values[is_best][offsets_of(is_best)[choices.offsets[:-1]]]
    _, sequences = drafts.words.with_values(best).distinct()
    return np.sort(np.unique(pack_pairs(drafts.source_starts, sequences), return_index=True)[1])
