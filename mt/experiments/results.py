"""Gathers finished stages into the figures that every output file is made from."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from importlib.metadata import version
from pathlib import Path
from statistics import fmean
from typing import Any

from mt.experiments.cache import KINDS, Finished, Stage, with_predecessors
from mt.experiments.definition import Definition, Table
from mt.experiments.measures import MEASURES
from mt.experiments.plan import Row
from mt.metrics import bootstrap
from mt.metrics.bootstrap import Estimate

Done = Mapping[Stage, Finished]

_DIGITS = 4


def gather(definition: Definition, tables: Mapping[str, list[Row]], done: Done) -> dict[str, Any]:
    """The content of results.json: each table's rows and scores, and what the stages cost."""
    experiment = definition.experiment
    rows = [row for table in tables.values() for row in table]
    scores = [stage for row in rows for stage in row.scores]
    signatures: dict[str, dict[str, None]] = {}
    for stage in scores:
        for metric, signature in done[stage].facts["signatures"].items():
            signatures.setdefault(metric, {})[signature] = None
    stages = with_predecessors(scores)
    return {
        "title": experiment.title or Path(definition.file.name).stem,
        "description": experiment.description.strip(),
        "version": version("treemt"),
        "small": definition.small,
        "tables": {
            name: _table(name, experiment.tables[name], table, done, definition.small)
            for name, table in tables.items()
        },
        "bootstrap": bootstrap.SIGNATURE,
        "signatures": {metric: list(found) for metric, found in signatures.items()},
        "costs": {kind: cost for kind in KINDS if (cost := _cost(stages, done, kind))["stages"]},
    }


def _table(name: str, table: Table, rows: list[Row], done: Done, small: bool) -> dict[str, Any]:
    notes = [f"{row.cell.corpus_name}: {note}." for row in rows for note in row.notes]
    absent = [row for row in rows if row.cell.system.outputs and not row.scores]
    if absent:
        names = "; ".join(row.cell.label for row in absent)
        notes.append(f"Left out, as there is no file of translations: {names}.")
    rows = [row for row in rows if row.scores or _published(row) or not row.cell.system.is_outside]
    figures = [_row(row, table, rows, done) for row in rows]
    scores = [metric for metric in table.metrics if MEASURES[metric].task]
    return {
        "title": table.title or name,
        "translations": table.translations,
        "metrics": list(dict.fromkeys(table.metrics)),
        "tested": list(table.tested or scores[:1]),
        "plot": list(table.plot),
        "data": table.data.strip(),
        # A finding speaks of the whole experiment.
        "finding": "" if small else table.finding.strip(),
        "notes": list(dict.fromkeys(notes)),
        "rows": figures + (_means(figures) if table.mean else []),
    }


def _published(row: Row) -> dict[str, float]:
    return (row.cell.system.published or {}).get(row.cell.corpus_name, {})


def _means(rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """A row for each system and point of the grid, with the scores that it has on all corpora."""
    corpora, groups = {row["corpus"] for row in rows}, defaultdict(list)
    for row in rows:
        groups[row["system"], repr(row["grid"])].append(row)
    means = []
    for group in groups.values():
        scores = {}
        for metric in group[0]["scores"]:
            values = [row["scores"][metric]["value"] for row in group if metric in row["scores"]]
            if len(values) == len(corpora):
                scores[metric] = {"value": round(fmean(values), _DIGITS)}
        own = {"corpus": "mean", "train_pairs": None, "sentences": None, "scores": scores}
        means.append({"system": group[0]["system"], "grid": group[0]["grid"]} | own)
    return means


def _row(row: Row, table: Table, rows: list[Row], done: Done) -> dict[str, Any]:
    cell, estimates = row.cell, _estimates(row, done)
    scores: dict[str, dict[str, Any]] = {k: {"value": v} for k, v in _published(row).items()}
    for metric, estimate in estimates.items():
        low, high = (round(end, _DIGITS) for end in estimate.interval)
        scores[metric] = {"value": round(estimate.value, _DIGITS), "low": low, "high": high}
    for rival in table.against:
        if other := _rival(row, rival, rows, done):
            name = rival if isinstance(rival, str) else _point_name(rival)
            for metric, theirs in _estimates(other, done).items():
                if metric in estimates:
                    p_value = bootstrap.paired_p_value(estimates[metric], theirs)
                    scores[metric].setdefault("p", {})[name] = round(p_value, _DIGITS)

    stages = _own_stages(row)
    costs = {
        "train_seconds": _cost(stages, done, "align", "train"),
        "translate_seconds": _cost(stages, done, "translate"),
        "peak_memory": _cost(stages, done, "align", "train", "translate"),
    }
    for metric, cost in costs.items():
        if metric != "peak_memory" and cost["stages"]:
            scores[metric] = {"value": cost["cpu_seconds"]}
        elif metric == "peak_memory" and cost["peak_megabytes"]:  # 0 if it was not measured
            scores[metric] = {"value": cost["peak_megabytes"]}
    prepared = [done[stage].facts["train"] for stage in stages if stage.kind == "prepare"]
    facts = done[row.scores[0]].facts if row.scores else {}
    sizes = [done[stage].facts["sizes"] for stage in row.scores if "sizes" in done[stage].facts]
    return {
        "corpus": cell.corpus_name,
        "system": cell.system_name,
        "grid": cell.point,
        "train_pairs": prepared[0] if prepared and not cell.system.outputs else None,
        "sentences": facts.get("sentences"),
        "scores": scores,
    } | ({"sizes": sizes[0]} if sizes else {})


def _own_stages(row: Row) -> list[Stage]:
    """Those behind a row's first score, without its rivals' and without the score itself."""
    if not row.scores:
        return []
    first = row.scores[0]
    arguments = {key: value for key, value in first.arguments.items() if key != "complete_in"}
    return with_predecessors([Stage(first.kind, first.label, first.function, arguments)])[1:]


def _point_name(point: Mapping[str, Any]) -> str:
    return ", ".join(f"{key}={value}" for key, value in point.items())


def _estimates(row: Row, done: Done) -> dict[str, Estimate]:
    found = (done[stage].facts["estimates"] for stage in row.scores)
    return {metric: Estimate(*estimate) for each in found for metric, estimate in each.items()}


def _rival(row: Row, rival: str | dict[str, Any], rows: list[Row], done: Done) -> Row | None:
    """The row that differs from this one only as `rival` says, if it has the same test set."""
    cell = row.cell
    system, point = (rival, {}) if isinstance(rival, str) else (cell.system_name, rival)
    for other in rows:
        if (
            other is not row
            and (other.cell.corpus_name, other.cell.system_name) == (cell.corpus_name, system)
            and other.cell.point.items() <= (cell.point | point).items()
            and _test_set(other, done) == _test_set(row, done)
        ):
            return other
    return None


def _test_set(row: Row, done: Done) -> list[str]:
    """With known_words, it depends on the size of the training set."""
    references = (output for s in row.scores for output in s.arguments.get("references", ()))
    return [done[output.stage].files[output.name] for output in references]


def _cost(stages: Iterable[Stage], done: Done, *kinds: str) -> dict[str, float]:
    costs = {done[s].folder: done[s].cost for s in stages if s.kind in kinds}.values()
    return {
        "stages": len(costs),
        "seconds": round(sum(cost.seconds for cost in costs), 2),
        "cpu_seconds": round(sum(cost.cpu_seconds for cost in costs), 2),
        "peak_megabytes": max((cost.peak_megabytes for cost in costs), default=0),
    }
