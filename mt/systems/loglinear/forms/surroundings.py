"""What the choice of a word's ending may depend on: the stems around it, and its source.

No feature shows the ending that any word has in the translation. So one draft is as good as
another with the same stems, and its wrong endings mislead nobody.
"""

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array, BoolArray, Int32Array
from mt.systems.loglinear.context._relatives import fill_template
from mt.systems.loglinear.context.templates import ATTRIBUTES
from mt.systems.loglinear.features.base import Translations

# A relative is a word so many places away, or the first, second, ... "function" word on one side.
# Here those are just the commonest.
_NEAR, _FUNCTION_BEFORE, _FUNCTION_AFTER = range(-4, 4), 4, 2
_RELATIVES = (
    *(f"{offset:+}" for offset in _NEAR),
    *(f"-function{n}" for n in range(1, _FUNCTION_BEFORE + 1)),
    *(f"+function{n}" for n in range(1, _FUNCTION_AFTER + 1)),
)
# The last letters and the endings are those of the stem's commonest form and of its second, which
# tell its part of speech and its gender. The others are of the word's source.
_OF_TARGET = (
    "stem", "letters", "letters2", "ending", "ending2", "tail", "long_tail",
    "source", "source_ending",
)  # fmt: skip
#: The relatives whose attributes are features: of the word itself, and of its source word.
TARGET_TEMPLATE = {
    "stem": "-3 -2 -1 +0 +1 +2 +3 -function1 -function2 -function3 +function1",
    "letters": "-2 -1 +0 +1 +2 +3",
    "letters2": "-1 +0 +1 +2",
    "ending": "+0",
    "ending2": "+0",
    "tail": "-1 +0 +1",
    "long_tail": "+0",
    "source": "-1 +1",
    "source_ending": "+1",
}
SOURCE_TEMPLATE = {
    "word": "-4 -3 -2 -1 +0 +1 +2 +3 -function1 -function2 -function3 -function4"
    " +function1 +function2",
    "ending": "-2 -1 +0 +1 +2",
    "tag": "-2 -1 +0 +1 +2",
}
_COMMONEST = 100
_LONGEST_JUMP = 4


def _columns(template: dict[str, str], attributes: tuple[str, ...]) -> Int32Array:
    pairs = [(relative, name) for name, each in template.items() for relative in each.split()]
    return np.array([(_RELATIVES.index(r), attributes.index(a)) for r, a in pairs], np.int32)


_TARGET_COLUMNS = _columns(TARGET_TEMPLATE, _OF_TARGET)
_SOURCE_COLUMNS = _columns(SOURCE_TEMPLATE, ATTRIBUTES)


def features_of(translations: Translations, of_stems: Int32Array, tokens: Array) -> Int32Array:
    """A row for some words of the translations, the stem first and raised by one.

    `of_stems` has the attributes of each word's stem, up to "long_tail", or zeros.
    """
    words, context = translations.words, translations.context
    sources = _source_tokens(translations)
    of_sources = context.attributes[sources][:, [ATTRIBUTES.index(n) for n in ("word", "ending")]]
    attributes = np.hstack([of_stems, of_sources])
    is_function = (attributes[:, 0] > 0) & (attributes[:, 0] <= _COMMONEST)
    relatives, tokens = _relatives(words, is_function), tokens.astype(np.int32)
    # `WordFeatures` numbers from 2, the commonest first.
    ranks = context.attributes[:, ATTRIBUTES.index("word")] - 2
    around = _relatives(context.trees.words, (ranks >= 0) & (ranks < _COMMONEST))
    neighbours = relatives[tokens][:, [_RELATIVES.index("-1"), _RELATIVES.index("+1")]]
    jumps = np.clip(sources[neighbours] - sources[tokens, None], -_LONGEST_JUMP, _LONGEST_JUMP)
    columns = (
        attributes[tokens, :1],
        fill_template(relatives, attributes, tokens, _TARGET_COLUMNS),
        fill_template(around, context.attributes, sources[tokens], _SOURCE_COLUMNS),
        np.where(neighbours >= 0, jumps + _LONGEST_JUMP + 1, 0),
        translations.origins[tokens, None] >= 0,
    )
    return np.hstack(columns, dtype=np.int32)


def _source_tokens(translations: Translations) -> Int32Array:
    """For each word, a token of the context. One without a link goes with the next that has one."""
    origins, words = translations.origins, translations.words
    following = _nearest(words, origins >= 0, 1)
    positions = np.where(origins >= 0, origins, np.where(following >= 0, origins[following], 0))
    return (translations.source_starts[words.row_of_values()] + positions).astype(np.int32)


def _relatives(rows: Ragged, is_function: BoolArray) -> Int32Array:
    """For each token, each of `_RELATIVES` as a token or -1."""
    own = rows.row_of_values()[:, None]
    near = np.arange(len(own), dtype=np.int32)[:, None] + np.array(_NEAR, np.int32)
    columns = [np.where((rows.offsets[own] <= near) & (near < rows.offsets[own + 1]), near, -1)]
    for side, count in (-1, _FUNCTION_BEFORE), (1, _FUNCTION_AFTER):
        nearest = found = _nearest(rows, is_function, side)
        for _ in range(count):
            columns.append(found[:, None])
            found = np.where(found >= 0, nearest[found], -1)
    return np.hstack(columns, dtype=np.int32)


def _nearest(rows: Ragged, is_wanted: BoolArray, side: int) -> Array:
    """For each token, the nearest wanted one before it (-1) or after it (1) in its row, or -1."""
    wanted, own = np.append(np.flatnonzero(is_wanted), -1), rows.row_of_values()
    so_far = np.cumsum(is_wanted)
    found = wanted[so_far if side > 0 else so_far - is_wanted - 1]
    return np.where((found >= 0) & (own[found] == own), found, -1)
