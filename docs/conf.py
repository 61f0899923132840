"""Sphinx settings. The source folder is the whole checkout, so links work on a git host too."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent / "tools"))

project = html_title = "treemt"
extensions = ["myst_parser", "sphinx.ext.autodoc", "manual"]

root_doc = "README"
include_patterns = [
    "README.md",
    "CHANGELOG.md",
    "docs/**.md",
    "experiments/results/*/README.md",
    "models/README.md",
    "sample/README.md",
]
exclude_patterns = [".*", "**/.*", "build", "mt", "tests", "experiments/results/*-small"]

myst_heading_anchors = 4
# They would turn the two hyphens of an option into a dash.
smartquotes = False
default_role = "literal"
highlight_language = "text"
autodoc_member_order = "bysource"
autodoc_typehints = "description"
autodoc_typehints_description_target = "documented"
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_show_copyright = False
html_copy_source = False
html_static_path = ["static"]
html_css_files = ["manual.css"]
