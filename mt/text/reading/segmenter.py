"""Finds words in scripts without spaces: logistic regression at each gap between characters."""

from collections import Counter
from collections.abc import Callable, Container, Iterable, Iterator

import numpy as np

from mt.arrays.logistic import fit_logistic
from mt.text.characters import MARK, UNSPACED, classes

_LONGEST_WORD = 5
_MOST_GAPS = 150_000
_PENALTY = 0.3
_SMALLEST_WEIGHT = 0.02


def segment(chunk: str, weights: dict[str, float], known: Container[str]) -> Iterator[int]:
    """The positions in a lower-cased stretch of text at which a new word starts."""
    for gap, features in _gaps(chunk, known.__contains__):
        if sum(weights.get(feature, 0.0) for feature in features) > 0:
            yield gap


def _gaps(chunk: str, is_known: Callable[[str], bool]) -> Iterator[tuple[int, list[str]]]:
    kinds = classes(chunk)
    if UNSPACED not in kinds:
        return
    # The longest known word that ends at, starts at and runs across each gap.
    ending, starting, across = ([0] * (len(chunk) + 1) for _ in range(3))
    for length in range(1, _LONGEST_WORD + 1):
        for start in range(len(chunk) - length + 1):
            if is_known(chunk[start : start + length]):
                starting[start] = ending[start + length] = length
                across[start + 1 : start + length] = [length] * (length - 1)
    padded, padded_kinds = f"  {chunk}  ", f"  {kinds}  "
    for gap in range(1, len(chunk)):
        pair = kinds[gap - 1 : gap + 1]
        if UNSPACED in pair and MARK not in pair:
            a, b, c, d = tuple(padded[gap : gap + 4])
            words = f"{ending[gap]}{starting[gap]}{across[gap]}"
            # A feature's number is its place here, and is part of the stored weights' keys.
            values = ["", a, b, c, d, a + b, b + c, c + d]
            values += [pair, padded_kinds[gap : gap + 4]]
            values += [*words, words, f"{across[gap - 1]}{across[gap]}{across[gap + 1]}"]
            values += [f"{b}{across[gap - 1] > 0:d}", f"{c}{across[gap + 1] > 0:d}"]
            yield gap, [f"{number} {value}" for number, value in enumerate(values)]


def learn_segmenter(
    chunks: Iterable[tuple[str, Container[int]]], counts: Counter[str]
) -> dict[str, float]:
    """Learn feature weights from chunks with the positions at which their words start.

    `counts` are of the words.
    """
    numbers: dict[str, int] = {}
    rows, labels = [], []
    for chunk, cuts in chunks:
        # Words seen once stand in for the unknown words of new text.
        for gap, features in _gaps(chunk, lambda word: counts[word] > 1):
            rows.append([numbers.setdefault(feature, len(numbers)) for feature in features])
            labels.append(gap in cuts)
        if len(rows) > _MOST_GAPS:
            break
    if not rows:
        return {}
    no_columns = np.zeros((0, len(rows)))
    _, fitted = fit_logistic(no_columns, np.array(rows), np.array(labels), _PENALTY, iterations=60)
    weights = fitted.round(2).tolist()
    return {f: w for f, w in zip(numbers, weights, strict=True) if abs(w) >= _SMALLEST_WEIGHT}
