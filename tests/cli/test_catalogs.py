"""The commands on catalogs and tables."""

import openpyxl
import polib
import pytest

from mt.documents.detect import open_to_translate
from mt.errors import TreemtError
from mt.formats import FORMATS, ONLY_READ

TEMPLATE = 'msgid "Open the cover."\nmsgstr ""\n'
TABLE = "en,fr,de\na dog,un chien,ein Hund\n<b> & c,d,e\n"


@pytest.mark.parametrize(
    ("name", "text", "options", "message"),
    [
        ("a", TEMPLATE, ["--nbest", 2], "--nbest does not apply"),
        ("a", TEMPLATE, ["--tokenized"], "--tokenized does not apply"),
        ("a", TABLE, [], "this is CSV"),
        ("a.csv", "a dog,un chien\n", [], "this is CSV"),
        ("a", "English\tFrench\na dog\tun chien\n", [], "this is TSV"),
        ("a.tsv", "a dog\tun chien\n", [], "this is TSV"),
        ("a", "<tmx><body/></tmx>", [], "this is TMX"),
        ("a", "<xliff><file/></xliff>", ["--json"], "--json does not apply"),
    ],
)
def test_translate_refuses(treemt, sample_model, tmp_path, name, text, options, message):
    (tmp_path / name).write_text(text)
    result = treemt("translate", "--model", sample_model("default"), tmp_path / name, *options)
    assert (result.status, result.out) == (2, "")
    assert message in result.err


def test_text_with_commas_and_hashes_is_translated(treemt, sample_model, tmp_path):
    (tmp_path / "a").write_text("# Open the cover, please\nYes, close it\n")
    result = treemt("translate", "--model", sample_model("default"), tmp_path / "a")
    assert (result.status, result.out.count("\n")) == (0, 2)


def test_a_table_becomes_a_memory_and_then_text(treemt, tmp_path):
    table, memory = tmp_path / "a.csv", tmp_path / "a.tmx"
    table.write_text(TABLE)
    assert "--source-language" in treemt("convert", table, "--to", "tmx").err
    languages = "--source-language", "German", "--target-language", "en"
    assert treemt("convert", table, "--to", "tmx", "--output", memory, *languages).status == 0
    assert 'srclang="de"' in memory.read_text()
    assert treemt("convert", memory, "--to", "text", "--side", "target").out == "a dog\n<b> & c\n"
    assert treemt("align-words", "--source", table, *languages).out.count("\n") == 2


def test_the_formats_without_a_writer_are_listed():
    has_no_writer = [name for name in FORMATS if FORMATS[name].write.__module__.endswith(".base")]
    assert sorted(has_no_writer) == sorted(ONLY_READ)


def test_binary_catalogs_are_not_translated(tmp_path):
    polib.pofile('msgid "a"\nmsgstr "b"\n').save_as_mofile(str(tmp_path / "MO"))
    openpyxl.Workbook().save(tmp_path / "XLSX")
    for kind in ("MO", "XLSX"):
        with pytest.raises(TreemtError, match=f"this is {kind}"):
            open_to_translate(tmp_path / kind)
