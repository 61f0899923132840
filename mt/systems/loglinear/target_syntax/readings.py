"""Chooses an analysis for each word of a translation, by what its source word suggests."""

from functools import cached_property

import numpy as np

from mt.align.projection.universal import TAGS
from mt.arrays.types import Array
from mt.morphology.lexicon import NO_TAG
from mt.systems.loglinear.model import LogLinearModel
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.target_syntax.lexicon import NO_CELL, Reading, Readings
from mt.systems.loglinear.target_syntax.relations import log_shares
from mt.systems.loglinear.target_syntax.treebank import Treebank
from mt.trees.vocabulary import Vocabulary

# The count of an analysis that only a paradigm gives.
_UNSEEN = 0.1
# A rule has the relation of one example, which is weak evidence.
_RELATION_WEIGHT = 0.3


class ReadingChooser:
    """Naive Bayes over the source word's tag, the rule's relation and the inflection classifier."""

    def __init__(self, model: LogLinearModel, treebank: Treebank, words: Vocabulary) -> None:
        forms = model.target_lexicon
        self.lexicon = Readings(treebank, forms.generated.texts(words))
        known = np.flatnonzero(forms.word_entries >= 0)
        tags, cells = forms.tags[known].tolist(), forms.cells[forms.word_entries[known]].tolist()
        self._cells_of_tags = dict(zip(tags, cells, strict=True))
        linked, relations = treebank.linked_tags.unpacked(), treebank.label_relations.unpacked()
        self._source_tag_given_tag = log_shares(linked.T)
        self._relation_given_label = log_shares(relations)
        # A tag that is not universal is taken for the one that it is most often linked to.
        self._tags_of_copies = {
            number: TAGS.number(name) if name in TAGS else int(linked[number].argmax())
            for number, name in enumerate([] if model.source_classes else model.tags.strings, 1)
        }
        self._label_tokens, self._parts_of_speech = relations.sum(axis=1), forms.parts_of_speech

    def choose(
        self, source: SourceSentence, word: int, text: str, origin: int, relation: int
    ) -> Reading:
        """The reading of a word of the vocabulary or of a made form. `origin` may be -1."""
        readings = self.lexicon.readings(word, text)
        if len(readings) < 2:
            return readings[0] if readings else self.of_copy(source, text, origin)
        labels = [self.lexicon.labels[reading.label] for reading in readings]
        scores = np.log([reading.tokens or _UNSEEN for reading in readings])
        if relation:
            numbers = [reading.label for reading in readings]
            scores += _RELATION_WEIGHT * self._relation_given_label[numbers, relation]
        if origin >= 0:
            scores += self._cell_odds(source, origin, np.array([x.cell for x in labels], np.int32))
            if source_tag := source.trees.tags[origin]:
                scores += self._source_tag_given_tag[[label.tag for label in labels], source_tag]
        return readings[scores.argmax()]

    def of_copy(
        self, source: SourceSentence, lemma: str, origin: int, tag: int = NO_TAG
    ) -> Reading:
        """A word that the treebank lacks. `tag` is a name's, as the lexicon numbers them."""
        source_tag = int(source.trees.tags[origin]) if origin >= 0 else 0
        cell = self._cells_of_tags.get(tag, NO_CELL)
        return self.lexicon.guess(lemma, self._tags_of_copies.get(source_tag), cell)

    def _cell_odds(self, source: SourceSentence, origin: int, cells: Array) -> Array:
        """The log of how much likelier the classifier finds each cell here than it is anywhere."""
        if not source.cell_scores:
            return np.zeros(len(cells))
        return source.cell_scores(origin, cells) - self._cell_given_part[cells]

    @cached_property
    def _cell_given_part(self) -> Array:
        parts, labels = self._parts_of_speech, self.lexicon.labels[: len(self._label_tokens)]
        tokens = (
            np.bincount([label.cell for label in labels], self._label_tokens, len(parts)) + _UNSEEN
        )
        return np.log(tokens / np.bincount(parts, tokens)[parts])
