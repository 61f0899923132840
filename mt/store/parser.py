"""A tokeniser and a parser that were trained on their own, as a folder."""

from dataclasses import dataclass
from typing import Annotated

from mt.arrays.stored import Stored
from mt.config.schema import Config
from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath, is_folder
from mt.store import model
from mt.store.destination import Destination
from mt.store.fields import Reader
from mt.store.manifest import open_folder, save, stored_config
from mt.text.parsing.udpipe import ParserModel, read_parser
from mt.text.reading.reader import SourceText
from mt.trees.vocabulary import Vocabulary

KIND = "treemt parser"


@dataclass(frozen=True)
class SavedParser:
    """The part of a model folder that has these names, so a model can serve as a parser too."""

    source_words: Annotated[Vocabulary, Stored("source_words")]
    text: Annotated[SourceText, Stored("text")]


def save_parser(parser: SavedParser, config: Config, destination: Destination) -> None:
    """Write the parser's folder."""
    save(destination, {"": parser}, config, {"source_vocabulary": len(parser.source_words)})


def open_parser(path: FilePath) -> tuple[SavedParser, Config]:
    """The parser in a parser's or a model's folder, and the settings that it was trained with."""
    contents = open_folder(path, model.KIND, KIND)
    reader = Reader(contents)
    parser = reader.record("", SavedParser)
    if contents.kind == KIND:
        reader.finish()
    return parser, stored_config(contents)


def named_parser(path: FilePath) -> ParserModel:
    """What the setting `parser.model` names: a UDPipe file, a saved parser or a model folder."""
    parser = open_parser(path)[0].text.parser if is_folder(path) else read_parser(path)
    if parser is None:
        raise no_parser(path)
    return parser


def no_parser(path: FilePath) -> TreemtError:
    """The error for a model that was trained without a parser."""
    return TreemtError("this model has no parser", "Train it again without --no-parser.", path)
