"""One side of a corpus as integer arrays. Sentences stream in; no object is kept for any."""

from array import array
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, fields, replace
from itertools import compress

import numpy as np

from mt.arrays.ragged import Ragged, offsets_of
from mt.arrays.types import Array, BoolArray, Int64Array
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
        marked_before = np.searchsorted(np.flatnonzero(tokens), self.words.offsets)
        return np.diff(marked_before) > 0

    def word_counts(self, tokens: BoolArray | slice = slice(None)) -> Int64Array:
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
        self._columns["words"].fromlist(self._spellings.add(sentence.words))
        if not isinstance(sentence, PlainSentence):
            if self._wants_dependencies:
                self._add_dependencies(sentence)
            if self._wants_phrases:
                self._add_phrases(sentence)
        for column in ("words", "heads", "parents"):
            self._ends[column].append(len(self._columns[column]))

    def _add_dependencies(self, sentence: Tree) -> None:
        """Crossing arcs are lifted and lemmas lower-cased later, for all sentences at once."""
        tree, columns = to_dependencies(sentence), self._columns
        tags = phrases = self._labels.add(tree.tags)
        columns["heads"].extend(tree.heads)
        columns["tags"].fromlist(tags)
        columns["relations"].fromlist(self._labels.add(tree.relations))
        if PHRASE_ENTRY in "".join(tree.misc):
            phrases = self._labels.add(
                misc.removeprefix(PHRASE_ENTRY) if misc.startswith(PHRASE_ENTRY) else tag
                for misc, tag in zip(tree.misc, tree.tags, strict=True)
            )
        columns["phrases"].fromlist(phrases)
        lemmas: Iterable[str] = tree.lemmas
        if "_" in lemmas:
            lemmas = [w if x == "_" else x for w, x in zip(tree.words, lemmas, strict=True)]
        columns["lemmas"].fromlist(self._lemmas.add(lemmas))
        negative = [0] * len(tags)
        if "neg" in tree.relations or "=Neg" in "".join(tree.features):
            negative = [
                "=Neg" in features or relation == "neg"
                for features, relation in zip(tree.features, tree.relations, strict=True)
            ]
        columns["negative"].fromlist(negative)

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
        (spelled_words,) = self._rows("words", "words")
        heads, tags, relations, phrases, spelled_lemmas, negative = self._rows(
            "heads", "heads", "tags", "relations", "phrases", "lemmas", "negative"
        )
        lemmas, lemma_rows = _folded(self._lemmas, spelled_lemmas, lowercase=True)
        return Corpus(
            *_folded(self._spellings, spelled_words, lowercase=self._lowercase),
            self._spellings,
            spelled_words,
            self._labels,
            lemmas,
            Dependencies(_projective(heads), tags, relations, phrases, lemma_rows, negative),
            Phrases(*self._rows("parents", "labels", "parents", "starts", "ends")),
        )


def _folded(spellings: Vocabulary, rows: Ragged, *, lowercase: bool) -> tuple[Vocabulary, Ragged]:
    """A new vocabulary of these spellings, and the rows as numbers in it."""
    vocabulary = Vocabulary()
    numbers = vocabulary.add(map(str.lower, spellings.strings) if lowercase else spellings.strings)
    return vocabulary, rows.with_values(np.array(numbers, np.int32)[rows.values])


def _projective(heads: Ragged) -> Ragged:
    """Apply `lift_crossing_arcs` to the few trees that need it: with a gap, or several roots."""
    sentences, count = heads.row_of_values(), len(heads.values)
    parents = np.where(heads.values < 0, -1, heads.values + heads.offsets[sentences])
    # Every word climbs to its root, and is counted into the subtree of each word on the way.
    words = ancestors = np.arange(count)
    firsts, lasts, sizes = words.copy(), words.copy(), np.zeros(count, np.int64)
    for _ in range(heads.lengths.max(initial=0)):
        np.minimum.at(firsts, ancestors, words)
        np.maximum.at(lasts, ancestors, words)
        np.add.at(sizes, ancestors, 1)
        ancestors = parents[ancestors]
        words, ancestors = words[ancestors >= 0], ancestors[ancestors >= 0]
    has_gap = lasts - firsts + 1 != sizes
    is_one_of_several_roots = (parents < 0) & (sizes < heads.lengths[sentences])
    lifted = heads.with_values(heads.values.copy())
    for row in set(sentences[has_gap | is_one_of_several_roots].tolist()):
        lifted[row][:] = lift_crossing_arcs(tuple(heads[row].tolist()))
    return lifted


class CorpusJoiner:
    """Makes of some corpora the one that a single builder would have made of their sentences."""

    def __init__(self) -> None:
        names = "vocabulary", "spellings", "labels", "lemmas"
        self._vocabularies = {name: Vocabulary() for name in names}
        self._columns: dict[str, list[Ragged]] = defaultdict(list)

    def add(self, part: Corpus) -> None:
        """Append the sentences of a corpus. Its own vocabularies are not kept."""
        numbers = {
            name: np.array(vocabulary.add(getattr(part, name).strings), np.int32)
            for name, vocabulary in self._vocabularies.items()
        }
        own = {"words": part.words, "spelled_words": part.spelled_words}
        for name, rows in (own | vars(part.dependencies) | vars(part.phrases)).items():
            if name in _VOCABULARY_OF_COLUMN:
                rows = rows.with_values(numbers[_VOCABULARY_OF_COLUMN[name]][rows.values])
            self._columns[name].append(rows)

    def build(self) -> Corpus:
        """The whole corpus. This uses the joiner up."""

        def joined(names: Iterable[str]) -> list[Ragged]:
            return [Ragged.concatenate(self._columns.pop(name)) for name in names]

        words, spelled_words = joined(["words", "spelled_words"])
        return Corpus(
            words=words,
            spelled_words=spelled_words,
            dependencies=Dependencies(*joined(field.name for field in fields(Dependencies))),
            phrases=Phrases(*joined(field.name for field in fields(Phrases))),
            **self._vocabularies,
        )
