"""Adds to the search's best translations those that other forms of their words would make."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged, group_offsets, offsets_of, pack_pairs
from mt.arrays.types import Array, BoolArray, Float64Array, Int32Array
from mt.search.kbest import Candidates
from mt.systems.loglinear.features.base import (
    Alternatives,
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
    """What each word of some drafts may become."""

    #: A row for each word: the word itself, and then the others.
    words: Ragged
    #: For each of those, the value of each revising feature, and last whether it is a change.
    values: Float64Array
    model_words: Int32Array


class _Revised(NamedTuple):
    """Revisions, in the order of their drafts."""

    drafts: Array
    words: Ragged
    #: A column for each revising feature, and then those of `Revisions`.
    values: Float64Array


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
    is_free = np.concatenate(list(map(_free_words, drafts.sentences.values(), lists)))
    offers = [feature.alternatives(drafts, is_free) for feature in features]
    declared = {name: each for f in features for name, each in f.columns.items()}
    declared |= Revisions.columns
    filled, owners = [columns[name] for name in declared], drafts.words.row_of_values()
    table = np.concatenate([found.features for found in lists])
    for column, offer in zip(filled, offers, strict=False):
        table[:, column] = np.bincount(owners, offer.values, len(table))

    starts = offsets_of([len(found.words) for found in lists])
    rows = np.unique(owners[np.concatenate([offer.places for offer in offers])])
    rows = rows[rows < np.repeat(starts[:-1] + counts, np.diff(starts))[rows]]
    revised = _revise(drafts, rows, offers, np.array([each.final for each in declared.values()]))
    bounds, longer = revised.drafts.searchsorted(starts).tolist(), []
    for number, found in enumerate(lists):
        first, own = starts[number], slice(bounds[number], bounds[number + 1])
        found = replace(found, features=table[first : starts[number + 1]])
        if count := own.stop - own.start:
            words = Ragged.concatenate([revised.words.take(own), found.words])
            found = found.take(np.append(revised.drafts[own] - first, np.arange(len(found.words))))
            found.features[:count, filled] = revised.values[own]
            found = replace(found, words=words)
        longer.append(found)
    return longer


def _revise(
    drafts: Translations, rows: Array, offers: Sequence[Alternatives], weights: Float64Array
) -> _Revised:
    """The best few changes of each of some drafts, by the offers and the n-gram model."""
    words, ngrams = drafts.words.take(rows), drafts.known.language_model.ngrams
    choices = _choices(drafts, rows, offers)
    *of_offers, of_change, _, of_model = weights
    scores = np.einsum("ck,k->c", choices.values[:, :-1], np.array(of_offers))
    kept = _unlike_earlier(words, drafts.source_starts[rows], choices.words, scores)
    scores += of_change * choices.values[:, -1]
    tokens = words.places(kept)
    places = choices.words.places(tokens.values)
    of_kept, taken = best_choices(
        tokens.offsets,
        places.offsets,
        scores[places.values],
        choices.model_words[places.values],
        ngrams,
        of_model,
        _BEAM,
        _REVISIONS_OF_A_DRAFT,
    )
    # A row for each revision, with the place among the choices of each word that it takes.
    chosen = Ragged(offsets_of(tokens.lengths[of_kept]), places.values[taken])
    values, forms = choices.values[chosen.values], choices.words.values[chosen.values]
    is_made = values[:, -1] * (forms >= len(drafts.known.target))
    totals = [np.bincount(chosen.row_of_values(), c, len(chosen)) for c in (*values.T, is_made)]
    unchanged = tokens.with_values(choices.model_words[places.values[places.offsets[:-1]]])
    gains = ngrams.score_sentences(chosen.with_values(choices.model_words[chosen.values]))
    gains -= ngrams.score_sentences(unchanged)[of_kept]
    new = np.flatnonzero(totals[len(offers)] > 0)
    table = np.column_stack([*totals, gains])
    return _Revised(rows[kept[of_kept[new]]], chosen.with_values(forms).take(new), table[new])


def _choices(drafts: Translations, rows: Array, offers: Sequence[Alternatives]) -> _Choices:
    """A feature has for another's offer the value of the word that it would replace."""
    words, tokens = drafts.words.values, drafts.words.places(rows).values
    places = np.concatenate([tokens, *(offer.places for offer in offers)])
    forms = np.concatenate([words[tokens], *(offer.forms for offer in offers)]).astype(np.int32)
    is_change = np.arange(len(places)) >= len(tokens)
    values = np.column_stack([*(offer.values[places] for offer in offers), is_change])
    bounds = pairwise(len(tokens) + offsets_of([len(offer.places) for offer in offers]))
    for column, (start, end) in enumerate(bounds):
        values[start:end, column] = offers[column].other_values
    order = np.argsort(places, kind="stable")
    order = order[np.isin(places[order], tokens)]
    places, forms = places[order], forms[order]

    model_words, is_kept = np.zeros_like(forms), np.ones(len(forms), np.bool_)
    of_sentences = drafts.source_starts[drafts.words.row_of_values()[places]]
    for start in np.unique(drafts.source_starts[rows]).tolist():
        sentence, own = (
            drafts.sentences[start],
            slice(*of_sentences.searchsorted([start, start + 1])),
        )
        forms[own] = sentence.new_words.number_forms(forms[own])
        model_words[own] = sentence.new_words.model_words_of(forms[own])
        for allowed in (each for term in sentence.terms for each in term.forms):
            is_kept[own] &= np.isin(forms[own], allowed) | ~np.isin(words[places[own]], allowed)
    offsets = group_offsets(tokens.searchsorted(places[is_kept]), len(tokens))
    return _Choices(Ragged(offsets, forms[is_kept]), values[order[is_kept]], model_words[is_kept])


def _free_words(sentence: SourceSentence, found: Candidates) -> BoolArray:
    """A copied name is not to become a similar one, and a correction is to hold."""
    words, origins = found.words.values, found.origins
    is_fixed: BoolArray = (origins >= 0) & (words == sentence.copies[origins])
    return ~(is_fixed | np.isin(words, sentence.fixed_words)) if sentence.fixed_words else ~is_fixed


def _unlike_earlier(words: Ragged, sentences: Array, choices: Ragged, scores: Array) -> Array:
    """The drafts whose best choices differ from those of all earlier drafts of their sentence."""
    highest = np.maximum.reduceat(scores, choices.offsets[:-1]) if len(choices) else scores
    is_best = scores == np.repeat(highest, choices.lengths)
    best = choices.values[is_best][offsets_of(is_best)[choices.offsets[:-1]]]
    _, sequences = words.with_values(best).distinct()
    return np.sort(np.unique(pack_pairs(sentences, sequences), return_index=True)[1])
