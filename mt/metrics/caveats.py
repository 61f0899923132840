"""Finds the usual reasons why a score is 0 or misleading, and says what to do about each."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate

from mt.metrics.tokens import Segment, is_tokenised, is_unspaced_script
from mt.text.characters import UNSPACED, classes, has_property
from mt.text.reading.raw import is_running_text

Lines = Sequence[str]

_BLEU_ORDER = 4
# A few empty lines are how a system says that it has no translation.
_MANY_EMPTY = 0.1
# In columns, two for a Han character or a kana. Words average about 4, and clauses 15 or more.
_WIDEST_MEAN_WORD = 8
# Text with case has a capital in at least this share of its lines.
_LEAST_CASED = 0.3
_FEWEST_SHIFTED_LINES = 10
_SUBWORD_MARK = re.compile(r"\w@@ |▁\w")


def find_caveats(
    hypotheses: Lines,
    references: Sequence[Lines],
    segments: Sequence[Segment],
    *,
    lowercase: bool,
    treebanks: bool,
) -> Iterator[str]:
    """A message with a cause and a remedy for each thing that spoils the scores.

    `segments` holds the same lines as BLEU splits them. `treebanks` says that the references are
    the words of trees.
    """
    all_references = [line for lines in references for line in lines]
    for lines, name in ((hypotheses, "the output"), (all_references, "the reference")):
        if not any(line.strip() for line in lines):
            yield f"every line of {name} is empty, so nothing can match. Check what wrote it."
            return
    yield from _empty_lines(segments)
    # Where words are not split, every other count of words misleads too.
    if unsplit := list(_unsplit_script(segments)):
        yield from unsplit
        return
    yield from _no_ngrams(segments)
    if not is_unspaced_script(references[0]):
        yield from _tokenisation(hypotheses, references, treebanks)
    if not lowercase:
        yield from _case(hypotheses, references)
    yield from _spelling(hypotheses, references)
    yield from _out_of_step(segments)


def _empty_lines(segments: Sequence[Segment]) -> Iterator[str]:
    no_output, no_reference = [], []
    for number, (hypothesis, references) in enumerate(segments, 1):
        if any(references) and not hypothesis:
            no_output.append(number)
        elif hypothesis and not any(references):
            no_reference.append(number)
    for numbers, name, remedy in (
        (no_output, "the output", "Translate them, or leave them out of every file."),
        (no_reference, "the reference", "Fill them in, or leave them out of every file."),
    ):
        if len(numbers) >= _MANY_EMPTY * len(segments):
            yield (
                f"{name} is empty in {len(numbers)} of {len(segments)} lines, first in line"
                f" {numbers[0]}, and these count as wrong. {remedy}"
            )


def _unsplit_script(segments: Sequence[Segment]) -> Iterator[str]:
    for name, lines in (
        ("the reference", [" ".join(segment.references[0]) for segment in segments]),
        ("the output", [" ".join(segment.hypothesis) for segment in segments]),
    ):
        if not is_unspaced_script(lines):
            continue
        text = " ".join(lines)
        runs = [text[slice(*run.span())] for run in re.finditer(f"{UNSPACED}+", classes(text))]
        letters = "".join(runs)
        width = sum(2 if unicodedata.east_asian_width(c) == "W" else 1 for c in letters)
        if width >= _WIDEST_MEAN_WORD * len(runs):
            is_chinese = all(has_property(letter, r"\p{Han}") for letter in set(letters))
            yield (
                f"{name} is in a script without spaces, so a whole clause counts as one word and"
                " only chrF means anything."
                f" Score by characters, with --tokenize {'zh' if is_chinese else 'char'}."
            )
            return


def _no_ngrams(segments: Sequence[Segment]) -> Iterator[str]:
    remedy = "Go by chrF, which suits words and short phrases."
    if all(len(segment.hypothesis) < _BLEU_ORDER for segment in segments):
        yield f"BLEU is 0 because it needs 4-grams, and no line of the output has 4 words. {remedy}"
    elif all(len(words) < _BLEU_ORDER for segment in segments for words in segment.references):
        yield f"BLEU means little: it needs 4-grams, and no reference has 4 words. {remedy}"
    elif not any(_shared_words(segment, segment) for segment in segments):
        yield (
            "BLEU is 0 because no word of the output is in its reference."
            " Check that the files are in the same language and order."
        )


def _tokenisation(hypotheses: Lines, references: Sequence[Lines], treebanks: bool) -> Iterator[str]:
    effect = "so the same words may not match and the scores come out worse than they are"
    if _is_running(hypotheses):
        if treebanks and not any(map(_is_running, references)):
            yield (
                f"the output is running text but the reference is a treebank's words, {effect}."
                " Translate with --tokenized, or give the reference as running text."
            )
        elif all(map(is_tokenised, references)):
            yield (
                f"the output is running text but the reference is tokenised, {effect}."
                " Translate with --tokenized, or give the reference as running text."
            )
    elif is_tokenised(hypotheses) and all(map(_is_running, references)):
        yield (
            f"the output is tokenised but the reference is running text, {effect}."
            " Translate without --tokenized, or tokenise the reference in the same way."
        )


def _is_running(lines: Lines) -> bool:
    return is_running_text([line.split() for line in lines])


def _share(lines: Lines, test: Callable[[str], object]) -> float:
    """The share of the lines with text that pass a test."""
    filled = [line for line in lines if line.strip()]
    return sum(bool(test(line)) for line in filled) / max(len(filled), 1)


def _case(hypotheses: Lines, references: Sequence[Lines]) -> Iterator[str]:
    ours, *theirs = (
        _share(lines, lambda line: line != line.lower()) for lines in (hypotheses, *references)
    )
    for lower, lower_name, cased, cased_name in (
        (ours, "the output", min(theirs), "the reference"),
        (max(theirs), "the reference", ours, "the output"),
    ):
        # Text in lower case may still have a few capitals, in words that were copied.
        if cased >= _LEAST_CASED and lower < cased / 10:
            yield (
                f"{lower_name} is in lower case but {cased_name} has capitals, and each word with"
                " one counts as wrong. Ignore case with --lowercase."
            )


def _spelling(hypotheses: Lines, references: Sequence[Lines]) -> Iterator[str]:
    ours, *theirs = (
        _share(lines, lambda line: not unicodedata.is_normalized("NFC", line))
        for lines in (hypotheses, *references)
    )
    if (ours > 0.1 and not any(theirs)) or (min(theirs) > 0.1 and not ours):
        yield (
            f"only {'the output' if ours else 'the reference'} has letters that are not in"
            " composed Unicode, so words that look the same do not match. Normalise it to NFC."
        )
    ours, *theirs = (_share(lines, _SUBWORD_MARK.search) for lines in (hypotheses, *references))
    if ours > 0.1 and not any(theirs):
        yield "the output is split into subwords, marked by @@ or ▁. Join them before scoring."


def _shared_words(output: Segment, reference: Segment) -> int:
    return len(set(output.hypothesis) & set().union(*reference.references))


def _out_of_step(segments: Sequence[Segment]) -> Iterator[str]:
    """Looks for a line from which on the output fits the neighbouring reference far better."""
    places = range(1, len(segments) - 1)
    own = [_shared_words(segments[n], segments[n]) for n in places]
    for shift, neighbour in ((1, "next"), (-1, "previous")):
        shifted = [_shared_words(segments[n], segments[n + shift]) for n in places]
        # The best place to start shifting is where doing so earlier would have lost most.
        gains = list(accumulate((a - b for a, b in zip(shifted, own, strict=True)), initial=0))
        start = gains.index(min(gains))
        better = sum(a > b for a, b in zip(shifted[start:], own[start:], strict=True))
        if better >= _FEWEST_SHIFTED_LINES and sum(shifted[start:]) > 2 * sum(own[start:]):
            yield (
                f"from about line {start + 2}, each line of the output fits the {neighbour} line"
                " of the reference better than its own. Look there for a missing or extra line."
            )
