import os
from collections import namedtuple
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, max_examples=60, deadline=None, database=None)
settings.load_profile("seeded")
# The workers fill the cores already, and BLAS threads would only spin.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

ROOT = Path(__file__).resolve().parent.parent

Result = namedtuple("Result", "status out err")


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers():
    """One more than there are cores, as many tests wait for a process or the disk."""
    return (os.cpu_count() or 1) + 1


@pytest.fixture(scope="session")
def shared():
    """The folder of real corpora and peers' outputs beside the checkout."""
    folder = ROOT.parent / "shared"
    if not (folder / "data").is_dir():
        pytest.skip("the real corpora are not in ../shared/data")
    return folder


@pytest.fixture
def treemt(capsys):
    """Runs the command in this process, and gives its status, output and error output."""
    from mt.cli import main

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return Result(stop.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def sample_model(tmp_path_factory):
    """The folder of a model of the bundled sample, trained once a preset. Don't change it."""
    import mt

    root = tmp_path_factory.getbasetemp()
    if "PYTEST_XDIST_WORKER" in os.environ:
        root = root.parent  # which the workers of one run share

    def model(preset):
        folder = root / f"sample-{preset}"
        if not folder.exists():
            own = tmp_path_factory.mktemp("sample") / preset
            sides = ROOT / "sample" / "train.en.conllu", ROOT / "sample" / "train.fr.conllu"
            mt.train(*sides, own, config=preset)
            with suppress(OSError):  # another worker was quicker
                own.rename(folder)
        return folder

    return model


@pytest.fixture(scope="session")
def browser(tmp_path_factory):
    from tests.browser import start_browser

    with start_browser(tmp_path_factory.mktemp("profile")) as driver:
        yield driver
