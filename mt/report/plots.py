"""Figures 9 and 10 of Buch-Kromann (2007), each on linear and logarithmic scales."""

from collections import Counter
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from mt.errors import TreemtError
from mt.formats.files import kinds
from mt.formats.files.textfile import FilePath
from mt.formats.outputs import output_path
from mt.units.curve import Curve

_INK = "#2456a6"


def plot_format(path: FilePath) -> str:
    """The kind of picture that a file's name asks for: png, svg or pdf."""
    suffix = Path(path).suffix.lower().lstrip(".")
    if f".{suffix}" not in kinds.PICTURE.endings:
        remedy = "End its name in .png, .svg or .pdf."
        raise TreemtError("the kind of picture cannot be told from the name", remedy, path)
    return suffix


def shares_at_least(sizes: Mapping[int, int]) -> list[float]:
    """For each n from 1 to the largest size, the percentage of units with size n or more."""
    counts = np.array([sizes.get(size, 0) for size in range(1, max(sizes) + 1)])
    return (100 * counts[::-1].cumsum()[::-1] / counts.sum()).tolist()


def write_plot(sizes: Mapping[int, int] | None, curve: Curve | None, path: FilePath) -> None:
    """Plot the distribution of unit sizes and the fitted curve, a row for each that is given."""
    from matplotlib.figure import Figure
    from matplotlib.ticker import LogLocator, NullFormatter

    kind = plot_format(path)
    count = len([row for row in (sizes, curve) if row])
    figure = Figure(figsize=(9, 3.4 * count), layout="constrained")
    for scale, column in zip(
        ("linear", "log"), figure.subplots(count, 2, squeeze=False).T, strict=True
    ):
        for axes in column:
            axes.set(xscale=scale, yscale=scale, xlabel="unit size n")
            axes.set_title("Linear scale" if scale == "linear" else "Logarithmic scale", loc="left")
            axes.spines[["top", "right"]].set_visible(False)
            axes.grid(color="#e3e6ea")
            if scale == "log":
                axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
                axes.xaxis.set_minor_formatter(NullFormatter())
                axes.yaxis.set_minor_formatter(NullFormatter())
            axes.xaxis.set_major_formatter("{x:g}")
            axes.yaxis.set_major_formatter("{x:g}%")
        if sizes:
            shares = shares_at_least(sizes)
            column[0].plot(range(1, len(shares) + 1), shares, ".-", color=_INK, markersize=4)
            column[0].set_ylabel("units with size at least n")
        if curve:
            _draw_curve(column[-1], curve, scale)
    with output_path(path, kinds.PICTURE) as draft:
        figure.savefig(draft, format=kind, dpi=110)


def _draw_curve(axes: Any, curve: Curve, scale: str) -> None:
    marked = Counter(size for size, _ in curve.marks)
    right = Counter(size for size, correct in curve.marks if correct)
    grid = np.geomspace(1, max(marked), 200)
    label = f"α = {curve.alpha:.3f}, β = {curve.beta:.2f}"
    axes.plot(grid, [100 * curve.probability(size) for size in grid], color=_INK, label=label)
    shown = [size for size in marked if right[size] or scale == "linear"]
    shares = [100 * right[size] / marked[size] for size in shown]
    axes.plot(shown, shares, "o", color="#c2570c", markersize=4, label="marked units")
    axes.set(ylabel="units of size n that are right", ylim=(0.1, 130) if scale == "log" else None)
    if scale == "log":
        axes.legend(frameon=False, loc="lower left")
