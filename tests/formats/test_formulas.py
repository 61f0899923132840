import re

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from mt.formats.tables.formulas import guarded, unguarded


@given(st.text("'\"=+-@a1 ", max_size=7))
@example("=cmd|' /C calc'!A0")
@settings(max_examples=1000)
def test_a_guarded_cell_is_no_formula_and_reads_back(text):
    cell = guarded(text)
    assert not re.match('"*[=+@-]', cell) or re.fullmatch("[-+]1+", cell)
    assert unguarded(cell) == text


@pytest.mark.parametrize("text", ["'-v' is unknown", "'tis", "'' -", "'+' or '-'"])
def test_apostrophes_that_others_wrote_are_text(pairs_of, text):
    assert pairs_of("a.tsv", f"source\ttarget\n{text}\tb\n") == [f"{text} = b"]


def test_convert_writes_a_table_that_reads_back(treemt, tmp_path):
    (tmp_path / "in").write_text("=1+1 ||| @a\n- Yes ||| - Oui\n")
    treemt("convert", tmp_path / "in", "--to", "tsv", "--output", tmp_path / "out")
    assert (tmp_path / "out").read_text() == "'=1+1\t'@a\n'- Yes\t'- Oui\n"
    assert treemt("convert", tmp_path / "out", "--to", "bars").out == (tmp_path / "in").read_text()
