"""CSV, TSV, workbooks and bars."""

import gzip
import io
import zipfile

import openpyxl
import pytest

import mt
from mt.errors import TreemtError

PAIRS = ["a dog = un chien", "a cat = un chat"]
THREE = "en-US,fr,German\na dog,un chien,ein Hund\n"


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(data := io.BytesIO())
    return data.getvalue()


@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
@pytest.mark.parametrize(
    "table",
    [
        "source/target\na dog/un chien\na cat/un chat\n",
        "English/French\na dog/un chien\n\n/\na cat/un chat\n",
        "Target/Source\nun chien/a dog\nun chat/a cat\n",
        "Animals\n\nEN/fr_CA\na dog/un chien\na cat/un chat\n",
        "Made by/Ann\n\nes/shp\na dog/un chien\na cat/un chat\n",
        "id/en/fr/comment\n1/a dog/un chien/good one\n2/a cat/un chat\n",
        "id/Wolof/Pulaar\nx/a dog/un chien\ny/a cat/un chat\n",
        "en/id\na dog/un chien\nen/id\na cat/un chat\n",
        "/source_text/Target (fr)\n/a dog/un chien\n/a cat/un chat\n",
        '"en"/"fr"\n"a dog"/"un chien"\n"a cat"/"un chat"\n',
        'a dog/"un\nchien"\na cat/un chat\n',
        "1/a dog/un chien/0.9\n2/a cat/un chat/0.8\n",
        "a dog/un chien\na cat/un chat\n",
    ],
)
def test_a_table_as_people_keep_it(pairs_of, table, delimiter):
    name = "a.tsv" if delimiter == "\t" else "a.csv"
    assert pairs_of(name, table.replace("/", delimiter)) == PAIRS


def test_csv_is_known_by_its_header_or_its_name(pairs_of):
    assert pairs_of("a", "Title\nsource,target\na dog,un chien\na cat,un chat\n") == PAIRS
    assert pairs_of("A.CSV.gz", gzip.compress(b"sep=;\na dog;un chien\na cat;un chat\n")) == PAIRS
    assert pairs_of("a.csv", "Yes, go;Oui, va\n") == ["Yes, go = Oui, va"]
    with pytest.raises(TreemtError, match="Give --target"):
        pairs_of("a.txt", "Yes, we go.\nNo, we stay.\n")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", "Yes, we go.\nNo, we stay."),
        ("a.txt", "English, French\nand German, too"),
        ("a.txt", "1,5\n2,5"),
        ("a.txt", 'msgid "x" is a keyword\nof gettext'),
        ("a.txt", "1 2 3 4 5 6 7 8 9 10 11 12 13"),
        ("a.csv", "One column.\nYes, only one.\nNo more."),
    ],
)
def test_text_is_not_a_table(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    assert [" ".join(s.words) for s in mt.read_trees(tmp_path / name)] == text.split("\n")


@pytest.mark.parametrize(
    "text",
    [
        '"Hello."\t"Bonjour."',
        '"Go," he said.\t"Va", dit-il.\n"Stop\t"Halte',
        'a 5" disk\tun disque de 5"',
        '"Wait\t"Attends\nfor me."\tmoi."',
        'He said\t"Il dit\nno."\tnon."\nx "y"\tz',
        'the "" string\tla chaîne ""',
        "English\tAnglais\nFrench\tFrançais",
        "Source\tSource\nTarget\tCible",
        "Si\tJa\nEstá bien\tSchon gut",
        "no\tne\nyes\tano",
        "it\tes\nshe\tsie",
        "Input\tEntrée\nOutput\tSortie",
        "Source\tFuente\nOpen it\tÁbrelo",
        "Translation\tTraduction\nOpen it\tOuvrez-le",
        "Good day\tBonjour\nsource\ttarget",
    ],
)
def test_raw_pairs_are_read_verbatim_from_the_first_line(pairs_of, text):
    assert pairs_of("a.tsv", text) == text.replace("\t", " = ").split("\n")


def test_a_spreadsheets_quoting_is_undone_wherever_it_starts(pairs_of):
    text = "a\tb\n" * 3000 + '"say ""yes"" now"\t"dites ""oui"""\n'
    assert pairs_of("a.tsv", text)[-1] == 'say "yes" now = dites "oui"'


def test_a_pair_with_its_links_is_no_header(pairs_of):
    assert pairs_of("a", "file\tfichier\t0-0\n") == ["file = fichier"]


def test_excel_quotes_the_cells_of_a_tsv_that_have_commas(pairs_of):
    assert pairs_of("a", 'en\tfr\n"Yes, go"\tVa\n') == ["Yes, go = Va"]
    assert pairs_of("a", 'en\tfr\n"Yes, go"\t"Va"\n') == ['"Yes, go" = "Va"']


@pytest.mark.parametrize("title", ["Animals,\n,\n", "# Made today\n# by Ann\n"])
def test_titles_need_no_header_below_them(pairs_of, title):
    assert pairs_of("a.csv", title + "a dog,un chien\na cat,un chat\n") == PAIRS


def test_bars_need_no_spaces(pairs_of):
    assert pairs_of("a", "a dog||| un chien\na cat|||un chat\n") == PAIRS
    assert pairs_of("a", "a dog ||| un chien\na cat|||un chat\n") == PAIRS


def test_pairs_know_their_lines(pairs_of):
    assert pairs_of("a.csv", 'Title\nen,fr\n"a\nb",c\n\nd,e\n', lines=True) == [3, 6]
    assert pairs_of("a", "a\tb\n\nc\td\n", lines=True) == [1, 2, 3]
    assert pairs_of("a", "a ||| b\nc ||| d\n", lines=True) == [1, 2]
    assert pairs_of("a", workbook(s=[["T"], [], ["en", "fr"], ["a", "b"]]), lines=True) == [4]


@pytest.mark.parametrize(
    ("text", "source", "target", "expected"),
    [
        (THREE, "EN", "de", "a dog = ein Hund"),
        (THREE, "french", "en_us", "un chien = a dog"),
        (THREE, "3", "2", "ein Hund = un chien"),
        ("en,fr\na dog,un chien\n", "fr", None, "un chien = a dog"),
        ("en,fr\na dog,un chien\n", None, "en", "un chien = a dog"),
        ("Wolof,Old Pulaar\nxaj,rawaandu\n", "old pulaar", "wolof", "rawaandu = xaj"),
        ("source,target\na dog,un chien\n", "en", "fr", "a dog = un chien"),
        ("source,target\na dog,un chien\n", "target", "source", "un chien = a dog"),
        ("source,fr,de\na dog,un chien,ein Hund\n", "en", "de", "a dog = ein Hund"),
    ],
)
def test_columns_are_chosen(pairs_of, text, source, target, expected):
    assert pairs_of("a.csv", text, source, target) == [expected]


@pytest.mark.parametrize(
    ("text", "languages", "message"),
    [
        (THREE, (), ":1: .*en-US, fr, German.*--source-language"),
        (THREE, ("en",), "not clear which"),
        (THREE, ("en", "es"), "the file has en-US, fr, German"),
        ("en,fr,id\na dog,un chien,seekor anjing\n", (), "not clear which"),
        ("en-US,en-GB,fr\na b,c d,e f\n", ("en", "fr"), "could be en-US"),
        ("a b,c d,e f\n", (), ":1: the line has 3 columns.*--source-language 1"),
        ("en,fr\na,b\nYes, go,Va\n", (), ":3: the line has 3 columns instead of 2"),
        ('en,fr\na,b\n"c,d\ne,f\n', (), ":3: a cell starts with a quotation mark"),
    ],
)
def test_a_doubtful_table_says_what_to_do(pairs_of, text, languages, message):
    with pytest.raises(TreemtError, match=message):
        pairs_of("a.csv", text, *languages)


def test_a_workbook(pairs_of):
    rows = [["Animals"], [], ["No.", "English", "French", "Notes"], [1, "a dog", "un chien", "ok"]]
    rows += [[], [2, "a_x000D_\ncat", "un chat"], [3, 12, 1.5], [4, "a cow", "#N/A"]]
    data = workbook(About=[["Read me"]], Pairs=rows)
    assert pairs_of("a.xlsx", data) == [*PAIRS, "12 = 1.5", "a cow = "]


def test_only_a_real_percent_format_scales_its_cell(pairs_of):
    book = openpyxl.Workbook()
    book.active.append(["en", "fr"])
    book.active.append([0.5, 50])
    book.active["A2"].number_format, book.active["B2"].number_format = "0%", '0"%"'
    book.save(data := io.BytesIO())
    assert pairs_of("a.xlsx", data.getvalue()) == ["50% = 50%"]


def test_sheets_are_chosen_by_their_languages(pairs_of):
    data = workbook(F=[["en", "fr"], ["a dog", "un chien"]], G=[["en", "de"], ["a dog", "Hund"]])
    assert pairs_of("a.xlsx", data, "en", "de") == ["a dog = Hund"]
    with pytest.raises(TreemtError, match=r"several sheets .* F \(en, fr\), G \(en, de\)"):
        pairs_of("a.xlsx", data)


@pytest.mark.parametrize(
    ("sheet", "message"),
    [
        (b" " * 20_000_000, "would unpack"),
        (b"<worksheet", "damaged"),
        (b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet/>', "entity"),
    ],
    ids=["bomb", "damaged", "entity"],
)
def test_a_bad_workbook_is_refused(pairs_of, sheet, message):
    good, data = zipfile.ZipFile(io.BytesIO(workbook(s=[["a", "b"]]))), io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as bad:
        for name in good.namelist():
            bad.writestr(name, sheet if "sheet1" in name else good.read(name))
    with pytest.raises(TreemtError, match=message):
        pairs_of("a.xlsx", data.getvalue())


def test_a_cut_off_workbook_and_other_binary_files_are_refused(pairs_of):
    with pytest.raises(TreemtError, match="cut off"):
        pairs_of("a.xlsx", workbook(s=[["a", "b"]])[:-100])
    with pytest.raises(TreemtError, match="save a spreadsheet as CSV"):
        pairs_of("a.xls", b"\xd0\xcf\x11\xe0\0\0")


def headerless(name, *rows):
    """The name and content of a file with these rows, in the format that the name stands for."""
    if name.endswith(".xlsx"):
        return name, workbook(s=rows)
    separator = {"a.csv": ",", "bar.csv": "|", "a.tsv": "\t", "a.txt": " ||| "}[name]
    return name, "".join(separator.join(row) + "\n" for row in rows)


each_table = pytest.mark.parametrize("name", ["a.csv", "bar.csv", "a.tsv", "a.txt", "a.xlsx"])
ROWS = [pair.split(" = ") for pair in PAIRS]


@each_table
@pytest.mark.parametrize("gap", [0, 1])
def test_a_padded_title_is_skipped_with_a_warning(pairs_of, caplog, name, gap):
    assert pairs_of(*headerless(name, ["Animals", ""], *[["", ""]] * gap, *ROWS)) == PAIRS
    assert f"{name}:1: 'Animals' is skipped as a title" in caplog.text
    assert f"the pairs start at line {2 + gap}" in caplog.text


@pytest.mark.parametrize("name", ["a.tsv", "a.txt"])
def test_empty_and_one_sided_pairs_keep_their_places_if_they_are_no_titles(pairs_of, caplog, name):
    rows = ["", ""], ROWS[0], ["a cow", ""]
    assert pairs_of(*headerless(name, *rows)) == [" = ", PAIRS[0], "a cow = "]
    assert "title" not in caplog.text


@each_table
def test_without_a_header_the_assumed_sides_are_told(pairs_of, caplog, name):
    caplog.set_level("INFO", "mt")
    pairs_of(*headerless(name, *ROWS))
    (message,) = caplog.messages
    assert "column 1 is the source ('a dog') and column 2 the target ('un chien')" in message
    assert "--source-language 2 --target-language 1" in message


def test_the_columns_that_are_told_are_those_with_words(pairs_of, caplog):
    caplog.set_level("INFO", "mt")
    pairs_of("a.csv", f"7,{'a dog ' * 99},un chien\n", "en", "fr")
    (message,) = caplog.messages
    assert "--source-language 3 --target-language 2" in message
    assert "a dog " * 9 not in message


@each_table
@pytest.mark.parametrize("columns", [("2", "1"), ("2", None), (None, "1"), ("2", "fr")])
def test_without_a_header_numbers_choose_the_sides(pairs_of, caplog, name, columns):
    caplog.set_level("INFO", "mt")
    assert pairs_of(*headerless(name, *(row[::-1] for row in ROWS)), *columns) == PAIRS
    assert not caplog.messages


@each_table
@pytest.mark.parametrize("columns", [("3", "1"), ("1", "1"), ("3", None), (None, "0")])
def test_a_number_that_is_no_side_is_refused(pairs_of, name, columns):
    with pytest.raises(TreemtError, match="the file has"):
        pairs_of(*headerless(name, *ROWS), *columns)


@pytest.mark.parametrize("separator", ["\t", " ||| "])
@pytest.mark.parametrize("empty", ["", "  ", "/"])
def test_an_empty_line_keeps_its_place_with_a_warning(pairs_of, caplog, separator, empty):
    text = f"a dog/un chien\n{empty}\n{empty}\na cat/un chat\n".replace("/", separator)
    assert pairs_of("a", text) == [PAIRS[0], " = ", " = ", PAIRS[1]]
    assert "a:2: an empty line is read as an empty pair" in caplog.text
    assert "Such lines: 2" in caplog.text


@pytest.mark.parametrize("separator", ["\t", " ||| "])
def test_a_title_needs_no_separator_if_all_the_rest_has_one(pairs_of, caplog, separator):
    text = "Animals\n\na dog/un chien\na cat/un chat\n".replace("/", separator)
    assert pairs_of("a", text) == PAIRS
    assert "a:1: 'Animals' is skipped as a title" in caplog.text
    with pytest.raises(TreemtError, match="Give --target"):
        pairs_of("a", text + "Plants\n")


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.csv", "", "a.csv: the file is empty"),
        ("a.tsv", "", "a.tsv: the file is empty"),
        ("a.csv", "en,fr\n", ":1: there are no pairs below the header"),
        ("a.tsv", "en\tfr\n\n", ":1: there are no pairs below the header"),
    ],
)
def test_a_table_without_pairs_is_refused(pairs_of, name, text, message):
    with pytest.raises(TreemtError, match=message):
        pairs_of(name, text)


def test_a_cell_that_is_too_long_is_refused_as_such(pairs_of):
    with pytest.raises(TreemtError, match=r"a\.csv:3: a cell has more than 131,072 characters"):
        pairs_of("a.csv", f"source,target\na,b\nc,{'d' * 140_000}\n")
