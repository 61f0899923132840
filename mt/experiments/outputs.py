"""The translations behind a table, and a page that compares those of each test set."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from mt.corpus.reading import open_pairs
from mt.experiments.cache import Finished, Output, Stage, Work
from mt.experiments.data import sides_of
from mt.experiments.plan import Row
from mt.experiments.scoring import OUTPUT
from mt.metrics.comparison import TestSet, compare_outputs
from mt.metrics.evaluation import Options
from mt.report.comparison import comparison_page
from mt.report.pages import write_page

_REPORT = "report.html"


class Outputs(NamedTuple):
    """Of the rows of a table that have one test set."""

    corpus: str
    #: Under the folder of the results.
    folder: str
    #: By the name of its file, the stage that has scored each.
    scored: dict[str, Stage]
    report: Stage

    @property
    def page(self) -> str:
        """The path of the report."""
        return f"{self.folder}/{_REPORT}"

    def files(self, done: Mapping[Stage, Finished]) -> dict[str, bytes]:
        """The content of each, by its path."""
        paths = {
            f"{self.folder}/{name}.txt": done[s].folder / OUTPUT for name, s in self.scored.items()
        }
        paths[self.page] = done[self.report].folder / _REPORT
        return {name: path.read_bytes() for name, path in paths.items()}


def outputs_of(table: str, rows: list[Row], done: Mapping[Stage, Finished]) -> Iterator[Outputs]:
    """Once the rows have been scored."""
    groups: dict[tuple[str, ...], list[tuple[Row, Stage]]] = defaultdict(list)
    for row in rows:
        for stage in (stage for stage in row.scores if "references" in stage.arguments):
            digests = (done[each.stage].files[each.name] for each in stage.arguments["references"])
            groups[row.cell.corpus_name, *digests].append((row, stage))
    folders: set[str] = set()
    for (corpus, *_), group in groups.items():
        names: set[str] = set()
        scored = {_file_name(row.cell.label[len(corpus) :], names): stage for row, stage in group}
        first = group[0][1].arguments
        parts = [Output(each.stage, str(Path(each.name).parent)) for each in first["references"]]
        arguments = {
            "names": list(scored),
            "outputs": [Output(stage, OUTPUT) for stage in scored.values()],
            "tests": [Output(part.stage, f"{part.name}/test") for part in parts],
            "training": Output(parts[0].stage, f"{parts[0].name}/train"),
            "options": first["options"],
        }
        folder = f"outputs/{_file_name(table, set())}/{_file_name(corpus, folders)}"
        yield Outputs(corpus, folder, scored, Stage("report", corpus, write_report, arguments))


def _file_name(text: str, taken: set[str]) -> str:
    """One that is safe in any file system and in a link, and which is then taken."""
    name = re.sub(r"[^\w.=+-]+", "-", text).strip("-.")[:100] or "unnamed"
    while name.lower() in taken:
        name += "+"
    taken.add(name.lower())
    return name


def write_report(
    work: Work,
    names: list[str],
    outputs: list[str],
    tests: list[str],
    training: str,
    options: dict[str, Any],
) -> None:
    """The stage that compares some outputs. With folds, frequencies are those of the first."""
    pairs = [pair for part in tests for pair in open_pairs(*sides_of(part)).pairs]
    test = TestSet([[pair.target for pair in pairs]], [pair.source for pair in pairs])
    texts = (Path(path).read_bytes().decode().split("\n")[:-1] for path in outputs)
    chosen = Options(**options)
    compared = compare_outputs(dict(zip(names, texts, strict=True)), test, chosen, ("bleu", "chrf"))
    known = (pair.target for pair in open_pairs(*sides_of(training)).pairs)
    write_page(comparison_page(compared, test, chosen, known, work.jobs), work.folder / _REPORT)
