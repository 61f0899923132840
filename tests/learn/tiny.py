"""Corpora and settings that train in a moment."""

from functools import cache

import mt
from mt.text.tokens import recorded_text
from tests.conftest import ROOT

SMALL = {"parser.train": False, "tuning.rounds": 0}
TINY = SMALL | {"context.joint": False, "context.classes": 0}
STAPLER = "Open the stapler.", "Ouvrez la brocheuse."


@cache
def training_trees(count=None):
    paths = (ROOT / "sample" / f"train.{side}.conllu" for side in ("en", "fr"))
    return [list(mt.read_trees(path))[:count] for path in paths]


def training_lines(count=None):
    return [list(map(recorded_text, side)) for side in training_trees(count)]


def texts(translator, *sentences, **options):
    return [translator.translate(sentence, **options).text for sentence in sentences]
