"""Catalogs whose bytes are, or are not, in the encoding that they declare."""

import polib
import pytest

from mt.errors import TreemtError
from mt.formats.files.textfile import assuming_encoding


@pytest.fixture(params=["po", "escaped po", "mo", "tmx"])
def kind(request):
    return request.param


@pytest.fixture
def read(kind, pairs_of, caplog):
    """Saves translations, given as bytes, under a declaration, and reads them back."""
    caplog.set_level("INFO", "mt")

    def texts(declared, *targets):
        strings = [target.decode("latin-1") for target in targets]  # a character for each byte
        if kind == "escaped po":
            strings = ["".join(f"\\{byte:o}" for byte in target) for target in targets]
        text = f'msgid ""\nmsgstr "Content-Type: text/plain; charset={declared}\\n"\n'
        text += "".join(f'msgid "{n}"\nmsgstr "{string}"\n' for n, string in enumerate(strings))
        if kind == "tmx":
            unit = '<tu><tuv lang="en"><seg>a</seg></tuv><tuv lang="fr"><seg>{}</seg></tuv></tu>\n'
            text = f'<?xml version="1.0" encoding="{declared}"?>\n<tmx>\n<body>\n'
            text += "".join(map(unit.format, strings)) + "</body></tmx>"
        data = text.encode("latin-1")
        if kind == "mo":
            catalog = polib.MOFile(encoding="latin-1")
            catalog.metadata["Content-Type"] = f"text/plain; charset={declared}"
            catalog += [polib.MOEntry(msgid=str(n), msgstr=s) for n, s in enumerate(strings)]
            data = catalog.to_binary()
        return [pair.split(" = ")[1] for pair in pairs_of("a", data)]

    return texts


@pytest.mark.parametrize(
    ("declared", "actual", "text", "message"),
    [
        ("ISO-8859-1", "utf-8", "été", ""),
        ("KOI8-R", "utf-8", "кот", ""),
        ("UTF-8", "cp1252", "cœur", "read as Windows-1252"),
        ("CHARSET", "cp1252", "cœur", "read as Windows-1252"),
        ("ISO-8859-1", "cp1252", "cœur", "read as Windows-1252"),
        ("ISO-8859-2", "iso-8859-2", "čtyři", "read as ISO-8859-2"),
        *[(name, "utf-8", "été", "") for name in ("UTF-8", "ASCII", "UTF-16", "cp037", "none")],
    ],
)
def test_the_text_is_right_whatever_is_declared(read, caplog, declared, actual, text, message):
    assert read(declared, text.encode(actual), text.encode(actual)) == [text, text]
    assert len(caplog.messages) == bool(message)
    assert message in caplog.text


def test_a_string_that_is_utf8_by_chance_does_not_decide(read):
    texts = ["模式", "文件", "打开"]
    assert texts[0].encode("gbk").decode("utf-8")
    assert read("GBK", *(text.encode("gbk") for text in texts)) == texts


def test_the_encoding_that_is_chosen_is_named(read, caplog):
    read("KOI8-R", "кот".encode("cp1251"))
    assert "read as KOI8-R" in caplog.text
    assert "--encoding" in caplog.text


@pytest.mark.parametrize("kind", ["po", "mo", "tmx"])
def test_a_named_encoding_holds_over_the_declared_one(read):
    with assuming_encoding("cp1251"):
        assert read("KOI8-R", "кот".encode("cp1251")) == ["кот"]
    with assuming_encoding("utf-8"), pytest.raises(TreemtError, match="is not utf-8"):
        read("KOI8-R", "кот".encode("cp1251"))


def test_bytes_that_the_declared_encoding_lacks_are_refused(read, kind):
    place = "a: '.*est' is not ISO-8859-2" if kind == "mo" else "a:4: .*ISO-8859-2"
    with pytest.raises(TreemtError, match=f"{place}.*--encoding"):
        read("ISO-8859-2", "šest".encode("cp1250"))


def test_two_encodings_in_one_file_are_refused(read):
    old, new = "été".encode("latin-1"), "été".encode()
    with pytest.raises(TreemtError, match="is not utf-8"):
        read("ISO-8859-1", old, new, new)
    with pytest.raises(TreemtError, match="mixes UTF-8"):
        read("ISO-8859-1", old, old, new)


@pytest.mark.parametrize(
    ("encoding", "translation"),
    [
        ("cp1251", "Открыть файл"),
        ("koi8-r", "Открыть файл"),
        ("cp1252", "Fermez la fenêtre"),
        ("cp1250", "Otwórz następny plik źródłowy"),
        ("cp1253", "Άνοιγμα του αρχείου"),
        ("cp932", "ファイルを開く"),
    ],
)
def test_a_table_that_declares_nothing_is_read_right(pairs_of, encoding, translation):
    table = f'source,target\nOpen the file,"{translation}"\n'
    assert pairs_of("a.csv", table.encode(encoding)) == [f"Open the file = {translation}"]


def test_the_encoding_is_told_where_the_ascii_ends(pairs_of):
    table = "open\topen\n" * 20_000 + "Open the file\tОткрыть файл\n"
    assert pairs_of("a.tsv", table.encode("cp1251"))[-1] == "Open the file = Открыть файл"
