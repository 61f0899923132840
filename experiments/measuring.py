"""What the scripts that measure share: running whole commands, and printing tables."""

import argparse
import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median

from mt.corpus.public import corpus_folder

JOBS = 2


def multi30k(split: str, language: str) -> Path:
    path = corpus_folder("multi30k") / f"{split}.{language}.conllu.gz"
    if not path.is_file():
        sys.exit(f"{path} is missing. This needs Multi30k with trees; see docs/how-to/data.md.")
    return path


def sides(source: Path, target: Path, prefix: str = "--") -> list[object]:
    return [f"{prefix}source", source, f"{prefix}target", target]


def _start(command: str, *arguments: object) -> "subprocess.Popen[bytes]":
    return subprocess.Popen(
        [Path(sys.executable).parent / command, *map(str, arguments)],
        stdout=subprocess.DEVNULL,
        env=os.environ | {"OMP_NUM_THREADS": str(JOBS)},
    )


def run(command: str, *arguments: object) -> tuple[float, float]:
    """Wall seconds and peak megabytes of a whole process.

    Of a command that starts other processes, the peak is that of the largest one.
    A child's peak starts at its parent's, so the caller must stay small until it has run them all.
    """
    if not hasattr(os, "wait4"):
        sys.exit("Windows does not report a command's peak memory. Run this on Linux or macOS.")
    started = time.perf_counter()
    process = _start(command, *arguments)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command} failed")
    units_in_megabyte = 2**20 if sys.platform == "darwin" else 2**10
    return time.perf_counter() - started, usage.ru_maxrss / units_in_megabyte


def treemt(*arguments: object) -> tuple[float, float]:
    return run("treemt", *arguments, "--jobs", JOBS)


def translate(*arguments: object, runs: int = 1) -> tuple[float, float]:
    """The median seconds of some runs, and the peak megabytes of all its processes together.

    Looking at their memory slows them, so that is done in a further run.
    """
    seconds, peaks = zip(*(treemt("translate", *arguments) for _ in range(runs)), strict=True)
    peak = median(peaks)
    with _start("treemt", "translate", *arguments, "--jobs", JOBS) as process:
        while process.poll() is None:
            peak = max(peak, _megabytes_with_children(process.pid))
            time.sleep(0.02)
    return median(seconds), peak


def _megabytes_with_children(process: int) -> float:
    """A page that several share counts once. 0 without Linux, and for a process that has ended."""
    try:
        children = Path(f"/proc/{process}/task/{process}/children").read_text().split()
        usage = Path(f"/proc/{process}/smaps_rollup").read_text()
    except OSError:
        return 0
    own = sum(map(int, re.findall(r"(?m)^Pss: +(\d+) kB", usage))) / 2**10
    return own + sum(_megabytes_with_children(int(child)) for child in children)


def bleu(output: Path, reference: Path, *options: str) -> float:
    """The score that sacreBLEU's command gives, which keeps this process small."""
    command = [sys.executable, "-m", "sacrebleu", reference, "--input", output, *options]
    return float(subprocess.check_output([*command, "--score-only", "--width", "4"]))


def megabytes_on_disk(folder: Path) -> float:
    """The size of a folder's files, in millions of bytes."""
    return sum(path.stat().st_size for path in folder.rglob("*") if path.is_file()) / 10**6


def print_row(*cells: str) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def print_header(*names: str) -> None:
    """Start a Markdown table whose columns after the first are numbers."""
    print_row(*names)
    print("|---|" + "--:|" * (len(names) - 1), flush=True)


def print_tables(description: str, tables: dict[str, Callable[[Path, str], None]]) -> None:
    """Run a script's tables, each of which takes a folder for its models and the part to score."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--only", choices=tables)
    parser.add_argument("--split", choices=("dev", "test"), default="test")
    parser.add_argument("--models", type=Path, help="a folder to keep the models in, or reuse")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        (models := options.models or Path(scratch)).mkdir(parents=True, exist_ok=True)
        for name in [options.only] if options.only else tables:
            tables[name](models, options.split)
            print()
