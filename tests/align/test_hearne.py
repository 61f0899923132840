from fractions import Fraction
from itertools import combinations, product
from math import prod
from typing import get_args

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mt
from mt.align.trees.hearne import link_nodes
from mt.align.trees.settings import HearneMethod
from mt.align.words.word_table import table_from_entries
from mt.workers import Workers
from tests.builders import corpus_of, phrase_tree, phrase_trees

METHODS = get_args(HearneMethod)


def ancestors(tree, node):
    parent = tree.parents[node]
    return {parent} | ancestors(tree, parent) if parent >= 0 else set()


def agree(source, target, first, second):
    """Section 4.1, from the parents alone."""
    return all(
        s1 != s2 and t1 != t2 and (s1 in ancestors(source, s2)) == (t1 in ancestors(target, t2))
        for (s1, t1), (s2, t2) in ((first, second), (second, first))
    )


def plain_aligner(source, target, forward, backward, method):
    """The paper's algorithm in exact fractions."""

    def alpha(xs, ys, p):
        if "score1" in method:
            return prod(sum(p[x, y] for x in xs) for y in ys)
        return prod(sum(p[x, y] for y in ys) / Fraction(len(ys) or 1) for x in xs)

    def strings(tree, node):
        start, end = tree.span(node)
        return tree.words[start:end], tree.words[:start] + tree.words[end:]

    def chain_tops(tree):
        return [n for n, p in enumerate(tree.parents) if p < 0 or tree.span(p) != tree.span(n)]

    def first_untied(hypotheses):
        skipped_sources, skipped_targets = set(), set()
        for score in sorted({scores[h] for h in hypotheses}, reverse=True):
            level = [h for h in hypotheses if scores[h] == score]
            for a, b in combinations(level, 2):
                if not agree(source, target, a, b):
                    skipped_sources |= {a[0], b[0]}
                    skipped_targets |= {a[1], b[1]}
            for s, t in level:
                if s not in skipped_sources and t not in skipped_targets:
                    return s, t
        return None

    def delayed(s, t):
        return "span1" in method and 1 in (len(strings(source, s)[0]), len(strings(target, t)[0]))

    scores = {
        (s, t): prod(
            alpha(a, b, backward) * alpha(b, a, forward)
            for a, b in zip(strings(source, s), strings(target, t), strict=True)
        )
        for s, t in product(chain_tops(source), chain_tops(target))
    }
    live, links = [h for h in scores if scores[h]], []
    while link := (
        first_untied([h for h in live if not delayed(*h)])
        or first_untied([h for h in live if delayed(*h)])
    ):
        links.append(link)
        live = [h for h in live if agree(source, target, h, link)]
    return sorted(links)


def align(source, target, forward, backward, method):
    sides = [corpus_of([tree], phrases=True) for tree in (source, target)]
    entries = ([(*pair, float(p)) for pair, p in table.items()] for table in (forward, backward))
    table = table_from_entries(*entries, sides[0].vocabulary, sides[1].vocabulary)
    return [tuple(link) for link in link_nodes(*sides, table, method, Workers(1))[0].tolist()]


def tables(words, given_words):
    fractions = st.integers(1, 9).map(lambda n: Fraction(n, 10))
    return st.fixed_dictionaries(dict.fromkeys(product(words, given_words), fractions))


@settings(max_examples=200)
@given(
    phrase_trees("abc"),
    phrase_trees("xyz"),
    tables("xyz", "abc"),
    tables("abc", "xyz"),
    st.sampled_from(METHODS),
)
def test_links_are_those_of_the_plain_algorithm(source, target, forward, backward, method):
    expected = plain_aligner(source, target, forward, backward, method)
    assert align(source, target, forward, backward, method) == expected


@pytest.mark.parametrize("method", METHODS)
def test_a_word_that_the_tables_lack_does_not_block_the_others(method):
    source = phrase_tree("(S (N ink) (V dries) (X zzz))")
    target = phrase_tree("(S (V sèche) (N encre))")
    forward = {("encre", "ink"): 1, ("sèche", "dries"): 1}
    backward = {("ink", "encre"): 1, ("dries", "sèche"): 1}
    assert align(source, target, forward, backward, method) == [(0, 0), (1, 2), (2, 1)]


def test_links_on_squoia_are_well_formed_and_as_good_as_the_original_programs(shared):
    folder = shared / "peers" / "tree-aligner"
    pairs = mt.align_trees(
        folder / "de.mrg",
        folder / "es.mrg",
        method="skip2_score2_span1",
        word_tables=(folder / "lex.de-given-es", folder / "lex.es-given-de"),
    )
    for pair in pairs[::10]:
        assert all(agree(pair.source, pair.target, *two) for two in combinations(pair.links, 2))

    def f_score(linked):
        found, gold = (
            {
                (n, p.source.span(s), p.target.span(t))
                for n, p in enumerate(side)
                for s, t in p.links
            }
            for side in (linked, mt.read_linked_trees(folder / "gold.txt"))
        )
        return 200 * len(found & gold) / (len(found) + len(gold))

    original = f_score(mt.read_linked_trees(folder / "original-aligner.txt"))
    assert round(original, 1) == 46.8
    assert f_score(pairs) >= original
