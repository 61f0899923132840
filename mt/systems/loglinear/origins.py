"""Finds the sentence pairs that a rule comes from, and its words in them."""

from typing import NamedTuple

import numpy as np

from mt.arrays.types import Array
from mt.search.forest import Forest
from mt.systems.base import Origin
from mt.systems.loglinear import _word_edges
from mt.systems.loglinear.model import LogLinearModel
from mt.systems.loglinear.rules._lookup import Lookup
from mt.systems.loglinear.rules._pair import TARGET_COLUMNS
from mt.systems.loglinear.sentence import SourceSentence


class _Pair(NamedTuple):
    number: int
    source: Array
    target: Array
    #: For each target word, the position of a source word that it is linked to, or -1.
    links: Array


class OriginFinder(NamedTuple):
    """For the rules of one sentence's forest."""

    model: LogLinearModel
    sentence: SourceSentence
    forest: Forest
    lookup: Lookup

    def find(self, rule: int, limit: int) -> list[Origin]:
        """Up to `limit` pairs, the latest first."""
        rules = self.model.rules
        if rules.corpus is None or rules.attachment_origins is None:
            return []
        if rule < 0:
            return self._of_form(_word_edges.FIRST_FORM - rule)
        if attached := rules.attachment_origin(self.lookup.key_of(rule)):
            return [self._of_attachment(rule, self._pair(number)) for number in attached]
        origins = []
        for number, (*gaps, whole) in self.lookup.origins(rule, limit):
            sources, targets = set(range(*whole[:2])), set(range(*whole[2:]))
            for start, end, target_start, target_end in gaps:
                sources -= set(range(start, end))
                targets -= set(range(target_start, target_end))
            origins.append(self._origin(self._pair(number), sorted(sources), sorted(targets)))
        return origins

    def _of_attachment(self, rule: int, pair: _Pair) -> Origin:
        """Its only words are those that it puts in, which have no link."""
        template = self.forest.templates[int(np.argmax(self.forest.rules == rule))]
        inserted = np.isin(pair.target, template) & (pair.links < 0)
        return self._origin(pair, [], np.flatnonzero(inserted).tolist())

    def _of_form(self, place: int) -> list[Origin]:
        """A form that is made from a lexeme comes from a link between the two lexemes."""
        forms = self.sentence.forms
        if place < 0 or forms is None or forms.values[place]["example"] < 0:
            return []
        pair = self._pair(int(forms.values[place]["example"]))
        wanted = self.sentence.lexemes[forms.row_of_values()[place]]
        is_source = np.append(self.model.source_lexicon.lexemes_of(pair.source) == wanted, False)
        is_target = (
            self.model.target_lexicon.lexemes_of(pair.target) == forms.values[place]["lexeme"]
        )
        # A word may belong to several lexemes, of which the lexicon gives the commonest.
        fits = 2 * is_source[pair.links] + is_target * (pair.links >= 0)
        best = int(fits.argmax())
        return [self._origin(pair, [int(pair.links[best])], [best])] if fits[best] else []

    def _pair(self, number: int) -> _Pair:
        """Learned pairs are numbered back from -1."""
        corpus = self.model.rules.corpus if number >= 0 else self.model.rules.learned
        assert corpus
        row = number % len(corpus.source)
        # Each sentence of an index is followed by -1.
        source, target = (
            side.words[side.offsets[row] : int(side.offsets[row + 1]) - 1].astype(np.int32)
            for side in (corpus.source, corpus.target)
        )
        start = int(corpus.target.offsets[row]) - row
        links = corpus.target_tokens[start : start + len(target), TARGET_COLUMNS.index("last_link")]
        return _Pair(number, source, target, links.astype(np.int32) - 1)

    def _origin(self, pair: _Pair, sources: list[int], targets: list[int]) -> Origin:
        known = self.sentence.known
        words = [known.source[w] for w in pair.source], [known.target[w] for w in pair.target]
        return Origin(pair.number, words, (sources, targets))
