"""How an affix is written once it has been cut off its word."""

from collections.abc import Iterable

import numpy as np

from mt.arrays.types import BoolArray
from mt.text.characters import LETTER, classes

#: It stands where an affix joins the rest of its word, as in "un+" and "+ed".
JOINT = "+"
#: The hyphen of a compound counts as an affix too.
HYPHEN = JOINT + "-"


def is_affix(morph: str) -> bool:
    """Whether this is a prefix or a suffix rather than a stem or a word."""
    has_joint = morph.startswith(JOINT) != morph.endswith(JOINT)
    return has_joint and (morph == HYPHEN or is_letters(morph.replace(JOINT, "", 1)))


def are_affixes(morphs: Iterable[str]) -> BoolArray:
    """`is_affix` for each of some morphs."""
    return np.array(list(map(is_affix, morphs)), np.bool_)


def bare(morph: str) -> str:
    """A morph as it is spelled in its word."""
    return morph.strip(JOINT) if is_affix(morph) else morph


def is_letters(text: str) -> bool:
    """Whether a text has only letters with their marks, of a script that is written with spaces."""
    return set(classes(text)) == {LETTER}
