"""Speed and memory on Multi30k en→fr, in units: one unit is eflomal's time on the training text.

Every figure is a ratio within this run. Run it on an otherwise idle machine.
"""

import argparse
import gzip
import shutil
import tempfile
import time
from collections.abc import Callable
from functools import partial
from itertools import islice
from pathlib import Path
from statistics import median

import measuring
from measuring import (
    JOBS,
    bleu,
    megabytes_on_disk,
    multi30k,
    print_header,
    print_row,
    run,
    sides,
    treemt,
)

import mt
from mt.corpus.public import corpus_folder, local_folder

TRANSLATION_RUNS = 3
PAIRS_LEARNED = 21

translate = partial(measuring.translate, runs=TRANSLATION_RUNS)

#: Prints a row, given a task, its seconds and perhaps its peak megabytes.
Report = Callable[..., None]


def timed(action: Callable[[], object]) -> float:
    started = time.perf_counter()
    action()
    return time.perf_counter() - started


def model1_speed_up(source: Path, target: Path) -> str:
    from nltk.translate import AlignedSent, IBMModel1

    from mt.align.words.model1 import train_model1
    from mt.config.loading import configure
    from mt.corpus.parallel import read_corpus
    from mt.corpus.reading import open_pairs
    from mt.workers import Workers

    workers = Workers(JOBS)
    corpus = read_corpus(open_pairs(source, target), configure("sdig-2005"), workers)
    types = len(corpus.source.vocabulary), len(corpus.target.vocabulary)
    ours = timed(lambda: train_model1(corpus.bitext, *types, 5, workers))
    sides = zip(mt.read_trees(target), mt.read_trees(source), strict=True)
    pairs = [AlignedSent(list(t.words), list(s.words)) for t, s in sides]
    nltk = timed(lambda: IBMModel1(pairs, 5))
    return (
        f"Model 1, 5 iterations: {ours:.2f} s for both directions; NLTK {nltk:.1f} s for one."
        f" That is {2 * nltk / ours:.0f} times as fast a direction."
    )


def tree_aligner_seconds(folder: Path, scratch: Path) -> float:
    """On one thread, with reading and writing but without start-up."""

    def align() -> None:
        tables = folder / "lex.de-given-es", folder / "lex.es-given-de"
        sides = folder / "de.mrg", folder / "es.mrg"
        pairs = mt.align_trees(*sides, method="skip2_score2_span1", word_tables=tables, jobs=1)
        mt.write_linked_trees(pairs, scratch / "linked.txt")

    return timed(align)


def learning_seconds(model: Path, corpus: Path, scratch: Path) -> float:
    """The median time to learn one test pair in an open copy of a model, of either direction."""
    translator = mt.load(shutil.copytree(model, scratch / "learner"))

    def first_lines(language: str) -> list[str]:
        with gzip.open(corpus / f"test.{language}.txt.gz", "rt", encoding="utf-8") as lines:
            return [line.strip() for line in islice(lines, PAIRS_LEARNED)]

    def unknown_words(lines: list[str]) -> int:
        return sum(len(translator.translate(line).unknown_words) for line in lines)

    sources, targets = sorted(map(first_lines, ("de", "hsb")), key=unknown_words)
    pairs = zip(sources, targets, strict=True)
    return median(timed(partial(translator.learn, *pair)) for pair in pairs)


def as_text(split: str, language: str, scratch: Path) -> Path:
    """A side of Multi30k without its trees."""
    path = scratch / f"{split}.{language}"
    run("treemt", "convert", multi30k(split, language), "--to", "text", "--output", path)
    return path


def train(*options: object) -> tuple[float, float]:
    return treemt("train", *sides(multi30k("train", "en"), multi30k("train", "fr")), *options)


def measure_default(report: Report, scratch: Path) -> str:
    """Report the rows of the default system, and give a sentence on its size and quality."""
    model, trees = ["--model", scratch / "default"], multi30k("test", "en")
    dev = sides(multi30k("dev", "en"), multi30k("dev", "fr"), "--dev-")
    report("`default`: train, with parser and tuning", *train(*dev, *model))
    report("`default`: translate", *translate(trees, *model))

    text, given = as_text("test", "en", scratch).read_bytes(), scratch / "input"
    for lines in text, 10 * text:
        given.write_bytes(lines)
        task = f"translate {len(lines.splitlines()):,} lines of raw text"
        report(f"`default`: {task}", *translate(given, *model))
    words = as_text("dev", "en", scratch).read_bytes().split()
    for length in (0, 150, 1000):
        given.write_bytes(b" ".join(words[:length]) + b"\n")
        task = f"one line of {length} words" if length else "start and open the model"
        report(f"`default`: {task}", *translate(given, "--tokenized", *model))

    output, reference = scratch / "output", as_text("test", "fr", scratch)
    treemt("translate", trees, "--tokenized", "--output", output, *model)
    score = bleu(output, reference, "--lowercase", "--tokenize", "none", "--force")
    size = megabytes_on_disk(scratch / "default")
    return f"The default model takes {size:.1f} MB on disk, and its test BLEU is {score:.2f}."


def measure_others(report: Report, texts: list[Path], scratch: Path) -> str:
    """Report the rows of the presets and the tools, and give a sentence on Model 1."""
    for preset in ("dot-2004", "dot-2007", "sdig-2005"):
        model = ["--model", scratch / preset]
        report(f"`{preset}`: train", *train("--config", preset, "--no-parser", *model))
        report(f"`{preset}`: translate", *translate(multi30k("test", "en"), *model))
    aligned = treemt("align-words", "--method", "hmm", *sides(*texts))
    report("`align-words --method hmm`, both directions", *aligned)
    report("`units`, Copenhagen treebank", *treemt("units", corpus_folder("cdt")))
    # That was the last child, so this process may grow now.
    if (peer := corpus_folder("multi30k").parents[1] / "peers" / "tree-aligner").is_dir():
        report("`skip2_score2_span1`, 1,909 tree pairs", tree_aligner_seconds(peer, scratch))
    return model1_speed_up(*texts)


def main(only_default: bool, sorbian_model: Path | None, scratch: Path) -> None:
    texts = [as_text("train", language, scratch) for language in ("en", "fr")]
    links = ["-f", scratch / "forward", "-r", scratch / "reverse"]
    unit, _ = run("eflomal-align", "-s", texts[0], "-t", texts[1], *links)
    print(f"One unit is {unit:.1f} s.\n")
    print_header("task", "seconds", "units", "peak MB")

    def report(task: str, seconds: float, megabytes: float | None = None) -> None:
        memory = f"{megabytes:.0f}" if megabytes else ""
        print_row(task, f"{seconds:.1f}", f"{seconds / unit:.3f}", memory)

    notes = [measure_default(report, scratch)]
    if not only_default:
        notes.append(measure_others(report, texts, scratch))
    print("", *notes, sep="\n", flush=True)
    if sorbian_model and (corpus := local_folder("sorbian")):
        seconds = learning_seconds(sorbian_model, corpus, scratch)
        print(f"Learning one Sorbian pair takes {seconds:.3f} s, the median of {PAIRS_LEARNED}.")
    elif sorbian_model:
        print("Learning was not timed, since the corpus sorbian is not at hand.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=["default"], help="skip the presets and the tools")
    parser.add_argument(
        "--sorbian",
        type=Path,
        metavar="MODEL",
        help="time the learning of a pair in a copy of this model of the corpus sorbian",
    )
    options = parser.parse_args()
    if options.sorbian and not (options.sorbian / "manifest.json").is_file():
        parser.error(f"{options.sorbian} is not the folder of a model")
    with tempfile.TemporaryDirectory() as folder:
        main(bool(options.only), options.sorbian, Path(folder))
