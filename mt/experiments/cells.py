"""The rows of a table: a corpus, a system and a point of the grid, with their settings resolved."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import Any

from mt.align.words import ALIGNERS
from mt.align.words.settings import SHIPPED
from mt.config.loading import configure, flatten, preset_files
from mt.config.schema import TRANSLATION_KEYS, Config, is_under
from mt.errors import TreemtError
from mt.experiments.definition import TRAIN_SIZE, Corpus, Definition, System
from mt.experiments.files import Files
from mt.formats.files.yaml_file import KeyPath
from mt.systems import SYSTEMS, base

#: What `--small` leaves of a corpus.
SMALL = {"train_size": 120, "dev_size": 10, "test_size": 12, "folds": 2}

_MOST_POINTS = 10_000
_FILE_KEYS = (
    "words.dictionary",
    "words.file",
    "words.backward_file",
    "words.gold",
    "words.multi.gold",
    "words.multi.members",
    "words.duster.rules",
    "words.duster.classes",
    "trees.gold",
    "trees.groves.labels",
    "lm.text",
    "lm.arpa",
    "inflection.tables",
    "parser.model",
    "parser.treebank",
    "further_corpora",
)


@dataclass(frozen=True)
class Cell:
    """One row of a table: a system on a corpus, at one point of the grid."""

    corpus_name: str
    system_name: str
    point: dict[str, Any]
    #: With the sizes that apply to this cell.
    corpus: Corpus
    system: System
    #: Every setting of the model by dotted key, with an `Input` in place of each file.
    settings: dict[str, Any]

    @property
    def label(self) -> str:
        """The cell's name in progress and error messages."""
        point = (f"{key}={value}" for key, value in self.point.items())
        return ", ".join([self.corpus_name, self.system_name, *point])

    @property
    def method(self) -> type[base.System[Any, Any]]:
        """The translation system that the settings choose."""
        return SYSTEMS[self.settings["method"]]

    def only(self, *sections: str) -> dict[str, Any]:
        """The settings under these keys."""
        return {key: value for key, value in self.settings.items() if is_under(key, sections)}

    @property
    def training_settings(self) -> dict[str, Any]:
        """The settings to train with: the default for whatever can wait until translation."""
        if self.system.retrain:
            return dict(self.settings)
        return self.settings | {key: _defaults()[key] for key in self.only(*TRANSLATION_KEYS)}


@cache
def _defaults() -> dict[str, Any]:
    return dict(flatten(Config().model_dump(mode="json")))


def cells_of(definition: Definition, files: Files, table_name: str) -> Iterator[Cell]:
    """The cells of a table, by corpus, then by system, then by point."""
    experiment = definition.experiment
    table = experiment.tables[table_name]
    place: KeyPath = ("grid",) if table.grid is None else ("tables", table_name, "grid")
    points = _points(definition, experiment.grid if table.grid is None else table.grid, place)
    for corpus_name in dict.fromkeys(table.corpora or experiment.corpora):
        for system_name in dict.fromkeys(table.systems or experiment.systems):
            system = experiment.systems[system_name]
            for point in _points_for(system, points):
                corpus = _sized(experiment.corpora[corpus_name], point, points, definition.small)
                settings = _settings(definition, files, system_name, point, place)
                yield Cell(corpus_name, system_name, point, corpus, system, settings)


def _points_for(system: System, points: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """The distinct points, with only the keys that apply to a system."""
    if not system.is_ours:
        # Other systems have no settings, though the baseline does have a training size.
        keys = [TRAIN_SIZE] if system.baseline else []
        points = [{key: point[key] for key in keys if key in point} for point in points]
    return list({repr(point): point for point in points}.values())


def _points(
    definition: Definition, grid: Mapping[str, list[Any]], place: KeyPath
) -> list[dict[str, Any]]:
    for size in grid.get(TRAIN_SIZE, ()):
        if size is not None and not (type(size) is int and 0 < size < 2**60):
            cause, remedy = f"{TRAIN_SIZE} cannot be {size!r}", "Give a count, or null for all."
            raise definition.error((*place, TRAIN_SIZE), cause, remedy)
    points = []
    for values in product(*grid.values()):
        points.append(dict(zip(grid, values, strict=True)))
        if len(points) > _MOST_POINTS:
            raise definition.error(place, f"the grid has over {_MOST_POINTS} points", "Split it.")
    return points


def _sized(
    corpus: Corpus, point: Mapping[str, Any], points: list[dict[str, Any]], small: bool
) -> Corpus:
    sizes = {TRAIN_SIZE: point.get(TRAIN_SIZE, corpus.train_size)}
    if small:
        most = SMALL | {TRAIN_SIZE: _small_train_size(point, points)}
        sizes = {key: sizes.get(key, getattr(corpus, key)) for key in most}
        sizes = {key: min(size or most[key], most[key]) for key, size in sizes.items()}
        # So few pairs might leave no test sentence whose words are all known.
        sizes |= {"folds": corpus.folds and SMALL["folds"], "known_words": False}
        sizes["parser_pairs"] = corpus.parser_pairs and min(corpus.parser_pairs, SMALL[TRAIN_SIZE])
    return corpus.model_copy(update=sizes)


def _small_train_size(point: Mapping[str, Any], points: list[dict[str, Any]]) -> int:
    """A grid's sizes shrink to even steps, such as 40, 80 and 120, so that a curve stays one."""
    if TRAIN_SIZE not in point:
        return SMALL[TRAIN_SIZE]
    sizes = sorted({other[TRAIN_SIZE] or math.inf for other in points})
    step = sizes.index(point[TRAIN_SIZE] or math.inf) + 1
    return math.ceil(SMALL[TRAIN_SIZE] * step / len(sizes))


def _settings(
    definition: Definition, files: Files, name: str, point: Mapping[str, Any], grid: KeyPath
) -> dict[str, Any]:
    experiment = definition.experiment
    system = experiment.systems[name]
    layers: dict[KeyPath, Mapping[str, Any]] = {
        ("settings",): experiment.settings,
        ("systems", name, "settings"): system.settings,
        grid: {key: value for key, value in point.items() if key != TRAIN_SIZE},
    }
    given: dict[str, Any] = {}
    places: dict[str, KeyPath] = {}
    for place, layer in layers.items():
        for written, value in layer.items():
            for key, leaf in flatten({written: value}):
                given[key] = leaf
                below = key.removeprefix(written).split(".")[1:]
                places[key] = (*place, written, *below)

    preset = system.config or experiment.config
    preset_place: KeyPath = ("systems", name, "config") if system.config else ("config",)
    if preset and preset not in preset_files() and (file := files.optional(preset)):
        preset = str(file.path)
    try:
        config = configure(preset, given)
    except TreemtError as error:
        named = sorted((key for key in places if key in error.cause), key=len)
        is_about_preset = preset and repr(preset) in error.cause
        otherwise = preset_place if is_about_preset else ("systems", name)
        raise definition.placed(places[named[-1]] if named else otherwise, error) from None
    if config.pair_by_id:
        place = places.get("pair_by_id", preset_place)
        raise definition.error(place, "pair_by_id belongs to a corpus here", "Move it there.")

    def found(key: str, value: Any) -> Any:
        if isinstance(value, list):
            return [found(key, item) for item in value]
        if isinstance(value, dict):
            return value | {side: found(key, value[side]) for side in ("source", "target")}
        if value in (None, SHIPPED) or (key == "words.multi.members" and value in ALIGNERS):
            return value
        return files.required(value, None, places.get(key, preset_place))

    settings = dict(flatten(config.model_dump(mode="json")))
    return {
        key: found(key, value) if key in _FILE_KEYS else value for key, value in settings.items()
    }
