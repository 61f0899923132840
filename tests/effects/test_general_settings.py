"""The settings outside any section."""

from dataclasses import replace

import pytest

import mt
from tests.effects.corpora import BANKS, steps_of, word

setting = pytest.mark.setting


def shapes_of_steps(model, trees):
    """Whether derivations use attachments, and fragments whose words do not hang together."""
    translations = mt.load(model.folder).translate_all(trees, explain=True, jobs=1)
    shapes = set()
    for tree, translation in zip(trees, translations, strict=True):
        for step in steps_of(translation):
            words = step.source_positions
            if step.kind == "attachment":
                shapes.add("attachment")
            elif sum(tree.heads[i] not in words for i in words) > 1:
                shapes.add("loose fragment")
    return shapes


@setting("rules.kinds")
@pytest.mark.parametrize(
    ("kinds", "shapes"),
    [
        (["fragments", "attachments"], {"attachment", "loose fragment"}),
        (["fragments"], {"loose fragment"}),
        (["et_pairs", "attachments"], {"attachment"}),
        ("et_pairs", set()),
    ],
)
def test_only_the_named_kinds_of_rules_are_used(train, sample, kinds, shapes):
    english, french = sample
    model = train(english[:60], french[:60], {"rules.kinds": kinds})
    assert shapes_of_steps(model, english[60:120]) == shapes


@setting("method")
@pytest.mark.parametrize(("method", "column"), [("dot", "link_depth"), ("sdig", "origin")])
def test_method_runs_a_paper_instead_of_the_log_linear_model(train, sample, method, column):
    english, french = (side[:10] for side in sample)
    paper, ours = (train(english, french, {"method": name}) for name in (method, "loglinear"))
    assert column in paper.rules()[0]
    assert column not in ours.rules()[0]
    assert "joint_forward" in mt.load(ours.folder).weights
    assert "joint_forward" not in mt.load(paper.folder).weights


@setting("seed")
def test_the_seed_decides_how_the_networks_start(train_linked):
    first, again, other = (
        train_linked(BANKS, {"seed": seed}).translate("river bank").features for seed in (2, 2, 3)
    )
    assert first == again
    assert first["context"] != other["context"]
    assert first["joint_forward"] != other["joint_forward"]


@setting("lowercase")
def test_without_lowercase_words_that_differ_in_case_are_kept_apart(train_linked):
    rows = [("Turkey", "turquie", "0-0"), ("turkey", "dinde", "0-0")]
    folded, kept = (train_linked(rows, {"lowercase": on}) for on in (True, False))
    assert set(folded.candidates("Turkey")) == {"turquie", "dinde"}
    assert set(kept.candidates("Turkey")) == {"turquie"}


@setting("max_length")
@pytest.mark.parametrize(("length", "unknown"), [(2, ("b", "c")), (3, ())])
def test_pairs_with_a_side_over_max_length_are_left_out(train, length, unknown):
    model = train(["a a", "b b b", "c"], ["x x", "y", "z z z"], {"max_length": length})
    assert model.translate("a b c").unknown_words == unknown


@setting("pair_by_id")
@pytest.mark.parametrize(("by_id", "translation"), [(True, "chat"), (False, "chien")])
def test_treebanks_pair_by_id_or_by_order(train, by_id, translation):
    def treebank(**words):
        return [replace(word(w), comments=(f"# sent_id = {name}",)) for name, w in words.items()]

    english, french = treebank(one="cat", two="dog"), treebank(two="chien", one="chat")
    settings = {"pair_by_id": by_id, "words.method": "model1"}
    assert train(english, french, settings).translate(word("cat")).text == translation
