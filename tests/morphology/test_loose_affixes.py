"""Cutting off the loose affixes, and joining them again."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.morphology.affixes import bare
from mt.morphology.loose_affixes import LooseAffixes, words_among
from mt.morphology.segmentation import Segmentation
from mt.trees.vocabulary import Vocabulary

MORPHS = ["ve+", "ge+", "dosya", "sayfa", "+lar", "+da", "+ki"]
AFFIXES = LooseAffixes(
    Segmentation(Vocabulary(), Vocabulary(), dict.fromkeys(MORPHS, 1)), Vocabulary(["ve+", "+da"])
)


def joined(morphs):
    return ["".join(bare(morphs[n]) for n in places) for places in words_among(morphs)]


@pytest.mark.parametrize(
    ("word", "morphs"),
    [
        ("dosyalarda", "dosyalar +da"),
        ("Dosyadaki", "Dosya +daki"),
        ("vegedosyalar", "ve+ gedosyalar"),
        ("gevesayfada", "geve+ sayfa +da"),
        ("Dosyalar", "Dosyalar"),
        ("zorpda", "zorpda"),
        ("dosya'da", "dosya'da"),
    ],
)
def test_only_the_loose_affixes_are_cut_off(word, morphs):
    assert AFFIXES.morphs(word) == morphs.split()


@given(st.lists(st.lists(st.sampled_from(MORPHS), min_size=1, max_size=5), max_size=4))
def test_joining_undoes_cutting(rows):
    words = ["".join(map(bare, row)) for row in rows]
    assert joined([morph for word in words for morph in AFFIXES.morphs(word)]) == words


@pytest.mark.parametrize(
    "morphs", [["+da", "dosya", "ve+"], ["ve+", "+da"], ["%s", "+da"], ["و+", "linux"], ["", "+da"]]
)
def test_an_affix_joins_only_letters_of_its_own_script(morphs):
    assert joined(morphs) == list(map(bare, morphs))
