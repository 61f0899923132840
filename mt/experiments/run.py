"""From a definition to a folder of results."""

import json
import logging
from collections import Counter
from contextlib import suppress
from itertools import chain
from pathlib import Path
from typing import Any

from mt.drafts import update_file
from mt.errors import TreemtError
from mt.experiments import plots, writing
from mt.experiments.cache import Cache, Stage
from mt.experiments.definition import read_definition
from mt.experiments.outputs import outputs_of
from mt.experiments.plan import Planner
from mt.experiments.results import gather
from mt.formats.files.textfile import FilePath
from mt.workers import Workers

_RESULTS = "results.json"

log = logging.getLogger(__name__)


def run_experiment(
    path: FilePath,
    *,
    output: FilePath | None = None,
    cache: FilePath | None = None,
    small: bool = False,
    jobs: int | None = None,
) -> Counter[str]:
    """Run an experiment and write its results.

    Only the stages that the cache lacks are run. Gives their number by kind.
    """
    workers = Workers(jobs)
    definition = read_definition(path, small=small)
    planner = Planner(definition)
    tables = {name: planner.rows(name) for name in definition.experiment.tables}
    name = Path(path).stem + ("-small" if small else "")
    folder = Path(output or Path(path).parent / "results" / name)
    _update(folder, {})

    stages = Cache(Path(cache or definition.folder / ".treemt-cache"), workers)
    stages.run([stage for rows in tables.values() for row in rows for stage in row.scores])
    results = gather(definition, tables, stages.finished)
    pictures = {
        f"{name}.png": _picture(name, table)
        for name, table in results["tables"].items()
        if table["plot"] and table["rows"]
    }
    outputs = {name: list(outputs_of(name, rows, stages.finished)) for name, rows in tables.items()}
    stages.run([*pictures.values(), *(each.report for own in outputs.values() for each in own)])
    for name, own in outputs.items():
        results["tables"][name]["reports"] = [[each.corpus, each.page] for each in own]
    # First, since it is what shows whose the other files are.
    files = {_RESULTS: (json.dumps(results, indent=1, ensure_ascii=False) + "\n").encode()}
    files |= {
        name: (stages.finished[stage].folder / plots.PICTURE).read_bytes()
        for name, stage in pictures.items()
    }
    for each in chain(*outputs.values()):
        files |= each.files(stages.finished)
    files["results.csv"] = writing.comma_separated(results).encode()
    files["README.md"] = writing.markdown(results).encode()
    log.info("Wrote %s." if _update(folder, files) else "%s is up to date.", folder / "README.md")
    return stages.ran


def _picture(name: str, table: dict[str, Any]) -> Stage:
    return Stage("plot", name, plots.draw, {"rows": table["rows"], "metrics": table["plot"]})


def _update(folder: Path, files: dict[str, bytes]) -> bool:
    """Writes the files that differ, each whole or not at all, and tells whether any did."""
    changed = False
    try:
        folder.mkdir(parents=True, exist_ok=True)
        _refuse_others_files(folder, ["README.md", "results.csv", _RESULTS, *files])
        for name, content in files.items():
            changed |= update_file(folder / name, content)
    except OSError as error:
        cause = f"the results cannot be written ({error.strerror})"
        raise TreemtError(cause, "Give --output a writable folder.", folder) from None
    return changed


def _refuse_others_files(folder: Path, names: list[str]) -> None:
    """Files of these names may be replaced only in a folder that an experiment has written."""
    with suppress(OSError, ValueError, TypeError):
        if "tables" in json.loads((folder / _RESULTS).read_bytes()):
            return
    for name in names:
        if (folder / name).exists():
            cause = f"this folder has a {name} that no experiment wrote"
            raise TreemtError(cause, "Give --output another folder.", folder)
