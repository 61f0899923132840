"""Rewrites the output and the figures that are committed in the manual: make docs-examples

They are committed so that a git host shows them. In a `console` block, what follows a `$` command
is replaced by its output. What stands between ``<!-- begin: NAME -->`` and ``<!-- end -->`` is
replaced by the table of that name.
"""

import csv
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from markdown_tables import table

import mt

ROOT = Path(__file__).resolve().parents[2]
#: The pages whose commands are run, in this order and in one folder.
TRANSCRIPTS = ["docs/start/tutorial.md", "docs/methods/worked-example.md"]
SENTENCE = "Remove the blue cable."
CORPORA = {"multi30k": "Multi30k", "atis": "ATIS", "pud": "PUD", "lines": "LinES"}
SMALL_CORPORA = {
    "train": "German→Upper Sorbian",
    "train and more": "the same, with more data",
    "aym": "Spanish→Aymara",
    "bzd": "Spanish→Bribri",
    "gn": "Spanish→Guarani",
    "hch": "Spanish→Wixarika",
    "shp": "Spanish→Shipibo-Konibo",
    "mean": "the mean of these five",
}

Blocks = dict[str, Callable[[], str]]


def peers() -> str:
    """Test BLEU of the experiment `peers`."""
    path = ROOT / "experiments/results/peers/results.csv"
    bleu, pairs = {}, {}
    for row in csv.DictReader(path.read_text("utf-8").splitlines()):
        if row["metric"] == "bleu":
            bleu.setdefault(row["corpus"], {})[row["system"]] = f"{float(row['value']):.1f}"
            if row["system"] == "treemt":
                pairs[row["corpus"]] = f"{int(row['train_pairs']):,}"
    systems, rows = ["treemt", "Moses", "Travatar"], []
    for corpus, scores in bleu.items():
        rows.append([_title(corpus), pairs[corpus], *(scores.get(name, "") for name in systems)])
    return table(["corpus", "training pairs", *systems], rows, text_columns=1)


def projection() -> str:
    """The scores of the experiment `projection`, a row a corpus."""
    path = ROOT / "experiments/results/projection/results.csv"
    scores: dict[str, dict[tuple[str, str], str]] = {}
    for row in csv.DictReader(path.read_text("utf-8").splitlines()):
        value = f"{float(row['value']):.1f}"
        scores.setdefault(row["corpus"], {})[row["system"], row["metric"]] = value
    columns = {
        "UAS, direct": ("direct", "uas"),
        "UAS": ("default", "uas"),
        "LAS": ("default", "las"),
        "tags": ("default", "tags"),
        "parser of projected trees": ("default", "parser_uas"),
        "parser of the treebank": ("treebank", "parser_uas"),
    }
    rows = [
        [_title(corpus), *(found.get(key, "") for key in columns.values())]
        for corpus, found in scores.items()
    ]
    return table(["corpus", *columns], rows, text_columns=1)


def small_corpora() -> str:
    """Test scores of the experiments `sorbian` and `americasnlp`, beside the published ones."""
    scores = {}
    for name in "sorbian", "americasnlp":
        path = ROOT / f"experiments/results/{name}/results.csv"
        for row in csv.DictReader(path.read_text("utf-8").splitlines()):
            scores[row["corpus"], row["system"], row["metric"]] = f"{float(row['value']):.1f}"
            if row["train_pairs"]:
                scores[row["corpus"], "", "pairs"] = f"{int(row['train_pairs']):,}"
    columns = {
        "training pairs": ("", "pairs"),
        "BLEU": ("treemt", "bleu"),
        "chrF": ("treemt", "chrf"),
        "chrF of 2021's winner": ("Helsinki", "chrf"),
        "chrF++": ("treemt", "chrf++"),
        "chrF++ of 2023's best": ("best of 2023", "chrf++"),
    }
    rows = [
        [title, *(scores.get((corpus, *key), "") for key in columns.values())]
        for corpus, title in SMALL_CORPORA.items()
    ]
    return table(["corpus", *columns], rows, text_columns=1)


def _title(corpus: str) -> str:
    name, languages = corpus.split(".")
    return f"{CORPORA[name]} {languages.replace('-', '→')}"


#: Cheap enough that every build checks them.
RESULT_TABLES: Blocks = {"peers": peers, "projection": projection, "small corpora": small_corpora}


def derivation(model: Path) -> str:
    """The rules that translate the example sentence, from the top down."""

    def rows(steps: tuple, depth: int) -> Iterator[list[object]]:
        for step in steps:
            yield [depth, step.kind, f"`{step.source}`", f"`{step.target}`", f"{step.score:.2f}"]
            yield from rows(step.children, depth + 1)

    [sentence] = mt.load(model).translate(SENTENCE, explain=True).explanation.steps
    header = ["depth", "kind", "source side", "target side", "score"]
    return table(header, rows(sentence.children, 1), text_columns=4)


def features(model: Path) -> str:
    """The score of the example sentence's translation and of the runner-up, term by term."""
    translator = mt.load(model)
    best = translator.translate(SENTENCE, nbest=2)
    both, rows = (best, best.alternatives[0]), []
    for name, weight in translator.weights.items():
        values = [translation.features[name] for translation in both]
        if any(values):
            cells = (f"{value:z.2f} → {value * weight:z.2f}" for value in values)
            rows.append([f"`{name}`", f"{weight:g}", *cells])
    rows.append(["score", "", *(f"**{translation.score:.2f}**" for translation in both)])
    return table(["feature", "weight", *(each.text for each in both)], rows, text_columns=1)


def with_blocks(page: str, blocks: Blocks) -> str:
    """A page with these blocks made anew."""

    def made(found: re.Match[str]) -> str:
        if found[1] not in blocks:
            return found[0]
        return f"<!-- begin: {found[1]} -->\n\n{blocks[found[1]]()}\n\n<!-- end -->"

    return re.sub(r"(?ms)^<!-- begin: ([\w ]+) -->$.*?^<!-- end -->$", made, page)


def aligned(output: str) -> str:
    """Tab-separated output with its columns lined up, and any other as it is."""
    if "\t" not in output:
        return output
    rows = [line.split("\t") for line in output.splitlines()]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "".join("  ".join(map(str.ljust, row, widths)).rstrip() + "\n" for row in rows)


def with_output(page: str, folder: Path) -> str:
    """A page with the commands of its console blocks run in a folder."""
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"

    def transcript(block: re.Match[str]) -> str:
        text = ""
        for command in re.findall(r"(?m)^\$ ((?:.*\\\n)*.*)", block[1]):
            result = subprocess.run(
                ["bash", "-c", f"exec 2>&1; {command}"],
                cwd=folder,
                env=os.environ | {"PATH": path},
                capture_output=True,
                encoding="utf-8",
            )
            if result.returncode or "error:" in result.stdout:
                sys.exit(f"{command}\n{result.stdout}")
            text += f"$ {command}\n{aligned(result.stdout)}"
        return f"```console\n{text}```"

    return re.sub(r"(?ms)^```console\n(.*?)^```$", transcript, page)


def main(folder: Path) -> None:
    (folder / "sample").symlink_to(ROOT / "sample")
    model = folder / "models" / "printer"
    blocks = {"derivation": partial(derivation, model), "features": partial(features, model)}
    results = "docs/results/translation.md", "docs/results/projection.md"
    for name in [*TRANSCRIPTS, "README.md", *results]:
        page = with_output((ROOT / name).read_text("utf-8"), folder)
        (ROOT / name).write_text(with_blocks(page, blocks | RESULT_TABLES), "utf-8")
    for picture in (folder / "models").glob("*.svg"):
        (ROOT / "docs/images" / picture.name).write_bytes(picture.read_bytes())


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
