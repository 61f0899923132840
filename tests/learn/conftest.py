import shutil

import pytest

import mt
from tests.learn.tiny import SMALL, training_lines


@pytest.fixture(scope="session")
def trained(tmp_path_factory):
    """The folder of a small model of running text. Don't change it."""
    folder = tmp_path_factory.mktemp("learn") / "model"
    mt.train(*training_lines(), folder, settings=SMALL, jobs=1)
    return folder


@pytest.fixture
def folder(trained, tmp_path):
    """A copy of that model."""
    return shutil.copytree(trained, tmp_path / "model")
