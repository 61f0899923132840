"""CoNLL-U and CoNLL-X, which share their first eight columns."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import groupby, islice, repeat
from operator import itemgetter
from typing import cast

from mt.errors import TreemtError
from mt.formats.base import InputFile, SentenceFormat
from mt.formats.files import kinds, limits
from mt.formats.files.textfile import FilePath
from mt.formats.head import Head
from mt.formats.outputs import write_lines
from mt.formats.sentences.losses import only_in_conllu
from mt.trees.sentence import (
    DependencyTree,
    PhraseTree,
    Sentence,
    Unparsed,
    id_in,
)
from mt.trees.to_dependencies import to_dependencies

_OPENING_COMMENT = re.compile(r"#\s*(sent_id|text|global\.columns)\s*=|#\s*new(doc|par)\b")
_ROW = re.compile(r"\d[\d.-]* *(\t[^\t]*){5,}|1( +\S+){5} +\d+( +\S+){3}")
_ROW_START = re.compile(r"\d[\d.-]*[^\w.-]")
COLUMNS = 10

_RANGE_OR_EMPTY_NODE = re.compile(r"\d+[-.]\d+")
_SENTENCE_COMMENT = re.compile(r"#\s*(sent_id|text)\s*=")
# CoNLL-U has no sentence without words, and other readers skip a block of comments alone.
# So such a sentence is written with this one row and text, and read back as empty.
_EMPTY_MARK = "EmptyLine=Yes"
_EMPTY_ROW = ("1", "_", "_", "X", "_", "_", "0", "root", "_", _EMPTY_MARK)
_EMPTY_TEXT, _NO_TEXT = "# text = _", "# text ="
_MOST_LINES = 3 * limits.SENTENCE_WORDS
_LONGEST_REGULAR = 200
# Looking numbers up is quicker than converting them.
_POSITIONS = {f"{number}": number - 1 for number in range(limits.SENTENCE_WORDS + 1)}
# The first cell of each row. Its line feed shows that the row before has no more and no fewer.
_ROW_STARTS = ("1", *[f"\n{number}" for number in range(2, _LONGEST_REGULAR + 1)])


def parse(lines: Iterable[str], name: str) -> Iterator[DependencyTree]:
    """Read a tree from each block of lines. The file's `name` is for errors."""
    return (_parse_block(block, name, first_line) for block, first_line in _blocks(lines, name))


def split(lines: Iterable[str], name: str) -> Iterator[Unparsed]:
    """Find each sentence and its id, leaving the work of reading its tree until it is needed."""
    for block, first_line in _blocks(lines, name):
        yield Unparsed(id_in(block), partial(_parse_block, block, name, first_line))


def _blocks(lines: Iterable[str], name: str) -> Iterator[tuple[list[str], int]]:
    """Each run of lines between empty ones, with the number of its first."""
    number = 1
    for has_text, run in groupby(map(str.strip, lines, repeat(" \t")), bool):
        if not has_text:
            number += sum(1 for _ in run)
            continue
        block = list(islice(run, _MOST_LINES + 1))
        if len(block) > _MOST_LINES:
            _parse_block(block, name, number)  # finds a missing empty line
            raise limits.too_large(_MOST_LINES, "lines", name, number)
        # A sentence without words keeps its place, or the two sides would fall out of step.
        if block[-1][0] != "#" or any(r[0] != "#" or _SENTENCE_COMMENT.match(r) for r in block):
            yield block, number
        number += len(block)


def _parse_block(block: list[str], name: str, first_line: int) -> DependencyTree:
    return _parse_regular(block, name, first_line) or _parse_by_line(block, name, first_line)


def _parse_regular(block: list[str], name: str, first_line: int) -> DependencyTree | None:
    """Split all rows at once. None unless they are several tidy rows of words, after comments."""
    start = 0
    while start < len(block) and block[start][0] == "#":
        start += 1
    count = len(block) - start
    text = "\t\n".join(block[start:])
    cells = tuple(text.split("\t"))
    is_tidy = len(cells) == COLUMNS * count and " " not in text and "\t\t" not in text
    if count < 2 or not is_tidy or cells[::COLUMNS] != _ROW_STARTS[:count]:
        return None
    words, lemmas, upos, xpos, features, head_column, relations, enhanced, misc = [
        cells[column::COLUMNS] for column in range(1, COLUMNS)
    ]
    heads = _checked_heads(head_column, name, range(first_line + start, first_line + len(block)))
    return DependencyTree(
        words, lemmas, upos, xpos, features, heads, relations, enhanced, misc, tuple(block[:start])
    )


def _parse_by_line(block: list[str], name: str, first_line: int) -> DependencyTree:
    comments: list[str] = []
    rows: list[list[str]] = []
    row_lines: list[int] = []
    extra_rows: list[tuple[int, tuple[str, ...]]] = []
    for number, line in enumerate(block, first_line):
        if line[0] == "#":
            comments.append(line)
            continue
        row = line.split("\t")
        if len(row) != COLUMNS or " " in line or "\t\t" in line:
            row = _tidy(row, name, number)
        if _POSITIONS.get(row[0]) == len(rows):
            rows.append(row)
            row_lines.append(number)
        elif _RANGE_OR_EMPTY_NODE.fullmatch(row[0]):
            extra_rows.append((len(rows), tuple(row)))
        elif len(rows) == limits.SENTENCE_WORDS:
            raise limits.too_large(limits.SENTENCE_WORDS, "words", name, first_line)
        else:
            raise TreemtError(
                f"the word is numbered {row[0]!r} where {len(rows) + 1} is due",
                "Number the words from 1, and put an empty line between sentences.",
                name,
                number,
            )
    if len(rows) == 1 and rows[0][1] == "_" and _EMPTY_MARK in rows[0][-1].split("|"):
        rows, comments = [], [_NO_TEXT if line == _EMPTY_TEXT else line for line in comments]
    if not rows:
        return DependencyTree((), (), (), (), (), (), (), (), (), tuple(comments))
    _, words, lemmas, upos, xpos, features, head_column, *rest = zip(*rows, strict=True)
    relations, enhanced, misc = rest
    heads = _checked_heads(head_column, name, row_lines)
    return DependencyTree(
        words, lemmas, upos, xpos, features, heads, relations, enhanced, misc,
        tuple(comments), tuple(extra_rows),
    )  # fmt: skip


def _tidy(row: list[str], name: str, number: int) -> list[str]:
    if len(row) == 1:
        row = row[0].split()
    if len(row) == COLUMNS - 2:  # CoNLL-X often leaves out PHEAD and PDEPREL
        row += ["_", "_"]
    if len(row) != COLUMNS:
        raise TreemtError(
            f"the line has {len(row)} columns instead of {COLUMNS}",
            "Separate the columns with single tabs, and write _ in empty ones.",
            name,
            number,
        )
    return [cell.strip(" ") or "_" for cell in row]


def _checked_heads(column: tuple[str, ...], name: str, lines: Sequence[int]) -> tuple[int, ...]:
    count = len(column)
    heads = tuple(map(_POSITIONS.get, column, repeat(count)))
    if max(heads) >= count:
        word = next(word for word, head in enumerate(heads) if head >= count)
        raise TreemtError(
            f"the head {column[word]!r} is not a word of this sentence",
            f"Give a number from 1 to {count} in column 7, or 0 for the root.",
            name,
            lines[word],
        )
    # Each round looks twice as far up the tree. The last place, -1, stands above the roots.
    ancestors = (*heads, -1)
    for _ in range(count.bit_length()):
        ancestors = itemgetter(*ancestors)(ancestors)
    if max(ancestors) >= 0:
        word = next(word for word, ancestor in enumerate(ancestors) if ancestor >= 0)
        for _ in range(count):
            word = heads[word]
        raise TreemtError(
            f"word {word + 1} is its own ancestor, so the heads form a cycle",
            "Correct column 7 so that every word leads to a root, whose head is 0.",
            name,
            lines[word],
        )
    return heads


def _word_rows(tree: DependencyTree) -> list[tuple[str, ...]]:
    numbers = [str(number) for number in range(1, len(tree.words) + 1)]
    heads = [str(head + 1) for head in tree.heads]
    columns = (tree.words, tree.lemmas, tree.upos, tree.xpos, tree.features, heads)
    return list(zip(numbers, *columns, tree.relations, tree.enhanced, tree.misc, strict=True))


def render_conllu(tree: DependencyTree) -> str:
    """A tree's block of lines, without the empty line that ends it."""
    rows = _word_rows(tree)
    for words_before, row in reversed(tree.extra_rows):
        rows.insert(words_before, row)
    comments = tree.comments
    if not tree.words:
        rows = [_EMPTY_ROW]
        comments = tuple(_EMPTY_TEXT if line == _NO_TEXT else line for line in comments)
        if not any(map(_SENTENCE_COMMENT.match, comments)):
            comments += (_EMPTY_TEXT,)
    return "".join(line + "\n" for line in (*comments, *map("\t".join, rows)))


def render_conllx(tree: DependencyTree) -> str:
    """CoNLL-X has no place for comments, multiword tokens, empty nodes, DEPS or MISC."""
    if not tree.words:
        return render_conllu(tree)
    return "".join("\t".join((*row[:8], "_", "_")) + "\n" for row in _word_rows(tree))


class ConllU(SentenceFormat):
    """Dependency trees in CoNLL-U. Its reader takes CoNLL-X too."""

    kind = kinds.CONLL
    holds_trees = True

    def detect(self, head: Head) -> bool:
        if _ROW.fullmatch(first := head.first_line):
            return True
        # After a CoNLL-U comment, a faulty row should get this format's error message.
        announced = any(map(_OPENING_COMMENT.match, head.opening_comments()))
        return announced and (not first or bool(_ROW_START.match(first)) or "\t" in first)

    def read(self, file: InputFile) -> Iterator[Sentence]:
        return parse(file.lines, file.name)

    def read_unparsed(self, file: InputFile) -> Iterator[Sentence]:
        return cast(Iterator[Sentence], split(file.lines, file.name))

    def write(self, sentences: Iterable[Sentence], path: FilePath) -> None:
        write_lines((render_conllu(to_dependencies(tree)) for tree in sentences), path, self.kind)

    def losses(self, sentence: Sentence) -> Iterator[str]:
        if isinstance(sentence, PhraseTree):
            yield "phrases, but for the largest that a word heads"


class ConllX(SentenceFormat):
    """Dependency trees in CoNLL-X, which are read as CoNLL-U."""

    kind = kinds.CONLL
    holds_trees = True

    def write(self, sentences: Iterable[Sentence], path: FilePath) -> None:
        write_lines((render_conllx(to_dependencies(tree)) for tree in sentences), path, self.kind)

    def losses(self, sentence: Sentence) -> Iterator[str]:
        if isinstance(sentence, DependencyTree):
            yield from only_in_conllu(sentence)
        elif isinstance(sentence, PhraseTree):
            yield "phrases"
            if sentence.sentence_id:
                yield "sentence ids"
