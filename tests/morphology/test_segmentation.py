"""Words are cut into the morphs that they were made of."""

import math
from collections import Counter
from itertools import combinations, pairwise, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.morphology.affixes import is_affix
from mt.morphology.segmentation import Segmentation, _cheapest
from tests.agglutinating import invented

STEMS = [invented(number) for number in range(80)]
WORDS = [
    f"{prefix}{stem}{suffix}"
    for number, (prefix, stem, suffix) in enumerate(product(("", "xo"), STEMS, ("", "ny", "vof")))
    if number % 7
]


@pytest.fixture(scope="module")
def segmentation():
    counts = Counter(WORDS) + Counter({f"{STEMS[1]}ny": 100, "nyvof": 1})
    return Segmentation.learn(counts, names={f"{STEMS[2]}vof"})


def test_prefixes_suffixes_and_compounds_are_found_and_stems_keep_their_case(segmentation):
    one, other = STEMS[5:7]
    assert segmentation.morphs(f"xo{one}vof") == ["xo+", one, "+vof"]
    assert segmentation.morphs(f"{one.title()}{other}ny") == [one.title(), other, "+ny"]
    assert segmentation.morphs(f"CD-{one}ny") == ["CD", "+-", one, "+ny"]
    assert segmentation.morphs(f"Gtk3-{one}ny") == ["Gtk3", "+-", one, "+ny"]
    assert segmentation.morphs("Ankara’ny") == ["Ankara", "+ny"]


@pytest.mark.parametrize(
    "word",
    [
        f"{STEMS[1]}ny",
        f"{STEMS[2]}vof",
        "qqqqny",
        STEMS[3] + 6 * "ny",
        f"{STEMS[3]}2ny",
        "a-b-c",
        "CD-qqqq",
        "文件ny",
        "+",
    ],
)
def test_common_words_names_new_stems_and_code_stay_whole(segmentation, word):
    assert segmentation.morphs(word) == [word]


def test_only_affixes_are_taken_for_affixes():
    words = "+ed", "un+", "+-", "+", "++", "c++", "+1", "+a+", "a"
    assert list(filter(is_affix, words)) == list(words[:3])


def cost_of(pieces, costs):
    """The least cost of some pieces as prefixes, a stem, and suffixes or further stems."""
    totals = []
    for first in range(len(pieces)):
        total = sum(costs.get(f"{piece}+", math.inf) for piece in pieces[:first])
        total += costs.get(pieces[first], math.inf) if len(pieces[first]) >= 3 else math.inf
        for place, piece in enumerate(pieces[first + 1 :], first + 1):
            may_be_stem = min(len(piece), len("".join(pieces[:place]))) >= 4
            as_stem = costs.get(piece, math.inf) if may_be_stem else math.inf
            total += min(as_stem, costs.get(f"+{piece}", math.inf))
        totals.append(total)
    return min(totals)


LETTERS = st.text("ab", min_size=1, max_size=4)


@given(st.lists(LETTERS, min_size=1, max_size=3), st.randoms(use_true_random=True))
def test_the_analysis_is_the_cheapest_of_all(parts, random):
    word = "".join(parts)
    texts = ["".join(letters) for n in range(1, 5) for letters in product("ab", repeat=n)]
    morphs = [form.format(text) for text in texts for form in ("{}", "+{}", "{}+")]
    costs = {morph: random.randint(1, 9) for morph in random.sample(morphs, 45)}
    cuts = (c for n in range(len(word)) for c in combinations(range(1, len(word)), n))
    ways = ([word[a:b] for a, b in pairwise([0, *each, len(word)])] for each in cuts)
    cost, found = _cheapest(word, costs)
    assert cost == min(cost_of(way, costs) for way in ways)
    assert not found or ("".join(found).replace("+", ""), sum(map(costs.get, found))) == (
        word,
        cost,
    )
