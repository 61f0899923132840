"""The affixes of a target language that say what a word of the source says.

Turkish "+de" is "in", and Arabic "و+" is "and". Cut off, such an affix can follow or precede any
stem, as a word would. An ending that only agrees, as most Polish ones do, is better left on.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Annotated

from mt.arrays.stored import Stored
from mt.morphology.affixes import JOINT, bare, is_affix, is_letters
from mt.morphology.segmentation import Segmentation
from mt.text.case import script_of
from mt.trees.vocabulary import Vocabulary


@dataclass(frozen=True)
class LooseAffixes:
    """Cuts these affixes off the words that have them, and leaves the rest of each in one piece."""

    segmentation: Annotated[Segmentation, Stored("segmentation")]
    affixes: Annotated[Vocabulary, Stored("affixes")]

    def morphs(self, word: str) -> list[str]:
        """The parts of a word. It may be its only part."""
        morphs = self.segmentation.morphs(word) if is_letters(word) else []
        stems = [place for place, morph in enumerate(morphs) if not is_affix(morph)]
        if not stems:
            return [word]
        first, last = stems[0], stems[-1]
        # An affix that is not loose stays with the morph on its inner side.
        prefix_ends = [n + 1 for n in range(first) if morphs[n] in self.affixes]
        suffix_starts = [n for n in range(last + 1, len(morphs)) if morphs[n] in self.affixes]
        parts = []
        for start, end in pairwise([0, *prefix_ends, *suffix_starts, len(morphs)]):
            letters = "".join(map(bare, morphs[start:end]))
            parts.append(JOINT * (start > last) + letters + JOINT * (end <= first))
        return parts if parts[1:] else [word]


def words_among(morphs: Sequence[str]) -> Iterator[range]:
    """The places of each word's morphs. An affix that has nothing to join is a word by itself."""
    starts = (place for place, pair in enumerate(pairwise(morphs), 1) if not _are_joined(*pair))
    return (range(*ends) for ends in pairwise([0, *starts, len(morphs)]) if morphs)


@lru_cache(maxsize=1 << 16)
def _are_joined(left: str, right: str) -> bool:
    """A joint on just one side joins letters of one script."""
    has_joint = left.endswith(JOINT) != right.startswith(JOINT)
    letters = bare(left), bare(right)
    return (
        has_joint
        and all(map(is_letters, letters))
        and script_of(letters[0][0]) == script_of(letters[1][0])
    )
