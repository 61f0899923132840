"""Tests that fail when a feature, a way of choosing or a setting stops having its effect.

They use the public interface only. Each is marked with what it guards, and `test_completeness`
asks for a mark for every setting and feature.
"""

import csv
import json
from itertools import count

import pytest

import mt
from tests.effects.corpora import SAMPLE_TRAIN


def pytest_configure(config):
    config.addinivalue_line("markers", "setting(*keys): shows the effect of these settings")
    config.addinivalue_line("markers", "feature(*names): shows what these features mean")


class Model:
    """A model folder, seen through the Python interface and the commands."""

    def __init__(self, folder, treemt):
        self.folder = folder
        self._treemt = treemt

    def translate(self, sentence, settings=None, **options):
        translator = mt.load(self.folder, settings=settings)
        return translator.translate(sentence, tokenized=True, **options)

    def candidates(self, sentence, settings=None):
        """The features of each translation in a long n-best list, by its text."""
        best = self.translate(sentence, settings, nbest=200)
        return {found.text: found.features for found in (best, *best.alternatives)}

    def rules(self):
        lines = self._run("export").splitlines()
        return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))

    def arpa(self):
        return self._run("export", "--arpa")

    def statistics(self):
        return json.loads(self._run("info", "--json"))["statistics"]

    def _run(self, command, *options):
        result = self._treemt(command, self.folder, *options)
        assert result.status == 0, result.err
        return result.out


@pytest.fixture
def write(tmp_path):
    """Writes lines to a new file, and gives its name."""
    numbers = count()

    def write(*lines):
        path = tmp_path / f"file-{next(numbers)}"
        path.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
        return str(path)

    return write


@pytest.fixture
def train(tmp_path, treemt):
    """Like `mt.train`, but without a parser or exact matches unless the settings ask."""
    numbers = count()

    def train(source, target, settings=None, **options):
        folder = tmp_path / f"model-{next(numbers)}"
        settings = {"parser.train": False, "search.exact_matches": False, **(settings or {})}
        mt.train(source, target, folder, settings=settings, jobs=1, **options)
        return Model(folder, treemt)

    return train


@pytest.fixture
def train_linked(train, write):
    """Trains on rows of (source, target, word links), so that no aligner has a say."""

    def train_linked(rows, settings=None, **options):
        sources, targets, links = zip(*rows, strict=True)
        settings = {"words.method": "file", "words.file": write(*links), **(settings or {})}
        return train(sources, targets, settings, **options)

    return train_linked


@pytest.fixture(scope="session")
def sample():
    """The English and the French training trees."""
    return [list(mt.read_trees(path)) for path in SAMPLE_TRAIN]


@pytest.fixture(scope="session")
def small_model(sample, tmp_path_factory):
    """The folder of a model of 100 pairs, which is unsure of the rest of the sample."""
    folder = tmp_path_factory.mktemp("small") / "model"
    english, french = sample
    mt.train(english[:100], french[:100], folder, settings={"parser.train": False}, jobs=1)
    return folder
