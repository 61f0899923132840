"""A new setting or feature needs a test of its effect."""

from importlib import import_module
from pathlib import Path

import mt
from mt.config.loading import flatten
from mt.config.schema import Config


def marked(kind):
    """The arguments of all marks of one kind in this folder, whichever tests are being run."""
    return {
        name
        for path in Path(__file__).parent.glob("test_*.py")
        for title, test in vars(import_module(f"tests.effects.{path.stem}")).items()
        if title.startswith("test_")
        for mark in getattr(test, "pytestmark", [])
        if mark.name == kind
        for name in mark.args
    }


def test_every_setting_has_a_test_of_its_effect():
    assert marked("setting") == {key for key, _ in flatten(Config().model_dump())}


def test_every_feature_has_a_test_of_its_meaning(small_model):
    assert marked("feature") == set(mt.load(small_model).weights)
