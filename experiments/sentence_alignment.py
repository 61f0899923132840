"""Measures the sentence aligner: against gold links, with passages missing, and on a long text."""

import argparse
import ast
import logging
import random
import tempfile
from collections.abc import Iterable
from pathlib import Path

from corpora import SORBIAN
from measuring import multi30k, print_header, print_row, run, sides, treemt

import mt
from mt.api.align_sentences import LEAST_CONFIDENCE
from mt.corpus.public import corpus_folder

LONG = 30_000
Bead = tuple[tuple[int, ...], ...]


def read_beads(path: Path) -> set[Bead]:
    rows = (line.split(":")[:2] for line in path.read_text("utf-8").splitlines())
    return {tuple(tuple(ast.literal_eval(side)) for side in row) for row in rows}


def strict_f1(found: Iterable[set[Bead]], gold: Iterable[set[Bead]]) -> float:
    """As Vecalign scores: precision over all beads, and recall over those with both sides."""
    pairs = list(zip(found, gold, strict=True))
    right = [bead for ours, theirs in pairs for bead in ours & theirs]
    precision = len(right) / sum(len(ours) for ours, _ in pairs)
    recall = sum(map(all, right)) / sum(all(bead) for _, theirs in pairs for bead in theirs)
    return 2 * precision * recall / (precision + recall)


def text_berg(scratch: Path) -> None:
    """Each part is aligned by itself."""
    folder = corpus_folder("text-berg")
    print_header("Text+Berg", "strict F1")
    for part in "dev", "test":
        names = sorted(path.name for path in (folder / "gold").glob(f"{part}*"))
        for side in "de", "fr":
            (scratch / part / side).mkdir(parents=True)
            for name in names:
                (scratch / part / side / name).write_bytes((folder / side / name).read_bytes())
        own = scratch / part
        options = "--one-per-line", "--beads", own / "beads"
        treemt("align-sentences", *sides(own / "de", own / "fr"), *options)
        beads = ([read_beads(f / name) for name in names] for f in (own / "beads", folder / "gold"))
        print_row(part, f"{strict_f1(*beads):.3f}")


def kept_pairs(source: Path, target: Path) -> list[tuple[str, str]]:
    links = mt.align_sentences(source, target)
    sure = (link for link in links if link.confidence >= LEAST_CONFIDENCE)
    return [(link.source, link.target) for link in sure if link.source and link.target]


def guides(scratch: Path) -> None:
    """A fifth of the translations' paragraphs go. A pair should be one of those found before."""
    folder, chance = corpus_folder("guides"), random.Random(0)
    print_header("guides", "pairs", "with a fifth removed", "of those, as before, %")
    for language in "es", "ru", "ja":
        (damaged := scratch / language).mkdir()
        for path in sorted((folder / language).iterdir()):
            first, *blocks = path.read_text("utf-8").split("\n\n")
            kept = [block for block in blocks if chance.random() >= 0.2]
            (damaged / path.name).write_text("\n\n".join([first, *kept]), "utf-8")
        whole, part = (kept_pairs(folder / "en", own) for own in (folder / language, damaged))
        share = sum(map(set(whole).__contains__, part)) / len(part)
        print_row(language, f"{len(whole):,}", f"{len(part):,}", f"{100 * share:.1f}")


def cost(scratch: Path) -> None:
    """The source of a corpus has every tenth line joined to the next, and the target lacks 2%."""
    for side in "en", "fr":
        as_text = "--to", "text", "--output", scratch / side
        run("treemt", "convert", multi30k("train", side), *as_text)
    links = "-f", scratch / "forward", "-r", scratch / "backward"
    unit, _ = run("eflomal-align", "-s", scratch / "en", "-t", scratch / "fr", *links)
    print_header("sentences", "seconds", "units", "MB")
    source, target = SORBIAN.lines("train")
    for count in LONG // 10, LONG:
        size = count * 10 // 9
        joined = (line + ("\n" if n % 10 else " ") for n, line in enumerate(source[:size]))
        (scratch / "source").write_text("".join(joined), "utf-8")
        kept = target[: size // 2] + target[size * 52 // 100 : size]
        (scratch / "target").write_text("\n".join(kept), "utf-8")
        files = sides(scratch / "source", scratch / "target")
        seconds, peak = treemt("align-sentences", *files, "--one-per-line")
        print_row(f"{count:,}", f"{seconds:.1f}", f"{seconds / unit:.2f}", f"{peak:.0f}")


def main() -> None:
    tables = {"cost": cost, "text-berg": text_berg, "guides": guides}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=tables, default=tables)
    logging.getLogger("mt").setLevel(logging.ERROR)
    for name in parser.parse_args().only:
        with tempfile.TemporaryDirectory() as scratch:
            tables[name](Path(scratch))
        print()


if __name__ == "__main__":
    main()
