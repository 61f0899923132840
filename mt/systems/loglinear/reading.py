"""Turns the words and trees of the input into the numbers that the chart and the features read."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, compress, pairwise
from typing import NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged, offsets_of
from mt.arrays.types import Int32Array
from mt.morphology.affixes import bare, is_affix, is_letters
from mt.systems.base import Input
from mt.systems.loglinear.context._network import MOST_CANDIDATES
from mt.systems.loglinear.context.templates import Context
from mt.systems.loglinear.forms.names import NAME
from mt.systems.loglinear.forms.terms import with_terms
from mt.systems.loglinear.known_words import KnownWords, NewWords
from mt.systems.loglinear.meaning.constraints import Constraints
from mt.systems.loglinear.model import LogLinearModel
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.settings import LogLinearSettings
from mt.systems.loglinear.source import SourceTrees
from mt.text.symbols import SYMBOLS, symbol_of
from mt.trees.sentence import PlainSentence
from mt.trees.to_dependencies import to_dependencies
from mt.trees.to_phrases import lift_crossing_arcs
from mt.trees.vocabulary import UNKNOWN

#: An affix is not copied, but left out.
NO_COPY = -1


class _Tokens(NamedTuple):
    """The columns of `SourceTrees` for one sentence, and some more."""

    words: Sequence[int]
    heads: Sequence[int]
    tags: Sequence[int]
    relations: Sequence[int]
    out_of_vocabulary: Sequence[bool]
    copies: Sequence[int]
    #: As `SourceGrammar.analyse` gives them.
    lexemes: Sequence[int]
    full_tags: Sequence[int]


class InputReader:
    """Numbers sentences as a model knows them."""

    def __init__(
        self, model: LogLinearModel, known: KnownWords, settings: LogLinearSettings
    ) -> None:
        self._model, self._known, self._settings = model, known, settings
        self._uses_trees = len(model.tags) > 0 and model.source_classes is None
        self._name_tag = model.tags.number(NAME) + 1 or UNKNOWN

    def read(self, inputs: Sequence[Input]) -> list[SourceSentence]:
        """Prepare sentences for the chart."""
        columns = zip(*map(self._tokens, inputs), strict=True)
        numbers, *tree, is_new, copies, lexemes, full_tags = (
            np.fromiter(chain(*rows), np.int32) for rows in columns
        )
        words = Ragged(offsets_of([len(each.folded) for each in inputs]), numbers)
        trees, out_of_vocabulary = SourceTrees(words, *tree), is_new.astype(np.bool_)
        if self._model.source_classes is not None:
            trees = self._model.source_classes.trees(words)
        context = Context(trees, self._model.source_features)
        if grammar := self._model.source_grammar:
            context.grammar = grammar.describe(context, full_tags)
        is_name = (numbers == UNKNOWN) & (trees.tags == self._name_tag)
        substituted = out_of_vocabulary & (numbers != UNKNOWN)
        sources = [
            SourceSentence(
                words=inputs[index].folded,
                typed=inputs[index].sentence.words,
                has_capital=inputs[index].has_capital,
                trees=trees.take(slice(index, index + 1)),
                context=context,
                start=start,
                copies=copies[start:end],
                out_of_vocabulary=out_of_vocabulary[start:end],
                substituted=substituted[start:end],
                constraints=self._constraints(inputs[index]),
                choices=np.zeros((end - start, MOST_CANDIDATES), np.float32),
                swap_sums=np.zeros((end - start + 1, end - start + 1)),
                lexemes=lexemes[start:end],
                is_name=is_name[start:end],
                cut_words=inputs[index].cut_words,
                known=self._known,
                new_words=NewWords(self._known, inputs[index].folded),
            )
            for index, (start, end) in enumerate(pairwise(words.offsets.tolist()))
        ]
        for feature in self._model.features.values():
            sources = feature.annotate_input(sources)
        return list(map(self._with_options, sources, inputs))

    def _with_options(self, source: SourceSentence, given: Input) -> SourceSentence:
        if source.has_new_words():
            offered = (each for f in self._model.features.values() for each in f.options(source))
            free = [
                each
                for each in offered
                if all(term.end <= each.start or each.end <= term.start for term in given.terms)
            ]
            source = replace(source, options=free)
        return with_terms(source, given.terms) if given.terms else source

    def _tokens(self, source: Input) -> _Tokens:
        model, sentence, folded = self._model, source.sentence, source.folded
        options = model.input_options
        symbols = [symbol_of(word) if options.uses_symbols else None for word in sentence.words]
        lexical = model.meaning.lexical if model.meaning else ()
        words = [
            self._known.source.number(symbol if symbol and typed not in lexical else word)
            for word, typed, symbol in zip(folded, sentence.words, symbols, strict=True)
        ]
        tags = relations = [0] * len(words)
        heads: Sequence[int] = [-1] * len(words)
        lemmas: Sequence[str] = folded
        tree = None
        if self._uses_trees and not isinstance(sentence, PlainSentence):
            tree = to_dependencies(sentence)
            heads, lemmas = lift_crossing_arcs(tree.heads), tree.lemmas
            tags = [model.tags.number(tag) + 1 for tag in tree.tags]
            relations = [model.relations.number(relation) + 1 for relation in tree.relations]
        out_of_vocabulary = [word == UNKNOWN for word in words]
        for position in compress(range(len(words)), out_of_vocabulary):
            # Any word with a capital may be a name, which no similar word can stand for.
            may_be_name = position > 0 or options.first_word_may_be_name
            is_name = may_be_name and source.has_capital[position]
            if self._settings.search.stand_ins and is_letters(folded[position]) and not is_name:
                words[position] = self._stand_in(folded[position], lemmas[position])
        lexemes = full_tags = [0] * len(words)
        if grammar := model.source_grammar:
            analysed = grammar.analyse(
                np.array(words), out_of_vocabulary, tree, model.source_lexicon
            )
            lexemes, full_tags = (column.tolist() for column in analysed)
        copies = self._copies(source, symbols)
        return _Tokens(words, heads, tags, relations, out_of_vocabulary, copies, lexemes, full_tags)

    def _stand_in(self, word: str, lemma: str) -> int:
        """A known word with the same lemma, or else with the same stem, or UNKNOWN.

        Neither may negate unless the other does.
        """
        known = self._known
        found = known.source_lexicon.word_of_lemma(lemma.lower()) if lemma != "_" else UNKNOWN
        found = found if found != UNKNOWN else known.source_spellings.nearest(word)
        for negation in known.negations if found != UNKNOWN else ():
            negates = found < len(negation.source) and negation.markers_of_source[found]
            if negation.of_new_words.match(word, known.source) != negates:
                return UNKNOWN
        return found

    def _copies(self, source: Input, symbols: Sequence[str | None]) -> list[int]:
        """A new word that comes twice has one number, so that equal strings have equal numbers."""
        known, words = self._known.target, source.folded
        numbers = [
            known.number(symbol or word) for word, symbol in zip(words, symbols, strict=True)
        ]
        copies = [
            len(known) + words.index(word) if number == UNKNOWN else number
            for word, number in zip(words, numbers, strict=True)
        ]
        for position in (n for word in source.cut_words for n in range(word.start, word.end)):
            if is_affix(words[position]):
                copies[position] = NO_COPY
        return copies

    def _constraints(self, source: Input) -> Constraints:
        words = source.sentence.words
        return (
            Constraints.of(words, source.tagged)
            if self._model.input_options.uses_symbols
            else Constraints.none(len(words))
        )

    def read_reference(
        self, sentence: SourceSentence, reference: Sequence[str]
    ) -> tuple[Int32Array, list[str]]:
        """A reference in the numbers that this sentence's forest has for words, and spelled."""
        known = self._known.target
        words = [word.lower() for word in reference] if self._settings.lowercase else reference
        first_symbol = len(self._known.source) - len(SYMBOLS)
        columns = sentence.words, sentence.copies.tolist(), sentence.trees.words.values.tolist()
        copies = {
            word: copy
            for word, copy, number in zip(*columns, strict=True)
            if copy != NO_COPY and (word not in known or number >= first_symbol)
        }
        numbers = [copies.get(word, sentence.new_words.find(word)) for word in words]
        spelled = [
            word if number == UNKNOWN else self.spell(sentence, number)
            for word, number in zip(words, numbers, strict=True)
        ]
        return np.array(numbers, np.int32), spelled

    def spell(self, sentence: SourceSentence, word: int) -> str:
        """A word of this sentence's forest. A symbol counts as one letter, its name's first."""
        text = sentence.new_words.text(word)
        return text[1] if text in SYMBOLS else bare(text)
