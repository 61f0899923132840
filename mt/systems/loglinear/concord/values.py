"""The values that each form may have for the attributes of nouns, such as gender and case.

A set of values is a number with a bit for each.
"""

from collections import defaultdict
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated

import numpy as np

from mt.align.label_classes import read_label_classes
from mt.arrays.narrow import narrow_integers
from mt.arrays.ragged import Ragged, distinct_rows, group_offsets
from mt.arrays.stored import Stored
from mt.arrays.types import Array, BoolArray, Int32Array
from mt.systems.loglinear.inflection.analyses import Features, attribute_of
from mt.systems.loglinear.inflection.paradigms import Paradigms
from mt.systems.loglinear.target_syntax.tags import PART_OF_SPEECH, TargetTags

if TYPE_CHECKING:  # translation need not import it
    from mt.systems.loglinear.inflection.annotation import Annotation

#: The set of all values, which a form has for an attribute that it does not show.
ANY = np.int32(-1)
_LAST_BIT = 30


@dataclass(frozen=True)
class Values:
    """Tables of shape (rows, attributes), with 0 where a row does not show an attribute."""

    of_cells: Annotated[Int32Array, Stored("of_cells")]
    #: What lexemes have in all their forms, and for each lexeme its row there. Narrow.
    inherent: Annotated[Int32Array, Stored("inherent")]
    of_lexemes: Annotated[Array, Stored("of_lexemes")]
    #: For each cell, a number for all its other features.
    rests: Annotated[Int32Array, Stored("rests")]
    #: For each part of speech.
    is_noun: Annotated[BoolArray, Stored("is_noun")]

    @classmethod
    def of(cls, annotation: "Annotation") -> "Values | None":
        """For the attributes that nouns have and other words inflect for. None if there is none."""
        cells, analyses, classes = annotation.cells, annotation.target, read_label_classes()
        parts = cells.parts_of_speech
        is_noun = np.zeros(parts.max() + 1, np.bool_)
        names = (name.partition("|")[0] for name in cells.names.strings)
        is_noun[parts] = [classes.of_tag(name) in classes.nouns for name in names]
        in_cells = [cells.features(cell) for cell in range(len(parts))]
        of_nouns, of_others = set[str](), set[str]()
        inherent: dict[int, set[str]] = defaultdict(set)
        columns = cells.of_analyses.tolist(), annotation.lexemes.of_analyses.tolist()
        for analysis, cell, lexeme in zip(analyses.distinct, *columns, strict=True):
            if is_noun[parts[cell]]:
                of_nouns.update(analysis.features)
            else:
                of_others.update(in_cells[cell])
            inherent[lexeme].update(set(analysis.features).difference(in_cells[cell]))
        attributes = sorted({*map(attribute_of, of_nouns)} & {*map(attribute_of, of_others)})
        if not attributes:
            return None
        of_lexemes = [tuple(sorted(inherent[lexeme])) for lexeme in range(len(inherent))]
        table = _sets_of([*in_cells, *of_lexemes], attributes)
        distinct, rows = distinct_rows(table[len(parts) :])
        rests = ["|".join(f for f in own if attribute_of(f) not in attributes) for own in in_cells]
        numbers = np.unique(rests, return_inverse=True)[1].astype(np.int32)
        return cls(table[: len(parts)], distinct, narrow_integers(rows), numbers, is_noun)


def _sets_of(rows: list[Features], attributes: list[str]) -> Int32Array:
    bits: list[dict[str, int]] = [{} for _ in attributes]
    table = np.zeros((len(rows), len(attributes)), np.int32)
    for row, features in enumerate(rows):
        for attribute, _, values in (feature.partition("=") for feature in features):
            if attribute in attributes:
                column = attributes.index(attribute)
                for value in values.split(","):
                    bit = bits[column].setdefault(value, len(bits[column]))
                    table[row, column] |= 1 << min(bit, _LAST_BIT)
    return table


class Forms:
    """The words of the vocabulary, then the new forms of the paradigms, and last any other word.

    Each is read as the part of speech that it mostly is.
    """

    def __init__(self, values: Values, paradigms: Paradigms, tags: TargetTags) -> None:
        self.word_count = len(tags.of_words)
        own_tags = np.concatenate([tags.of_words, paradigms.new_tags, [0]])
        self.parts_of_speech = tags.properties[own_tags, PART_OF_SPEECH] - 1
        self.is_noun = np.append(values.is_noun, False)[self.parts_of_speech]

        # Of each entry of the paradigms.
        words = paradigms.words.values.astype(np.int32)
        self.of_entries = np.where(words >= 0, words, self.word_count + ~words)
        self.lexemes = paradigms.words.row_of_values()
        sets = values.of_cells[paradigms.cells] | values.inherent[values.of_lexemes][self.lexemes]
        self.entry_values = np.where(sets != 0, sets, ANY)

        parts = paradigms.parts_of_speech[paradigms.cells]
        usual = np.flatnonzero(parts == self.parts_of_speech[self.of_entries])
        usual = usual[np.argsort(self.of_entries[usual], kind="stable")]
        #: The entries of each form, and its values in any of them: shape (forms, attributes).
        self.entries = Ragged(group_offsets(self.of_entries[usual], len(own_tags)), usual)
        self.values = np.full((len(own_tags), sets.shape[1]), ANY)
        has_any = self.entries.lengths > 0
        starts = self.entries.offsets[:-1][has_any]
        self.values[has_any] = np.bitwise_or.reduceat(self.entry_values[usual], starts)
