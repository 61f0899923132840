"""Chooses each ending again once the stems of a sentence are known (Toutanova et al. 2008)."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any

import numpy as np

from mt.arrays.counting import take_or_zero
from mt.arrays.narrow import narrow_integers
from mt.arrays.ragged import Ragged, distinct_rows
from mt.arrays.stored import Stored
from mt.arrays.types import Array, BoolArray, Int32Array
from mt.morphology.lexicon import Lexicon
from mt.morphology.spelling import shared_length
from mt.systems.loglinear.context.ranker import Questions, Ranker
from mt.systems.loglinear.features.base import (
    Alternatives,
    RevisingFeature,
    TrainingSet,
    Translations,
    Untuned,
)
from mt.systems.loglinear.forms._forms import MARGIN
from mt.systems.loglinear.forms.surroundings import SOURCE_TEMPLATE, TARGET_TEMPLATE, features_of
from mt.trees.vocabulary import Vocabulary

_LEAST_EXAMPLES, _MOST_BLOCKS = 20, 8
_LEAST_COUNT_OF_OWN_TRAIT, _COUNT_LEVELS = 10, 25


@dataclass(frozen=True)
class Traits:
    """What the ranker sees of a lexicon, beside its cells. All arrays are narrow."""

    #: For each entry: its count, and its last two letters as a number.
    counts: Annotated[Array, Stored("counts")]
    last_letters: Annotated[Array, Stored("last_letters")]
    #: For each lexeme: its count, and its stem's last two and three letters, shape (lexemes, 2).
    totals: Annotated[Array, Stored("totals")]
    tails: Annotated[Array, Stored("tails")]

    @classmethod
    def of(cls, lexicon: Lexicon, words: Vocabulary, tokens: Int32Array) -> "Traits":
        """For the lexicon of a text with these words and tokens."""
        forms, starts = lexicon.forms.values.tolist(), lexicon.forms.offsets.tolist()
        texts = [words[n] if n >= 0 else lexicon.generated.text(~n, words) for n in forms]
        counts = take_or_zero(np.bincount(tokens), lexicon.forms.values)
        paradigms = (texts[start:end] for start, end in pairwise(starts))
        stems = [own[0][: shared_length(min(own), max(own))] for own in paradigms]
        tails = [Vocabulary().add(stem[-length:] for stem in stems) for length in (2, 3)]
        return cls(
            narrow_integers(counts),
            narrow_integers(np.array(Vocabulary().add(text[-2:] for text in texts))),
            narrow_integers(np.add.reduceat(counts, starts[:-1])),
            narrow_integers(np.column_stack(tails)),
        )

    def of_stems(self, lexicon: Lexicon, entries: Int32Array, leave_out: bool) -> Int32Array:
        """For each word, the attributes that `features_of` takes.

        With `leave_out` the words are the training text, and each is taken off its own count.
        """
        own, offsets = lexicon.entry_lexemes[entries], lexicon.forms.offsets
        # The commonest two forms are among the first three, whichever of them is left out.
        first = offsets[own, None] + np.arange(3)
        counts = self.counts.take(first, mode="clip") * (first < offsets[own + 1, None])
        counts -= leave_out & (first == entries[:, None])
        order = np.argsort(-counts, axis=1, kind="stable")[:, :2]
        usual, is_seen = (
            np.take_along_axis(first, order, 1),
            np.take_along_axis(counts, order, 1) > 0,
        )
        columns = (
            own[:, None],
            np.where(is_seen, self.last_letters.take(usual, mode="clip"), -1),
            np.where(is_seen, lexicon.cells.take(usual, mode="clip"), -1),
            self.tails[own],
        )
        table: Int32Array = (np.hstack(columns, dtype=np.int32) + 1) * (entries >= 0)[:, None]
        return table

    def questions(
        self, lexicon: Lexicon, features: Int32Array, left_out: Int32Array | None = None
    ) -> Questions:
        """For some rows of `features_of`. Their candidates are the entries of their lexemes.

        In training, `left_out` has the right entry of each, whose count must not give it away.
        """
        entries = lexicon.forms.places(features[:, 0] - 1)
        own = entries.values
        counts, totals = self.counts[own].astype(np.int32), self.totals[lexicon.entry_lexemes[own]]
        if left_out is not None:
            counts, totals = counts - (own == left_out[entries.row_of_values()]), totals - 1
        traits = (
            self.last_letters[own],
            lexicon.cells[own],
            np.where(counts >= _LEAST_COUNT_OF_OWN_TRAIT, own + 1, 0),
            _level(counts) * _COUNT_LEVELS + _level(totals),
        )
        table = np.stack(traits, axis=1, dtype=np.int32, casting="same_kind")
        return Questions(features[:, 1:], entries.with_values(table))


def _level(counts: Array) -> Array:
    return np.minimum(np.rint(2 * np.log2(counts + 1.0)), _COUNT_LEVELS - 1).astype(np.int32)


@dataclass(frozen=True)
class Endings(RevisingFeature):
    """The log probability of each word among the forms of its lexeme, if the target is text."""

    traits: Annotated[Traits, Stored("traits")]
    ranker: Annotated[Ranker, Stored("ranker")]

    columns = {"endings": Untuned(0.0, 3.5)}

    @staticmethod
    def conventions() -> dict[str, Any]:
        """What the ranker's columns are."""
        return {"endings_templates": [TARGET_TEMPLATE, SOURCE_TEMPLATE]}

    @classmethod
    def train(cls, data: TrainingSet) -> "Endings | None":
        if data.annotation or not data.settings.inflection.endings:
            return None
        traits = Traits.of(data.target_lexicon, data.target_words, data.corpus.target.values)
        blocks = range(min(data.block_count, _MOST_BLOCKS))
        features, candidates, answers = zip(
            *(_examples(data, n, traits) for n in blocks), strict=True
        )
        if sum(map(len, answers)) < _LEAST_EXAMPLES:
            return None
        questions = Questions(np.concatenate(features), Ragged.concatenate(candidates))
        del features, candidates
        return cls(traits, Ranker.train(questions, np.concatenate(answers), data.settings.seed))

    def alternatives(self, drafts: Translations, is_free: BoolArray) -> Alternatives:
        lexicon = drafts.known.target_lexicon
        entries, offsets = lexicon.entries_of(drafts.words.values), lexicon.forms.offsets
        own, values = lexicon.entry_lexemes[entries], np.zeros(len(entries))
        asked = np.flatnonzero((entries >= 0) & (offsets[own + 1] - offsets[own] > 1))
        if not len(asked):
            return Alternatives(values, asked, asked, values[asked])
        # The best translations differ in few places, so most of their words need scoring once.
        of_stems = self.traits.of_stems(lexicon, entries, leave_out=False)
        features, rows = distinct_rows(features_of(drafts, of_stems, asked))
        questions = self.traits.questions(lexicon, features)
        scores = questions.candidates.with_values(self.ranker.predict(questions))
        # From a form's place among the scores to its entry.
        shifts = offsets[own[asked]] - scores.offsets[rows]
        values[asked] = scores.values[entries[asked] - shifts]
        best = np.maximum.reduceat(scores.values, scores.offsets[:-1])
        is_likely = scores.values >= np.repeat(best, scores.lengths) - MARGIN
        likely = scores.with_values(np.arange(len(is_likely))).where(is_likely).take(rows)
        places, others = (
            asked[likely.row_of_values()],
            likely.values + shifts[likely.row_of_values()],
        )
        is_new = (others != entries[places]) & is_free[places]
        forms = lexicon.forms.values[others[is_new]]
        return Alternatives(values, places[is_new], forms, scores.values[likely.values[is_new]])


def _examples(
    data: TrainingSet, block: int, traits: Traits
) -> tuple[Int32Array, Ragged, Int32Array]:
    """The `Questions` of a block, and the place of each one's right candidate."""
    lexicon, (context, target, _, tokens) = data.target_lexicon, data.block(block)
    origins, starts = data.corpus.target_links[tokens, 1], context.trees.words.offsets[:-1]
    text = Translations(target, origins, starts, context, data.target_features)
    entries = lexicon.entries_of(target.values)
    own = lexicon.entry_lexemes[entries]
    asked = np.flatnonzero((lexicon.forms.lengths[own] > 1) & (traits.totals[own] > 1))
    features = features_of(text, traits.of_stems(lexicon, entries, leave_out=True), asked)
    answers = (entries - lexicon.forms.offsets[own])[asked].astype(np.int32)
    return *traits.questions(lexicon, features, entries[asked]), answers
