"""Tags a text by the votes of its links, for each token and each word (Täckström et al. 2013)."""

from collections.abc import Iterator, Mapping

import numpy as np

from mt.align.projection.learning import Example, hashed_features, learn_weights, softmax
from mt.align.projection.universal import IS_LEAF, PUNCT, TAGS, UniversalTrees
from mt.align.projection.votes import SoftLinks, log_evidence
from mt.align.projection.words import counts_at_breaks
from mt.arrays.ragged import Ragged
from mt.arrays.types import Array, Float32Array, Float64Array
from mt.corpus.bitext import Bitext
from mt.text.characters import is_punctuation
from mt.trees.corpus import Corpus

_TEMPLATES = (
    *("", "word", "start", "end1", "end2", "end3", "end4", "shape", "shape shape@-1"),
    *("class", "frequency", "frequency linked"),
    *("word@-1", "word@1", "end2@-1", "end2@1", "class@-1", "class@1", "class@-1 class@1"),
    *("voted@-1", "voted@1", "voted@-1 voted@1"),
)
_RATE, _DOUBT = 0.1, 0.05
# The say of all the tokens of a word, beside that of the token at hand.
_WORD_SHARE = 0.5
# How much of the evidence is added to the tagger's scores in the end.
_TRUST = 0.5
# A word that makes up this share of the text, and has links less often than this, is most likely a
# function word that the source language does without.
_OPTIONAL_FREQUENCY, _OPTIONAL_LINKED = 0.001, 0.4
_LEAST_OPTIONAL_COUNT, _OPTIONAL_BONUS = 10, 2
_IMPOSSIBLE = -100
_IS_FOR_MARKS = np.isin(TAGS.strings, ["PUNCT", "SYM"])


class Tagger:
    """A tagger of one text, which has seen the tags of its translation."""

    def __init__(
        self,
        source: UniversalTrees,
        text: Corpus,
        attributes: Mapping[str, Array],
        links: SoftLinks,
    ) -> None:
        self._text, words = text, text.words.values
        sources, targets = Bitext(source.tags, text.words).linked_tokens(links.links)
        # Shape (tags, tokens), and for `word_votes` (tags, words).
        votes = np.zeros((len(TAGS), len(words)), np.float32)
        np.add.at(votes, (source.tags.values[sources], targets), links.probabilities.values)
        votes /= np.maximum(1, votes.sum(axis=0))
        counts = text.word_counts()
        word_votes = np.stack([np.bincount(words, row, len(counts)) for row in votes])
        linked = word_votes.sum(axis=0) / np.maximum(1, counts)
        self._votes, self._word_votes = votes, word_votes / (word_votes.sum(axis=0) + 1)
        self._is_mark = np.array(list(map(is_punctuation, text.vocabulary.strings)))
        is_common = counts >= max(_LEAST_OPTIONAL_COUNT, _OPTIONAL_FREQUENCY * len(words))
        # A word that mostly ends its clause is rather a verb, too far from its source for a link.
        is_final = 2 * counts_at_breaks(text)[1] > counts
        self._is_optional = is_common & (linked < _OPTIONAL_LINKED) & ~is_final
        self._attributes = {
            **attributes,
            "linked": (4 * linked).astype(np.int32)[words],
            "voted": np.where(votes.sum(axis=0) > 0.5, votes.argmax(axis=0), len(TAGS)),
        }

    def learn(self, rows: Array, passes: int) -> Float32Array:
        """The weights that some sentences teach."""
        return learn_weights(self._examples, rows, softmax, passes, _RATE)

    def tags(self, weights: Float32Array, rows: Array) -> Ragged:
        """The tags of some sentences."""
        examples = self._examples(rows)
        return Ragged.from_rows(each.scores(weights, _TRUST).argmax(axis=0) for each in examples)

    def _examples(self, rows: Array) -> Iterator[Example]:
        tokens = self._text.words.places(rows)
        features = hashed_features(self._attributes, tokens, _TEMPLATES)
        evidence = tokens.with_values(self._evidence(tokens.values).T)
        tags = np.arange(len(TAGS), dtype=np.int32)[:, None, None]
        for row in range(len(rows)):
            yield Example(features[row] ^ tags, evidence[row].T)

    def _evidence(self, tokens: Array) -> Float64Array:
        words = self._text.words.values[tokens]
        evidence = log_evidence(
            self._votes[:, tokens], _DOUBT + _WORD_SHARE * self._word_votes[:, words]
        )
        evidence += _OPTIONAL_BONUS * np.outer(IS_LEAF, self._is_optional[words])
        evidence[np.ix_(~_IS_FOR_MARKS, self._is_mark[words])] = _IMPOSSIBLE
        evidence[PUNCT, ~self._is_mark[words]] = _IMPOSSIBLE
        return evidence
