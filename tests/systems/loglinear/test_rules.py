from collections import Counter
from dataclasses import replace
from types import SimpleNamespace
from unittest import mock

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from mt.corpus.bitext import Bitext, link_rows
from mt.systems.base import Input
from mt.systems.loglinear import training
from mt.systems.loglinear.meaning.lexicon import Meaning
from mt.systems.loglinear.meaning.link_repair import Repaired
from mt.systems.loglinear.model import InputOptions
from mt.systems.loglinear.rules import _tabulate, grammar
from mt.systems.loglinear.rules._pair import FREE
from mt.systems.loglinear.rules.link_counts import LinkCounts
from mt.systems.loglinear.rules.linked import Permissions
from mt.systems.loglinear.rules.listing import list_rules
from mt.systems.loglinear.settings import ContextSettings, LogLinearSettings, RuleSettings
from mt.systems.loglinear.source import source_trees
from mt.systems.loglinear.system import LogLinearSystem
from mt.trees.sentence import PlainSentence
from mt.trees.to_phrases import lift_crossing_arcs
from mt.trees.vocabulary import Vocabulary
from tests.builders import alignment_of, corpus_of, dependency_tree, dependency_trees
from tests.systems.loglinear.oracle import constituents, plain_fragments

NO_CONTEXT = ContextSettings(
    word_choice=False, word_order=False, joint=False, tags=False, agreement=False, classes=0
)
NO_MEANING = Meaning(Vocabulary(), (), *np.zeros((2, 1), bool))


def permissions(source, target, links):
    """Every token is free, and its main link is its first."""
    firsts = [
        min((j for i, j in row if i == position), default=-1)
        for row, length in zip(links, source.words.lengths, strict=True)
        for position in range(length)
    ]
    free = [np.full(len(side.words.values), FREE, np.uint8) for side in (source, target)]
    return Permissions(*free, np.array(firsts, np.int32), np.zeros(len(firsts), bool))


class Trained:
    """A model of rows of (source, target, links), whose links are taken as they are."""

    def __init__(self, pairs, most_for_rare=32, context=NO_CONTEXT, **rule_settings):
        sources, targets, links = zip(*pairs, strict=True)
        source = corpus_of(sources, dependencies=not isinstance(sources[0], str))
        target = corpus_of(targets, dependencies=not isinstance(targets[0], str))
        rows = link_rows([sorted(row) for row in links])
        self.source, self.words = source, (source.vocabulary, target.vocabulary)
        self.settings = LogLinearSettings(
            rules=RuleSettings(**rule_settings).for_corpus(0),
            context=context,
            inflection={"lemmas": False, "endings": False},
            unknown_words={"parts": False, "respell": False},
        )
        repaired = Repaired(source, target, rows, permissions(source, target, links))
        counts = LinkCounts.of(Bitext(source.words, target.words), rows, *map(len, self.words))
        with (
            mock.patch.object(training, "_repair") as repair,
            mock.patch.object(grammar, "_MOST_FOR_RARE", most_for_rare),
        ):
            repair.return_value = repaired, NO_MEANING, SimpleNamespace(links=counts)
            model = training.train_model(alignment_of(source, target), None, self.settings)
        self.model = replace(model, meaning=None, input_options=InputOptions(uses_symbols=False))
        self.decoder = LogLinearSystem(self.model, *self.words, self.settings).decoder

    def rules(self):
        return list(list_rules(self.model, *self.words, self.settings.rules))

    def forests(self, sources):
        sentences = [PlainSentence(tuple(s.split())) if isinstance(s, str) else s for s in sources]
        return self.decoder.forests(
            self.decoder.reader.read(
                [Input(s, list(s.words), [False] * len(s.words)) for s in sentences]
            )
        )


def diagonal(length):
    return {(n, n) for n in range(length)}


# Extraction


@st.composite
def linked_pairs(draw):
    tree = draw(dependency_trees(max_words=6))
    target = draw(st.lists(st.sampled_from("xyz"), min_size=1, max_size=6))
    cells = st.tuples(st.integers(0, len(tree.words) - 1), st.integers(0, len(target) - 1))
    links = draw(st.sets(cells, max_size=3)) ^ diagonal(min(len(tree.words), len(target)))
    return tree, " ".join(target), links


def as_text(pairs):
    return [(" ".join(tree.words), target, links) for tree, target, links in pairs]


def has_gap(source_side):
    return any(symbol.startswith("(") for symbol in source_side.split()[1:-1])


def assert_fragments_equal_the_definition(pairs, **rule_settings):
    trained = Trained(pairs, translations=1000, **rule_settings)
    counts = sum((plain_fragments(*pair, trained.settings.rules) for pair in pairs), Counter())
    expected = {key: count for key, count in counts.items() if count >= 2 or not has_gap(key[0])}
    fragments = [rule for rule in trained.rules() if rule.kind == "fragment" and rule.target]
    assert len(fragments) == len(expected)
    assert {(r.source, r.target): r.count for r in fragments} == pytest.approx(expected, rel=1e-5)


limits = st.fixed_dictionaries(
    {
        "phrase_length": st.sampled_from([7, 1, 2]),
        "pattern_length": st.sampled_from([5, 3, 0, 1, 2]),
        "max_span": st.sampled_from([10, 1, 2, 3]),
    }
)


@settings(max_examples=150)
@given(st.lists(linked_pairs(), min_size=1, max_size=2), limits, st.booleans(), st.booleans())
def test_fragments_and_counts_equal_the_definition(pairs, limits, is_text, rules_only):
    # The first comes twice, so that its rules with gaps are kept.
    pairs = [pairs[0], *pairs]
    assert_fragments_equal_the_definition(
        as_text(pairs) if is_text else pairs, rules_only=rules_only, **limits
    )


@pytest.mark.parametrize("length", [255, 256])
@pytest.mark.parametrize("long_side", ["source", "target"])
def test_positions_beyond_a_byte_are_kept(length, long_side):
    """All but the last three words of the long side have no link."""
    short, long = "a b c", "o " * (length - 3) + "x y z"
    links = {(0, length - 1), (1, length - 3), (2, length - 2)}
    pair = (
        (short, long, links) if long_side == "target" else (long, short, {k[::-1] for k in links})
    )
    assert_fragments_equal_the_definition([pair], max_span=2)


@given(dependency_trees(max_words=9))
@example(dependency_tree("a " * 13, [7] * 6 + [0] + [7] * 6))
@example(dependency_tree("a " * 12, [0] * 12))
def test_a_rule_has_the_label_that_the_chart_gives_its_span(tree):
    length = len(tree.words)
    tree = replace(tree, words=tuple(f"w{n}" for n in range(length)))
    # With only the first word linked, every span from there is a phrase; likewise for the others.
    pairs = [(tree, "x", {(n, 0)}) for n in range(length)]
    trained = Trained(pairs, phrase_length=20, pattern_length=0, max_span=20)
    model, trees = trained.model, source_trees(trained.source)[0]
    extraction = grammar.Extraction(
        model.rules,
        model.language_model.ngrams,
        model.language_model.numbers_of(trained.words[1]),
        trained.settings.rules,
    )
    made = extraction.fragments(None, slice(0, length))
    found = {
        (first, first + rule["source_length"]): int(rule["labels"][0]).bit_length() - 1
        for rule in made.rules
        for first in [made.source_sides[rule["source_start"]]]
    }
    assert len(found) == length * (length + 1) // 2

    shapes, tags = ["whole", "with head", "siblings"], [*trees.tags[:length], 0]
    assert {span: label for span, label in found.items() if label} == {
        span: 1 + 3 * tags[head] + shapes.index(shape)
        for span, (head, shape) in constituents(lift_crossing_arcs(tree.heads)).items()
    }
    in_chart = _tabulate.count_labels(trees, np.zeros(1, np.int64), 20)
    assert in_chart.tolist() == np.bincount([*found.values()], minlength=len(in_chart)).tolist()


COMPOUND = dependency_tree("paper tray", [2, 0], "NOUN NOUN", "compound root")


def test_an_attachment_learns_the_order_and_the_word_between():
    pairs = [(COMPOUND, "bac à papier", {(0, 2), (1, 0)})] * 3
    pairs.append((COMPOUND, "papier bac", {(0, 0), (1, 1)}))
    rules = Trained(pairs).rules()
    found = [(r.source, r.target, r.probability) for r in rules if r.kind == "attachment"]
    kind = "(1 compound NOUN) (2 head NOUN)"
    assert found == [
        (kind, "(2) à (1)", pytest.approx(2.4 / 4, rel=1 / 255)),
        (kind, "(1) (2)", pytest.approx(0.4 / 4, rel=1 / 255)),
    ]


def test_a_target_side_is_as_frequent_as_its_rarest_run_of_words():
    pairs = [("a b c", "x y v w", diagonal(3) | {(2, 3)})] * 2
    pairs += [("d", target, {(0, 0)}) for target in ["x"] * 7 + ["v w"] * 3 + ["w v"] * 4]
    found = {(r.source, r.target): r.inverse_probability for r in Trained(pairs).rules()}
    assert found["a", "x"] == pytest.approx(1.4 / 9, rel=1 / 255)
    assert found["a (1) c", "x (1) v w"] == pytest.approx(1.4 / 5, rel=1 / 255)


# Stored rules and rules on demand


def random_pairs(count, seed):
    """A few words are frequent and most are rare. Links are noisy, and some are missing."""
    random, pairs = np.random.default_rng(seed), []
    for length in random.integers(1, 10, count).tolist():
        numbers, heads, order = random.zipf(1.6, length) % 40, [0] * length, [*range(length)]
        placed = random.permutation(length).tolist()
        for n, word in enumerate(placed[1:], 1):
            heads[word] = placed[random.integers(n)] + 1
        for n in np.flatnonzero(random.random(length - 1) < 0.2):
            order[n], order[n + 1] = order[n + 1], order[n]
        tags = [("NOUN", "VERB", "ADJ")[number % 3] for number in numbers]
        target = [f"t{numbers[i]}{'ab'[random.random() < 0.2]}" for i in order]
        links = {(i, j) for j, i in enumerate(order) if random.random() < 0.9}
        if random.random() < 0.3:
            links.add(tuple(random.integers(length, size=2).tolist()))
        tree = dependency_tree([f"s{n}" for n in numbers], heads, tags)
        pairs.append((tree, " ".join(target), links))
    return pairs


def described(forests, lookup):
    return [described_one(forest, lookup) for forest in forests]


def described_one(forest, lookup):
    """All that a forest holds, with the key of each rule in place of its number."""
    keys = [lookup.key_of(rule) if rule >= 0 else rule for rule in forest.rules.tolist()]
    arrays = [forest.edge_offsets, forest.features, forest.origins]
    arrays += [] if forest.arcs is None else [forest.arcs]
    for rows in (forest.templates, forest.covered):
        arrays += [rows.offsets, rows.values]
    return [keys, *(array.tobytes() for array in arrays)]


@pytest.mark.parametrize("is_text", [False, True])
@pytest.mark.parametrize(
    "options",
    [
        {"context": NO_CONTEXT.model_copy(update={"word_choice": True, "classes": 5})},
        {"pattern_length": 5, "phrase_length": 2, "max_span": 3, "translations": 2},
        {"pattern_length": 0},
    ],
)
def test_the_forest_is_the_same_whichever_rules_are_stored(is_text, options):
    pairs = as_text(random_pairs(140, 0)) if is_text else random_pairs(140, 0)
    sources = [source for source, _, _ in pairs[100:]]
    models = [Trained(pairs[:120], rules_only=True, **options)]
    models += [Trained(pairs[:120], most, **options) for most in (0, 1, 3, 32, 10**6)]
    stored = [len(each.model.rules.stored.counts) for each in models]
    assert stored[0] == stored[1] > stored[2] > stored[3] > stored[4] > stored[5]
    expected, *others = (described(*each.forests(sources)) for each in models)
    for found in others:
        assert found == expected


def test_the_rules_are_the_same_in_any_number_of_parts_and_listed_whether_stored_or_not(
    monkeypatch,
):
    pairs = random_pairs(60, 1)
    whole = Trained(pairs, rules_only=True).rules()
    monkeypatch.setattr(grammar, "_TOKENS_IN_PART", 20)
    assert Trained(pairs, rules_only=True).rules() == whole
    assert Counter(Trained(pairs).rules()) == Counter(whole)


def sides_of(trained, sentence, forest, edge):
    """The two sides of an edge's rule as `plain_fragments` writes them."""
    spans = {}

    def span_of(node):
        if node not in spans:
            first = forest.edge_offsets[node]
            below = [span_of(~symbol) for symbol in forest.templates[first] if symbol < 0]
            spans[node] = min([*forest.covered[first], *below])
        return spans[node]

    template = forest.templates[edge].tolist()
    tails = sorted((~symbol for symbol in template if symbol < 0), key=span_of)
    source = {position: sentence.words[position] for position in forest.covered[edge]}
    source |= {span_of(tail): f"({n})" for n, tail in enumerate(tails, 1)}
    target = [trained.words[1][s] if s >= 0 else source[span_of(~s)] for s in template]
    return " ".join(source[position] for position in sorted(source)), " ".join(target)


def test_origins_are_just_the_pairs_that_give_a_rule():
    pairs = random_pairs(60, 2)
    trained, sentences = Trained(pairs, 5), [tree for tree, _, _ in pairs[:12]]
    fragments = [plain_fragments(*pair, trained.settings.rules) for pair in pairs]
    seen = Counter()
    forests, lookup = trained.forests(sentences)
    for sentence, forest in zip(sentences, forests, strict=True):
        for rule, edge in zip(*np.unique(forest.rules, return_index=True), strict=True):
            if rule < 0 or not len(forest.templates[edge]):
                continue
            if len(forest.covered[edge]):
                origins = lookup.origins(rule, 100)
                found = [number for number, _ in origins]
                sides = sides_of(trained, sentence, forest, edge)
                assert found == [n for n, own in enumerate(fragments) if sides in own][::-1]
                assert lookup.origins(rule, 2) == origins[:2]
                written = [word for word in forest.templates[edge] if word >= 0]
                for _, (*gaps, whole) in origins:
                    sizes = [end - start for *_, start, end in (whole, *gaps)]
                    assert sizes[0] - sum(sizes[1:]) == len(written)
                seen[has_gap(sides[0]), len(found) > 5] += 1
            else:
                assert len(trained.model.rules.attachment_origin(lookup.key_of(rule))) == 1
    assert len(seen) == 4
