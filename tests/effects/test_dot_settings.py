"""The section `dot`, on linked trees whose fragments can be counted on paper."""

from math import exp

import pytest

import mt
from tests.builders import phrase_tree

setting = pytest.mark.setting


def linked(source, target):
    """Nodes with the same label are linked."""
    source, target = phrase_tree(source), phrase_tree(target)
    links = [
        (node, target.labels.index(label))
        for node, label in enumerate(source.labels)
        if label in target.labels
    ]
    return mt.LinkedTrees(source, target, tuple(links))


def one_word(counts):
    return [linked("(S a)", f"(S {word})") for word, count in counts.items() for _ in range(count)]


@pytest.fixture
def train_dot(train):
    return lambda pairs: train(pairs, None, config="dot-2007")


@pytest.fixture
def three_ways(train_dot):
    """There are 3 + 14 * 4 + 2 * 8 = 75 fragments with the root S. In 75ths, "a b c" gives:

    translation     derivations   the likeliest   in all   fewest fragments
    whole           1             3               3        1
    left right      3             3.5             10.5     2
    one two three   8             2               16       1
    """
    return train_dot(
        [linked("(S a b c)", "(S whole)")] * 3
        + [linked("(S (L a) (R d))", "(S (L left) (R other))")] * 7
        + [linked("(S (L e) (R b c))", "(S (L another) (R right))")] * 7
        + [linked("(S (A a) (B b) (C c))", "(S (A one) (B two) (C three))")] * 2
    )


@setting("dot.choose")
def test_translation_takes_the_greatest_sum_over_derivations(three_ways):
    assert three_ways.translate("a b c", {"dot.choose": "translation"}).text == "one two three"


@setting("dot.choose")
def test_derivation_takes_the_likeliest_single_derivation(three_ways):
    found = three_ways.translate("a b c", {"dot.choose": "derivation"})
    assert found.text == "left right"
    assert exp(found.score) == pytest.approx(3.5 / 75)


@setting("dot.choose")
def test_shortest_takes_the_fewest_fragments_and_then_the_likeliest(three_ways):
    found = three_ways.translate("a b c", {"dot.choose": "shortest"})
    assert (found.text, found.features["fragments"]) == ("whole", 1)


@setting("dot.link_depth")
@pytest.mark.parametrize(("depth", "fragments"), [(1, 7), (2, 4), (3, 3), (4, 2)])
def test_deeper_fragments_cover_a_tree_in_fewer_steps(train_dot, depth, fragments):
    seven_deep = "(A a (B b (C c (D d (E e (F f (G g)))))))"
    model = train_dot([linked(seven_deep, seven_deep)])
    found = model.translate("a b c d e f g", {"dot.link_depth": depth, "dot.choose": "shortest"})
    assert found.features["fragments"] == fragments


def winners(model, settings):
    return {model.translate("a", {**settings, "seed": seed}).text for seed in range(20)}


@setting("dot.samples", "seed")
def test_more_samples_leave_less_to_chance(train_dot):
    model = train_dot(one_word({"x": 6, "y": 4}))
    assert winners(model, {"dot.samples": 1}) == {"x", "y"}
    assert winners(model, {"dot.samples": 1000}) == {"x"}


@setting("dot.risk")
def test_a_high_risk_stops_sampling_before_a_close_race_is_decided(train_dot):
    model = train_dot(one_word({"x": 21, "y": 19}))
    assert winners(model, {"dot.samples": 20000, "dot.risk": 0.49}) == {"x", "y"}
    assert winners(model, {"dot.samples": 20000, "dot.risk": 0}) == {"x"}


@setting("dot.beam")
def test_beam_keeps_the_likeliest_rules_of_a_span(train_dot):
    model = train_dot(one_word({"x": 3, "y": 2} | {f"rare{n}": 1 for n in range(28)}))
    assert set(model.candidates("a", {"dot.beam": 2})) == {"x", "y"}
    assert len(model.candidates("a", {"dot.beam": None})) == 30


@setting("dot.threshold")
@pytest.mark.parametrize(("threshold", "kept"), [(0.6, "x"), (0.4, "xy"), (0, "xyz")])
def test_threshold_drops_rules_that_are_less_likely_by_its_factor(train_dot, threshold, kept):
    model = train_dot(one_word({"x": 10, "y": 5, "z": 1}))
    assert set(model.candidates("a", {"dot.threshold": threshold})) == set(kept)


@setting("dot.max_span")
@pytest.mark.parametrize(("span", "text"), [(4, "z y x w"), (3, "x w z y"), (1, "w x y z")])
def test_words_move_only_within_equal_stretches_of_max_span_or_less(train_dot, span, text):
    source = "(S (L (A a) (B b)) (R (C c) (D d)))"
    model = train_dot([linked(source, "(S (R (D z) (C y)) (L (B x) (A w)))")])
    assert model.translate("a b c d", {"dot.max_span": span}).text == text
