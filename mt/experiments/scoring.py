"""The stages that score translations, links, trees and units, with bootstrap samples."""

import json
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import islice
from operator import eq
from pathlib import Path
from typing import Any

import numpy as np

from mt.api.files import read_linked_trees, read_trees
from mt.api.parse import stored_reader
from mt.api.units import analyse_pairs
from mt.arrays.types import BoolArray
from mt.corpus.reading import list_pairs, open_pairs
from mt.errors import TreemtError
from mt.experiments.cache import Work
from mt.experiments.data import Sides, counts_of, sides_of
from mt.experiments.measures import MEASURES, UNIT_SIZES
from mt.experiments.steps import read_translations
from mt.formats.files.textfile import read_lines
from mt.formats.links.word_links import read_word_links
from mt.formats.outputs import write_lines
from mt.metrics import bootstrap
from mt.metrics.links import score_tree_links
from mt.metrics.sums import Summable, summable, summable_faults
from mt.trees.sentence import Sentence
from mt.trees.to_dependencies import to_dependencies

#: What scoring translations leaves in its folder: a line for every test sentence.
OUTPUT = "output.txt"


def score_translations(
    work: Work,
    references: list[str],
    metrics: list[str],
    options: dict[str, Any],
    translations: Sequence[str] = (),
    outside: str | None = None,
    whole_test: Sides | None = None,
    blank_incomplete: bool = False,
    complete_in: Sequence[Sequence[str]] = (),
    sources: Sequence[str] = (),
) -> dict[str, Any]:
    """Score translations against their references.

    Folds are scored as one corpus: of the sentences that are complete in all of `complete_in`.
    """
    numbered = [row for path in references for row in json.loads(Path(path).read_bytes())]
    if outside and whole_test:
        lines = _outside_lines(outside, whole_test)
        output = [(lines[number], bool(lines[number].strip())) for number, _ in numbered]
    else:
        output = read_translations(translations)
    write_lines((text for text, _ in output), work.folder / OUTPUT)
    is_scored = np.ones(len(output), bool)
    for other in complete_in:
        is_scored &= [complete for _, complete in read_translations(other)]
    scored = np.flatnonzero(is_scored).tolist()
    kept = [output[n] for n in scored]
    hypotheses = [text if complete or not blank_incomplete else "" for text, complete in kept]
    targets = [numbered[n][1] for n in scored]

    families = {}
    for family in _families(metrics) if scored else ():
        if family == "counts":
            rows = [
                (1, complete, *_lengths(hypothesis), *_lengths(target))
                for (_, complete), hypothesis, target in zip(kept, hypotheses, targets, strict=True)
            ]
            families[family] = Summable(rows, _means)
        elif family == "fidelity":
            sentences = [sentence for path in sources for sentence in read_trees(path)]
            families[family] = summable_faults(
                [sentences[n] for n in scored], hypotheses, [targets]
            )
        else:
            families[family] = summable(family, hypotheses, [targets], **options)
    return _facts(families, metrics, is_scored)


def _outside_lines(path: str, test: Sides) -> list[str]:
    lines = list(read_lines(path))
    count = sum(1 for _ in open_pairs(*test).pairs)
    if len(lines) != count:
        cause = f"there are {len(lines)} lines for {count} test sentences"
        raise TreemtError(cause, "Give a line for each, before any is left out.", path)
    return lines


def _lengths(text: str) -> tuple[int, int]:
    """In words and in characters."""
    return len(text.split()), len(text)


def _means(sums: list[float]) -> dict[str, float]:
    count, complete, words, characters, reference_words, reference_characters = sums
    return {
        "coverage": _ratio(100 * complete, count),
        "length": _ratio(words, count),
        "reference_length": _ratio(reference_words, count),
        "length_ratio": _ratio(characters, reference_characters),
    }


def score_nodes(_work: Work, links: str, joined: str, metrics: list[str]) -> dict[str, Any]:
    """Score the node links of the test pairs against those that the corpus came with."""
    pairs = zip(read_linked_trees(links), read_linked_trees(sides_of(joined)[0]), strict=True)
    scores = [score_tree_links([pair]) for pair in islice(pairs, *_scored_range(joined))]
    families = {}
    for family in _families(metrics):
        kind, prefix = ("all", "") if family == "links" else (family, f"{family}_")
        spans = (getattr(score, kind) for score in scores)
        rows = [(each.found, each.gold, each.correct, each.correct) for each in spans]
        families[family] = Summable(rows, partial(_link_scores, prefix))
    return _facts(families, metrics, np.ones(len(scores), bool))


def score_words(
    _work: Work, links: str, joined: str, gold: str, metrics: list[str]
) -> dict[str, Any]:
    """Score the word links of the test pairs against a file of gold links."""
    start, end = _scored_range(joined)
    right = list(islice(read_word_links(gold, end - start), end - start))
    if len(right) < end - start:
        cause = f"there are links for {len(right)} pairs, but the test set has {end - start}"
        raise TreemtError(cause, "Give each pair a line, which may be empty.", gold)
    pairs = islice(open_pairs(*sides_of(joined)).pairs, start, end)
    rows = []
    found_links = islice(read_word_links(links), start, end)
    for pair, ours, theirs in zip(pairs, found_links, right, strict=True):
        theirs.check_range(len(pair.source.words), len(pair.target.words), gold)
        found, sure = {*ours.sure}, {*theirs.sure}
        allowed = sure.union(theirs.possible)
        rows.append((len(found), len(sure), len(found & sure), len(found & allowed)))
    families = {"links": Summable(rows, partial(_link_scores, ""))}
    return _facts(families, metrics, np.ones(len(rows), bool))


def score_trees(_work: Work, part: str, joined: str, metrics: list[str]) -> dict[str, Any]:
    """Score the target trees that the test pairs have been given against their own."""
    found, gold = (
        [pair.target for pair in islice(open_pairs(*sides_of(each)).pairs, *_scored_range(joined))]
        for each in (part, joined)
    )
    rows = list(map(_right_words, found, gold))
    families = {"trees": Summable(rows, partial(_tree_scores, ""))}
    return _facts(families, metrics, np.ones(len(rows), bool))


def score_parsers(
    _work: Work, parsers: list[str], tests: list[str], metrics: list[str]
) -> dict[str, Any]:
    """Score each fold's parser on the target side of its test part."""
    rows = []
    for parser, test in zip(parsers, tests, strict=True):
        parse = stored_reader(parser).parse
        gold = (pair.target for pair in open_pairs(*sides_of(test)).pairs)
        rows += [_right_words(parse(tree.words), tree) for tree in gold]
    families = {"parser": Summable(rows, partial(_tree_scores, "parser_"))}
    return _facts(families, metrics, np.ones(len(rows), bool))


def _right_words(found: Sentence, gold: Sentence) -> tuple[int, int, int, int]:
    """All words, and those with the right head, head and relation, and tag.

    As in the CoNLL 2018 shared task, punctuation counts and the subtypes of relations do not.
    """
    ours, right = to_dependencies(found), to_dependencies(gold)
    if not ours.words:  # the pair was left out
        return len(right.words), 0, 0, 0
    heads = np.equal(ours.heads, right.heads)
    names = ([name.partition(":")[0] for name in tree.relations] for tree in (ours, right))
    labelled = sum(map(bool, heads & list(map(eq, *names))))
    return len(heads), int(heads.sum()), labelled, sum(map(eq, ours.tags, right.tags))


def _tree_scores(prefix: str, sums: list[float]) -> dict[str, float]:
    words, *right = sums
    names = (prefix + name for name in ("uas", "las", "tags"))
    return {name: _ratio(100 * count, words) for name, count in zip(names, right, strict=True)}


def _scored_range(joined: str) -> tuple[int, int]:
    """The test part, or with folds all that they are made from."""
    counts = counts_of(joined)
    start = counts.get("dev", 0)
    return start, start + counts.get("test", counts["train"])


def _link_scores(prefix: str, sums: list[float]) -> dict[str, float]:
    found, sure, found_sure, found_allowed = sums
    precision, recall = _ratio(100 * found_allowed, found), _ratio(100 * found_sure, sure)
    return {
        f"{prefix}precision": precision,
        f"{prefix}recall": recall,
        f"{prefix}f": _ratio(2 * precision * recall, precision + recall),
        f"{prefix}aer": _ratio(100 * (found + sure - found_sure - found_allowed), found + sure),
    }


def score_units(work: Work, sides: Sides, size: int | None, metrics: list[str]) -> dict[str, Any]:
    """Count the translation units of the first `size` pairs, by their sizes."""
    analysis = analyse_pairs(list_pairs(*sides)[:size], None, None, work.jobs)
    sizes_by_pair = ([unit.size for unit in pair.units] for pair in analysis.pairs)
    rows = [
        (len(sizes), sum(sizes), *(sum(each >= least for each in sizes) for least in UNIT_SIZES))
        for sizes in sizes_by_pair
    ]
    facts = _facts({"units": Summable(rows, _unit_scores)}, metrics, np.ones(len(rows), bool))
    return facts | {"sizes": list(analysis.sizes.items())}


def _unit_scores(sums: list[float]) -> dict[str, float]:
    units, nodes, *counts = sums
    shares = (_ratio(100 * count, units) for count in counts)
    by_size = {f"size_{size}": share for size, share in zip(UNIT_SIZES, shares, strict=True)}
    return {"units": units, "mean_size": _ratio(nodes, units), **by_size}


def _ratio(part: float, whole: float) -> float:
    return part / whole if whole else 0.0


def _families(metrics: Iterable[str]) -> list[str]:
    return sorted({MEASURES[metric].family for metric in metrics})


def _facts(
    families: dict[str, Summable], metrics: list[str], is_scored: BoolArray
) -> dict[str, Any]:
    estimates: dict[str, bootstrap.Estimate] = {}
    for rows, formula, _ in families.values():
        # A sentence left out keeps an empty row, so that every system is resampled alike.
        statistics = np.zeros((len(is_scored), len(rows[0])))
        statistics[is_scored] = rows
        estimates |= bootstrap.estimate(statistics, formula)
    return {
        "sentences": int(is_scored.sum()),
        "estimates": {name: estimates[name] for name in metrics if name in estimates},
        "signatures": {name: each.signature for name, each in families.items() if each.signature},
    }
