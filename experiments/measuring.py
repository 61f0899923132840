"""What benchmark.py and scale.py share."""

import os
import subprocess
import sys
import time
from pathlib import Path

from mt.corpus.public import corpus_folder

JOBS = 2


def multi30k(split: str, language: str) -> Path:
    path = corpus_folder("multi30k") / f"{split}.{language}.conllu.gz"
    if not path.is_file():
        sys.exit(f"{path} is missing. This needs Multi30k with trees; see docs/how-to/data.md.")
    return path


def sides(source: Path, target: Path, prefix: str = "--") -> list[object]:
    return [f"{prefix}source", source, f"{prefix}target", target]


def run(command: str, *arguments: object) -> tuple[float, float]:
    """Wall seconds and peak megabytes of a whole process.

    A child's peak starts at its parent's, so the caller must stay small until it has run them all.
    """
    if not hasattr(os, "wait4"):
        sys.exit("Windows does not report a command's peak memory. Run this on Linux or macOS.")
    started = time.perf_counter()
    process = subprocess.Popen(
        [Path(sys.executable).parent / command, *map(str, arguments)],
        stdout=subprocess.DEVNULL,
        env=os.environ | {"OMP_NUM_THREADS": str(JOBS)},
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command} failed")
    units_in_megabyte = 2**20 if sys.platform == "darwin" else 2**10
    return time.perf_counter() - started, usage.ru_maxrss / units_in_megabyte


def treemt(*arguments: object) -> tuple[float, float]:
    return run("treemt", *arguments, "--jobs", JOBS)
