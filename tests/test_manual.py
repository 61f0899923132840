"""The parts of the manual that are generated and committed."""

import importlib
from pathlib import Path

TOOLS = Path(__file__).parents[1] / "docs" / "tools"


def test_the_page_of_settings_is_current(monkeypatch):
    monkeypatch.syspath_prepend(TOOLS)
    reference = importlib.import_module("reference")
    page = reference.SETTINGS_PAGE.read_text("utf-8")
    assert "| `search.beam` † |" in page
    assert page == reference.current_settings_page(), "run: python docs/tools/reference.py"
