"""Which format a file is taken for, folders, and the layout of plain text."""

import io
import sys

import pytest

from mt.formats.files import limits


@pytest.mark.parametrize(
    ("name", "content", "kind"),
    [
        ("a.properties", "open=Open the cover\n", "Java properties"),
        ("a.txt", "\\v 3 Open the cover\n", "USFM"),
        ("a", "%PDF-1.7\n", "PDF"),
        ("a.ts", "let open = 1\n", "source code"),
        ("a", '<?xml version="1.0"?>\n<a>Open</a>', "XML"),
        ("a.odt", b"PK\3\4", "OpenDocument"),
    ],
)
def test_what_cannot_be_written_back_is_refused_by_its_name(translate, name, content, kind):
    assert f"this is {kind}," in translate(name, content, status=2)


def test_the_option_overrules_the_name_and_names_standard_input(
    translate, treemt, sample_model, monkeypatch
):
    assert translate("a.md", "Open the\ncover.\n", "--format", "text").count("\n") == 2
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"# Open the [cover](a).\r\n")))
    result = treemt("translate", "--model", sample_model("default"), "--format", "markdown")
    assert result.out == "# Ouvrez le [capot](a).\r\n"


def test_a_document_past_the_limit_is_refused(translate, monkeypatch):
    monkeypatch.setattr(limits, "DOCUMENT_SIZE", 20)
    assert "a.md:2: the document has more" in translate("a.md", "Open the cover.\n" * 9, status=2)


def test_a_paragraph_past_the_limit_is_refused_with_its_line(translate):
    assert "a.md:3: the sentence has more" in translate("a.md", "a\n\n" + "b c\n" * 9999, status=2)


def test_a_folder_becomes_a_folder_despite_one_bad_file(treemt, sample_model, tmp_path):
    files = {"a.md": "# Open the cover.", "in/b.txt": "\tClose the cover.\n", "c.css": "cover {}"}
    for name, text in (files | {"bad.json": "{", ".git/d.md": "a"}).items():
        (tmp_path / "en" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "en" / name).write_text(text)
    (tmp_path / "private.txt").write_text("a")
    (tmp_path / "en" / "link.txt").symlink_to(tmp_path / "private.txt")
    command = "translate", "--model", sample_model("default"), tmp_path / "en", "--output"
    for _ in range(2):
        result = treemt(*command, output := tmp_path / "fr")
        assert "files left out: 1 (bad.json)" in result.err
        assert result.status == 2
        written = {p.relative_to(output).as_posix(): p.read_text() for p in output.rglob("*.*")}
        assert written == files | {"a.md": "# Ouvrez le capot.", "in/b.txt": "\tFermez le capot.\n"}
    assert "lies in the other" in treemt(*command, tmp_path / "en" / "fr").err
    assert "into a folder" in treemt(*command, "-").err


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("  Open the cover.\t\tClose the tray.\t12", "  Ouvrez le capot.\t\tFermez le bac.\t12"),
        ("{n, select, a {Open {x}.} other {Close the tray.}}",
         "{n, select, a {Ouvrez {x}.} other {Fermez le bac.}}"),
        (r"Open C:\My Front Cover\The Tray\a.ini.", r"Ouvrez C:\My Front Cover\The Tray\a.ini."),
        ("Open <front cover>.", "Ouvrez <front cover>."),
        ("Open [[cover]].", "Ouvrez [[cover]]."),
        ("Open %#@cover@.", "Ouvrez %#@cover@."),
        ("Open a.example.org/cover/?q=%s", "Ouvrez a.example.org/cover/?q=%s"),
        ("Open the front cover(s).", "Ouvrez le capot(s) avant."),
    ],
)  # fmt: skip
def test_a_line_of_plain_text_keeps_its_layout_and_its_literals(
    translate, translator, before, after
):
    assert translate("a.txt", before) == after + "\n"
    found = translator.translate(before, nbest=2, explain=True)
    assert (found.text, found.explanation.target_words) == (after, found.words)
