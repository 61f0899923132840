"""The terms of a glossary, with the forms that the target lexicon has for their words.

A term is a constraint on the forest. Its source words are translated by one of its options, or by a
rule that writes the same words.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from mt.arrays.narrow import widen_reals
from mt.arrays.types import Array
from mt.morphology.spelling import ending_change
from mt.systems.base import Term
from mt.systems.loglinear.features.base import TranslationFeature, Translations, Untuned
from mt.systems.loglinear.forms._forms import MARGIN
from mt.systems.loglinear.sentence import Option, PlacedTerm, SourceSentence
from mt.text.case import with_capitals_of

_MOST_WORDINGS = 40
# So short a word inside a term is taken for a preposition, after which nothing is inflected.
_LONGEST_JOINING_WORD = 3


@dataclass(frozen=True)
class ChangedTerms(TranslationFeature):
    """Counts the words of terms that are inflected where the source is as the glossary has it."""

    # No dev set says anything about this. It lets only a sure choice of ending overrule a term.
    columns = {"changed_terms": Untuned(0.0, -8.0)}

    def translation_values(self, translations: Translations) -> Array:
        words, counts = translations.words, np.zeros(len(translations.words))
        rows, origins = words.row_of_values(), translations.origins
        for start, sentence in translations.sentences.items():
            for term in (term for term in sentence.terms if not term.is_inflected):
                others = [form for forms in term.forms for form in forms[1:]]
                is_own = translations.source_starts[rows] == start
                is_own &= (term.start <= origins) & (origins < term.end)
                np.add.at(counts, rows[is_own & np.isin(words.values, others)], 1)
        return counts


def with_terms(sentence: SourceSentence, terms: Sequence[Term]) -> SourceSentence:
    """A sentence that the features have annotated, with its terms and their options."""
    placed, options = [], list(sentence.options)
    for term in terms:
        forms, verbatim = _translated(term, sentence) if term.words else _copied(term, sentence)
        placed.append(
            PlacedTerm(term.start, term.end, list(map(list, forms)), verbatim, term.is_inflected)
        )
        # Where nothing scores forms before the search, a revision chooses among them.
        offered = forms if sentence.cell_scores else [dict([*own.items()][:1]) for own in forms]
        for words, score in _wordings(offered).items():
            options.append(
                Option(term.start, term.end, words, {"fragments": 1, "inflection": score})
            )
    return replace(sentence, terms=placed, options=options)


#: For each word of a term, its forms with their log probabilities or 0; and `Decoded.verbatim`.
_Words = tuple[list[dict[int, float]], dict[tuple[int, int], str]]


def _translated(term: Term, sentence: SourceSentence) -> _Words:
    forms: list[dict[int, float]] = []
    verbatim: dict[tuple[int, int], str] = {}
    is_open, new_words = True, sentence.new_words
    for place, spelled in enumerate(term.words):
        given = new_words.number(spelled.lower() if sentence.known.lowercase else spelled)
        origin = term.start + place * (term.end - term.start) // len(term.words)
        is_open &= not forms or len(spelled) > _LONGEST_JOINING_WORD
        others = _forms_of(given, origin, sentence, term.is_inflected) if is_open else {}
        forms.append({given: 0.0} | others)
        for form in forms[-1] if spelled != spelled.lower() else ():
            written = with_capitals_of(spelled, new_words.text(form).lower())
            verbatim |= {(at, form): written for at in (-1, *range(term.start, term.end))}
    return forms, verbatim


def _forms_of(
    given: int, origin: int, sentence: SourceSentence, is_inflected: bool
) -> dict[int, float]:
    lexicon, new_words = sentence.known.target_lexicon, sentence.new_words
    entries = lexicon.paradigm(given)
    forms = new_words.number_forms(lexicon.forms.values[entries]).tolist()
    if len(set(forms)) < 2:
        return {}
    if not sentence.cell_scores:
        # Lexemes from a text also hold derived words, and their generated forms may be no words.
        return {
            form: 0.0
            for form in forms
            if ending_change(new_words.text(given), new_words.text(form))
            and (is_inflected or form not in new_words.made)
        }
    scores = sentence.cell_scores(origin, lexicon.cells[entries]) + widen_reals(
        lexicon.scores[entries]
    )
    totals = {form: float(np.logaddexp.reduce(scores[np.equal(forms, form)])) for form in forms}
    least = max(totals.values()) - MARGIN
    return {form: score for form, score in totals.items() if score > least or form == given}


def _copied(term: Term, sentence: SourceSentence) -> _Words:
    positions, copies = range(term.start, term.end), sentence.copies.tolist()
    verbatim = {(at, copies[n]): sentence.typed[n] for n in positions for at in (-1, *positions)}
    verbatim |= {(n, copies[n]): sentence.typed[n] for n in positions}
    return [{copies[n]: 0.0} for n in positions], verbatim


def _wordings(forms: Sequence[dict[int, float]]) -> dict[tuple[int, ...], float]:
    """The term as it is given, and then the likeliest other ways to write it."""
    best: list[tuple[tuple[int, ...], float]] = [((), 0.0)]
    for own in forms:
        longer = [
            ((*words, form), score + own[form]) for (words, score), form in product(best, own)
        ]
        best = sorted(longer, key=lambda wording: -wording[1])[:_MOST_WORDINGS]
    given = [next(iter(own.items())) for own in forms]
    return {tuple(form for form, _ in given): sum(score for _, score in given)} | dict(best)
