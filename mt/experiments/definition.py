"""What an experiment's YAML file may say."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from mt.config.loading import validate
from mt.errors import TreemtError
from mt.experiments.measures import MEASURES
from mt.formats.files.textfile import FilePath
from mt.formats.files.yaml_file import KeyPath, YamlFile, read_yaml
from mt.metrics.stages import stages_for
from mt.metrics.tokens import check_tokenizer
from mt.settings import Settings

#: A key of a grid that is no setting of a model.
TRAIN_SIZE = "train_size"

Size = Annotated[int, Field(ge=1, le=2**60, strict=True)]
Name = Annotated[str, Field(min_length=1)]
Grid = dict[str, Annotated[list[Any], Field(min_length=1)]]
_OneOrMore = BeforeValidator(lambda value: [value] if isinstance(value, str | dict) else value)
_MayBeBare = BeforeValidator(lambda value: {} if value is None else value)
Names = Annotated[tuple[Name, ...], _OneOrMore]


class SourceParser(Settings):
    """The treebanks to train a parser on, for a corpus whose source side is plain text."""

    data: Name | None = None
    treebanks: Annotated[Names, Field(min_length=1)]
    lowercase: bool = False


class Corpus(Settings):
    """Where a parallel corpus is, and which parts of it are for training, tuning and testing."""

    #: A public corpus, in whose folder the files are. Otherwise they are beside the definition.
    data: Name | None = None
    #: Another public corpus, if the target's files are there.
    target_data: Name | None = None
    #: In these three, {part} stands for the value of `train`, `dev` or `test`.
    source: Name
    target: Name | None = None
    word_links: Name | None = None
    train: Name = "train"
    #: Further parts, whose pairs are trained on after those of `train`.
    more: Names = ()
    dev: Name | None = None
    test: Name = "test"
    folds: int | None = Field(default=None, ge=2, le=1000)
    train_size: Size | None = None
    dev_size: Size | None = None
    test_size: Size | None = None
    known_words: bool = False
    pair_by_id: bool = False
    parser: SourceParser | None = None
    #: So many of the first training pairs are only for the parsers of `System.source_trees`.
    parser_pairs: Size | None = None
    #: The target's, for METEOR.
    language: Name = "en"


class System(Settings):
    """A system to compare: treemt with some settings, a baseline, or outside translations."""

    config: Name | None = None
    settings: Annotated[dict[str, Any], _MayBeBare] = {}  # noqa: RUF012 (pydantic copies it)
    retrain: bool = False
    fit: bool = False
    baseline: Literal["word-for-word"] | None = None
    outputs: Name | None = None
    #: Scores that are known only from a publication: by corpus, and then by metric.
    published: dict[Name, dict[Name, float]] | None = None
    #: A number stands for the trees of a parser that has learned from so many `parser_pairs`.
    source_trees: Literal["given", "none", "dependencies"] | Size = "given"
    target_trees: Literal["given", "none", "dependencies", "direct", "projected"] | Size = "given"

    @property
    def other_trees(self) -> dict[str, str | int]:
        """What each side has in place of its own trees, if anything."""
        sides = {"source": self.source_trees, "target": self.target_trees}
        return {side: trees for side, trees in sides.items() if trees != "given"}

    @property
    def is_outside(self) -> bool:
        """Whether only its translations or its scores are known."""
        return bool(self.outputs or self.published)

    @property
    def is_ours(self) -> bool:
        """Whether treemt trains it, rather than its being a baseline or outside translations."""
        return not (self.baseline or self.is_outside)


class Table(Settings):
    """A table of results: its rows, its metrics, its tests of significance and its plot."""

    title: str = ""
    corpora: Names = ()
    systems: Names = ()
    grid: Grid | None = None
    metrics: Annotated[Names, Field(min_length=1)] = ("bleu", "chrf")
    translations: Literal["all", "complete-or-empty", "complete", "common"] = "all"
    #: Names of systems, and points of the grid.
    against: Annotated[tuple[str | dict[str, Any], ...], _OneOrMore] = ()
    tested: Names = ()
    plot: Names = ()
    #: Add each system's mean over the corpora.
    mean: bool = False
    data: str = ""
    finding: str = ""


class Scoring(Settings):
    """How translations and references are cased and tokenised for scoring."""

    lowercase: bool = True
    tokenize: str = "none"


class Experiment(Settings):
    """A whole definition: the corpora, the systems, the grid of settings and the tables."""

    title: str = ""
    description: str = ""
    corpora: dict[Name, Corpus] = Field(min_length=1)
    config: Name | None = None
    settings: Annotated[dict[str, Any], _MayBeBare] = {}  # noqa: RUF012
    systems: dict[Name, Annotated[System, _MayBeBare]] = Field(
        default={"treemt": System()}, min_length=1
    )
    grid: Annotated[Grid, _MayBeBare] = {}  # noqa: RUF012
    scoring: Annotated[Scoring, _MayBeBare] = Scoring()
    tables: dict[Name, Annotated[Table, _MayBeBare]] = Field(
        default={"scores": Table(plot=("bleu",))}, min_length=1
    )


@dataclass(frozen=True)
class Definition:
    """An experiment with the file that it was read from, so that errors can name a line."""

    experiment: Experiment
    file: YamlFile
    small: bool

    @property
    def folder(self) -> Path:
        """The folder that the definition's relative paths start from."""
        return Path(self.file.name).absolute().parent

    def error(self, place: KeyPath, cause: str, remedy: str) -> TreemtError:
        """An error at the line of this key."""
        return TreemtError(cause, remedy, self.file.name, self.file.line_of(place))

    def placed(self, place: KeyPath, error: TreemtError) -> TreemtError:
        """The error with this place, unless it has one of its own."""
        return error if error.file else self.error(place, error.cause, error.remedy)


def read_definition(path: FilePath, *, small: bool = False) -> Definition:
    """Read and check an experiment's file. With `small`, its corpora are cut for a quick run."""
    file = read_yaml(path)
    definition = Definition(validate(Experiment, file.data, file), file, small)
    experiment = definition.experiment
    place: KeyPath = ("scoring", "tokenize")
    try:
        check_tokenizer(experiment.scoring.tokenize)
        for name, corpus in experiment.corpora.items():
            place = "corpora", name, "language"
            if any("meteor" in table.metrics for table in experiment.tables.values()):
                stages_for(corpus.language)
    except TreemtError as error:
        raise definition.placed(place, error) from None
    for name, corpus in experiment.corpora.items():
        if corpus.folds and corpus.model_fields_set & {"test", "word_links"}:
            cause = "folds take their test sentences from train, and have no word links"
            raise definition.error(("corpora", name, "folds"), cause, "Give one or the other.")
    for name, system in experiment.systems.items():
        if not system.is_ours and len(system.model_fields_set) > 1:
            cause = (
                f"the system {name!r} has baseline, outputs or published, which take no other key"
            )
            raise definition.error(("systems", name), cause, "Keep one key.")
        for corpus_name, scores in (system.published or {}).items():
            if corpus_name not in experiment.corpora or not scores.keys() <= MEASURES.keys():
                raise definition.error(
                    ("systems", name, "published", corpus_name),
                    f"{corpus_name!r} is no corpus of this file, or has an unknown metric",
                    "Write {CORPUS: {bleu: 12.3}}.",
                )
    for name, table in experiment.tables.items():
        _check_table(definition, name, table)
    return definition


def _check_table(definition: Definition, name: str, table: Table) -> None:
    experiment = definition.experiment

    def check(key: str, kind: str, given: Iterable[str], known: Iterable[str]) -> None:
        known = list(known)
        for item in given:
            if item not in known:
                nearest = difflib.get_close_matches(item, known, n=1, cutoff=0)
                remedy = f"Did you mean {nearest[0]}?" if nearest else "Leave it out."
                raise definition.error(("tables", name, key), f"{item!r} is no {kind}", remedy)

    if not name.replace("-", "").replace("_", "").isalnum() or len(name) > 60:
        remedy = "It names the plot, so use up to 60 letters, digits, - and _."
        raise definition.error(("tables", name), f"a table cannot be called {name!r}", remedy)
    check("corpora", "corpus of this file", table.corpora, experiment.corpora)
    check("systems", "system of this file", table.systems, experiment.systems)
    check("metrics", "metric", table.metrics, MEASURES)
    check("plot", "metric of this table", table.plot, table.metrics)
    scores = [metric for metric in table.metrics if MEASURES[metric].task]
    check("tested", "score of this table", table.tested, scores)
    systems = [other for other in table.against if isinstance(other, str)]
    check("against", "system of this table", systems, table.systems or experiment.systems)
    grid = experiment.grid if table.grid is None else table.grid
    for point in (other for other in table.against if isinstance(other, dict)):
        check("against", "key of the grid", point, grid)
        for key, value in point.items():
            check("against", f"value of {key}", [str(value)], map(str, grid[key]))
