import pytest

import mt


@pytest.fixture(scope="session")
def translator(sample_model):
    return mt.load(sample_model("default"))


@pytest.fixture
def translate(treemt, sample_model, tmp_path):
    """Runs the command on a file with this name and content, and gives what it wrote."""

    def run(name, content, *options, status=0):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        result = treemt("translate", "--model", sample_model("default"), tmp_path / name, *options)
        assert result.status == status, result.err
        return result.err if status else result.out

    return run
