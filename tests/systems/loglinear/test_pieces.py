"""The pieces of target trees that rules carry."""

from dataclasses import replace
from itertools import count

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mt.trees.to_phrases import lift_crossing_arcs
from tests.builders import dependency_tree, dependency_trees
from tests.systems.loglinear.test_rules import Trained, described, random_pairs


def plain_piece(heads, symbols):
    """The head and the relation of each symbol, which is a range of words.

    Word j has the relation j + 1. A symbol hangs by its last word whose head is outside the rule,
    or else by its first whose head is in another symbol.
    """
    owners = {word: place for place, words in enumerate(symbols) for word in words}
    piece = []
    for words in symbols:
        leaving = [word for word in words if heads[word] not in words]
        tops = [word for word in leaving if heads[word] not in owners]
        word = tops[-1] if tops else leaving[0]
        piece.append([owners.get(heads[word], -1), word + 1])
    return piece


@settings(max_examples=40)
@given(dependency_trees(max_words=7), st.data())
def test_a_rule_has_the_arcs_between_its_symbols(source, data):
    """Each word is distinct and has one link, so a node of the forest has one set of words."""
    length = len(source.words)
    order = data.draw(st.permutations(range(length)))
    heads = [data.draw(st.integers(int(place > 0), place)) for place in range(length)]
    if data.draw(st.booleans()):
        heads = [head and length + 1 - head for head in reversed(heads)]
    source = replace(source, words=tuple(f"s{n}" for n in range(length)))
    names = [f"t{n}" for n in range(length)]
    target = dependency_tree(names, heads, relations=names)
    pairs = [(source, target, set(enumerate(order)))] * 2
    (forest,), _ = Trained(pairs, pattern_length=5, kinds=["fragments"]).forests([source])

    def words_of(symbol):
        if symbol >= 0:
            return [symbol]
        first = forest.templates[forest.edge_offsets[~symbol]].tolist()
        return sorted(word for part in first for word in words_of(part))

    arcs = forest.templates.with_values(forest.arcs)
    for rule in set(forest.rules.tolist()):
        edges = np.flatnonzero(forest.rules == rule)
        if rule < 0:
            assert all(arc == [-1, 0] for edge in edges for arc in arcs[edge].tolist())
            continue
        # Its nonterminals may be laid in several ways, and it has the piece of one.
        ways = [list(map(words_of, forest.templates[edge].tolist())) for edge in edges]
        pieces = [plain_piece(lift_crossing_arcs(target.heads), symbols) for symbols in ways]
        assert all(arcs[edge].tolist() in pieces for edge in edges)


def with_target_trees(pairs, relations):
    random, found = np.random.default_rng(0), []
    for source, target, links in pairs:
        heads = [int(random.integers(place > 0, place + 1)) for place in range(len(source.words))]
        names = [f"r{next(relations)}" for _ in heads]
        found.append((source, dependency_tree(target, heads, relations=names), links))
    return found


def test_the_pieces_are_the_same_whichever_rules_are_stored():
    pairs = with_target_trees(random_pairs(140, 0), (number % 7 for number in count()))
    sources = [source for source, _, _ in pairs[100:]]
    models = [Trained(pairs[:120], rules_only=True), *(Trained(pairs[:120], n) for n in (3, 10**6))]
    results = [model.forests(sources) for model in models]
    assert all(forest.arcs is not None for forests, _ in results for forest in forests)
    expected, *others = (described(*result) for result in results)
    assert others == [expected, expected]


@pytest.mark.parametrize("rules_only", [False, True])
def test_more_relations_than_a_byte_holds_give_none_that_is_out_of_range(rules_only):
    pairs = with_target_trees(random_pairs(80, 0), count())
    forests, _ = Trained(pairs, rules_only=rules_only).forests([source for source, _, _ in pairs])
    relations = np.concatenate([forest.arcs[:, 1] for forest in forests])
    assert (relations.min(), relations.max()) == (0, 127)
