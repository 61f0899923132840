"""How far a translation departs from the forms that a glossary gives."""

from dataclasses import dataclass

import numpy as np

from mt.arrays.types import Array
from mt.systems.loglinear.features.base import TranslationFeature, Translations, Untuned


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
                others = [form for word in term.words for form in word.forms if form != word.given]
                is_own = translations.source_starts[rows] == start
                is_own &= (term.start <= origins) & (origins < term.end)
                np.add.at(counts, rows[is_own & np.isin(words.values, others)], 1)
        return counts
