"""Speed and memory on Multi30k en→fr, in units: one unit is eflomal's time on the training text.

Every figure is a ratio within this run. Run it on an otherwise idle machine.
"""

import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from measuring import JOBS, multi30k, run, sides, treemt

import mt
from mt.align.words.model1 import train_model1
from mt.config.loading import configure
from mt.corpus.parallel import read_corpus
from mt.corpus.public import corpus_folder
from mt.corpus.reading import open_pairs
from mt.workers import Workers


def timed(action: Callable[[], object]) -> float:
    started = time.perf_counter()
    action()
    return time.perf_counter() - started


def model1_speed_up(source: Path, target: Path) -> str:
    from nltk.translate import AlignedSent, IBMModel1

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


def main(scratch: Path) -> None:
    texts = scratch / "train.en", scratch / "train.fr"
    for text, language in zip(texts, ("en", "fr"), strict=True):
        mt.write_trees(mt.read_trees(multi30k("train", language)), text, "text")
    links = ["-f", scratch / "forward", "-r", scratch / "reverse"]
    unit, _ = run("eflomal-align", "-s", texts[0], "-t", texts[1], *links)
    print(f"One unit is {unit:.1f} s.\n\n| task | seconds | units | peak MB |\n|---|---|---|---|")

    def report(task: str, seconds: float, megabytes: float | None = None) -> None:
        memory = f"{megabytes:.0f}" if megabytes else ""
        print(f"| {task} | {seconds:.1f} | {seconds / unit:.3f} | {memory} |", flush=True)

    training = sides(multi30k("train", "en"), multi30k("train", "fr"))
    dev = sides(multi30k("dev", "en"), multi30k("dev", "fr"), "--dev-")
    for preset in ("default", "dot-2004", "dot-2007", "sdig-2005"):
        model = ["--model", scratch / preset]
        options = ["--config", preset, "--no-parser", *(dev if preset == "default" else [])]
        report(f"`{preset}`: train", *treemt("train", *training, *options, *model))
        report(f"`{preset}`: translate", *treemt("translate", multi30k("test", "en"), *model))

    model = ["--model", scratch / "default"]
    words = [word for tree in mt.read_trees(multi30k("dev", "en")) for word in tree.words]
    for length in (0, 150, 1000):
        (scratch / "line").write_text(" ".join(words[:length]) + "\n")
        task = f"one line of {length} words" if length else "start and open the model"
        report(f"`default`: {task}", *treemt("translate", scratch / "line", "--tokenized", *model))
    report("`align-words`, both directions", *treemt("align-words", *sides(*texts)))
    report("`units`, Copenhagen treebank", *treemt("units", corpus_folder("cdt")))
    if (peer := corpus_folder("multi30k").parents[1] / "peers" / "tree-aligner").is_dir():
        report("`skip2_score2_span1`, 1,909 tree pairs", tree_aligner_seconds(peer, scratch))
    print("\n" + model1_speed_up(*texts))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
