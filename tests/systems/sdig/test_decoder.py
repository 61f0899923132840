import math
from collections import Counter, defaultdict
from dataclasses import replace
from itertools import product

import hypothesis
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from mt.store.model import open_model
from mt.systems.sdig.decoder import SdigDecoder
from mt.systems.sdig.listing import et_pairs
from mt.systems.sdig.settings import SdigSettings
from mt.trees.to_phrases import lift_crossing_arcs
from tests.builders import all_derivations, dependency_tree, dependency_trees


def projective(trees):
    return trees.map(lambda tree: replace(tree, heads=tuple(lift_crossing_arcs(tree.heads))))


def train(pairs, folder, **settings):
    sources, targets = zip(*pairs, strict=True)
    settings["parser.train"] = False
    return mt.train(sources, targets, folder, config="sdig-2005", settings=settings, force=True)


def root_word(et):
    depth = 0
    for token in et.split():
        if depth == 0 and not token.startswith("("):
            return token
        depth += token.count("(") - token.count(")")
    raise AssertionError(et)


def arc_probability(targets):
    arcs = Counter(
        (tree.words[head] if head >= 0 else None, word)
        for tree in targets
        for word, head in zip(tree.words, tree.heads, strict=True)
    )
    words = Counter(word for _, word in arcs.elements())

    def probability(head, word):
        seen = [count for (h, _), count in arcs.items() if h == head]
        alone = (words[word] + 1) / (words.total() + len(words) + 1)
        return (arcs[head, word] + len(seen) * alone) / (sum(seen) + len(seen)) if seen else alone

    return probability


def every_score(tree, table, arc):
    """Equation 10 for every set of cut arcs and every translation of the resulting ETs."""

    def text(head, roots):
        own = [w for w, h in enumerate(tree.heads) if w == head or (h == head and w not in roots)]
        return " ".join(tree.words[w] if w == head else f"({text(w, roots)})" for w in own)

    def root_above(word, roots):
        head = tree.heads[word]
        return head if head < 0 or head in roots else root_above(head, roots)

    for cuts in product(*([True] if head < 0 else [True, False] for head in tree.heads)):
        roots = [word for word, cut in enumerate(cuts) if cut]
        for choice in product(*(table[text(root, roots)] for root in roots)):
            words = {r: root_word(pair.target) for r, pair in zip(roots, choice, strict=True)}
            yield math.prod(
                pair.probability
                * pair.source_probability
                * arc(words.get(root_above(r, roots)), words[r])
                for r, pair in zip(roots, choice, strict=True)
            )


small_pairs = st.tuples(
    projective(dependency_trees("ab", max_words=4)), projective(dependency_trees("xy", max_words=3))
)


@hypothesis.settings(max_examples=40)
@given(st.lists(small_pairs, min_size=1, max_size=5), st.sampled_from([0.05, 0.5]))
def test_forest_and_viterbi_equal_exhaustive_search(tmp_path_factory, pairs, threshold):
    folder = tmp_path_factory.getbasetemp() / "exhaustive"
    train(pairs, folder, **{"sdig.split_threshold": threshold})
    model = open_model(folder)
    parts = model.parts
    table, sums = defaultdict(list), Counter()
    for pair in et_pairs(model.grammar, parts.source_words, parts.target_words):
        table[pair.source].append(pair)
        sums[pair.origin, pair.target] += pair.probability
    assert list(sums.values()) == pytest.approx([1] * len(sums))

    tree = pairs[0][0]
    expected = sorted(every_score(tree, table, arc_probability([t for _, t in pairs])))
    decoder = SdigDecoder(model.grammar, SdigSettings(min_share=0))
    forest = decoder.forest(parts.source_words.find(tree.words), tree.heads)
    found = np.exp(sorted(features.sum() for _, features in all_derivations(forest)))
    assert found == pytest.approx(expected, abs=0, rel=1e-6)
    assert math.exp(forest.features[decoder.choose(forest).edges].sum()) == pytest.approx(
        expected[-1], abs=0, rel=1e-6
    )


def test_figures_1_and_2(tmp_path):
    def pair(subject, verb, target_verb, thing, target_thing):
        def tree(verb, thing):
            words = ["the", subject, *verb.split(), "her", *thing.split()]
            extra = [5, 3, 3] * (len(verb.split()) > 1)
            noun = len(words)
            heads = [2, 3, 0, *extra, *[noun] * len(thing.split()), 6 if extra else 3]
            tags = ["DET", "NOUN", "VERB", *["X", "X", "ADP"][: len(extra)], "DET"]
            return dependency_tree(words, heads, tags + ["NOUN"] * len(thing.split()))

        return tree(verb, thing), tree(target_verb, target_thing)

    kiss, see = ("kissed", "gave a kiss to"), ("saw", "saw")
    pairs = [
        pair("girl", *see, "kitty cat", "cat"),
        pair("boy", *see, "kitty cat", "cat"),
        pair("girl", *see, "dog", "dog"),
        pair("boy", *kiss, "dog", "dog"),
        pair("boy", *see, "doll", "doll"),
        pair("aunt", *kiss, "doll", "doll"),
        pair("aunt", *see, "dog", "dog"),
    ]
    source, _ = pair("girl", *kiss, "kitty cat", "cat")
    translator = train(pairs * 3, tmp_path / "m")
    assert translator.translate(source).text == "the girl gave a kiss to her cat"


def test_a_child_inside_the_source_et_stays_inside_the_target_et(tmp_path):
    pairs = [
        (
            dependency_tree("the tray", [2, 0], "DET NOUN"),
            dependency_tree("le bac", [2, 0], "NUM NOUN"),
        )
    ]
    source = dependency_tree("only the A4 tray here", [4, 4, 4, 0, 4])
    translation = train(pairs * 9, tmp_path / "m").translate(source, tokenized=True)
    assert translation.text == "only le A4 bac here"
    assert translation.unknown_words == ("only", "A4", "here")
