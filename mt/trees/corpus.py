"""One side of a corpus as integer arrays. Sentences stream in; no object is kept for any."""

from array import array
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, fields, replace

import numpy as np

from mt.arrays.ragged import Ragged, offsets_of
from mt.arrays.types import Array, BoolArray, Int32Array, Int64Array
from mt.trees.sentence import DependencyTree, PlainSentence, Sentence, Tree
from mt.trees.to_dependencies import PHRASE_ENTRY, to_dependencies
from mt.trees.to_phrases import lift_crossing_arcs, to_phrases
from mt.trees.vocabulary import Vocabulary

_VOCABULARY_OF_COLUMN = {
    "words": "vocabulary",
    "spelled_words": "spellings",
    "lemmas": "lemmas",
    **dict.fromkeys(("tags", "relations", "phrases", "labels"), "labels"),
}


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
    #: 1 where the treebank marks a word as negative, by its features or its relation.
    negative: Ragged

    def take(self, rows: slice | Array) -> "Dependencies":
        """The trees of some sentences."""
        return Dependencies(
            self.heads.take(rows),
            self.tags.take(rows),
            self.relations.take(rows),
            self.phrases.take(rows),
            self.lemmas.take(rows),
            self.negative.take(rows),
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
        heads, blank = tuple(trees.heads[row].tolist()), ("_",) * len(words)
        return DependencyTree(words, lemmas, tags, blank, blank, heads, relations, blank, blank)

    def tokens_that(self, test: Callable[[str], object]) -> BoolArray:
        """For each token, whether its spelling passes a test."""
        passes = np.array([bool(test(word)) for word in self.spellings.strings], np.bool_)
        return passes[self.spelled_words.values]

    def sentences_with(self, tokens: BoolArray) -> BoolArray:
        """For each sentence, whether it has one of the marked tokens."""
        return self.words.where(tokens).lengths > 0

    def word_counts(self, tokens: BoolArray | slice = slice(None)) -> Int64Array:
        """How often each word of the vocabulary occurs, among all tokens or the marked ones."""
        return np.bincount(self.words.values[tokens], minlength=len(self.vocabulary))

    def only(self, sentences: BoolArray) -> "Corpus":
        """The corpus with all but the marked sentences emptied, and without their words."""

        def emptied(rows: Ragged) -> Ragged:
            return rows.where(np.repeat(sentences, rows.lengths))

        def renumbered(rows: Ragged, strings: Vocabulary) -> tuple[Vocabulary, Ragged]:
            used, numbers = np.unique((rows := emptied(rows)).values, return_inverse=True)
            return Vocabulary(strings[n] for n in used), rows.with_values(numbers.astype(np.int32))

        trees = Dependencies(*map(emptied, vars(self.dependencies).values()))
        lemmas, lemma_rows = renumbered(self.dependencies.lemmas, self.lemmas)
        return Corpus(
            *renumbered(self.words, self.vocabulary),
            *renumbered(self.spelled_words, self.spellings),
            self.labels,
            lemmas,
            replace(trees, lemmas=lemma_rows),
            Phrases(*map(emptied, vars(self.phrases).values())),
        )

    @property
    def has_dependencies(self) -> bool:
        """Whether every word has a place in a dependency tree."""
        return len(self.dependencies.heads.values) == len(self.words.values)


class CorpusBuilder:
    """Collects sentences, converting trees to the views that are asked for."""

    def __init__(
        self, *, lowercase: bool = True, dependencies: bool = False, phrases: bool = False
    ) -> None:
        self._lowercase = lowercase
        self._wants_dependencies = dependencies
        self._wants_phrases = phrases
        self._spellings = Vocabulary()
        self._labels = Vocabulary()
        self._lemmas = Vocabulary()
        self._columns: dict[str, array[int]] = defaultdict(lambda: array("i"))
        self._ends: dict[str, array[int]] = defaultdict(lambda: array("i"))

    def add(self, sentence: Sentence) -> None:
        """Append a sentence."""
        self._columns["words"].extend(self._spellings.add(sentence.words))
        if not isinstance(sentence, PlainSentence):
            if self._wants_dependencies:
                self._add_dependencies(sentence)
            if self._wants_phrases:
                self._add_phrases(sentence)
        for column in ("words", "heads", "parents"):
            self._ends[column].append(len(self._columns[column]))

    def _add_dependencies(self, sentence: Tree) -> None:
        tree = to_dependencies(sentence)
        tags = tree.tags
        self._columns["heads"].extend(lift_crossing_arcs(tree.heads))
        self._columns["tags"].extend(self._labels.add(tags))
        self._columns["relations"].extend(self._labels.add(tree.relations))
        self._columns["lemmas"].extend(
            self._lemmas.add(
                (word if lemma == "_" else lemma).lower()
                for word, lemma in zip(tree.words, tree.lemmas, strict=True)
            )
        )
        self._columns["negative"].extend(
            "=Neg" in features or relation == "neg"
            for features, relation in zip(tree.features, tree.relations, strict=True)
        )
        self._columns["phrases"].extend(
            self._labels.add(
                misc.removeprefix(PHRASE_ENTRY) if misc.startswith(PHRASE_ENTRY) else tag
                for misc, tag in zip(tree.misc, tags, strict=True)
            )
        )

    def _add_phrases(self, sentence: Tree) -> None:
        tree = to_phrases(sentence)
        self._columns["labels"].extend(self._labels.add(tree.labels))
        self._columns["parents"].extend(tree.parents)
        self._columns["starts"].extend(tree.starts)
        self._columns["ends"].extend(tree.ends)

    def _rows(self, shape_of: str, *columns: str) -> list[Ragged]:
        offsets = offsets_of(np.diff(np.array(self._ends[shape_of], np.int64), prepend=0))
        return [Ragged(offsets, np.array(self._columns[column], np.int32)) for column in columns]

    def build(self) -> Corpus:
        """The corpus of all the sentences that were added."""
        vocabulary = Vocabulary()
        spellings = self._spellings.strings
        folded = vocabulary.add(map(str.lower, spellings) if self._lowercase else spellings)
        word_of_spelling: Int32Array = np.array(folded, np.int32)
        (spelled_words,) = self._rows("words", "words")
        return Corpus(
            vocabulary,
            spelled_words.with_values(word_of_spelling[spelled_words.values]),
            self._spellings,
            spelled_words,
            self._labels,
            self._lemmas,
            Dependencies(
                *self._rows("heads", "heads", "tags", "relations", "phrases", "lemmas", "negative")
            ),
            Phrases(*self._rows("parents", "labels", "parents", "starts", "ends")),
        )


def join_corpora(parts: Iterable[Corpus]) -> Corpus:
    """The corpus that one builder would have made of all their sentences."""
    vocabularies = {name: Vocabulary() for name in ("vocabulary", "spellings", "labels", "lemmas")}
    columns: dict[str, list[Ragged]] = defaultdict(list)
    for part in parts:
        numbers = {
            name: np.array(vocabulary.add(getattr(part, name).strings), np.int32)
            for name, vocabulary in vocabularies.items()
        }
        own = {"words": part.words, "spelled_words": part.spelled_words}
        for name, rows in (own | vars(part.dependencies) | vars(part.phrases)).items():
            if name in _VOCABULARY_OF_COLUMN:
                rows = rows.with_values(numbers[_VOCABULARY_OF_COLUMN[name]][rows.values])
            columns[name].append(rows)

    def joined(kind: type) -> list[Ragged]:
        return [Ragged.concatenate(columns.pop(field.name)) for field in fields(kind)]

    return Corpus(
        words=Ragged.concatenate(columns["words"]),
        spelled_words=Ragged.concatenate(columns["spelled_words"]),
        dependencies=Dependencies(*joined(Dependencies)),
        phrases=Phrases(*joined(Phrases)),
        **vocabularies,
    )
