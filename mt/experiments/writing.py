"""Results as Markdown and CSV."""

import csv
import io
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from mt.experiments.definition import TRAIN_SIZE
from mt.experiments.measures import MEASURES
from mt.formats.tables.formulas import guarded

_NONE = "–"
_MARKUP = re.compile(r"[\\`*\[\]<>|&$~]|(?<![^\W_])_|_(?![^\W_])")
_SCORED = {
    "complete-or-empty": "A sentence without a complete translation counts as empty.",
    "complete": "Only the sentences that the row's system translates completely are scored.",
    "common": "Only the sentences that every system translates completely are scored.",
}


def value_text(value: Any) -> str:
    """A setting's value as it would be written in a definition."""
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def markdown(results: dict[str, Any]) -> str:
    """The page of results: each table with its plot, and then how they were made."""
    blocks = [f"# {_escaped(results['title'])}"]
    if results["small"]:
        blocks.append("**A small run, which shows that the stages work. Its scores mean nothing.**")
    blocks.append(results["description"])
    for name, table in results["tables"].items():
        blocks += _section(name, table)
    blocks += [
        "## Method",
        f"Made by treemt {results['version']}. After ± is half the width of the 95% bootstrap"
        f" interval, and p is from a paired bootstrap test (`{results['bootstrap']}`), which"
        " gives 0.001 at the least.",
        "\n".join(
            f"- {metric}: `{signature}`"
            for metric, signatures in results["signatures"].items()
            for signature in signatures
        ),
        _grid(
            ["stage", "runs", "seconds", "CPU seconds", "peak MB"],
            ([kind, *_cost_texts(cost)] for kind, cost in results["costs"].items()),
            text_columns=1,
        ),
    ]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _cost_texts(cost: dict[str, float]) -> list[str]:
    texts = [f"{cost[key]:.0f}" for key in ("stages", "seconds", "cpu_seconds")]
    return [*texts, f"{cost['peak_megabytes']:.0f}" if cost["peak_megabytes"] else _NONE]


def _section(name: str, table: dict[str, Any]) -> Iterator[str]:
    rows, title = table["rows"], _escaped(table["title"])
    keys = dict.fromkeys(key for row in rows for key in row["grid"] if key != TRAIN_SIZE)
    labels = {
        "corpus": [row["corpus"] for row in rows],
        "system": [row["system"] for row in rows],
    }
    labels |= {f"{key} ": [value_text(r["grid"].get(key, _NONE)) for r in rows] for key in keys}
    counts = {
        heading: [_NONE if row[key] is None else f"{row[key]:,}" for row in rows]
        for key, heading in (("train_pairs", "training pairs"), ("sentences", "pairs scored"))
    }
    # What all rows have in common is said once, above them.
    varied = {key for key, cells in (labels | counts).items() if len(set(cells)) > 1}
    if len({row["grid"].get(TRAIN_SIZE) for row in rows}) > 1:
        varied.add("training pairs")  # even if the corpus is too small for the sizes to differ
    columns = {key: cells for key, cells in (labels | counts).items() if key in varied}
    columns = columns or {"corpus": labels["corpus"]}
    common = [
        f"{key.strip()}: {cells[0]}"
        for key, cells in (labels | counts).items()
        if key not in columns and cells and cells[0] != _NONE
    ]
    text_columns = len(columns.keys() & labels.keys())
    for metric in table["metrics"]:
        scores = [row["scores"].get(metric, {}) for row in rows]
        heading, _, digits = MEASURES[metric]
        columns[heading] = [_score_text(score, digits, metric != "units") for score in scores]
        rivals = dict.fromkeys(rival for score in scores for rival in score.get("p", ()))
        for rival in rivals if metric in table["tested"] else ():
            values = (score.get("p", {}).get(rival) for score in scores)
            cells = [_NONE if value is None else f"{value:.3f}" for value in values]
            columns[f"{heading}: p against {rival}"] = cells

    yield f"## {title}"
    caption = "; ".join(common)
    caption = caption and f"{caption[0].upper()}{_escaped(caption[1:])}."
    yield f"{caption} {_SCORED.get(table['translations'], '')}".strip()
    yield _grid(list(columns), zip(*columns.values(), strict=True), text_columns)
    yield "\n".join(f"- {_escaped(note)}" for note in table["notes"])
    if links := [f"[{_escaped(corpus)}]({page})" for corpus, page in table["reports"]]:
        yield f"A run leaves the outputs here, with a page that compares them: {', '.join(links)}."
    if table["plot"] and rows:
        yield f"![{title}]({name}.png)"
    for key in ("data", "finding"):
        yield table[key] and f"**{key.capitalize()}.** {table[key]}"


def _score_text(score: dict[str, Any], digits: int, with_interval: bool) -> str:
    if not score:
        return _NONE
    text = f"{score['value']:,.{digits}f}"
    if with_interval and "low" in score:
        text += f" ± {(score['high'] - score['low']) / 2:.{digits}f}"
    return text


def _grid(headings: list[str], rows: Iterable[Sequence[str]], text_columns: int) -> str:
    rule = ["---" if column < text_columns else "--:" for column in range(len(headings))]
    lines = (" | ".join(map(_escaped, cells)) for cells in (headings, rule, *rows))
    return "\n".join(f"| {line} |" for line in lines)


def _escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", " ".join(text.split()))


def comma_separated(results: dict[str, Any]) -> str:
    """A line for each score of each row, and a further one for each further rival."""
    stream = io.StringIO()
    writer = csv.writer(stream, lineterminator="\n")
    names = "table corpus system grid train_pairs sentences metric value low high against p"
    writer.writerow(names.split())
    for name, table in results["tables"].items():
        for row in table["rows"]:
            point = " ".join(f"{key}={value_text(value)}" for key, value in row["grid"].items())
            start = name, row["corpus"], row["system"], point, row["train_pairs"], row["sentences"]
            for metric, score in row["scores"].items():
                figures = [score.get(key) for key in ("value", "low", "high")]
                for test in score.get("p", {"": None}).items():
                    writer.writerow(map(_not_a_formula, (*start, metric, *figures, *test)))
    return stream.getvalue()


def _not_a_formula(cell: Any) -> Any:
    return guarded(cell.lstrip()) if isinstance(cell, str) else cell
