"""The kernel that puts a derivation's tree together, and what then checks and looks up trees."""

from itertools import count
from types import SimpleNamespace

import numpy as np
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from mt.arrays.ragged import Ragged
from mt.arrays.suffix_array import IndexedText
from mt.systems.loglinear.target_syntax._trees import assemble
from mt.systems.loglinear.target_syntax.heads import HeadModel, Words, count_heads
from mt.systems.loglinear.target_syntax.lookup import find_sentence
from mt.trees.sentence import dependents_of, top_down

SOURCE_LENGTH = 6
ORIGINS = st.integers(-1, SOURCE_LENGTH - 1)


@st.composite
def source_heads(draw):
    order, heads = draw(st.permutations(range(SOURCE_LENGTH))), [-1] * SOURCE_LENGTH
    for place, word in enumerate(order):
        heads[word] = draw(st.sampled_from([*order[:place][::-1], -1]))
    return heads


@st.composite
def derivations(draw, depth=3):
    """For each symbol: its origin or the derivation below it, its head, and its relation."""
    size = draw(st.integers(0, 4))
    below = ORIGINS | derivations(depth - 1) if depth else ORIGINS
    symbol = st.tuples(below, st.integers(-1, size - 1), st.integers(0, 3))
    return draw(st.lists(symbol, min_size=size, max_size=size))


def assembled(derivation, heads):
    def top_down_edges(edge):
        below = (top_down_edges(each) for each, _, _ in edge if isinstance(each, list))
        return [edge, *(found for edges in below for found in edges)]

    edges = top_down_edges(derivation)
    symbols = [symbol for edge in edges for symbol in edge]
    forest = SimpleNamespace(
        templates=Ragged.from_rows([-isinstance(x, list) for x, _, _ in edge] for edge in edges),
        origins=np.array([-1 if isinstance(x, list) else x for x, _, _ in symbols], np.int32),
        arcs=np.array([symbol[1:] for symbol in symbols], np.int8).reshape(-1, 2),
    )
    twice = Ragged.from_rows([range(len(edges))] * 2)
    first, second = np.split(assemble(forest, twice, np.array(heads, np.int32)), 2)
    assert first.tolist() == second.tolist()
    return first[:, 0].tolist(), first[:, 1].tolist()


def path_up(word, heads):
    return [word, *path_up(heads[word], heads)] if word >= 0 else []


def oracle(derivation, source):
    origins, heads, relations = [], [], []

    def counterpart(origin, words):
        found = [word for word in words if origins[word] == origin]
        return found and [word for word in path_up(found[0], heads) if word in found][-1:]

    def are_related(first, second):
        a, b = origins[first], origins[second]
        return min(a, b) < 0 or source[a] in (b, source[b]) or source[b] == a

    def depth(word):
        return len(path_up(origins[word], source)) or SOURCE_LENGTH + 1

    def read(symbol):
        start = len(heads)
        if not isinstance(symbol, list):
            for column, value in (origins, symbol), (heads, -1), (relations, 0):
                column.append(value)
            return start, [start]
        phrases, loose = [read(below) for below, _, _ in symbol], []
        for (word, own), (below, place, label) in zip(phrases, symbol, strict=True):
            if word is None:
                continue
            has_rival = any(heads[other] < 0 for other in own if other != word)
            relation = (has_rival and relations[word]) or label
            head = None
            if place >= 0:
                top, words = phrases[place]
                near = path_up(origins[word], source)[:2]
                head = next((h for origin in near for h in counterpart(origin, words)), top)
            is_general = isinstance(below, list) or isinstance(symbol[place][0], list)
            if head is None or word in path_up(head, heads) or is_general > are_related(word, head):
                relations[word] = relations[word] or relation
                loose.append(word)
            else:
                heads[word], relations[word] = head, relation
        words = range(start, len(heads))
        return min(loose or [w for w in words if heads[w] < 0], key=depth, default=None), words

    root, words = read(derivation)
    counterparts = [counterpart(origin, words) for origin in range(SOURCE_LENGTH)]
    for word in words:
        if word != root and heads[word] < 0:
            origin = next((x for x in origins[word:] + origins[:word][::-1] if x >= 0), -1)
            above = (head for up in path_up(origin, source) for head in counterparts[up])
            heads[word] = next((h for h in above if word not in path_up(h, heads)), root)
    return heads, relations


def is_tree(heads):
    return heads.count(-1) == min(1, len(heads)) and len(top_down(dependents_of(heads))) == len(
        heads
    )


@settings(max_examples=150, phases=[Phase.generate])  # shrinking takes minutes
@given(derivations(), source_heads())
def test_any_pieces_make_one_tree_as_the_oracle_does(derivation, source):
    heads, relations = assembled(derivation, source)
    assert is_tree(heads)
    assert (heads, relations) == oracle(derivation, source)


def test_a_word_hangs_from_the_word_of_a_nonterminal_that_its_source_word_does():
    phrase = [(1, 1, 1), (2, -1, 0)]
    assert assembled([(0, 1, 2), (phrase, -1, 0)], [1, 2, -1]) == ([1, 2, -1], [2, 1, 0])


def test_an_arc_between_unrelated_source_words_holds_only_within_a_rule():
    source = [1, -1, 3, 1]
    assert assembled([(0, 2, 1), (1, -1, 0), (2, 1, 1)], source)[0] == [2, -1, 1]
    assert assembled([(0, 2, 1), (1, -1, 0), ([(2, -1, 0)], 1, 1)], source)[0] == [1, -1, 1]


def test_of_several_loose_words_none_takes_the_relation_that_a_rule_had_for_another():
    subject_and_mark = [(0, -1, 2), (1, -1, 3)]
    assert assembled([(subject_and_mark, 1, 3), (2, -1, 0)], [2, 2, -1]) == ([2, 2, -1], [2, 3, 0])


def test_two_phrases_may_hang_from_each_other():
    # The second word of each is loose, and is linked to the other phrase's first source word.
    first, second = [(0, -1, 0), (1, -1, 0)], [(1, -1, 0), (0, -1, 0)]
    assert is_tree(assembled([(first, 1, 1), (second, 0, 1)], [-1, -1])[0])


def head_model():
    """Of a language whose sentences have the tags 0, 1, 2, each depending on the next."""
    places = np.arange(300)
    words = Words(places % 3, np.full(300, -1), np.zeros(0, int))
    return HeadModel(count_heads(words, np.where(places % 3 == 2, -1, places + 1), places // 3))


def test_the_treebank_overrules_an_arc_that_it_never_has_and_fills_in_others():
    words = Words(np.arange(3), np.full(3, -1), np.zeros(0, int))
    assert head_model().heads(words, [2, -1, -1]) == [1, 2, -1]


def test_a_proposed_arc_wins_where_the_treebank_has_no_opinion():
    words = Words(np.full(3, 5), np.full(3, -1), np.array([1, -1]))
    model = HeadModel(count_heads(words, np.full(3, -1), np.arange(3)))  # of one-word sentences
    for proposed in [-1, 0, 1], [2, 2, -1]:
        assert model.heads(words, proposed) == proposed


@given(st.data(), st.integers(1, 60), source_heads())
def test_any_proposals_give_a_tree(data, length, source):
    tags, origins, proposed = (
        np.array(data.draw(st.lists(values, min_size=length, max_size=length)))
        for values in (st.integers(0, 3), ORIGINS, st.integers(-1, length - 1))
    )
    assert is_tree(head_model().heads(Words(tags, origins, np.array(source)), proposed))


@given(
    st.lists(st.lists(st.integers(0, 2), max_size=3), min_size=1).filter(any),
    st.lists(st.tuples(st.integers(-1, 4), st.integers(-1, 2)), min_size=1, max_size=3),
)
def test_a_sentence_is_found_as_by_reading_them_all(rows, words):
    matches = [
        (number, sum(len(before) + 1 for before in rows[:number]))
        for number, row in zip(count(), rows)
        if len(row) == len(words) and all(map(tuple.__contains__, words, row))
    ]
    found = find_sentence(IndexedText.of(Ragged.from_rows(rows)), np.array(words))
    assert found == (matches[-1] if matches else None)
