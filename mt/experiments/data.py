"""The stages that split a corpus, and parse its source side if that is text.

A part is a folder with the file ``linked``, or with ``source`` and ``target``.
"""

import json
import math
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import chain, islice
from pathlib import Path
from typing import Any, TypeAlias

from mt.api.files import read_trees, write_linked_trees, write_trees
from mt.api.parse import stored_reader, trained_reader
from mt.config.loading import configure
from mt.corpus.reading import open_pairs
from mt.errors import TreemtError
from mt.experiments.cache import Work
from mt.formats.files import kinds
from mt.formats.outputs import write_lines
from mt.formats.sentences import plain
from mt.trees.pair import SentencePair
from mt.trees.sentence import DependencyTree, PhraseTree, PlainSentence, require_tree

#: The source's file, and the target's if it has its own.
Sides: TypeAlias = Sequence[Any]

_FORMATS: dict[type, str] = {
    DependencyTree: "conllu",
    PhraseTree: "brackets",
    PlainSentence: "text",
}


def sides_of(part: str) -> tuple[Path, Path | None]:
    """The source's file in a part, and the target's if it has its own."""
    linked = Path(part, "linked")
    return (linked, None) if linked.exists() else (Path(part, "source"), Path(part, "target"))


def train_parser(work: Work, treebanks: list[str], lowercase: bool, small: bool) -> None:
    """Train a parser on treebanks, into the folder ``parser``."""
    trees = [require_tree(tree, path) for path in treebanks for tree in read_trees(path)]
    if lowercase:
        trees = [replace(tree, words=tuple(map(str.lower, tree.words))) for tree in trees]
    treebank = work.folder / "treebank"
    write_trees(trees, treebank)
    settings = {"parser.max_words": 2000, "parser.passes": 1} if small else {}
    trained_reader(treebank, configure(None, settings), work.folder / "parser")
    treebank.unlink()


def split(
    work: Work,
    parts: dict[str, Sides],
    sizes: dict[str, int | None],
    folds: int | None,
    known_words: bool,
    by_id: bool,
    parser: str | None,
    reserved: int,
    more: list[Sides],
) -> dict[str, Any]:
    """Split a corpus into parts to train, tune and test on, and give their sizes.

    Writes a folder for each fold, numbered from 0. A fixed split is one fold. The first `reserved`
    training pairs are for parsers, and are left out.
    """
    size = sizes["train"]
    if folds and size and sizes["test"]:
        # Enough for each fold to fill both of its parts.
        size = max(math.ceil(Fraction(size * folds, folds - 1)), sizes["test"] * folds)
    elif folds:
        size = None
    limits = sizes | {"train": size, "test": None if known_words else sizes["test"]}
    read = {
        name: _read(sides, reserved * (name == "train"), limits[name], by_id, parser)
        for name, sides in parts.items()
    }
    for sides in more:
        read["train"] += _read(sides, 0, size, by_id, parser)
    if folds and folds > len(read["train"]):
        raise TreemtError(f"{len(read['train'])} pairs cannot make {folds} folds", "Use fewer.")
    train_pairs, test_pairs = [], []
    for fold in range(folds or 1):
        if folds:
            train = [pair for n, pair in enumerate(read["train"]) if n % folds != fold]
            test = list(enumerate(read["train"]))[fold::folds]
        else:
            train, test = read["train"], list(enumerate(read["test"]))
        train = train[: sizes["train"]]
        if known_words:
            known = {word.lower() for pair in train for word in pair.source.words}
            test = [(n, p) for n, p in test if known.issuperset(map(str.lower, p.source.words))]
        test = test[: sizes["test"]]
        folder = work.folder / str(fold)
        write_part(train, folder / "train")
        if "dev" in read:
            write_part(read["dev"], folder / "dev")
        write_part([replace(pair, node_links=None) for _, pair in test], folder / "test")
        references = [[number, plain.render(pair.target)] for number, pair in test]
        write_lines([json.dumps(references)], folder / "references.json", kinds.JSON)
        train_pairs.append(len(train))
        test_pairs.append(len(test))
    if not any(test_pairs):
        raise TreemtError("every test sentence has an unknown word", "Turn known_words off.")
    return {"train": round(sum(train_pairs) / len(train_pairs)), "test": sum(test_pairs)}


def join(
    work: Work,
    parts: dict[str, Sides],
    sizes: dict[str, int | None],
    by_id: bool,
    parser: str | None,
    reserved: int,
) -> dict[str, Any]:
    """Join all parts into ``all``, since aligners learn from the text that they are scored on."""
    order = [name for name in ("dev", "test", "train") if name in parts]
    read = {
        name: _read(parts[name], reserved * (name == "train"), sizes[name], by_id, parser)
        for name in order
    }
    pairs = list(chain(*read.values()))
    write_part(pairs, work.folder / "all")
    counts = {name: len(part) for name, part in read.items()}
    write_lines([json.dumps(counts)], work.folder / "all" / "counts.json", kinds.JSON)
    return {"train": len(pairs)}


def counts_of(joined: str) -> dict[str, int]:
    """How many pairs of each part a joined part holds."""
    return json.loads(Path(joined, "counts.json").read_text("utf-8"))


def _read(
    sides: Sides, skipped: int, size: int | None, by_id: bool, parser: str | None
) -> list[SentencePair]:
    stream = open_pairs(sides[0], sides[1], by_id=by_id)
    pairs = list(islice(stream.pairs, skipped, size and skipped + size))
    if not pairs:
        raise TreemtError("there are no sentences", "Check the file.", stream.source_name)
    if parser and isinstance(pairs[0].source, PlainSentence):
        parse = stored_reader(parser).parse
        return [replace(pair, source=parse(pair.source.words)) for pair in pairs]
    return pairs


def write_part(pairs: list[SentencePair], folder: Path) -> None:
    """Write some pairs as a part."""
    folder.mkdir(parents=True)
    if pairs and pairs[0].node_links is not None:
        write_linked_trees((pair.linked_trees() for pair in pairs), folder / "linked")
        return
    for side in ("source", "target"):
        sentences = [getattr(pair, side) for pair in pairs]
        write_trees(sentences, folder / side, _FORMATS[type(sentences[0])] if pairs else "text")
