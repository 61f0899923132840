"""Gives a translation its dependency tree: that of its derivation, or that of the corpus."""

from collections.abc import Sequence
from dataclasses import replace
from difflib import SequenceMatcher

import numpy as np

from mt.align.projection.universal import TAGS
from mt.arrays.types import Array
from mt.search.forest import Forest
from mt.search.kbest import Candidates
from mt.systems.loglinear.decoder import arcs_of
from mt.systems.loglinear.model import LogLinearModel
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.target_syntax.heads import HeadModel, Words
from mt.systems.loglinear.target_syntax.lexicon import Reading
from mt.systems.loglinear.target_syntax.lookup import find_sentence
from mt.systems.loglinear.target_syntax.readings import ReadingChooser
from mt.systems.loglinear.target_syntax.relations import RelationModel
from mt.text.symbols import SYMBOLS, symbol_of
from mt.trees.sentence import DependencyTree
from mt.trees.vocabulary import Vocabulary


class TreeBuilder:
    """Its trees have words as the vocabulary would hold them. Threads may share one."""

    def __init__(self, model: LogLinearModel, words: Vocabulary, lowercase: bool) -> None:
        assert model.treebank
        treebank = model.treebank.get()
        self._words, self._lowercase, self._corpus = words, lowercase, model.rules.corpus
        self._chooser = ReadingChooser(model, treebank, words)
        self._lexicon = self._chooser.lexicon
        self._tags = np.array([label.tag for label in self._lexicon.labels])
        self._heads = HeadModel(treebank.heads.unpacked())
        self._arcs = RelationModel(treebank, self._tags)
        self._token_readings = treebank.tokens.unpacked().astype(np.int16)

    def of_derivation(
        self, source: SourceSentence, forest: Forest, found: Candidates
    ) -> DependencyTree:
        """The tree of the first of some translations."""
        first = found.take(np.zeros(1, np.int64))
        heads, given = arcs_of(source, forest, first).T.tolist()
        columns = first.words.values.tolist(), first.origins.tolist(), given
        read = [self._read(source, *each) for each in zip(*columns, strict=True)]
        sources = np.where(first.origins < 0, 0, source.trees.relations[first.origins]).tolist()
        readings = [reading for _, reading in read]
        heads = self._checked(readings, heads, first.origins, source.trees.heads)
        relations = self._relations(readings, heads, given, sources)
        return self._tree([text for text, _ in read], readings, heads, relations)

    def of_recalled(self, words: Sequence[str], guide: DependencyTree) -> DependencyTree:
        """The tree that the corpus has for some words, or else one like `guide` where they match.

        The corpus has none for a pair that was learned, or that was too long to train on.
        """
        texts = [word.lower() for word in words] if self._lowercase else list(words)
        symbols = self._words.find(symbol_of(word) or "" for word in words)
        numbers = np.column_stack([self._words.find(texts), symbols])
        if self._corpus and (place := find_sentence(self._corpus.target, numbers)):
            return self._of_corpus(texts, *place)
        if tuple(texts) == guide.words:
            return guide
        readings = [
            (self._lexicon.readings(word, text) or [self._lexicon.guess(text)])[0]
            for word, text in zip(numbers[:, 0].tolist(), texts, strict=True)
        ]
        blocks = SequenceMatcher(None, guide.words, texts, autojunk=False).get_matching_blocks()
        places = {old + k: new + k for old, new, size in blocks for k in range(size)}
        # The guide's words stand in for source words.
        heads, origins, unknown = [-1] * len(texts), np.full(len(texts), -1), [0] * len(texts)
        for old, new in places.items():
            heads[new], origins[new] = places.get(guide.heads[old], -1), old
        heads = self._checked(readings, heads, origins, np.array(guide.heads, np.int64))
        relations = self._relations(readings, heads, unknown, unknown)
        return _like(self._tree(texts, readings, heads, relations), guide, places)

    def _read(
        self, source: SourceSentence, word: int, origin: int, relation: int
    ) -> tuple[str, Reading]:
        """A word of a forest, spelled and analysed."""
        new, place = source.new_words, word - len(self._words)
        text = new.texts[place] if place >= 0 else self._words[word]
        if word in new.made and new.made[word].base < 0:  # a term, or a name with an ending
            lemma = text if origin in source.term_positions() else source.words[origin]
            return text, self._chooser.of_copy(source, lemma, origin, new.tags[place])
        if text in SYMBOLS:
            text = source.words[origin]
            return text, self._chooser.of_copy(source, text, origin)
        if place >= 0 and word not in new.made:
            origin = place if origin < 0 else origin
            return text, self._chooser.of_copy(source, text, origin, new.tags[place])
        return text, self._chooser.choose(source, word, text, origin, relation)

    def _of_corpus(self, texts: list[str], row: int, start: int) -> DependencyTree:
        assert self._corpus
        assert self._corpus.target_trees is not None
        words = self._corpus.target.words[start : start + len(texts)].tolist()
        # These tables have no entry for the end of each sentence.
        tokens = slice(start - row, start - row + len(texts))
        columns = words, texts, self._token_readings[tokens].tolist()
        readings = [self._lexicon.readings(w, text)[n] for w, text, n in zip(*columns, strict=True)]
        heads, given = (self._corpus.target_trees[tokens].astype(np.int32) - 1).T.tolist()
        usual = self._relations(readings, heads, given, [0] * len(texts))
        relations = [
            (head >= 0 and self._arcs.names[number]) or other
            for head, number, other in zip(heads, given, usual, strict=True)
        ]
        return self._tree(texts, readings, heads, relations)

    def _checked(
        self, readings: list[Reading], heads: list[int], origins: Array, source_heads: Array
    ) -> list[int]:
        tags = self._tags[[reading.label for reading in readings]]
        return self._heads.heads(Words(tags, origins, source_heads), heads)

    def _relations(
        self, readings: list[Reading], heads: list[int], given: list[int], sources: list[int]
    ) -> list[str]:
        labels = [reading.label for reading in readings]
        return [
            self._arcs.relation(labels[n], labels[head], head < n, given[n], sources[n])
            if head >= 0
            else "root"
            for n, head in enumerate(heads)
        ]

    def _tree(
        self, texts: list[str], readings: list[Reading], heads: list[int], relations: list[str]
    ) -> DependencyTree:
        labels, blank = [self._lexicon.labels[r.label] for r in readings], ("_",) * len(texts)
        return DependencyTree(
            tuple(texts),
            tuple(reading.lemma for reading in readings),
            tuple(TAGS[label.tag] for label in labels),
            tuple(label.own_tag for label in labels),
            tuple(label.features for label in labels),
            tuple(heads),
            tuple(relations),
            blank,
            blank,
        )


def _like(tree: DependencyTree, guide: DependencyTree, places: dict[int, int]) -> DependencyTree:
    """The tree with the guide's analyses at these places, and its names for the shared arcs."""
    arcs = {
        old: new for old, new in places.items() if places.get(guide.heads[old]) == tree.heads[new]
    }

    def column(own: tuple[str, ...], other: tuple[str, ...], at: dict[int, int]) -> tuple[str, ...]:
        taken = {new: other[old] for old, new in at.items()}
        return tuple(taken.get(place, cell) for place, cell in enumerate(own))

    return replace(
        tree,
        lemmas=column(tree.lemmas, guide.lemmas, places),
        upos=column(tree.upos, guide.upos, places),
        xpos=column(tree.xpos, guide.xpos, places),
        features=column(tree.features, guide.features, places),
        relations=column(tree.relations, guide.relations, arcs),
    )
