from itertools import combinations, product
from unittest.mock import patch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mt.metrics import competitors, matching
from mt.metrics.matching import extend_links

# A word is a set of senses, and two words match if they share one.
plain_words = st.sampled_from("abc")
ambiguous_words = st.sampled_from(["a", "b", "c", "ab", "bc"])


@st.composite
def stages(draw):
    """The links of earlier stages, and candidates among the words that they leave."""
    sentences = st.lists(draw(st.sampled_from([plain_words, ambiguous_words])), max_size=6)
    hypothesis, reference = draw(sentences), draw(sentences)
    orders = [draw(st.permutations(range(len(words)))) for words in (hypothesis, reference)]
    links = dict([*zip(*orders, strict=False)][: draw(st.integers(0, 2))])
    return links, candidates_between(hypothesis, reference, links)


def candidates_between(hypothesis, reference, links):
    free = [(partner, w) for partner, w in enumerate(reference) if partner not in links.values()]
    candidates = {
        position: frozenset(partner for partner, other in free if set(word) & set(other))
        for position, word in enumerate(hypothesis)
        if position not in links
    }
    return {position: partners for position, partners in candidates.items() if partners}


def every_extension(links, candidates):
    for partners in product(*([None, *options] for options in candidates.values())):
        added = {i: j for i, j in zip(candidates, partners, strict=True) if j is not None}
        if len(set(added.values())) == len(added):
            yield links | added


def cost(links):
    crossings = sum(a > b for (_, a), (_, b) in combinations(sorted(links.items()), 2))
    chunks = sum((i + 1, j + 1) not in links.items() for i, j in links.items())
    return -len(links), crossings, chunks


@settings(max_examples=400)
@given(stages())
def test_most_links_then_fewest_crossings_then_fewest_chunks(stage):
    found, possible = extend_links(*stage), list(every_extension(*stage))
    assert found in possible
    assert cost(found) == min(map(cost, possible))


@settings(max_examples=200)
@given(stages(), st.sampled_from([0, 100]))
def test_no_link_is_lost_when_the_search_is_cut_short(stage, irregular_pairs):
    with (
        patch.object(matching, "SEARCH_BUDGET", 1),
        patch.object(competitors, "MAX_IRREGULAR_PAIRS", irregular_pairs),
    ):
        found = extend_links(*stage)
    possible = list(every_extension(*stage))
    assert found in possible
    assert len(found) == max(map(len, possible))


@pytest.mark.parametrize(
    ("hypothesis", "reference"),
    [
        ("a" * 300, "a" * 150),
        ("a" * 150, "a" * 300),
        ("ab" * 150, "ab" * 75),
        ("ab" * 75, "ab" * 150),
        (["ab", "bc"] * 75, "acbb" * 75),
    ],
    ids=["longer run", "shorter run", "longer cycle", "shorter cycle", "synonyms"],
)
def test_long_repetitive_sentences_form_one_chunk(hypothesis, reference):
    links = extend_links({}, candidates_between(hypothesis, reference, {}))
    assert cost(links) == (-150, 0, 1)
