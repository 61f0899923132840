"""How the log-linear system chooses: by every feature, and by each value of `search.choose`."""

from collections import Counter
from dataclasses import replace
from itertools import pairwise
from math import exp, prod

import numpy as np
import pytest
from scipy.optimize import linprog

import mt
from tests.effects.corpora import WORD_RULES, noun_phrase

setting = pytest.mark.setting

# Too few candidates of a small model differ in these, so test_features.py shows that they decide.
RARELY_APART = {"deletions", "next_sound", "corrections"}
# The sample is a treebank with features, so `agreement` takes the place of this one.
RARELY_APART |= {"joint_backward"}
# These are for a text, for a glossary or for negation, which have their own files of tests.
RARELY_APART |= {
    *("endings", "changed_endings", "made_forms", "changed_language_model", "ending_model"),
    "by_parts",
    "parts",
    "added_words",
    "respelled",
    "respelling",
    "changed_terms",
    *("whole_words", "whole_names", "stray_affixes", "lost_negations", "added_negations"),
}
LEFT_TO_TUNING = {"lexical_target", "dot", "seen_once", "slots", "et_pairs"}


def with_unknown_word(tree):
    """The first noun gets an ending, so that it may be copied or given a stand-in."""
    position = tree.upos.index("NOUN")
    return replace(tree, words=tuple(w + "x" * (i == position) for i, w in enumerate(tree.words)))


def ranked_lists(translator, trees):
    found = translator.translate_all(trees, tokenized=True, nbest=40, jobs=1)
    return [(best, *best.alternatives) for best in found]


def score(translation, weights):
    return sum(weight * translation.features[name] for name, weight in weights.items())


def features_that_decide(lists, weights):
    """Those without which two neighbours in some list would change places."""
    return {
        name
        for ranked in lists
        for better, worse in pairwise(ranked)
        for name, weight in weights.items()
        if weight * (better.features[name] - worse.features[name])
        > better.score - worse.score + 1e-6
    }


@pytest.fixture(scope="module")
def new_trees(sample):
    trees = sample[0][200:260]
    return trees[:40] + [with_unknown_word(tree) for tree in trees[40:] if "NOUN" in tree.upos]


def test_every_feature_takes_part_in_the_ranking_of_a_tuned_model(train, sample, new_trees):
    english, french = sample
    dev = {"dev_source": english[100:160], "dev_target": french[100:160]}
    translator = mt.load(train(english[:60], french[:60], {"tuning.rounds": 1}, **dev).folder)
    weights, lists = translator.weights, ranked_lists(translator, new_trees)
    for ranked in lists:
        scores = [score(translation, weights) for translation in ranked]
        assert [translation.score for translation in ranked] == pytest.approx(scores)
        assert scores == pytest.approx(sorted(scores, reverse=True))
    # Tuning may move a weight from 0 and yet leave it too small to decide anything.
    deciding = features_that_decide(lists, weights)
    assert deciding >= set(weights) - LEFT_TO_TUNING - RARELY_APART
    # So small a dev set leaves the weights of some at or near 0.
    assert len(deciding & LEFT_TO_TUNING) >= 3


def test_all_but_five_features_take_part_without_tuning(small_model, new_trees):
    translator = mt.load(small_model)
    weights, lists = translator.weights, ranked_lists(translator, new_trees)
    assert features_that_decide(lists, weights) >= set(weights) - LEFT_TO_TUNING - RARELY_APART


def test_every_weighted_feature_guides_the_search(small_model, new_trees):
    """Those weights are not shown, but after a sample the runners-up come in the search's order.

    So a feature has a part if no weights for the others can explain that order.
    """
    settings = {"search.choose": "sample", "search.samples": 1, "search.margin": None}
    translator = mt.load(small_model, settings=settings)
    lists = ranked_lists(translator, new_trees)
    neighbours = [pair for ranked in lists for pair in pairwise(ranked[1:])]
    in_search = set(translator.weights) - {"class_model", "agreement", "joint_forward"}
    in_search -= RARELY_APART
    neighbours = [pair for pair in neighbours if not any(t.features["by_parts"] for t in pair)]
    leads = {n: [a.features[n] - b.features[n] for a, b in neighbours] for n in sorted(in_search)}
    not_tied = np.abs([*leads.values()]).max(axis=0) > 1e-3

    def explained_without(*names):
        rows = np.array([lead for name, lead in leads.items() if name not in names]).T[not_tied]
        no_cost, margins = np.zeros(rows.shape[1]), np.ones(len(rows))
        return linprog(no_cost, -rows, -margins, bounds=(None, None)).success

    # In any derivation, fragments + copies = slots + attachments + glue + 1.
    bound_together = {"fragments", "copies", "slots", "attachments", "glue"}
    assert explained_without()
    assert not explained_without(*bound_together)
    assert not [name for name in in_search - bound_together - {"dot"} if explained_without(name)]


def test_attachment_probability_alone_guides_the_search_to_a_swap(train_linked):
    rows = [(noun_phrase("red car"), "auto rouge", "0-1 1-0")] * 10
    model = train_linked(rows, {**WORD_RULES, "lm.order": 1, "context.word_order": False})
    assert model.translate(noun_phrase("red car"), {"search.rescored": 1}).text == "auto rouge"


# The ways to choose


def sentence_bleu(hypothesis, reference):
    """With one added to every count."""

    def ngrams(words, n):
        return Counter(words[i : i + n] for i in range(len(words) - n + 1))

    precisions = [
        ((ngrams(hypothesis, n) & ngrams(reference, n)).total() + 1)
        / (ngrams(hypothesis, n).total() + 1)
        for n in (1, 2, 3, 4)
    ]
    brevity = min(0, 1 - (len(reference) + 1) / (len(hypothesis) + 1))
    return prod(precisions) ** 0.25 * exp(brevity)


def highest_expected_bleu(ranked):
    """A translation's probability goes as exp(0.15 score)."""

    def expected_bleu(candidate):
        return sum(exp(0.15 * o.score) * sentence_bleu(candidate.words, o.words) for o in ranked)

    return max(ranked, key=expected_bleu)


@pytest.fixture
def three_ways(train_linked):
    """A model in which "a b" has a translation to suit each way of choosing."""
    as_a_whole = " ".join(f"{i}-{j}" for i in range(2) for j in range(4))
    source = noun_phrase("a b")
    rows = [(source, "the one most seen", as_a_whole)] * 19
    rows += [(source, "much like the others", as_a_whole)] * 15
    rows += [(source, f"much like the {other}", as_a_whole) for other in ("rest", "lot")] * 14
    rows += [(source, "made in many ways", "0-0 0-1 1-2 1-3")] * 7
    no_models = {"word_choice": False, "word_order": False, "joint": False, "classes": 0}
    return train_linked(rows, {"context": no_models})


@setting("search.choose")
def test_best_takes_the_highest_score(three_ways):
    found = three_ways.translate(noun_phrase("a b"), {"search.choose": "best"}, nbest=40)
    assert found.text == "the one most seen"
    assert found.score > max(other.score for other in found.alternatives)


@setting("search.choose")
def test_mbr_takes_the_translation_that_is_most_like_the_others(three_ways):
    found = three_ways.translate(noun_phrase("a b"), {"search.choose": "mbr"}, nbest=40)
    assert found.text == "much like the others"
    assert found is highest_expected_bleu([found, *found.alternatives])


@setting("search.choose")
def test_mbr_weighs_the_others_by_their_scores(small_model, new_trees):
    translator = mt.load(small_model, settings={"search.choose": "mbr", "search.rescored": 8})
    chosen = list(translator.translate_all(new_trees, tokenized=True, nbest=8, jobs=1))
    assert chosen == [highest_expected_bleu([found, *found.alternatives]) for found in chosen]
    assert any(other.score > found.score for found in chosen for other in found.alternatives)


@setting("search.choose")
def test_sample_takes_the_translation_with_the_most_weight_over_its_derivations(three_ways):
    source = noun_phrase("a b")
    assert three_ways.translate(source, {"search.choose": "sample"}).text == "made in many ways"
    # The search's own best derivation is another one.
    assert three_ways.translate(source, {"search.rescored": 1}).text == "the one most seen"


def sampled(model, samples, seeds):
    settings = {"search.choose": "sample", "search.samples": samples}
    return [model.translate(noun_phrase("a b"), {**settings, "seed": seed}).text for seed in seeds]


@setting("search.samples")
def test_more_samples_leave_less_to_chance(three_ways):
    assert len(set(sampled(three_ways, 1, range(8)))) > 1
    assert set(sampled(three_ways, 5000, range(8))) == {"made in many ways"}


@setting("seed")
def test_the_seed_decides_what_is_drawn(three_ways):
    drawn = sampled(three_ways, 1, range(8))
    assert len(set(drawn)) > 1
    assert sampled(three_ways, 1, range(8)) == drawn
