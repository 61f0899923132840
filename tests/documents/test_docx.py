"""Word documents, made and read back by python-docx."""

import io
import zipfile

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.documents.filling import HOSTILE, filled, squeezed, texts

RUNS = st.lists(st.tuples(st.sampled_from(["open ", "the cover", "\t", "1"]), st.booleans()))


def saved(document):
    document.save(data := io.BytesIO())
    return data.getvalue()


def with_runs(runs):
    document = docx.Document()
    paragraph = document.add_paragraph(style="List Bullet")
    for text, is_bold in runs:
        paragraph.add_run(text).bold = is_bold or None
    return saved(document)


def with_xml(content):
    document = docx.Document()
    document.element.body.insert(0, parse_xml(f"<w:p {nsdecls('w')}>{content}</w:p>"))
    return saved(document)


def run(content):
    return f"<w:r>{content if content[0] == '<' else f'<w:t>{content}</w:t>'}</w:r>"


def first_paragraph(data):
    return docx.Document(io.BytesIO(data)).paragraphs[0]


@settings(max_examples=15)
@given(RUNS)
def test_the_identity_gives_the_same_bytes_and_capitals_keep_their_formatting(runs):
    data = with_runs(runs)
    assert filled("a.docx", data, str) == data
    paragraph = first_paragraph(filled("a.docx", data))
    letters = [(letter, bool(each.bold)) for each in paragraph.runs for letter in each.text]
    assert letters == [(letter, bold) for text, bold in runs for letter in text.upper()]
    assert paragraph.style.name == "List Bullet"


@settings(max_examples=15)
@given(HOSTILE)
def test_any_translated_text_stays_text(text):
    found = filled("a.docx", with_runs([("a", False)]), lambda _: text)
    assert squeezed(first_paragraph(found).text) == squeezed(text)


def test_a_model_translates_tables_and_headers_and_moves_formatting(translator, tmp_path):
    document = docx.Document()
    paragraph = document.add_paragraph()
    for text in "Op", "en the ", "front", " cover.":
        paragraph.add_run(text).italic = text == "front" or None
    document.add_table(1, 1).cell(0, 0).text = "Close the cover."
    document.sections[0].header.paragraphs[0].text = "Open the tray."
    document.save(tmp_path / "en.docx")
    translator.translate_file(tmp_path / "en.docx", tmp_path / "fr.docx")
    found = docx.Document(tmp_path / "fr.docx")
    runs = [(each.text, each.italic) for each in found.paragraphs[0].runs]
    assert runs == [("Ouvrez le capot ", None), ("avant", True), (".", None)]
    assert found.tables[0].cell(0, 0).text == "Fermez le capot."
    assert found.sections[0].header.paragraphs[0].text == "Ouvrez le bac."


def test_fields_notes_and_text_boxes_stay_whole():
    field = '<w:fldChar w:fldCharType="{}"/>'.format
    instruction = (
        run(field("begin")) + run("<w:instrText>REF a</w:instrText>") + run(field("separate"))
    )
    box = run(f"<w:pict><w:txbxContent><w:p>{run('inside')}</w:p></w:txbxContent></w:pict>")
    note, removed = (
        run('<w:footnoteReference w:id="2"/>'),
        "<w:del><w:r><w:delText>b</w:delText></w:r></w:del>",
    )
    data = with_xml(
        run("see") + instruction + run("-here") + run(field("end")) + note + removed + box
    )
    assert texts("a.docx", data) == ["inside", "see-here"]
    written = zipfile.ZipFile(io.BytesIO(filled("a.docx", data))).read("word/document.xml").decode()
    assert [
        part for part in (instruction, note, removed, "INSIDE", "-HERE") if part not in written
    ] == []


def with_part(name, content):
    with zipfile.ZipFile(data := io.BytesIO(with_runs([])), "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return data.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: with_runs([])[:5000], "damaged"),
        (lambda: b"Open the cover.", "no Word document"),
        (lambda: with_part("large", b" " * 30_000_000), "would unpack"),
        (lambda: with_part("a.xml", '<!DOCTYPE a [<!ENTITY b "c">]><a/>'), "entity"),
    ],
)
def test_a_file_that_will_not_do_is_refused(translate, make, cause):
    assert cause in translate("a.docx", make(), status=2)
