import math
from collections import Counter

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mt.corpus.bitext import link_rows
from mt.search._walk import Walker
from mt.search.choose import viterbi
from mt.systems.dot.decoder import DotDecoder
from mt.systems.dot.grammar import extract_grammar
from mt.systems.dot.listing import FragmentLister
from mt.systems.dot.settings import DotSettings
from mt.trees.links import compatible
from mt.trees.sentence import LinkedTrees
from mt.workers import Workers
from tests.builders import corpus_of, phrase_tree, phrase_trees
from tests.systems.dot.oracle import ExplicitDot


class Dot:
    """Our grammar for some linked trees, searched without pruning unless told otherwise."""

    def __init__(self, pairs):
        self.source = corpus_of([pair.source for pair in pairs], phrases=True)
        self.target = corpus_of([pair.target for pair in pairs], phrases=True)
        links = link_rows([sorted(pair.links) for pair in pairs])
        no_translations = np.full(len(self.source.vocabulary), -1)
        self.grammar = extract_grammar(self.source, self.target, links, no_translations, Workers(1))

    def fragments(self, depth):
        lister = FragmentLister(self.grammar, self.source.vocabulary, self.target.vocabulary)
        return list(lister.fragments(depth, depth))

    def parse(self, words, **options):
        options = DotSettings(**{"beam": None, "threshold": 0, **options})
        decoder = DotDecoder(self.grammar, len(self.target.vocabulary), options)
        return decoder, *decoder.forest(self.source.vocabulary.find(words))

    def spell(self, numbers, words=()):
        return tuple([*self.target.vocabulary.strings, *words][number] for number in numbers)

    def translate(self, text, **options):
        decoder, forest, complete = self.parse(text.split(), **options)
        return " ".join(self.spell(decoder.choose(forest, 1).words, text.split())), complete


def linked(source, target, links=None):
    source, target = phrase_tree(source), phrase_tree(target)
    return LinkedTrees(source, target, links or [(n, n) for n in range(len(source.labels))])


@st.composite
def linked_trees(draw, unary):
    source = draw(phrase_trees("ab", max_words=4, unary=unary))
    target = draw(phrase_trees("xy", max_words=4, unary=unary))
    links = [(0, 0)]
    for s in range(1, len(source.labels)):
        nodes = range(len(target.labels))
        free = [t for t in nodes if all(compatible(source, target, (s, t), x) for x in links)]
        if free and draw(st.integers(0, 4)) < 4:
            links.append((s, draw(st.sampled_from(free))))
    return LinkedTrees(source, target, tuple(links))


def treebanks(unary):
    return st.lists(linked_trees(unary), min_size=1, max_size=5).map(lambda x: x + x[::2])


def string_probabilities(forest):
    sums = []
    for node in range(forest.goal + 1):
        sums.append(Counter())
        for edge in range(*forest.edge_offsets[node : node + 2]):
            partial = {(): math.exp(forest.features[edge, 0])}
            for symbol in forest.templates[edge].tolist():
                parts = {(symbol,): 1} if symbol >= 0 else sums[~symbol]
                partial, before = Counter(), partial
                for a, p in before.items():
                    for b, q in parts.items():
                        partial[a + b] += p * q
            sums[node].update(partial)
    return sums[-1]


@pytest.mark.parametrize("depth", [1, 2, 3, 4])
@given(treebanks(unary=True))
def test_counts_and_probabilities_equal_explicit_enumeration(depth, pairs):
    explicit, dot = ExplicitDot(pairs, depth), Dot(pairs)
    counts, shares = Counter(), Counter()
    for fragment in dot.fragments(depth):
        key = fragment.source, fragment.target, fragment.link_depth
        counts[key] += fragment.count
        shares[key] += fragment.probability
    assert counts == explicit.counts
    assert shares == pytest.approx({key: explicit.probability(key) for key in explicit.counts})


@pytest.mark.parametrize("depth", [1, 2, 3, 4])
@settings(max_examples=60)
@given(treebanks(unary=False), st.lists(st.sampled_from("ab"), min_size=1, max_size=4))
def test_the_forest_holds_exactly_the_derivations_of_the_explicit_grammar(depth, pairs, new):
    explicit, dot = ExplicitDot(pairs, depth), Dot(pairs)
    for words in (pairs[0].source.words, new):
        expected = explicit.translations(words)
        decoder, forest, complete = dot.parse(words, link_depth=depth, choose="shortest")
        assert complete == bool(expected)
        if not complete:
            continue
        found = {dot.spell(string): p for string, p in string_probabilities(forest).items()}
        assert found == pytest.approx({string: p for string, (p, _, _) in expected.items()})
        shortest = forest.features[decoder.choose(forest, 1).edges, 1].sum()
        assert shortest == min(size for _, _, size in expected.values())
        # Fragments that look alike but are linked differently inside are apart only in ours.
        if len(dot.fragments(depth)) == len(explicit.counts):
            scores = forest.features[:, 0].copy()
            best = scores[viterbi(forest, scores).edges].sum()
            assert math.exp(best) == pytest.approx(max(p for _, p, _ in expected.values()))


PRINTER = [
    linked("(S (N ink) (V dries))", "(S (N encre) (V sèche))"),
    linked("(S (N paper) (V jams))", "(S (N papier) (V coince))"),
    linked("(S (N paper) (V dries))", "(S (N feuille) (V sèche))"),
    linked("(S (N paper) (V dries))", "(S (V essore) (N papier))", [(0, 0), (1, 2), (2, 1)]),
]


def test_sample_frequencies_approach_exact_translation_probabilities():
    dot = Dot(PRINTER)
    exact = {
        s: p for s, (p, _, _) in ExplicitDot(PRINTER, 4).translations(["paper", "dries"]).items()
    }
    _, forest, _ = dot.parse(["paper", "dries"])
    walker = Walker(forest, forest.features[:, 0].copy(), summed=True)
    found, drawn = walker.tally(forest.goal, 200_000, math.inf, 1, 100)
    assert {dot.spell(words): count / drawn for count, _, words in found} == pytest.approx(
        {string: p / sum(exact.values()) for string, p in exact.items()}, abs=0.005
    )
    assert dot.translate("paper dries") == (" ".join(max(exact, key=exact.get)), True)


def test_three_nested_links_give_the_six_fragments_of_figure_1():
    pair = linked(
        "(VP (V scanning) (NP (A multiple) (N pages)))",
        "(NP (N numérisation) (PP (P de) (NP (D plusieurs) (N pages))))",
        [(0, 0), (2, 4), (3, 5)],
    )
    assert [len(Dot([pair]).fragments(depth)) for depth in (1, 2, 3)] == [3, 5, 6]


def test_a_node_over_25_links_is_counted_and_parsed_without_listing():
    words = [f"w{n}" for n in range(25)]
    tree = "(S " + " ".join(f"(T{word} {word})" for word in words) + ")"
    dot = Dot([linked(tree, tree.replace(" w", " v"))])
    assert math.exp(dot.grammar.log_fragment_totals[1].max()) == pytest.approx(2**25)
    _, forest, _ = dot.parse(words)
    assert len(forest.rules) < 300
    assert list(string_probabilities(forest).values()) == pytest.approx([1])


def test_unknown_words_are_copied_between_partial_translations():
    assert Dot(PRINTER).translate("ink jams XJ-9 ink") == ("encre coince XJ-9 encre", False)


def test_a_sentence_over_max_span_is_translated_in_stretches():
    translation = Dot(PRINTER).translate("ink jams ink jams", max_span=2)
    assert translation == ("encre coince encre coince", False)


def test_unary_rules_stack_as_high_as_in_training():
    pairs = [
        linked("(S (NP (N ink)))", "(S (NP (D l') (N encre)))", [(0, 0), (1, 1), (2, 3)]),
        linked("(S (N paper) (V jams))", "(S (N papier) (V coince))"),
    ]
    dot = Dot(pairs)
    found = string_probabilities(dot.parse(["paper"])[1])
    ((string, (probability, _, _)),) = ExplicitDot(pairs, 4).translations(["paper"]).items()
    assert string == ("l'", "papier")
    assert {dot.spell(s): p for s, p in found.items()} == pytest.approx({string: probability})


@given(treebanks(unary=True), st.lists(st.sampled_from("abc"), min_size=1, max_size=7))
def test_the_tightest_pruning_still_gives_a_translation(pairs, words):
    assert Dot(pairs).translate(" ".join(words), beam=1, threshold=1)[0]
