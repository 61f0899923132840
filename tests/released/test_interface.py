"""What the last release's manual shows keeps working, unless the changelog has an upgrade step."""

import json
import re
from pathlib import Path

import pytest

from tests.conftest import ROOT
from tests.released.interface import describe

(SNAPSHOT,) = Path(__file__).parent.glob("*.json")


@pytest.fixture(scope="module")
def today():
    return json.loads(json.dumps(describe()))


@pytest.fixture
def released():
    return json.loads(SNAPSHOT.read_text("utf-8"))


def breaks(released, today):
    """The name of each thing that a program written for the release can no longer rely on."""
    for name, old in released["functions"].items():
        new = today["functions"].get(name, [])
        positional = [parameter for parameter in old if parameter["kind"] != "KEYWORD_ONLY"]
        is_kept = new[: len(positional)] == positional and all(each in new for each in old)
        if not is_kept or any(each not in old and not each["default"] for each in new):
            yield name
    for section in "attributes", "experiment_keys":
        for name, old in released[section].items():
            yield from set(old) - set(today[section].get(name, ()))
    for name, old in released["commands"].items():
        new = today["commands"].get(name, {})
        yield from (flag for flag in old if not is_flag_kept(old[flag], new.get(flag)))
        yield from (flag for flag in new.keys() - old.keys() if new[flag]["required"])
    for key, default in released["settings"].items():
        if key not in today["settings"] or today["settings"][key] != default:
            yield key


def is_flag_kept(old, new):
    """A flag that was required may become optional."""
    return new == old or bool(new and old["required"] and new["takes_a_value"])


def names_in_upgrade_steps():
    changelog = (ROOT / "CHANGELOG.md").read_text("utf-8")
    since_the_release = changelog[: changelog.index(f"\n## {SNAPSHOT.stem}\n")]
    steps = since_the_release.partition("### Upgrading")[2].partition("\n### ")[0]
    return {word for code in re.findall("`(.+?)`", steps) for word in re.split("[ :=]", code)}


def test_every_break_has_an_upgrade_step(released, today):
    assert set(breaks(released, today)) - names_in_upgrade_steps() == set()


def test_breaks_of_each_kind_are_noticed(released):
    changed = json.loads(json.dumps(released))
    changed["functions"]["train"].reverse()
    changed["attributes"]["Translation"].remove("flags")
    changed["commands"]["treemt translate"]["--output"]["default"] = "out"
    changed["commands"]["treemt info"]["--new"] = {"required": True}
    changed["settings"]["search.beam"] += 1
    assert {*breaks(released, changed)} == {"train", "flags", "--output", "--new", "search.beam"}
