"""The Sphinx extension that fills in what a git host cannot show, and makes the side bar.

A line ``<!-- generate: NAME -->`` becomes the Markdown that `_GENERATORS` gives for NAME.
"""

import re
from pathlib import Path

import examples
import reference
from sphinx.application import Sphinx
from sphinx.util import logging

log = logging.getLogger(__name__)


def _side_bar() -> str:
    """A table of contents for each row of the README's table of pages."""
    manual = (examples.ROOT / "README.md").read_text("utf-8").partition("## Manual")[2]
    trees = []
    for section, cell in re.findall(r"^\| (\w[^|]*) \| (\[.*) \|$", manual, re.MULTILINE):
        pages = "\n".join(re.findall(r"\]\((.+?)\.md\)", cell))
        trees.append(f"```{{toctree}}\n:hidden:\n:caption: {section}\n\n{pages}\n```")
    return "\n\n".join(trees)


def _experiment_pages() -> str:
    return "```{toctree}\n:hidden:\n:glob:\n\n/experiments/results/*/README\n```"


_GENERATORS = {
    "commands": reference.commands,
    "python": reference.python,
    "side bar": _side_bar,
    "experiment pages": _experiment_pages,
}


def _expand(app: Sphinx, page: str, source: list[str]) -> None:
    if examples.with_blocks(source[0], examples.RESULT_TABLES) != source[0]:
        log.warning("a table differs from experiments/results: make docs-examples", location=page)
    # An experiment's outputs quote its corpus, so only whoever runs it has them.
    source[0] = re.sub(r"(?m)^.*\]\(outputs/.*$", "", source[0])
    marker = re.compile(r"^<!-- generate: (.+) -->$", re.MULTILINE)
    source[0] = marker.sub(lambda found: _GENERATORS[found[1]](), source[0])


def _write_index(app: Sphinx, error: Exception | None) -> None:
    redirect = '<!doctype html><meta http-equiv="refresh" content="0; url=README.html">\n'
    Path(app.outdir, "index.html").write_text(redirect, "utf-8")


def setup(app: Sphinx) -> None:
    app.connect("source-read", _expand)
    app.connect("build-finished", _write_index)
