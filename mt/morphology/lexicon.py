"""One language's table from word to lexeme and cell, and its function words."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Annotated, NamedTuple

import numpy as np

from mt.arrays.narrow import narrow_integers, narrow_reals
from mt.arrays.ragged import Ragged, offsets_of
from mt.arrays.stored import Stored
from mt.arrays.types import Array, BoolArray, Int32Array
from mt.morphology.affixes import are_affixes
from mt.morphology.spelling import shared_length
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import UNKNOWN, Vocabulary

#: The tag of a word about which nothing is known.
NO_TAG = -1

# A word is frequent if it makes up this share of a text, and occurs so often.
_FREQUENT_SHARE, _LEAST_FREQUENT_COUNT = 0.002, 5
# In a narrow field, words such as "flights" are frequent too, but they are longer than this.
_LONGEST_FUNCTION_WORD = 4


def frequent_words(side: Corpus) -> BoolArray:
    """For each word, whether it is common enough to be modelled by itself."""
    counts = side.word_counts()
    return counts >= max(_LEAST_FREQUENT_COUNT, _FREQUENT_SHARE * counts.sum())


def function_words(side: Corpus) -> BoolArray:
    """For each word, whether it mostly has such a tag, or is an affix or short and frequent."""
    if not side.has_dependencies:
        lengths = np.array(list(map(len, side.vocabulary.strings)))
        is_short = frequent_words(side) & (lengths <= _LONGEST_FUNCTION_WORD)
        return is_short | are_affixes(side.vocabulary.strings)
    from mt.morphology.label_classes import read_label_classes  # only training needs them

    classes = read_label_classes()
    tags = [classes.of_tag(tag) in classes.function_words for tag in side.labels.strings]
    return 2 * side.word_counts(np.array(tags)[side.dependencies.tags.values]) > side.word_counts()


class Entry(NamedTuple):
    """A form of a lexeme in a cell, while a lexicon is being filled."""

    text: str
    cell: int
    tag: int
    #: The log probability of this form in this cell.
    score: float = 0


@dataclass(frozen=True)
class GeneratedForms:
    """The forms that the corpus lacks. Each is a known word, its *base*, with another ending."""

    #: For each form: its base, how many letters it takes off that, and the suffix that it adds.
    bases: Annotated[Array, Stored("bases")]
    cuts: Annotated[Array, Stored("cuts")]
    suffixes: Annotated[Array, Stored("suffixes")]
    suffix_texts: Annotated[list[str], Stored("suffix_texts")]

    @classmethod
    def of(cls, texts: Sequence[str], bases: Sequence[int], words: Vocabulary) -> "GeneratedForms":
        """From their texts and their bases."""
        kept = [shared_length(words[base], text) for text, base in zip(texts, bases, strict=True)]
        cuts = [len(words[base]) - length for base, length in zip(bases, kept, strict=True)]
        suffixes = Vocabulary()
        numbers = suffixes.add(text[length:] for text, length in zip(texts, kept, strict=True))
        return cls(_narrow(bases), _narrow(cuts), _narrow(numbers), suffixes.strings)

    def text(self, number: int, words: Vocabulary) -> str:
        """Spell one of them."""
        base = words[self.bases[number]]
        return base[: len(base) - int(self.cuts[number])] + self.suffix_texts[self.suffixes[number]]

    def texts(self, words: Vocabulary) -> list[str]:
        """Spell all of them."""
        return [self.text(number, words) for number in range(len(self.bases))]


@dataclass(frozen=True)
class Lexicon:
    """An *entry* is a form of a lexeme in a cell. Arrays of no given type are narrow."""

    #: Row l holds the forms of lexeme l's entries: a word of the vocabulary, or ~n for generated
    #: form n. The commonest is first, and the entries of one form stand together.
    forms: Annotated[Ragged, Stored("forms")]
    #: For each entry: its cell, and the log probability of its form there.
    cells: Annotated[Array, Stored("cells")]
    scores: Annotated[Array, Stored("scores")]
    #: For each cell, its part of speech. A text has only one.
    parts_of_speech: Annotated[Int32Array, Stored("parts_of_speech")]
    #: For each word: its usual entry or -1, and whether it is a function word.
    word_entries: Annotated[Array, Stored("word_entries")]
    function_words: Annotated[BoolArray, Stored("function_words")]
    generated: Annotated[GeneratedForms, Stored("generated")]
    #: For each word and then each generated form, a class of the forms that agree alike.
    tags: Annotated[Array, Stored("tags")]
    #: Of the lexemes of a source treebank, as `lexeme_of` writes them. Otherwise None.
    names: Annotated[Vocabulary | None, Stored("names")] = None

    @classmethod
    def of(
        cls,
        side: Corpus,
        lexemes: Sequence[Sequence[Entry]],
        parts_of_speech: Int32Array,
        word_entries: Iterable[tuple[int, Entry] | None],
    ) -> "Lexicon":
        """From each lexeme's entries, and each word's usual lexeme and entry if it has one."""
        words, entries = side.vocabulary, list(chain.from_iterable(lexemes))
        offsets = offsets_of(list(map(len, lexemes)))
        usual = list(word_entries)
        new: dict[str, tuple[int, int]] = {}  # the base and the tag of each generated form
        for own in lexemes:
            for entry in own:
                if entry.text not in words:
                    new.setdefault(entry.text, (words.number(own[0].text), entry.tag))
        generated = Vocabulary(new)
        forms = words.find(entry.text for entry in entries)
        forms = np.where(forms >= 0, forms, ~generated.find(entry.text for entry in entries))
        places = (offsets[u[0]] + lexemes[u[0]].index(u[1]) if u else -1 for u in usual)
        tags = [*(u[1].tag if u else NO_TAG for u in usual), *(tag for _, tag in new.values())]
        return cls(
            forms=Ragged(offsets, narrow_integers(forms)),
            cells=_narrow(entry.cell for entry in entries),
            scores=narrow_reals(np.array([entry.score for entry in entries])),
            parts_of_speech=parts_of_speech,
            word_entries=_narrow(places),
            function_words=function_words(side),
            generated=GeneratedForms.of(generated.strings, [b for b, _ in new.values()], words),
            tags=_narrow(tags),
        )

    def entries_of(self, words: Array) -> Int32Array:
        """The usual entry of each word, or -1 for one that training did not see."""
        entries = self.word_entries.take(words, mode="clip").astype(np.int32)
        return np.where((words >= 0) & (words < len(self.word_entries)), entries, np.int32(-1))

    def lexemes_of(self, words: Array) -> Int32Array:
        """The usual lexeme of each word, or -1. Two known words with one have the same stem."""
        return self.entry_lexemes[self.entries_of(words)]

    @cached_property
    def entry_lexemes(self) -> Int32Array:
        """The lexeme of each entry, and last -1 for no entry."""
        return np.append(self.forms.row_of_values(), np.int32(-1))

    def paradigm(self, word: int) -> Array:
        """The entries of a word's usual lexeme."""
        lexemes = self.lexemes_of(np.array([word]))
        return self.forms.places(lexemes[lexemes >= 0]).values

    def word_of_lemma(self, lemma: str) -> int:
        """The commonest word with this lemma, or UNKNOWN."""
        return self._words_of_lemmas.get(lemma, UNKNOWN)

    @cached_property
    def _words_of_lemmas(self) -> dict[str, int]:
        names = self.names.strings if self.names else []
        used = np.flatnonzero(self.forms.lengths[: len(names)])[::-1]
        words = self.forms.values[self.forms.offsets[used]].tolist()
        return {names[n].partition("\t")[0]: word for n, word in zip(used, words, strict=True)}


def _narrow(numbers: Iterable[int]) -> Array:
    return narrow_integers(np.fromiter(numbers, np.int64))
