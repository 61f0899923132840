"""A trained model, in memory and as a folder."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from mt.config.schema import Config
from mt.formats.files.textfile import FilePath
from mt.store import folder as storage
from mt.store.destination import Destination
from mt.systems.dot.grammar import DotGrammar
from mt.systems.loglinear.model import LogLinearModel
from mt.systems.sdig.grammar import SdigGrammar
from mt.text.processing import TextParts
from mt.trees.vocabulary import Vocabulary

KIND = "treemt model"


@dataclass(frozen=True)
class Parts:
    """What is stored. Field names, here and below, are file names in the model folder."""

    source_words: Vocabulary
    target_words: Vocabulary
    text: TextParts
    loglinear: LogLinearModel | None = None
    dot: DotGrammar | None = None
    sdig: SdigGrammar | None = None


@dataclass(frozen=True)
class Model:
    config: Config
    #: Figures about the data and the grammar, for `treemt info`.
    statistics: dict[str, Any]
    parts: Parts


def save_model(model: Model, destination: Destination) -> None:
    with destination.draft() as folder:
        storage.save(folder, KIND, model.parts, model.config, model.statistics)


def open_model(path: FilePath) -> Model:
    folder = Path(path)
    manifest = storage.read_manifest(folder, KIND)
    config = storage.stored_config(folder, manifest)
    return Model(config, manifest["statistics"], storage.load(folder, manifest, Parts))
