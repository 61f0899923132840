"""Small models of real running text must keep their quality. They are scored on dev, untuned."""

import importlib

import pytest
import sacrebleu

import mt
from mt.api.translating.translation import Flag
from tests.conftest import ROOT

DEV_LINES = 300


# Each floor is about a point below the score, which the seed moves by a third of that.
@pytest.mark.parametrize(
    ("corpus", "sides", "pairs", "least_chrf"),
    [
        ("sorbian", ("de", "hsb"), 5000, 52.5),
        ("americas/shp", ("es", "shp"), 5000, 30.6),
        ("languages/zh", ("en", "zh"), 3000, 29.3),
        ("languages/tr", ("tr", "en"), 3000, 38.2),
    ],
)
def test_chrf(shared, tmp_path, corpus, sides, pairs, least_chrf):
    def lines(part, count):
        files = (shared / "data" / corpus / f"{part}.{side}.txt.gz" for side in sides)
        return [[" ".join(line.words) for line in mt.read_trees(file)][:count] for file in files]

    translator = mt.train(*lines("train", pairs), tmp_path / "m", settings={"tuning.rounds": 0})
    sources, references = lines("dev", DEV_LINES)
    found = [translation.text for translation in translator.translate_all(sources)]
    assert sacrebleu.corpus_chrf(found, [references]).score >= least_chrf


def test_the_judge_of_many_languages_counts_negations(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "experiments")
    flagged = mt.Translation("Open it", flags=(Flag("negation", "ne"),))
    found, references = zip(
        (mt.Translation("Unable to open"), "Cannot open"),
        (mt.Translation("Do _not save"), "Don’t save"),
        (flagged, "Never open it"),
        (mt.Translation("Close the unit", flags=(Flag("unknown", "a"),)), "Do not close the unit"),
        (mt.Translation("No file"), "A note on the file"),
        (mt.Translation("Not valid"), "Invalid"),
        strict=True,
    )
    counts = importlib.import_module("languages").count_negations(found, references)
    assert counts._asdict() == {"in_references": 4, "lost_without_flag": 1, "added": 1}
