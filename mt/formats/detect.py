"""Tells a file's format from its first lines, and reads or writes sentences in any of them."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path
from typing import Literal, cast, get_args

from mt.errors import TreemtError
from mt.formats.files.textfile import STANDARD_STREAM, FilePath, TextFile, write_lines
from mt.formats.pairs import dublin, stockholm
from mt.formats.sentences import brackets, conll, plain, tiger
from mt.formats.signatures import InputFormat, detect
from mt.trees.sentence import LinkedTrees, Sentence
from mt.trees.to_dependencies import to_dependencies
from mt.trees.to_phrases import to_phrases

OutputFormat = Literal["conllu", "conllx", "brackets", "tiger", "text"]
LinkedFormat = Literal["dublin", "stockholm"]

_LINES_SEARCHED = 1000


@dataclass(frozen=True)
class InputFile:
    """A file whose format is known and whose lines are still to be read, once."""

    name: str
    format: InputFormat
    lines: Iterator[str]

    @property
    def is_linked(self) -> bool:
        return self.format in get_args(LinkedFormat)

    def sentences(self, *, unparsed: bool = False) -> Iterator[Sentence]:
        """With `unparsed`, each must go through `mt.trees.sentence.parsed` before it is used."""
        if unparsed and self.format == "conll":
            return cast(Iterator[Sentence], conll.split(self.lines, self.name))
        if self.is_linked:
            raise TreemtError(
                "the file holds linked pairs of trees, not the sentences of one language",
                "Give a file with one side only; treemt convert --side makes one.",
                self.name,
            )
        if self.format == "xml":
            raise TreemtError(
                "this XML is neither TIGER-XML nor Stockholm TreeAligner XML",
                "Export it as one of them, or as CoNLL-U, Penn brackets or text.",
                self.name,
            )
        parsers: dict[str, Callable[[Iterable[str], str], Iterator[Sentence]]] = {
            "conll": conll.parse,
            "brackets": brackets.parse,
            "tiger": tiger.parse,
            "text": plain.parse,
        }
        return parsers[self.format](self.lines, self.name)

    def linked_trees(
        self, treebanks: tuple[FilePath, FilePath] | None = None
    ) -> Iterator[LinkedTrees]:
        """`treebanks` are a source and a target to use instead of those a Stockholm file names."""
        if self.format != "stockholm":
            yield from dublin.parse(self.lines, self.name)
            return
        alignments = stockholm.parse(self.lines, self.name)
        source, target = map(_read_treebank, treebanks or alignments.treebank_paths())
        sides = (
            stockholm.sides_of(alignments, source, target) if treebanks else alignments.treebanks
        )
        yield from stockholm.linked_trees(alignments, source, target, list(sides))


def _read_treebank(path: FilePath) -> stockholm.Treebank:
    file = open_input(path)
    if file.format != "tiger":
        raise TreemtError(
            "this is not TIGER-XML, which Stockholm links refer to",
            "Give the treebank that the links were made for.",
            file.name,
        )
    return stockholm.Treebank(file.lines, file.name)


def open_input(path: FilePath) -> InputFile:
    """If the writer of a pipe pauses, the lines so far decide, so that each can be answered."""
    file = TextFile(path)
    lines = file.lines()
    head: list[str] = []
    paused = False

    def remembered() -> Iterator[str]:
        nonlocal paused
        for line in islice(lines, _LINES_SEARCHED):
            head.append(line)
            yield line.strip(" \t")
            if paused := file.is_silent_after(len(head)):
                return

    format = detect(remembered())
    if paused and format == "text" and all(line.strip()[:1] in ("", "#") for line in head):
        lines = _still_text(lines, file.name, len(head))
    return InputFile(file.name, format, chain(head, lines))


def _still_text(lines: Iterator[str], name: str, taken: int) -> Iterator[str]:
    """Refuses a treebank that starts only after its first lines were taken for text."""
    for number, line in enumerate(lines, taken + 1):
        if detect(iter([line.strip()])) != "text":
            raise TreemtError(
                "a treebank starts here, but the lines before the pause were taken for text",
                "Leave those lines out, or give the treebank as a file.",
                name,
                number,
            )
        yield line
        if line.strip()[:1] not in ("", "#"):
            break
    yield from lines


def holds_node_links(path: FilePath) -> bool:
    """Whether this is a Stockholm file. A pipe is not looked at, since that would use it up."""
    is_file = path != STANDARD_STREAM and os.path.isfile(path)  # noqa: PTH113
    return is_file and open_input(path).format == "stockholm"


def read_trees(path: FilePath) -> Iterator[Sentence]:
    """Read CoNLL-U, CoNLL-X, Penn brackets, TIGER-XML or plain text, a sentence at a time."""
    return open_input(path).sentences()


def read_linked_trees(path: FilePath) -> Iterator[LinkedTrees]:
    """Read a Dublin file, a Stockholm TreeAligner file, or a folder of Stockholm files."""
    if not is_folder(path):
        return open_input(path).linked_trees()
    files = [
        file for file in sorted(Path(path).glob("[!.]*.[xX][mM][lL]*")) if holds_node_links(file)
    ]
    if not files:
        raise TreemtError(
            "this is a folder without Stockholm TreeAligner files", "Name a file in it.", path
        )
    return chain.from_iterable(map(read_linked_trees, files))


def is_folder(path: FilePath) -> bool:
    return path != STANDARD_STREAM and os.path.isdir(path)  # noqa: PTH112


def write_trees(trees: Iterable[Sentence], path: FilePath, format: OutputFormat = "conllu") -> None:
    """Write ``conllu``, ``conllx``, ``brackets``, ``tiger`` or ``text``, converting as needed."""
    check_format(format, get_args(OutputFormat))
    if format == "tiger":
        write_lines(tiger.render([to_phrases(tree) for tree in trees]), path)
        return
    renderers: dict[str, Callable[[Sentence], str]] = {
        "conllu": lambda tree: conll.render_conllu(to_dependencies(tree)),
        "conllx": lambda tree: conll.render_conllx(to_dependencies(tree)),
        "brackets": lambda tree: brackets.render(to_phrases(tree)),
        "text": plain.render,
    }
    write_lines(map(renderers[format], trees), path)


def write_linked_trees(
    pairs: Iterable[LinkedTrees], path: FilePath, format: LinkedFormat | None = None
) -> None:
    """Write ``dublin``, or ``stockholm``, which is the default if the name ends in ``.xml``.

    The Stockholm file NAME.xml comes with the treebanks NAME.source.xml and NAME.target.xml.
    """
    format = format or ("stockholm" if Path(path).suffix.lower() == ".xml" else "dublin")
    check_format(format, get_args(LinkedFormat))
    if format == "stockholm":
        stockholm.write(pairs, path)
    else:
        write_lines(map(dublin.render, pairs), path)


def check_format(format: str, choices: tuple[str, ...]) -> None:
    if format not in choices:
        raise TreemtError(f"there is no format {format!r}", f"Choose from {', '.join(choices)}.")
