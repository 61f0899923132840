"""The commands on catalogs and tables."""

import shutil
import subprocess
from types import SimpleNamespace

import openpyxl
import polib
import pytest

from mt.api.translating.catalogs import open_to_translate, translate_catalog
from mt.errors import TreemtError
from mt.formats import FORMATS, ONLY_READ
from mt.formats.catalogs.po_filling import Catalog

TEMPLATE = r"""# A title
#, fuzzy
msgid ""
msgstr ""
"Content-Type: text/plain; charset=CHARSET\n"
"Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\n"

#: main.c:4
msgid "Open the front cover."
msgstr ""

#, c-format
msgid "%d page"
msgid_plural "%d pages"
msgstr[0] ""
msgstr[1] ""
"""
HEADER = r"""msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=3; plural=n==1 ? 0 : n<5 ? 1 : 2;\n"

"""
TABLE = "en,fr,de\na dog,un chien,ein Hund\n<b> & c,d,e\n"


@pytest.fixture
def fill(tmp_path):
    """Fills a catalog in, with capital letters for a translation."""

    def translate_all(lines, nbest, jobs):
        texts = (" ".join(line.upper().split()) for line in lines)
        return (SimpleNamespace(text=text, alternatives=()) for text in texts)

    def filled(text):
        (tmp_path / "in").write_text(text)
        translator = SimpleNamespace(translate_all=translate_all, languages=("en", "fr"))
        translate_catalog(translator, open_to_translate(tmp_path / "in"), tmp_path / "out")
        return (tmp_path / "out").read_text()

    return filled


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ('msgid "a"\nmsgstr ""\n', '#, fuzzy\nmsgid "a"\nmsgstr "A"\n'),
        ('msgid "e\u0301"\nmsgstr ""\n', '#, fuzzy\nmsgid "e\u0301"\nmsgstr "É"\n'),
        (
            '#. why\n#, no-wrap\nmsgctxt "c"\nmsgid ""\n"  a \\"b\\"\\n\\n\\tc "\nmsgstr ""\n""\n',
            '#. why\n#, fuzzy, no-wrap\nmsgctxt "c"\nmsgid ""\n"  a \\"b\\"\\n\\n\\tc "\n'
            'msgstr ""\n"  A \\"B\\"\\n"\n"\\n"\n"\\tC "\n',
        ),
        (
            '#| msgid "z"\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] ""\nmsgstr[1] ""\n# end\n',
            '#, fuzzy\n#| msgid "z"\nmsgid "a"\nmsgid_plural "b"\n'
            'msgstr[0] "A"\nmsgstr[1] "B"\nmsgstr[2] "B"\n# end\n',
        ),
        ('#, fuzzy\nmsgid "a"\nmsgstr ""\n', '#, fuzzy\nmsgid "a"\nmsgstr "A"\n'),
        ('msgid "a\\033"\nmsgstr "b"\n\n#~ msgid "c"\n#~ msgstr ""\n', None),
        ('#, fuzzy\nmsgid "a"\nmsgstr "b"\n', None),
    ],
)
def test_only_untranslated_messages_change(fill, before, after):
    assert fill(HEADER + before) == HEADER + (after or before)


def test_a_catalog_without_a_header_gets_one(fill):
    assert "charset=UTF-8" in fill('msgid "é"\nmsgstr ""\n')


def test_escaped_bytes_of_another_encoding_become_letters_with_the_header(fill):
    legacy = HEADER.replace("UTF-8", "ISO-8859-1") + 'msgid "a"\nmsgstr "\\351\\033"\n'
    assert fill(legacy) == HEADER + 'msgid "a"\nmsgstr "é\\033"\n'


@pytest.mark.parametrize(("language", "is_other"), [("pl", True), ("fr_CA", False)])
def test_a_catalog_of_another_language_gets_a_warning(fill, caplog, language, is_other):
    fill(f'msgid ""\nmsgstr "Language: {language}\\n"\n\nmsgid "a"\nmsgstr ""\n')
    assert ("but the model writes fr" in caplog.text) == is_other


def test_a_message_without_a_msgstr_is_refused(fill):
    with pytest.raises(TreemtError, match="malformed"):
        fill('msgid "a"\n\n#, c-format\nmsgid "b"\nmsgstr ""\n')


def test_translate_fills_in_a_template(treemt, sample_model, tmp_path):
    (tmp_path / "a.pot").write_text(TEMPLATE)
    result = treemt("translate", "--model", sample_model("default"), tmp_path / "a.pot")
    first, second = polib.pofile(result.out)
    assert (first.msgstr, first.flags) == ("Ouvrez le capot avant.", ["fuzzy"])
    assert f"nplurals={len(second.msgstr_plural)};" in result.out
    assert second.flags == ["fuzzy", "c-format"]
    if shutil.which("msgfmt"):
        subprocess.run(["msgfmt", "-c", "-o", "-", "-"], input=result.out.encode(), check=True)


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


@pytest.mark.parametrize(("language", "count"), [("pl", 3), ("ja-JP", 1), ("ara", 6), (None, 2)])
def test_a_template_gets_the_plural_forms_of_the_models_language(language, count, caplog):
    catalog = Catalog(TEMPLATE.splitlines(), "a.pot", language)
    assert catalog.plural_forms.count == count
    assert f"nplurals={count};" in "".join(catalog.filled({}))
    assert ("those of English" in caplog.text) == (language is None)
