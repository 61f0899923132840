from pathlib import Path

import pytest

from mt.experiments.definition import read_definition
from mt.experiments.plan import Planner

EXPERIMENTS = Path(__file__).parents[2] / "experiments"
START = """\
config: sdig-2005
corpora:
  sample:
    source: "{part}.en.conllu"
    target: "{part}.fr.conllu"
"""


@pytest.mark.parametrize(
    ("rest", "line", "message"),
    [
        ("    fold: 3", 6, "Did you mean corpora.folds?"),
        ("    folds: 1", 6, "corpora.sample.folds cannot be 1"),
        ("    folds: 3\n    test: dev", 6, "folds take their test sentences from train"),
        ("    test: nowhere", 4, "there is no file nowhere.en.conllu"),
        ("    data: atlas", 4, "there is no corpus 'atlas'"),
        ("grid:\n  dot.link_dept: [1]", 7, "Did you mean dot.link_depth?"),
        ("grid:\n  dot.link_depth: [1, 9]", 7, "dot.link_depth cannot be 9"),
        ("grid:\n  dot.link_depth: []", 7, "at least 1 item"),
        ("grid:\n  train_size: [half]", 7, "train_size cannot be 'half'"),
        ("settings:\n  sdig:\n    min_share: 7", 8, "sdig.min_share cannot be 7"),
        ("settings:\n  words.dictionary: none.txt", 7, "there is no file none.txt"),
        ("settings:\n  inflection.tables: none.txt", 7, "there is no file none.txt"),
        ("settings:\n  pair_by_id: true", 7, "belongs to a corpus"),
        ("systems:\n  a:\n    config: sdig", 8, "neither a preset nor a file"),
        ("systems:\n  a: {outputs: x, config: y}", 7, "take no other key"),
        ("scoring: {tokenize: moses}", 6, "Unknown tokeniser"),
        ("tables:\n  t:\n    metrics: [blue]", 8, "Did you mean bleu?"),
        ("tables:\n  t:\n    systems: [tremt]", 8, "Did you mean treemt?"),
        ("tables:\n  t:\n    against: {seed: 1}", 8, "'seed' is no key of the grid"),
        ("tables:\n  t:\n    plot: ter", 8, "'ter' is no metric of this table"),
        ("tables:\n  t:\n    metrics: f", 8, "has no gold links"),
        ("tables:\n  ../t:", 7, "a table cannot be called"),
        ("tables: [", 6, "not valid YAML"),
    ],
)
def test_a_mistake_is_placed_before_any_work(lab, treemt, rest, line, message):
    lab.file.write_text(START + rest)
    status, _, error = treemt("experiment", lab.file)
    assert status == 2
    assert error.startswith(f"error: {lab.file}:{line}: ")
    assert message in error
    assert not lab.cache.exists()


@pytest.mark.parametrize(
    ("rest", "message"),
    [
        ("    folds: 500", "sample: 79 pairs cannot make 500 folds"),
        ("systems:\n  a: {outputs: trial.yaml}", "there are 7 lines for 30 test sentences"),
    ],
)
def test_a_stage_that_fails_says_why_and_leaves_no_draft(lab, treemt, rest, message):
    lab.file.write_text(START + rest)
    status, _, error = treemt("experiment", lab.file)
    assert status == 2
    assert message in error
    assert not list(lab.cache.glob("*/*draft*"))


def test_folders_that_will_not_do(lab, treemt):
    lab.define(config="sdig-2005")
    (lab.folder / "README.md").write_text("mine")
    assert "no experiment wrote" in treemt("experiment", lab.file, "--output", lab.folder).err
    assert "cannot be written" in treemt("experiment", lab.file, "--output", lab.file).err
    (lab.folder / "README.md").rename(lab.folder / "results.csv")
    assert "no experiment wrote" in treemt("experiment", lab.file, "--output", lab.folder).err
    taken = lab.file.with_name("taken")
    taken.touch()
    assert "results cannot be written" in treemt("experiment", lab.file, "--output", taken).err
    assert "cache cannot be written" in treemt("experiment", lab.file, "--cache", lab.file).err


@pytest.mark.parametrize("path", sorted(EXPERIMENTS.glob("*.yaml")), ids=lambda path: path.stem)
def test_each_shipped_definition_has_a_plan_and_a_target(path, shared, monkeypatch):
    monkeypatch.setenv("TREEMT_DATA", str(shared / "data"))
    definition = read_definition(path)
    planner = Planner(definition)
    for table in definition.experiment.tables:
        systems = (row.cell.system for row in planner.rows(table) if not row.scores)
        assert all(system.outputs or system.published for system in systems)
    assert f"\n{path.stem}: ## " in (EXPERIMENTS / "experiments.mk").read_text()
