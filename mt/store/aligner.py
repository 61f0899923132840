"""Word and tree aligners that were trained on their own, as a folder."""

from dataclasses import dataclass
from typing import Annotated

from mt.align.trees.maxent import NodeClassifier
from mt.align.words import ALIGNERS
from mt.align.words.base import Aligner
from mt.arrays.stored import Stored
from mt.config.schema import Config
from mt.formats.files.textfile import FilePath
from mt.store.destination import Destination
from mt.store.fields import Reader
from mt.store.manifest import open_folder, save, stored_config

KIND = "treemt aligner"


@dataclass(frozen=True)
class SavedAligner:
    """The word aligners that ran, by method, and the tree aligner if it was fitted."""

    words: Annotated[dict[str, Aligner], Stored("words", members=ALIGNERS)]
    nodes: Annotated[NodeClassifier | None, Stored("nodes")] = None


def save_aligner(
    aligner: SavedAligner, config: Config, sentence_pairs: int, destination: Destination
) -> None:
    """Write the aligner's folder."""
    save(destination, {"": aligner}, config, {"sentence_pairs": sentence_pairs})


def open_aligner(path: FilePath) -> tuple[SavedAligner, Config]:
    """A saved aligner of any format version, and the settings that it was trained with."""
    contents = open_folder(path, KIND)
    reader = Reader(contents)
    aligner = reader.record("", SavedAligner)
    reader.finish()
    return aligner, stored_config(contents)
