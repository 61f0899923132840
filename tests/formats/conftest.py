import pytest

from mt.corpus.reading import open_pairs


@pytest.fixture
def pairs_of(tmp_path):
    """Saves text or bytes under a name, and reads its pairs as "source = target"."""

    def read(name, content, source=None, target=None, *, lines=False):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        pairs = open_pairs(path, None, languages=(source, target)).pairs
        if lines:
            return [pair.line for pair in pairs]
        return [f"{' '.join(p.source.words)} = {' '.join(p.target.words)}" for p in pairs]

    return read
