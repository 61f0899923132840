"""The probability of each word's ending, where no treebank says what an ending is."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from mt.arrays.ragged import Ragged, distinct_rows
from mt.arrays.stored import Stored
from mt.arrays.types import Array, Int32Array
from mt.lm.kneser_ney import estimate
from mt.lm.ngram import NgramModel
from mt.systems.loglinear.context.ranker import Ranker
from mt.systems.loglinear.features.base import Feature, TrainingSet, Translations, Untuned
from mt.systems.loglinear.subwords.stems import Stems
from mt.systems.loglinear.subwords.surroundings import (
    SOURCE_TEMPLATE,
    TARGET_TEMPLATE,
    features_of,
    questions_of,
)

# It learns from a sample of at most about so many words.
_MOST_WORDS = 2_000_000
_LEAST_EXAMPLES = 20
# N-grams of this length or more must occur twice.
_ORDER, _PRUNED_FROM = 4, 3


@dataclass(frozen=True)
class Endings(Feature):
    """It scores the forms of each word's stem, from which `revision` makes further translations."""

    stems: Annotated[Stems, Stored("stems")]
    ranker: Annotated[Ranker, Stored("ranker")]
    #: Over the `tags` of the entries.
    ngrams: Annotated[NgramModel, Stored("ngrams")]

    columns = {
        "endings": Untuned(0.0, 3.5),
        # Words whose ending is not the one that their rule has, and those of them that are new.
        "changed_endings": Untuned(0.0, -1.0),
        "made_forms": Untuned(0.0, -1.0),
        # What the changes add to `language_model`.
        "changed_language_model": Untuned(0.0, 0.8),
        # An n-gram model over the words' last letters, in which the commonest words are whole.
        "ending_model": Untuned(0.0, 0.8, per_word=-1.5),
    }

    @staticmethod
    def conventions() -> dict[str, Any]:
        """What the ranker's columns are."""
        return {"endings_templates": [TARGET_TEMPLATE, SOURCE_TEMPLATE]}

    @classmethod
    def train(cls, data: TrainingSet) -> "Endings | None":
        if not (stems := data.stems):
            return None
        context, target, _, tokens = data.sample_of(_MOST_WORDS)
        origins, starts = data.corpus.target_links[tokens, 1], context.trees.words.offsets[:-1]
        text = Translations(target, origins, starts, context, data.target_features)
        entries = stems.entries_of(target.values)
        own = stems.stems[entries]
        asked = np.flatnonzero((stems.words.lengths[own] > 1) & (stems.totals[own] > 1))
        if len(asked) < _LEAST_EXAMPLES:
            return None
        features = features_of(stems, text, asked, leave_out=True)
        questions, _ = questions_of(stems, features, entries[asked])
        answers = (entries - stems.words.offsets[own])[asked].astype(np.int32)
        tags = target.with_values(stems.tags[entries].astype(np.int32))
        ngrams = estimate(tags, int(stems.tags.max()) + 1, _ORDER, _PRUNED_FROM)
        ranker = Ranker.train(questions, answers, data.settings.seed)
        return cls(stems, ranker, NgramModel.compactly(ngrams))

    def form_scores(self, translations: Translations, tokens: Array) -> tuple[Ragged, Int32Array]:
        """Rows of log probabilities, one for each form of a stem, and the row of each token."""
        # The best translations differ in few places, so most of their words need scoring once.
        features, rows = distinct_rows(features_of(self.stems, translations, tokens))
        questions, entries = questions_of(self.stems, features)
        return entries.with_values(self.ranker.predict(questions)), rows
