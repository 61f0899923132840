"""What a release wrote must open in every later one. Add archives here; never change one."""

import json
import tarfile
from pathlib import Path

import pytest

import mt
from mt.store.folder import FORMAT_VERSION

HERE = Path(__file__).parent
SOURCE, TARGET = "Open the cover .", "Ouvrez le capot ."


@pytest.fixture(scope="module", params=range(1, FORMAT_VERSION + 1))
def stored(request, tmp_path_factory):
    """Models, an aligner and a parser of a few pairs of the bundled sample."""
    folder = tmp_path_factory.mktemp("stored")
    with tarfile.open(HERE / f"version-{request.param}.tar.xz") as archive:
        archive.extractall(folder, filter="data")
    versions = {json.loads(p.read_text())["format_version"] for p in folder.glob("*/manifest.json")}
    assert versions == {request.param}
    return folder


@pytest.mark.parametrize("preset", ["default", "dot-2007", "sdig-2005"])
def test_a_stored_model_translates_and_exports(treemt, stored, preset):
    translator = mt.load(stored / preset, settings={"parser.model": str(stored / "parser")})
    assert translator.translate(SOURCE, tokenized=True).text == TARGET
    assert "capot" in treemt("export", stored / preset).out


def test_a_stored_aligner_aligns(stored):
    (links,) = mt.align_words([SOURCE], [TARGET], aligner=stored / "aligner")
    assert links == [(n, n) for n in range(4)]


def test_a_stored_parser_parses(treemt, stored, tmp_path):
    (tmp_path / "in").write_text(SOURCE)
    assert (
        "\tcover\tcover\tNOUN\t"
        in treemt("parse", tmp_path / "in", "--model", stored / "parser").out
    )
