"""Gives a word that breaks a rule of agreement another form of its lexeme."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from mt.arrays.counting import take_or_zero
from mt.arrays.narrow import widen_reals
from mt.arrays.ragged import Ragged, offsets_of
from mt.arrays.types import Array, BoolArray, Int32Array
from mt.search.kbest import Candidates
from mt.systems.loglinear.concord.paths import paths_to_nouns
from mt.systems.loglinear.concord.rules import Concord
from mt.systems.loglinear.concord.values import ANY, Forms
from mt.systems.loglinear.inflection.paradigms import Paradigms
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.target_syntax.tags import TargetTags


class ConcordMender:
    """Nouns stay as they are, and so do copies and the terms of a glossary."""

    def __init__(self, concord: Concord, paradigms: Paradigms, tags: TargetTags) -> None:
        self._concord, self._paradigms = concord, paradigms
        self._forms = Forms(concord.values, paradigms, tags)
        self._is_well_known = np.zeros(len(self._forms.values), np.bool_)
        self._is_well_known[concord.well_known_words] = True

    def mended(
        self, sentences: Sequence[SourceSentence], lists: Sequence[Candidates], arcs: Int32Array
    ) -> list[Candidates]:
        """Some translations of each sentence, with `arcs` for all their words.

        Only the first of each is mended, so that the others still offer the other forms.
        """
        words = Ragged.concatenate(found.words for found in lists)
        forms = np.concatenate(list(map(self._forms_of, sentences, lists)))
        relations = self._relations(sentences, lists, arcs[:, 1])
        wanted, has_rare_noun = self._wanted(words.with_values(forms), arcs[:, 0], relations)
        starts, lists = offsets_of([len(found.origins) for found in lists]), list(lists)
        for token in np.flatnonzero((self._forms.values[forms] & wanted == 0).any(axis=1)):
            entry = self._agreeing(forms[token], wanted[token])
            # Between well-known words, a clash is more likely a fault of the tree.
            if entry is None or (
                self._is_well_known[self._forms.of_entries[entry]] and not has_rare_noun[token]
            ):
                continue
            index = int(starts.searchsorted(token, "right")) - 1
            place = int(token - starts[index])
            if place < len(lists[index].words[0]):
                lists[index] = self._with_entry(sentences[index], lists[index], place, entry)
        return lists

    def _with_entry(
        self, sentence: SourceSentence, found: Candidates, place: int, entry: int
    ) -> Candidates:
        words = found.words.values.copy()
        if sentence.is_copy_or_term(words[place], found.origins[place]):
            return found
        word = int(self._paradigms.words.values[entry])
        words[place] = self._paradigms.number_in(word, sentence.new_words)
        return replace(found, words=found.words.with_values(words))

    def _forms_of(self, sentence: SourceSentence, found: Candidates) -> Array:
        """Each word's number in `Forms`."""
        forms = found.words.values.copy()
        for place in np.flatnonzero(forms >= self._forms.word_count).tolist():
            forms[place] = self._new_forms.get(sentence.new_words.text(forms[place]), -1)
        return forms

    @cached_property
    def _new_forms(self) -> dict[str, int]:
        return {text: n for n, text in enumerate(self._paradigms.new_forms, self._forms.word_count)}

    def _relations(
        self, sentences: Sequence[SourceSentence], lists: Sequence[Candidates], given: Array
    ) -> Array:
        """A rule has its relations from one example, so a word's source word overrules it."""
        of_sources = [
            take_or_zero(sentence.trees.relations, found.origins)
            for sentence, found in zip(sentences, lists, strict=True)
        ]
        projected = take_or_zero(self._concord.projected, np.concatenate(of_sources))
        return np.where(projected > 0, projected, self._concord.relations[given])

    def _wanted(self, text: Ragged, heads: Array, relations: Array) -> tuple[Int32Array, BoolArray]:
        """For each token, the values that all its nouns allow, and whether one of those is rare."""
        known, rules, forms = self._forms, self._concord, text.values
        tags = known.parts_of_speech[forms], known.is_noun[forms]
        paths = paths_to_nouns(text, heads, relations, *tags)
        places = rules.paths.searchsorted(paths.keys).clip(max=len(rules.paths) - 1)
        has_rule = rules.paths[places] == paths.keys
        words, nouns = paths.words[has_rule], forms[paths.nouns[has_rule]]
        wanted = np.full((len(forms), known.values.shape[1]), ANY)
        allowed = np.where(rules.agrees[places[has_rule]], known.values[nouns], ANY)
        np.bitwise_and.at(wanted, words, allowed)
        return wanted, np.bincount(words, ~self._is_well_known[nouns], len(forms)) > 0

    def _agreeing(self, form: int, wanted: Int32Array) -> int | None:
        """The entry that has the wanted values and is otherwise most like the form, if any."""
        known, paradigms = self._forms, self._paradigms
        rests, scores = self._concord.values.rests, paradigms.scores
        options = []
        for own in known.entries[form].tolist():
            entries = paradigms.words.places(known.lexemes[own : own + 1]).values
            values, before = known.entry_values[entries], known.entry_values[own]
            fits = rests[paradigms.cells[entries]] == rests[paradigms.cells[own]]
            fits &= (values & np.where(wanted == ANY, before, wanted) != 0).all(axis=1)
            # A form that does not show an attribute would escape the clash, and not mend it.
            fits &= (values != ANY)[:, before & wanted == 0].all(axis=1)
            options += [
                (
                    np.count_nonzero(known.entry_values[entry] != before),
                    -widen_reals(scores[[entry, own]]).sum(),
                    entry,
                )
                for entry in entries[fits].tolist()
            ]
        return min(options)[-1] if options else None
