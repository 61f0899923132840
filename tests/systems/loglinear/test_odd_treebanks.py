"""Target treebanks that lack something, and the ways in which a model of one is trained."""

from dataclasses import replace

import pytest

import mt
from mt.trees.to_phrases import to_phrases
from tests.inflected import TREEBANK, clause

SOURCES, TARGETS, LINKS = zip(*TREEBANK, strict=True)
SETTINGS = {"parser.train": False, "search.exact_matches": False}
UNSEEN = clause("green", "owl", "sing", plural=True, place="Pisa")[0]


def without(*columns):
    return lambda tree: replace(tree, **dict.fromkeys(columns, ("_",) * len(tree.words)))


def as_text(tree):
    return " ".join(tree.words)


def train(folder, sources, targets, links, jobs=1, **settings):
    path = folder.parent / "links"
    path.write_text("".join(f"{line}\n" for line in links))
    settings |= SETTINGS | {"words.method": "file", "words.file": str(path)}
    mt.train(list(sources), list(targets), folder, settings=settings, jobs=jobs)
    return mt.load(folder)


@pytest.mark.parametrize(
    ("of_source", "of_target"),
    [
        pytest.param(without(), without("lemmas"), id="no lemmas"),
        pytest.param(without(), without("features"), id="no features"),
        pytest.param(without(), lambda t: without("upos")(replace(t, xpos=t.upos)), id="XPOS"),
        pytest.param(without(), without("lemmas", "upos", "features", "relations"), id="heads"),
        pytest.param(to_phrases, to_phrases, id="phrase trees"),
        pytest.param(as_text, without(), id="source text"),
    ],
)
def test_a_treebank_may_lack_any_column(tmp_path, of_source, of_target):
    model = train(tmp_path / "m", map(of_source, SOURCES), map(of_target, TARGETS), LINKS)
    known, unseen = (
        model.translate(of_source(source), tokenized=True, explain=True, nbest=5)
        for source in (clause("old", "dog", "eat")[0], UNSEEN)
    )
    assert known.text == "hunde vano mangi"
    assert known.features["tag_model"] != 0
    assert (known.features["agreement"] == 0) != (known.features["joint_backward"] == 0)
    assert "Pisa" in unseen.text


@pytest.mark.parametrize("rules_only", [False, True])
@pytest.mark.parametrize(("links", "expected"), [("", "small"), ("0-1", "pika")])
def test_one_pair_with_one_link_or_none(tmp_path, rules_only, links, expected):
    settings = {"rules.rules_only": rules_only}
    model = train(tmp_path / "m", SOURCES[:1], TARGETS[:1], [links], **settings)
    assert model.translate("small", tokenized=True, explain=True).text == expected


def test_the_model_is_the_same_whatever_the_jobs_also_with_pairs_held_out(tmp_path, monkeypatch):
    monkeypatch.setattr("mt.api.training.held_out._LEAST_TO_TUNE", 100)
    folders = tmp_path / "one", tmp_path / "three"
    for folder, jobs in zip(folders, (1, 3), strict=True):
        model = train(folder, SOURCES, TARGETS, LINKS, jobs, **{"tuning.rounds": 1})
        assert model._model.statistics["dev_bleu"] > 0
    first, second = ({p.name: p.read_bytes() for p in folder.iterdir()} for folder in folders)
    assert first == second
