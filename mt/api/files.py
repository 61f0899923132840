"""Reads and writes trees and linked trees."""

from collections.abc import Iterable, Iterator

from mt.corpus.reading import open_linked_trees
from mt.errors import TreemtError
from mt.formats.base import PairFormat, SentenceFormat
from mt.formats.detect import format_named, open_input
from mt.formats.files.textfile import FilePath
from mt.formats.head import has_ending
from mt.trees.pair import SentencePair
from mt.trees.sentence import LinkedTrees, Sentence


def read_trees(path: FilePath) -> Iterator[Sentence]:
    """Read CoNLL-U, CoNLL-X, Penn brackets, TIGER-XML or plain text, a sentence at a time."""
    return open_input(path).sentences()


def read_linked_trees(path: FilePath) -> Iterator[LinkedTrees]:
    """Read a Dublin file, a Stockholm TreeAligner file, or a folder of Stockholm files."""
    return open_linked_trees(path)


def write_trees(trees: Iterable[Sentence], path: FilePath, format: str = "conllu") -> None:
    """Write ``conllu``, ``conllx``, ``brackets``, ``tiger`` or ``text``, converting as needed."""
    format_named(format, SentenceFormat).write(trees, path)


def write_linked_trees(
    pairs: Iterable[LinkedTrees], path: FilePath, format: str | None = None
) -> None:
    """Write ``dublin``, or ``stockholm``, which is the default if the name ends in ``.xml``.

    The Stockholm file NAME.xml comes with the treebanks NAME.source.xml and NAME.target.xml.
    """
    linked_trees_format(path, format).write(map(SentencePair.of, pairs), path)


def linked_trees_format(path: FilePath, format: str | None = None) -> PairFormat:
    """The format that is named, or else the one that suits the file's name."""
    name = format or ("stockholm" if has_ending(str(path), ".xml") else "dublin")
    chosen = format_named(name, PairFormat)
    if chosen.links != "nodes":
        raise TreemtError(
            f"there is no format {name!r} of linked trees", "Use dublin or stockholm."
        )
    return chosen
