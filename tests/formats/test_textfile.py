import bz2
import gzip
import lzma
import os
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from unittest.mock import patch

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from mt import TreemtError
from mt.formats import FORMATS
from mt.formats.detect import open_input
from mt.formats.files import limits, textfile
from mt.formats.files.textfile import assuming_encoding, read_lines
from mt.formats.files.yaml_file import read_yaml

ROW = "{}\t{}\t_\tX\t_\t_\t{}\tdep\t_\t_\n"
FILES = {
    "text": "un café\ndéjà vu\n",
    "conllu": ROW.format(1, "un", 2) + ROW.format(2, "café", 0) + "\n"
    + ROW.format(1, "déjà", 2) + ROW.format(2, "vu", 0) + "\n",
    "brackets": "(NP (D un) (N café))\n\n(S\n  (A déjà)\n  (V vu))\n",
    "tiger": '<?xml version="1.0"?>\n<corpus><body>\n<s id="a"><graph><terminals>\n'
    '<t id="1" word="un"/> <t id="2" word="café"/></terminals></graph></s>\n\n'
    '<s id="b"><graph><terminals><t id="3" word="déjà"/>\n<t id="4" word="vu"/>\n'
    "</terminals></graph></s></body></corpus>\n",
}  # fmt: skip
SAVED_AS = {
    "UTF-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16-BE without a mark": lambda text: text.encode("utf-16-be"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
    "no final newline": lambda text: text.rstrip().encode(),
    "more blank lines": lambda text: text.replace("\n\n", "\n\n \n\n").encode(),
    "more spaces": lambda text: text.replace(" ", "   ").replace("\n", "  \n").encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "xz of UTF-16": lambda text: lzma.compress(text.encode("utf-16")),
    "bzip2": lambda text: bz2.compress(text.encode()),
}


@pytest.fixture
def file(tmp_path):
    def write(data):
        path = tmp_path / "input.gz"
        path.write_bytes(data if isinstance(data, bytes) else data.encode())
        return path

    return write


@pytest.mark.parametrize("format", FILES)
@pytest.mark.parametrize("way", SAVED_AS)
def test_a_file_reads_the_same_however_it_was_saved(file, format, way, caplog):
    clean = list(mt.read_trees(file(FILES[format])))
    assert [tree.words for tree in clean] == [("un", "café"), ("déjà", "vu")]
    opened = open_input(file(SAVED_AS[way](FILES[format])))
    assert (type(opened.format), list(opened.sentences())) == (FORMATS[format], clean)
    assert ("Windows-1252" in caplog.text) == (way == "Windows-1252")


@pytest.mark.parametrize("way", SAVED_AS)
def test_so_do_linked_trees_and_settings(file, way):
    dublin = "(N-1 café)\n(N-1 thé)\n1 1\n\n(N-1 a)\n(N-1 b)\n\n"
    first, second = mt.read_linked_trees(file(SAVED_AS[way](dublin)))
    assert (first.source.words, first.links, second.links) == (("café",), ((0, 0),), ())
    assert read_yaml(file(SAVED_AS[way]("a:\n  b: café\n"))).data == {"a": {"b": "café"}}


@pytest.mark.parametrize("format", FILES)
@pytest.mark.parametrize("encoding", ["cp1254", "gb18030", "utf-16-be", "utf-16"])
def test_a_named_encoding_overrides_detection(file, format, encoding, caplog):
    path = file(FILES[format].replace("café", "şiş").encode(encoding))
    with assuming_encoding(encoding):
        assert next(mt.read_trees(path)).words == ("un", "şiş")
    assert not caplog.text


def test_a_named_encoding_holds_over_valid_utf8_but_only_in_its_block(file):
    path = file("é")
    with assuming_encoding("latin-1"):
        assert list(read_lines(path)) == ["Ã©"]
    assert list(read_lines(path)) == ["é"]


def test_a_named_encoding_spares_utf8_settings_and_the_package(file):
    rules = Path(mt.__file__).parent / "trees" / "head_rules.yaml"
    with assuming_encoding("utf-16-le"):
        assert read_yaml(file("a: é")).data == {"a": "é"}
        assert list(read_lines(rules)) == rules.read_text().splitlines()
    with assuming_encoding("cp1254"):
        assert read_yaml(file("a: ş".encode("cp1254"))).data == {"a": "ş"}


@pytest.mark.parametrize("name", ["klingon", "hex", "rot13", "", "a\0"])
def test_an_unknown_encoding_is_refused(name):
    with pytest.raises(TreemtError, match="no encoding"), assuming_encoding(name):
        pass


def test_a_wrong_encoding_is_refused_at_its_line(file):
    with assuming_encoding("utf-8"), pytest.raises(TreemtError, match=":2: the line is not utf-8"):
        list(read_lines(file(b"a\ncaf\xe9\n")))


def test_xml_is_read_in_the_encoding_that_it_declares(file, caplog):
    text = FILES["tiger"].replace("?>", ' encoding="ISO-8859-9"?>').replace("café", "şiş")
    assert next(mt.read_trees(file(text.encode("iso8859-9")))).words == ("un", "şiş")
    assert "read as ISO-8859-9" in caplog.text


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("é\n".encode() + b"\xe9\n", ":2: the line is not utf-8"),
        (b"abcdefgh\nb\0c\n", ":2: this is not a text file"),
        (gzip.compress(b"a b\n" * 100)[:-9], "damaged or cut off"),
        (bz2.compress(b"a b\n" * 100)[:20] + b"x" * 99, "damaged or cut off"),
        (b"a\n" + b"x" * (limits.LINE_CHARACTERS + 1), ":2: the line has more than 1,000,000"),
    ],
    ids=["mixed", "binary", "gzip", "bzip2", "long"],
)
def test_what_is_not_text_is_refused(file, data, message):
    with pytest.raises(TreemtError, match=message):
        list(read_lines(file(data)))


def test_xml_may_be_one_long_line(file):
    text = FILES["tiger"].replace("\n", "").replace("<body>", "<body>" + "<x/>" * 300_000)
    assert len(list(mt.read_trees(file(text)))) == 2


@pytest.fixture
def pipe():
    """The name of a pipe, its writer, and a way to run a call that fails if it blocks."""
    reader, writer = os.pipe()
    with ThreadPoolExecutor(1) as pool, os.fdopen(writer, "w", buffering=1) as stream:
        yield f"/dev/fd/{reader}", stream, lambda call: pool.submit(call).result(30)
    os.close(reader)


@pytest.mark.parametrize(
    ("first", "words"),
    [
        ("hello there\n", ("hello", "there")),
        ("\n", ()),
        ("# of flights\n", ("#", "of", "flights")),
        ("(\n", ("(",)),
        ("<s> a\n", ("<s>", "a")),
        ("(S (N a))\n", ("a",)),
        ("(S-1 (N-2 a))\n", ("a",)),
        ("(())\n", ()),
        ("# text = a\n" + ROW.format(1, "a", 0) + "\n", ("a",)),
        ('<corpus><s><graph><t id="1" word="a"/></graph></s>\n', ("a",)),
    ],
)
def test_a_sentence_from_a_pipe_is_read_without_waiting_for_the_next(pipe, first, words):
    name, writer, promptly = pipe
    writer.write(first)
    assert promptly(lambda: next(mt.read_trees(name))).words == words


def test_a_treebank_in_a_pipe_may_start_with_an_empty_line(pipe):
    name, writer, promptly = pipe
    writer.write("\n" + FILES["conllu"])
    assert promptly(lambda: next(mt.read_trees(name))).words == ("un", "café")


def test_a_treebank_after_a_pause_is_not_taken_for_text(pipe):
    name, writer, promptly = pipe
    writer.write("\n")
    sentences = promptly(lambda: mt.read_trees(name))
    writer.write(FILES["conllu"])
    with pytest.raises(TreemtError, match=":2: a treebank starts here"):
        promptly(lambda: [next(sentences), next(sentences)])


@given(st.text("aé\u0301\ufeff\r\n\n\udce9", max_size=30), st.integers(1, 12))
def test_blocks_give_the_lines_that_are_read_one_by_one(tmp_path_factory, text, size):
    def outcome(block_size):
        with patch.object(textfile, "_BLOCK_CHARACTERS", block_size):
            try:
                return list(read_lines(path))
            except TreemtError as error:
                return str(error)

    path = tmp_path_factory.getbasetemp() / "blocks.txt"
    path.write_bytes(text.encode(errors="surrogateescape"))
    with patch.object(textfile.TextFile, "_is_clean", return_value=False):
        expected = outcome(0)
    assert outcome(size) == expected
