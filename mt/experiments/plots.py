"""The stage that draws a table: curves over a numeric grid, or else a bar for each row."""

import math
from collections import Counter, defaultdict
from typing import Any

from mt.experiments.cache import Work
from mt.experiments.definition import TRAIN_SIZE
from mt.experiments.measures import MEASURES
from mt.experiments.writing import value_text
from mt.report.plots import write_plot

PICTURE = "plot.png"
#: Values that span this factor get a logarithmic axis.
_WIDE_RANGE = 10

Rows = list[dict[str, Any]]


def draw(work: Work, rows: Rows, metrics: list[str]) -> None:
    """Draw a panel for each corpus and metric, or for translation units their sizes."""
    from matplotlib import rcParams
    from matplotlib.figure import Figure

    if MEASURES[metrics[0]].task == "units":
        sizes = sum((Counter(dict(row["sizes"])) for row in rows), Counter[int]())
        write_plot(sizes, None, work.folder / PICTURE)
        return
    rcParams["text.parse_math"] = False
    corpora = list(dict.fromkeys(row["corpus"] for row in rows))
    panels = [(corpus, metric) for corpus in corpora for metric in metrics]
    across = len(metrics) if len(metrics) > 1 else min(len(panels), 3)
    down = math.ceil(len(panels) / across)
    key = _numeric_key(rows)
    height = 3.2 if key else min(1.2 + 0.3 * len(rows) / len(corpora), 30)
    figure = Figure(figsize=(max(6, 4.4 * across), height * down), layout="constrained")
    for number, (corpus, metric) in enumerate(panels, 1):
        axes = figure.add_subplot(down, across, number)
        axes.set_title(corpus, loc="left")
        axes.spines[["top", "right"]].set_visible(False)
        shown = [row for row in rows if row["corpus"] == corpus and metric in row["scores"]]
        if key:
            _curves(axes, shown, metric, key)
        else:
            _bars(axes, shown, metric)
    figure.savefig(work.folder / PICTURE, dpi=90)


def _numeric_key(rows: Rows) -> str | None:
    for key in dict.fromkeys(key for row in rows for key in row["grid"]):
        if all(type(_position(row, key)) in (int, float) for row in rows if key in row["grid"]):
            return key
    return None


def _position(row: dict[str, Any], key: str) -> Any:
    return row["train_pairs"] if key == TRAIN_SIZE else row["grid"][key]


def _name(row: dict[str, Any], without: str = "") -> str:
    point = (f"{key}={value_text(value)}" for key, value in row["grid"].items() if key != without)
    return ", ".join([row["system"], *point])


def _figures(rows: Rows, metric: str) -> list[list[float]]:
    """The values, the low ends and the high ends."""
    scores = [row["scores"][metric] for row in rows]
    return [
        [score.get(key, score["value"]) for score in scores] for key in ("value", "low", "high")
    ]


def _curves(axes: Any, rows: Rows, metric: str, key: str) -> None:
    series: defaultdict[str, Rows] = defaultdict(list)
    for row in rows:
        series[_name(row, key)].append(row)
    lines = []
    for number, members in enumerate(series.values()):
        colour = f"C{number}"
        if key not in members[0]["grid"]:
            lines.append(axes.axhline(_figures(members, metric)[0][0], color=colour, ls="--"))
            continue
        members.sort(key=lambda row: _position(row, key))
        positions = [_position(row, key) for row in members]
        values, lows, highs = _figures(members, metric)
        lines += axes.plot(positions, values, "o-", color=colour, markersize=4)
        axes.fill_between(positions, lows, highs, color=colour, alpha=0.15, linewidth=0)
    ticks = sorted({_position(row, key) for row in rows if key in row["grid"]})
    if ticks and 0 < _WIDE_RANGE * ticks[0] <= ticks[-1]:
        axes.set_xscale("log")
        axes.minorticks_off()
    axes.set_xticks(ticks, [f"{tick:g}" for tick in ticks])
    axes.set(xlabel=key, ylabel=MEASURES[metric].heading)
    if len(series) > 1:
        axes.legend(lines, list(series), frameon=False, fontsize="small")


def _bars(axes: Any, rows: Rows, metric: str) -> None:
    values, lows, highs = _figures(rows, metric)
    places = range(len(rows))
    axes.barh(places, values, color="#8fb0e0")
    axes.hlines(places, lows, highs, color="#1c2430")
    axes.set_yticks(places, [_name(row) for row in rows])
    axes.invert_yaxis()
    axes.set_xlabel(MEASURES[metric].heading)
