from itertools import count

import pytest

import mt


@pytest.fixture(scope="module")
def sample(sample_model):
    """The default model of the sample. It works each translation out, and recalls none."""
    return mt.load(sample_model("default"), settings={"search.exact_matches": False})


@pytest.fixture
def learn(tmp_path):
    """Trains on rows of "source | target"."""
    numbers = count()

    def learn(*rows, settings=None, **options):
        sources, targets = zip(*(row.split(" | ") for row in rows), strict=True)
        folder = tmp_path / str(next(numbers))
        return mt.train(sources, targets, folder, settings=settings, jobs=1, **options)

    return learn
