from collections import Counter
from itertools import combinations, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mt.corpus.bitext import link_rows
from mt.systems.loglinear.meaning.lexicon import Meaning
from mt.systems.loglinear.meaning.mending import Mended
from mt.systems.loglinear.rules import table as rules
from mt.systems.loglinear.rules._extract import FREE
from mt.systems.loglinear.rules.linked import Permissions
from mt.systems.loglinear.rules.listing import list_rules
from mt.systems.loglinear.settings import ContextSettings, LogLinearSettings, RuleSettings
from mt.systems.loglinear.training import train_model
from mt.trees.to_phrases import lift_crossing_arcs
from mt.trees.vocabulary import Vocabulary
from mt.workers import Workers, shards
from tests.builders import corpus_of, dependency_tree, dependency_trees

NO_CONTEXT = ContextSettings(word_choice=False, word_order=False, joint=False, classes=0)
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


def extracted(pairs):
    sources, targets, links = zip(*pairs, strict=True)
    source, target = corpus_of(sources, dependencies=True), corpus_of(targets)
    options = LogLinearSettings(
        rules=RuleSettings(pattern_length=5, translations=1000), context=NO_CONTEXT
    )
    rows = link_rows([sorted(row) for row in links])
    mended = Mended(source, target, rows, permissions(source, target, links), NO_MEANING)
    model = train_model(mended, [], options, Workers(1))
    return list(list_rules(model, source.vocabulary, target.vocabulary))


def constituents(heads):
    def subtree(word):
        return {word}.union(*(subtree(d) for d, head in enumerate(heads) if head == word))

    for head in range(len(heads)):
        family = [{w} if w == head else subtree(w) for w, h in enumerate(heads) if head in (w, h)]
        for first, last in combinations(range(len(family) + 1), 2):
            run = set().union(*family[first:last])
            yield min(run), max(run) + 1


def plain_fragments(tree, target, links):
    """Every fragment with its count, from the definitions in docs/methods/loglinear.md."""
    spans = set(constituents(lift_crossing_arcs(tree.heads)))
    linked, linked_targets = {i for i, _ in links}, {j for _, j in links}
    boxes = {}
    for start, end in combinations(range(len(tree.words) + 1), 2):
        inside = [j for i, j in links if start <= i < end]
        if inside and all(start <= i < end for i, j in links if min(inside) <= j <= max(inside)):
            boxes[start, end] = min(inside), max(inside) + 1

    def write(words, span, slots):
        pieces = dict(enumerate(words))
        for number, (start, end) in enumerate(slots, 1):
            pieces |= dict.fromkeys(range(start, end)) | {start: f"({number})"}
        return " ".join(filter(None, map(pieces.get, range(*span))))

    found = Counter()
    for i in linked:
        if (i, i + 1) not in boxes:
            found[tree.words[i], target[min(j for k, j in links if k == i)]] += 0.1
    for span, (low, high) in boxes.items():
        for start, end in product(range(low - 2, low + 1), range(high, high + 3)):
            loose = {*range(start, low), *range(high, end)}
            if start >= 0 and end <= len(target) and not loose & linked_targets:
                found[write(tree.words, span, []), write(target, (start, end), [])] += 1
        if span not in spans and not {span[0], span[1] - 1} <= linked:
            continue
        inner = sorted(s for s in boxes if s in spans and span[0] <= s[0] and s[1] <= span[1])
        apart = [pair for pair in combinations(inner, 2) if pair[0][1] < pair[1][0]]
        for slots in [*([slot] for slot in inner), *apart]:
            words = set(range(*span)).difference(*(range(*slot) for slot in slots))
            if words & linked and len(words) + len(slots) <= 5:
                template = write(target, (low, high), [boxes[slot] for slot in slots])
                found[write(tree.words, span, slots), template] += 1
    return found


@st.composite
def linked_pairs(draw):
    tree = draw(dependency_trees(max_words=6))
    target = draw(st.lists(st.sampled_from("xyz"), min_size=1, max_size=6))
    cells = st.tuples(st.integers(0, len(tree.words) - 1), st.integers(0, len(target) - 1))
    diagonal = {(n, n) for n in range(min(len(tree.words), len(target)))}
    return tree, " ".join(target), draw(st.sets(cells, max_size=3)) ^ diagonal


@settings(max_examples=200)
@given(st.lists(linked_pairs(), min_size=1, max_size=2))
def test_fragments_and_counts_equal_the_definition(pairs):
    expected = sum((plain_fragments(s, t.split(), links) for s, t, links in pairs), Counter())
    fragments = [rule for rule in extracted(pairs) if rule.kind == "fragment" and rule.target]
    assert {(r.source, r.target): r.count for r in fragments} == pytest.approx(expected, rel=1e-5)


COMPOUND = dependency_tree("paper tray", [2, 0], "NOUN NOUN", "compound root")


def test_an_attachment_learns_the_order_and_the_word_between():
    pairs = [(COMPOUND, "bac à papier", {(0, 2), (1, 0)})] * 3
    pairs.append((COMPOUND, "papier bac", {(0, 0), (1, 1)}))
    found = [
        (r.source, r.target, r.probability) for r in extracted(pairs) if r.kind == "attachment"
    ]
    kind = "(1 compound NOUN) (2 head NOUN)"
    assert found == [
        (kind, "(2) à (1)", pytest.approx(2.4 / 4)),
        (kind, "(1) (2)", pytest.approx(0.4 / 4)),
    ]


def test_in_a_large_corpus_rules_with_slots_must_come_twice(monkeypatch):
    random = np.random.default_rng(0)
    pairs = []
    for numbers in random.integers(0, 9, (200, 3)):
        tree = dependency_tree([f"s{n}" for n in numbers], [2, 0, 2])
        pairs.append((tree, " ".join(f"t{n}" for n in numbers), {(n, n) for n in range(3)}))
    everything = {(rule.source, rule.target): rule.count for rule in extracted(pairs)}
    monkeypatch.setattr(rules, "_MOST_UNFILTERED", 0)
    expected = {key for key, count in everything.items() if count > 1 or "(" not in key[0]}
    assert {(rule.source, rule.target) for rule in extracted(pairs)} == expected != set(everything)


def test_shards_and_buckets_do_not_change_the_rules(monkeypatch):
    pairs = []
    for numbers in np.random.default_rng(0).integers(0, 4, (60, 4)):
        tree = dependency_tree([f"s{n}" for n in numbers[:3]], [2, 0, 2])
        pairs.append((tree, " ".join(f"t{n}" for n in numbers[1:]), {(n, n) for n in range(3)}))

    def table():
        found = extracted(pairs)
        return {
            (r.source, r.target): (r.count, r.probability, r.inverse_probability) for r in found
        }

    whole = table()
    monkeypatch.setattr(rules, "shards", lambda count, _: shards(count, 2))
    assert table() == whole
