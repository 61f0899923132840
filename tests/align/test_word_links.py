import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.align.words.symmetrisation import LinkProbabilities, choose_links, symmetrise
from mt.align.words.word_table import table_from_links
from mt.arrays.ragged import Ragged
from mt.corpus.bitext import Bitext, link_rows

link_sets = st.sets(st.tuples(st.integers(0, 3), st.integers(0, 4)), max_size=7)
STEPS = [(-1, 0), (0, -1), (1, 0), (0, 1), (-1, -1), (-1, 1), (1, -1), (1, 1)]


def one_pair(source, target):
    return Bitext(Ragged.from_rows([source]), Ragged.from_rows([target]))


def plain_grow_diag_final_and(forward, backward):
    links = forward & backward

    def free_ends(i, j):
        return all(i != a for a, _ in links), all(j != b for _, b in links)

    size = None
    while size != len(links):
        size = len(links)
        for i, j in np.ndindex(4, 5):
            for di, dj in STEPS if (i, j) in links else ():
                if (i + di, j + dj) in forward | backward and any(free_ends(i + di, j + dj)):
                    links.add((i + di, j + dj))
    for link in sorted(forward) + sorted(backward):
        if all(free_ends(*link)):
            links.add(link)
    return links


@given(link_sets, link_sets)
def test_symmetrisation_equals_the_same_on_sets(forward, backward):
    bitext = one_pair(range(4), range(5))
    masks = [bitext.mask_of(link_rows([sorted(links)])) for links in (forward, backward)]
    for method, expected in (
        ("intersection", forward & backward),
        ("union", forward | backward),
        ("grow-diag-final-and", plain_grow_diag_final_and(forward, backward)),
    ):
        links = bitext.links_of(symmetrise(bitext, *masks, method))
        assert set(map(tuple, links[0].tolist())) == expected


def test_ties_go_to_the_diagonal_and_null_can_win():
    forward = np.array([0.4, 0.1, 0.4, 0.4, 0.1, 0.4])
    links = choose_links(
        one_pair([0, 0], [0, 1, 0]), LinkProbabilities(forward, forward), "forward"
    )
    assert links[0].tolist() == [[0, 0], [1, 2]]


def test_a_table_from_links_counts_unlinked_words_with_null():
    table = table_from_links(one_pair([0, 0, 0], [0, 1, 2]), link_rows([[(0, 0), (1, 1)]]), 1, 3)
    assert table.target_given_source == pytest.approx([1 / 3, 1 / 3])
    assert table.null_given_source == pytest.approx([1 / 3])
    assert table.source_given_target.tolist() == [1, 1]
    assert table.target_given_null.tolist() == [0, 0, 1]
