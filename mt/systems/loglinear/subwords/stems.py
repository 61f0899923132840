"""The stems of the target language, each with the forms that it has and some that it may have."""

from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Annotated, NamedTuple

import numpy as np

from mt.arrays.counting import take_or_zero
from mt.arrays.narrow import narrow_integers
from mt.arrays.ragged import Ragged, offsets_of
from mt.arrays.stored import Stored
from mt.arrays.types import Array, Int32Array
from mt.lm.word_model import WordModel
from mt.morphology.endings import likely_endings
from mt.systems.loglinear.context._ranker import MOST_CANDIDATES
from mt.systems.loglinear.subwords.grouping import Group, TargetWord, group_by_stem, join_groups
from mt.trees.vocabulary import Vocabulary

# The most forms that are made for a stem, and the most of those that no text has.
_MOST_MADE, _MOST_UNATTESTED = 16, 8
# A word is very common if it makes up this share of the text, and occurs so often.
_OWN_TAG_SHARE, _LEAST_FOR_OWN_TAG = 0.0005, 10


class _Form(NamedTuple):
    #: As in `Stems.words`.
    word: int
    text: str
    ending: str


@dataclass(frozen=True)
class Stems:
    """Stems are numbered from the commonest. An *entry* is a form of one. All arrays are narrow."""

    #: For each word of the vocabulary, its entry.
    entries: Annotated[Array, Stored("entries")]
    #: Row s holds the words of stem s's entries, from the commonest, and then ~w for each form
    #: that is made by giving the word w another ending.
    words: Annotated[Ragged, Stored("words")]
    #: For each entry: its stem, its count, its ending, its last two letters as a number, and its
    #: number in the n-gram model.
    stems: Annotated[Array, Stored("stems")]
    counts: Annotated[Array, Stored("counts")]
    endings: Annotated[Array, Stored("endings")]
    last_letters: Annotated[Array, Stored("last_letters")]
    model_words: Annotated[Array, Stored("model_words")]
    #: As `last_letters`, but a very common word has a number of its own.
    tags: Annotated[Array, Stored("tags")]
    #: For each stem: its count, and its last two and three letters as numbers, shape (stems, 2).
    totals: Annotated[Array, Stored("totals")]
    tails: Annotated[Array, Stored("tails")]
    ending_texts: Annotated[list[str], Stored("ending_texts")]

    @classmethod
    def induce(cls, words: Sequence[TargetWord], model: WordModel, makes_forms: bool) -> "Stems":
        """From all the words of a vocabulary. Forms that the n-gram `model` has are likelier."""
        groups = group_by_stem(words)
        open_groups = [g for g in groups if makes_forms and g.may_grow]
        likely = likely_endings(group.endings for group in open_groups)
        known = {word.text for word in words}
        families = join_groups(groups, words, MOST_CANDIDATES - _MOST_MADE)
        rows = [_seen_forms(family, words) for family in families]
        for row, (first, *_) in zip(rows, families, strict=True):
            if makes_forms and first.may_grow:
                new = _made_endings(first.stem, likely[first.endings[0]], known, model.words)
                row += [_Form(~first.words[0], first.stem + ending, ending) for ending in new]
        return cls._of_forms(rows, [family[0].stem for family in families], words, model)

    @classmethod
    def _of_forms(
        cls,
        forms: list[list[_Form]],
        stems: list[str],
        words: Sequence[TargetWord],
        model: WordModel,
    ) -> "Stems":
        numbers, texts, endings = zip(*chain.from_iterable(forms), strict=True)
        rows = Ragged(offsets_of(list(map(len, forms))), np.array(numbers))
        counts = take_or_zero(np.array([word.frequency for word in words]), rows.values)
        ending_texts = Vocabulary()
        is_common = (counts > max(_LEAST_FOR_OWN_TAG, _OWN_TAG_SHARE * counts.sum())).tolist()
        tags = (f" {t}" if common else t[-2:] for t, common in zip(texts, is_common, strict=True))
        tails = [_numbered(stem[-length:] for stem in stems) for length in (2, 3)]
        return cls(
            entries=narrow_integers(np.argsort(rows.values, kind="stable")[-len(words) :]),
            words=rows.with_values(narrow_integers(rows.values)),
            stems=narrow_integers(rows.row_of_values()),
            counts=narrow_integers(counts),
            endings=narrow_integers(np.array(ending_texts.add(endings))),
            last_letters=narrow_integers(_numbered(text[-2:] for text in texts)),
            model_words=narrow_integers(model.numbers_for(texts)),
            tags=narrow_integers(_numbered(tags)),
            totals=narrow_integers(np.add.reduceat(counts, rows.offsets[:-1])),
            tails=narrow_integers(np.column_stack(tails)),
            ending_texts=ending_texts.strings,
        )

    def entries_of(self, words: Int32Array) -> Int32Array:
        """The entry of each word, or -1 for one that training did not see."""
        entries = self.entries.take(words, mode="clip").astype(np.int32)
        return np.where(words < len(self.entries), entries, np.int32(-1))

    def entries_beside(self, word: int) -> range:
        """All the entries of a word's stem. None for a word that training did not see."""
        if word >= len(self.entries):
            return range(0)
        stem = int(self.stems[self.entries[word]])
        return range(self.words.offsets[stem], self.words.offsets[stem + 1])

    def made_form(self, entry: int, vocabulary: Vocabulary) -> tuple[str, int]:
        """The text of an entry that has no word, and the word that it is made of."""
        kin = ~int(self.words.values[entry])
        stem = vocabulary[kin].removesuffix(self.ending_texts[self.endings[self.entries[kin]]])
        return stem + self.ending_texts[self.endings[entry]], kin


def _seen_forms(family: Sequence[Group], words: Sequence[TargetWord]) -> list[_Form]:
    forms = (
        _Form(word, words[word].text, ending)
        for group in family
        for word, ending in zip(group.words, group.endings, strict=True)
    )
    return sorted(forms, key=lambda form: -words[form.word].frequency)


def _made_endings(
    stem: str, likely: list[str], known: Container[str], attested: Container[str]
) -> list[str]:
    new = [ending for ending in likely if stem + ending not in known]
    further = (ending for ending in new[_MOST_UNATTESTED:] if stem + ending in attested)
    return [*new[:_MOST_UNATTESTED], *further][:_MOST_MADE]


def _numbered(texts: Iterable[str]) -> Array:
    return np.array(Vocabulary().add(texts))
