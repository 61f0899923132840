"""Plain text, in which each line is translated by itself, and each cell between tabs."""

import re

from mt.documents.base import Document, Filler
from mt.documents.catalogs.icu import with_branches
from mt.documents.passage import Codes, Passage

_LAYOUT = re.compile(r"([\t\r\v\f]+)")


class PlainText(Document):
    """It keeps all its white space but that between words."""

    def write(self, fill: Filler) -> str:
        def cells(passage: Passage) -> str:
            return "".join(fill(passage.with_text(part)) for part in _LAYOUT.split(passage.text))

        lines = []
        for number, line in enumerate(self.content.text.split("\n"), 1):
            codes = Codes()
            passage = Passage(codes.text(line), codes, number, "p")
            lines.append(codes.written(with_branches(passage, fill, cells)))
        return "\n".join(lines)
