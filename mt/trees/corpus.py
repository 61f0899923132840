"""One side of a corpus as integer arrays."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array, BoolArray, Int64Array
from mt.trees.sentence import DependencyTree, PlainSentence, Sentence
from mt.trees.vocabulary import Vocabulary


@dataclass(frozen=True)
class Dependencies:
    """The dependency trees of a corpus, with a row a sentence and an int32 a word.

    Trees are projective and have one root.
    """

    #: Positions in the sentence, or -1 for the root.
    heads: Ragged
    tags: Ragged
    relations: Ragged
    #: The label of the largest phrase that the word heads, or its tag if the tree names none.
    phrases: Ragged
    #: Numbers in `Corpus.lemmas`, lower-cased. A word without a lemma is its own.
    lemmas: Ragged
    #: Numbers in `Corpus.features`.
    features: Ragged

    def take(self, rows: slice | Array) -> "Dependencies":
        """The trees of some sentences."""
        return Dependencies(
            self.heads.take(rows),
            self.tags.take(rows),
            self.relations.take(rows),
            self.phrases.take(rows),
            self.lemmas.take(rows),
            self.features.take(rows),
        )


@dataclass(frozen=True)
class Phrases:
    """The phrase trees of a corpus, with a row a sentence and an int32 a node of `PhraseTree`."""

    labels: Ragged
    parents: Ragged
    starts: Ragged
    ends: Ragged

    def take(self, rows: slice | Array) -> "Phrases":
        """The trees of some sentences."""
        return Phrases(
            self.labels.take(rows),
            self.parents.take(rows),
            self.starts.take(rows),
            self.ends.take(rows),
        )


@dataclass(frozen=True)
class Corpus:
    """The sentences of one language, with their words, labels and trees as numbers."""

    vocabulary: Vocabulary
    #: A row a sentence, of int32 numbers in `vocabulary`.
    words: Ragged
    #: The words as written, before lower-casing.
    spellings: Vocabulary
    spelled_words: Ragged
    #: Tags, relations and phrase labels.
    labels: Vocabulary
    lemmas: Vocabulary
    #: A word's morphological features as CoNLL-U writes them, all in one string.
    features: Vocabulary
    #: These two views have empty rows unless they were asked for and the sentence is a tree.
    dependencies: Dependencies
    phrases: Phrases

    def __len__(self) -> int:
        return len(self.words)

    def take(self, rows: slice) -> "Corpus":
        """A run of the sentences, with the vocabularies of all."""
        return replace(
            self,
            words=self.words.take(rows),
            spelled_words=self.spelled_words.take(rows),
            dependencies=self.dependencies.take(rows),
            phrases=self.phrases.take(rows),
        )

    def renumbered(self, vocabulary: Vocabulary) -> Ragged:
        """The words as numbers in another vocabulary."""
        return self.words.with_values(vocabulary.find(self.vocabulary.strings)[self.words.values])

    def spelled(self, row: int) -> tuple[str, ...]:
        """The words of a sentence as they were written."""
        return tuple(map(self.spellings.strings.__getitem__, self.spelled_words[row].tolist()))

    def sentence(self, row: int) -> Sentence:
        """A sentence again, with as much of its dependency tree as is kept here."""
        words, trees = self.spelled(row), self.dependencies
        if not len(trees.heads[row]):
            return PlainSentence(words)
        lemmas = tuple(self.lemmas[lemma] for lemma in trees.lemmas[row])
        tags, relations = (
            tuple(self.labels[label] for label in column[row])
            for column in (trees.tags, trees.relations)
        )
        features = tuple(self.features[number] for number in trees.features[row])
        heads, blank = tuple(trees.heads[row].tolist()), ("_",) * len(words)
        return DependencyTree(words, lemmas, tags, blank, features, heads, relations, blank, blank)

    def tokens_that(self, test: Callable[[str], object]) -> BoolArray:
        """For each token, whether its spelling passes a test."""
        passes = np.array([bool(test(word)) for word in self.spellings.strings], np.bool_)
        return passes[self.spelled_words.values]

    def sentences_with(self, tokens: BoolArray) -> BoolArray:
        """For each sentence, whether it has one of the marked tokens."""
        marked_before = np.searchsorted(np.flatnonzero(tokens), self.words.offsets)
        return np.diff(marked_before) > 0

    def word_counts(self, tokens: Array | slice = slice(None)) -> Int64Array:
        """How often each word of the vocabulary occurs, among all tokens or the marked ones."""
        return np.bincount(self.words.values[tokens], minlength=len(self.vocabulary))

    def only(self, sentences: BoolArray) -> "Corpus":
        """The corpus with all but the marked sentences emptied, and without their words."""

        def emptied(rows: Ragged) -> Ragged:
            return rows.where(np.repeat(sentences, rows.lengths))

        def renumbered(rows: Ragged, strings: Vocabulary) -> tuple[Vocabulary, Ragged]:
            rows, is_used = emptied(rows), np.zeros(len(strings), np.bool_)
            is_used[rows.values] = True
            numbers = np.cumsum(is_used, dtype=np.int32) - 1
            kept = Vocabulary(compress(strings.strings, is_used.tolist()))
            return kept, rows.with_values(numbers[rows.values])

        trees = Dependencies(*map(emptied, vars(self.dependencies).values()))
        lemmas, lemma_rows = renumbered(self.dependencies.lemmas, self.lemmas)
        return Corpus(
            *renumbered(self.words, self.vocabulary),
            *renumbered(self.spelled_words, self.spellings),
            self.labels,
            lemmas,
            self.features,
            replace(trees, lemmas=lemma_rows),
            Phrases(*map(emptied, vars(self.phrases).values())),
        )

    @property
    def has_dependencies(self) -> bool:
        """Whether every word has a place in a dependency tree."""
        return len(self.dependencies.heads.values) == len(self.words.values)
