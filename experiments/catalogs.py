"""Fills in real catalogs, and compares the result with what their translators wrote.

Each language's model is trained on the compiled catalogs of other programs.
"""

import argparse
import logging
import re
import subprocess
import tempfile
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import polib
from corpora import Corpus
from measuring import JOBS, print_header, print_row
from sacrebleu import CHRF

import mt

LANGUAGES = "pl", "ja", "ar"
HELP_LINE = re.compile(r"^( +-\S.*?  +)\S", re.MULTILINE)
ACCELERATOR = re.compile(r"(?<![\w%])[A-Za-z]*_[A-Za-z]")
APPENDED = re.compile(r"\(_[A-Z\d]\)")
CHECKS = {
    "plurals": "second and third plural forms with the translators' words",
    "columns": "lines of `--help` that keep their column",
    "appended": "accelerators written as `(_N)`, where the translators' are",
}


def emptied(path: Path, copy: Path) -> list[polib.POEntry]:
    """Write a catalog without its translations, and give its entries as they were."""
    catalog = polib.pofile(str(path))
    for entry in catalog:
        entry.msgstr, entry.msgstr_plural = "", dict.fromkeys(entry.msgstr_plural, "")
    catalog.save(str(copy))
    return list(polib.pofile(str(path)))


def forms_of(entry: polib.POEntry) -> list[str]:
    return list(entry.msgstr_plural.values()) or [entry.msgstr]


def checks(theirs: polib.POEntry, ours: polib.POEntry) -> Iterator[tuple[str, bool]]:
    wanted, found = (
        [set(re.findall(r"\w+", f.lower())) for f in forms_of(e)] for e in (theirs, ours)
    )
    if len(wanted) == 3 and wanted[1] != wanted[2]:
        yield "plurals", wanted[1] - wanted[2] <= found[1] and wanted[2] - wanted[1] <= found[2]
    for start in HELP_LINE.findall(theirs.msgid):
        yield "columns", start in HELP_LINE.findall(ours.msgstr)
    if APPENDED.search(theirs.msgstr) and ACCELERATOR.search(theirs.msgid):
        yield "appended", bool(APPENDED.search(ours.msgstr))


def errors_in(path: Path) -> int:
    command = ["msgfmt", "--check", "--use-fuzzy", "--output-file", "-", str(path)]
    report = subprocess.run(command, capture_output=True, check=False).stderr.decode()
    return len(re.findall(r"^\S+:\d+: (?!warning)", report, re.MULTILINE))


def judge(folder: Path, models: Path, language: str) -> list[str]:
    logging.getLogger("mt").setLevel(logging.ERROR)
    data, scratch = (
        Corpus("catalogs", ("en", language), subfolder=language).folder,
        folder / language,
    )
    (scratch / "empty").mkdir(parents=True, exist_ok=True)
    if not (model := models / language).exists():
        mt.train(data / "train", None, model, jobs=1)
    tests = sorted(data.glob("test/*.po"))
    theirs = [entry for path in tests for entry in emptied(path, scratch / "empty" / path.name)]
    mt.load(model).translate_file(scratch / "empty", scratch / "filled", jobs=1)
    filled = [scratch / "filled" / path.name for path in tests]
    ours = [entry for path in filled for entry in polib.pofile(str(path))]
    counts = Counter(check for pair in zip(theirs, ours, strict=True) for check in checks(*pair))
    outputs, references = ([" ".join(forms_of(e)) for e in side] for side in (ours, theirs))
    new_errors = sum(map(errors_in, filled)) - sum(map(errors_in, tests))
    shares = ((counts[name, True], counts[name, True] + counts[name, False]) for name in CHECKS)
    return [
        f"{CHRF().corpus_score(outputs, [references]).score:.1f}",
        str(new_errors),
        *(f"{right} of {count}" if count else "" for right, count in shares),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=LANGUAGES, default=LANGUAGES, metavar="L")
    parser.add_argument("--keep", type=Path, help="a folder for the models and the catalogs")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch, ProcessPoolExecutor(JOBS) as pool:
        folder = options.keep or Path(scratch)
        columns = list(pool.map(partial(judge, folder, folder / "models"), options.only))
    print_header("", *options.only)
    for row in zip(
        ("chrF", "new errors of `msgfmt -c -f`", *CHECKS.values()), *columns, strict=True
    ):
        print_row(*row)


if __name__ == "__main__":
    main()
