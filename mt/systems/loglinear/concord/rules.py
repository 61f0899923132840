"""Finds the paths in a tree along which a word nearly always agrees with a noun."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from mt.arrays.narrow import narrow_integers
from mt.arrays.stored import Stored
from mt.arrays.types import Array, BoolArray, Int32Array, Int64Array
from mt.systems.loglinear.concord.paths import paths_to_nouns
from mt.systems.loglinear.concord.values import Forms, Values
from mt.systems.loglinear.features.base import SAMPLE_WORDS, TrainingSet

# Along a path, chance must give so many clashes, and the treebank at most this share of those.
_LEAST_EXPECTED, _MOST_SHARE = 3.0, 0.1
# The n-gram models and the networks know the ways of a word with so many tokens.
_WELL_KNOWN = 20
# A source relation stands for a target one that its words have this often.
_LEAST_SHARE_OF_RELATION = 0.75


@dataclass(frozen=True)
class Concord:
    """The rules of agreement of a treebank."""

    values: Annotated[Values, Stored("values")]
    #: For each target relation, a number from 1 that its subtypes share.
    relations: Annotated[Int32Array, Stored("relations")]
    #: For each source relation, the number that its words nearly always have, or 0.
    projected: Annotated[Int32Array, Stored("projected")]
    #: The keys of some paths, in order, and whether each attribute agrees along each.
    paths: Annotated[Int64Array, Stored("paths")]
    agrees: Annotated[BoolArray, Stored("agrees")]
    #: Narrow.
    well_known_words: Annotated[Array, Stored("well_known_words")]

    @classmethod
    def learn(cls, data: TrainingSet, relation_names: list[str]) -> "Concord | None":
        """None if nothing agrees.

        Words are read as they will be in a translation, without their own analyses. So an ambiguous
        form that would raise false alarms costs its path the rule.
        """
        annotation, corpus = data.annotation, data.corpus
        assert annotation
        assert corpus.target_arcs is not None
        if not (values := Values.of(annotation)):
            return None
        plain_names = [name.partition(":")[0] for name in relation_names]
        plain = np.unique(plain_names, return_inverse=True)[1].astype(np.int32) + 1
        context, text, _, tokens = data.sample_of(SAMPLE_WORDS)
        heads, relations = corpus.target_arcs[tokens, 0], plain[corpus.target_arcs[tokens, 1]]
        forms, words = Forms(values, annotation.paradigms, annotation.tags), text.values
        tags = forms.parts_of_speech[words], forms.is_noun[words]
        paths = paths_to_nouns(text, heads, relations, *tags)
        keys, places = np.unique(paths.keys, return_inverse=True)
        columns = (
            _agrees(sets[words[paths.words]], sets[words[paths.nouns]], places, len(keys))
            for sets in forms.values.T
        )
        agrees = np.column_stack(list(columns))
        if not (is_rule := agrees.any(axis=1)).any():
            return None

        origins = corpus.target_links[tokens, 1]
        sources = (context.trees.words.offsets[text.row_of_values()] + origins)[origins >= 0]
        counts = np.zeros((corpus.source.relations.max() + 1, plain.max() + 1))
        np.add.at(counts, (context.trees.relations[sources], relations[origins >= 0]), 1)
        is_usual = counts.max(axis=1) > _LEAST_SHARE_OF_RELATION * counts.sum(axis=1)
        projected = np.where(is_usual, counts.argmax(axis=1), 0).astype(np.int32)
        well_known = np.flatnonzero(np.bincount(corpus.target.values) >= _WELL_KNOWN)
        rules = keys[is_rule], agrees[is_rule]
        return cls(values, plain, projected, *rules, narrow_integers(well_known))


def _agrees(own: Array, theirs: Array, paths: Array, path_count: int) -> BoolArray:
    """For each path, from the values of its words and of their nouns for one attribute."""
    sets, places = np.unique(np.stack([own, theirs]), return_inverse=True)
    words, nouns = np.zeros((2, path_count, len(sets)))
    for counts, side in zip((words, nouns), places.reshape(2, -1), strict=True):
        np.add.at(counts, (paths, side), 1)
    # How often they would clash if each word met any of the path's nouns.
    by_chance = (words @ (sets[:, None] & sets == 0) * nouns).sum(axis=1) / words.sum(axis=1)
    clashes = np.bincount(paths, own & theirs == 0, path_count)
    return (by_chance >= _LEAST_EXPECTED) & (clashes <= _MOST_SHARE * by_chance)
