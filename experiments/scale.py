"""What size costs and gains: the default system on growing shares of Kyoto, Japanese to English.

Each share is trained, tuned and tested in whole processes. Run it on an otherwise idle machine.
"""

import argparse
import json
import lzma
import tempfile
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from measuring import bleu, megabytes_on_disk, print_header, print_row, sides, translate, treemt

from mt.corpus.public import corpus_folder

ESTIMATED_PAIRS = 10_000_000


class Training(NamedTuple):
    """What it took to train on some pairs."""

    pairs: int
    seconds: float
    peak_megabytes: float
    model_megabytes: float
    rules: int


def unpack(split: str, scratch: Path, step: int = 1) -> tuple[Path, Path]:
    """Write every `step`th pair of a split as two plain files."""
    corpus, paths = corpus_folder("kyoto"), (scratch / f"{split}.ja", scratch / f"{split}.en")
    for path in paths:
        with lzma.open(corpus / f"{path.name}.txt.xz") as lines, path.open("wb") as output:
            output.writelines(islice(lines, 0, None, step))
    return paths


def count_lines(path: Path) -> int:
    with path.open("rb") as lines:
        return sum(1 for _ in lines)


def train(corpus: tuple[Path, Path], dev: tuple[Path, Path], model: Path) -> Training:
    cost = treemt("train", *sides(*corpus), *sides(*dev, "--dev-"), "--model", model, "--force")
    rules = json.loads((model / "manifest.json").read_text("utf-8"))["statistics"]["rules"]
    return Training(count_lines(corpus[0]), *cost, megabytes_on_disk(model), rules)


def print_estimate(smaller: Training, larger: Training) -> None:
    """Carry the straight line through two runs on to `ESTIMATED_PAIRS`."""
    reach = (ESTIMATED_PAIRS - larger.pairs) / (larger.pairs - smaller.pairs)
    _, seconds, peak, size, rules = (
        last + reach * (last - before) for before, last in zip(smaller, larger, strict=True)
    )
    print(f"\nA linear estimate from {smaller.pairs:,} and {larger.pairs:,} pairs:\n")
    print_header("pairs", "training hours", "peak MB", "model MB", "stored rules")
    sizes = (f"{value:,.0f}" for value in (peak, size, rules))
    print_row(f"{ESTIMATED_PAIRS:,}", f"{seconds / 3600:.1f}", *sizes)


def main(steps: list[int], models: Path, scratch: Path) -> None:
    dev, (source, reference) = unpack("dev", scratch), unpack("test", scratch)
    output = scratch / "output"
    models.mkdir(parents=True, exist_ok=True)
    print_header(
        *("pairs", "training seconds", f"ratio to 1/{steps[0]}", "peak MB", "model MB"),
        *("stored rules", "test BLEU", "sentences a second", "peak MB translating"),
    )
    runs = []
    for step in steps:
        model = models / f"kyoto-{step}"
        runs.append(run := train(unpack("train", scratch, step), dev, model))
        seconds, megabytes = translate(source, "--model", model, "--output", output)
        print_row(
            f"{run.pairs:,}",
            f"{run.seconds:,.0f}",
            f"{run.seconds / runs[0].seconds:.1f}",
            f"{run.peak_megabytes:,.0f}",
            f"{run.model_megabytes:,.0f}",
            f"{run.rules:,}",
            f"{bleu(output, reference):.2f}",
            f"{count_lines(source) / seconds:,.0f}",
            f"{megabytes:,.0f}",
        )
    if len(runs) > 1 and runs[-2].pairs < runs[-1].pairs:
        print_estimate(*runs[-2:])


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--shares",
        type=int,
        nargs="+",
        default=[10, 3, 1],
        metavar="N",
        help="train on every Nth pair, for each N (default: 10 3 1)",
    )
    parser.add_argument(
        "--models",
        type=Path,
        metavar="FOLDER",
        help="keep each model here as kyoto-N, in place of any of that name",
    )
    options = parser.parse_args()
    if min(options.shares) < 1:
        parser.error("each of --shares must be 1 or more")
    with tempfile.TemporaryDirectory() as folder:
        main(sorted({*options.shares}, reverse=True), options.models or Path(folder), Path(folder))
