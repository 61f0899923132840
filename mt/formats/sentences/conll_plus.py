"""CoNLL-U Plus, whose first line names its columns. PARSEME's .cupt files are of this kind."""

import re
from collections.abc import Iterator
from dataclasses import replace

from mt.errors import TreemtError
from mt.formats.base import InputFile, SentenceFormat
from mt.formats.files import kinds
from mt.formats.head import Head
from mt.formats.sentences.conll import ConllU
from mt.trees.sentence import Sentence

_DECLARATION = re.compile(r"#\s*global\.columns\s*=(.*)")
_STANDARD = ["ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC"]


class RearrangedConll(SentenceFormat):
    """A format whose lines become those of CoNLL-U one for one, so that errors name the line."""

    kind = kinds.CONLL
    holds_trees = True

    def as_conllu(self, file: InputFile) -> Iterator[str]:
        """The file's lines, with the columns of CoNLL-U."""
        raise NotImplementedError

    def read(self, file: InputFile) -> Iterator[Sentence]:
        return ConllU().read(replace(file, lines=self.as_conllu(file)))

    def read_unparsed(self, file: InputFile) -> Iterator[Sentence]:
        return ConllU().read_unparsed(replace(file, lines=self.as_conllu(file)))


def cells_of(line: str) -> list[str]:
    """A word's columns, which tabs separate or, in a line without tabs, spaces."""
    line = line.strip(" \t")
    return [cell.strip(" ") or "_" for cell in (line.split("\t") if "\t" in line else line.split())]


class ConllUPlus(RearrangedConll):
    """Dependency trees with some of CoNLL-U's columns, in any order and among others."""

    not_read = "columns that CoNLL-U does not have"

    def detect(self, head: Head) -> bool:
        declared = filter(None, map(_DECLARATION.match, head.opening_comments()))
        return any(found[1].upper().split() != _STANDARD for found in declared)

    def as_conllu(self, file: InputFile) -> Iterator[str]:
        columns, word = _STANDARD, 0
        for number, line in enumerate(file.lines, 1):
            line = line.strip(" \t")
            if declared := _DECLARATION.match(line):
                columns = _checked(declared[1].upper().split(), file.name, number)
                yield ""  # the declaration would be untrue of the tree
            elif not line or (line[0] == "#" and (columns[0] == "ID" or "\t" not in line)):
                word = word if line else 0
                yield line
            else:
                word += 1
                cells = cells_of(line)
                if len(cells) != len(columns):
                    raise TreemtError(
                        f"the line has {len(cells)} columns, and global.columns names "
                        f"{len(columns)}",
                        "Separate the columns with single tabs, and write _ in empty ones.",
                        file.name,
                        number,
                    )
                row = {"ID": str(word)} | dict(zip(columns, cells, strict=True))
                yield "\t".join(row.get(column, "_") for column in _STANDARD)


def _checked(columns: list[str], name: str, line: int) -> list[str]:
    for needed in ("FORM", "HEAD"):
        if needed not in columns:
            raise TreemtError(
                f"global.columns has no {needed}, so the file holds no trees",
                "Add that column, or give the sentences as text.",
                name,
                line,
            )
    return columns
