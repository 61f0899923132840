"""Compares every line of a translation with its source, and adds up the faults."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from mt.metrics.fidelity.comparison import Comparison, Line
from mt.metrics.fidelity.markup import compare_markup
from mt.metrics.fidelity.names import compare_names, words_of
from mt.metrics.fidelity.numbers import compare_numbers
from mt.metrics.tokens import is_tokenised
from mt.text.accelerators import remove_accelerator
from mt.text.characters import visible
from mt.trees.sentence import Sentence, Tree

KINDS = ("numbers", "placeholders", "tags", "names")

_LINES_LISTED = 10


@dataclass(frozen=True)
class Faults:
    """How many things of one kind the source has, and how many the output loses and invents."""

    in_source: int
    lost: int
    invented: int
    #: The first ten lines at fault, counted from 1.
    lost_lines: tuple[int, ...]
    invented_lines: tuple[int, ...]


def count_faults(comparisons: dict[str, list[Comparison]]) -> dict[str, Faults]:
    """Add up what `compare_lines` found, for each kind."""
    faults = {}
    for kind, lines in comparisons.items():
        in_source, lost, invented = zip(*lines, strict=True)
        faults[kind] = Faults(
            sum(in_source), sum(lost), sum(invented), _first_lines(lost), _first_lines(invented)
        )
    return faults


def _first_lines(counts: Sequence[int]) -> tuple[int, ...]:
    return tuple(number for number, count in enumerate(counts, 1) if count)[:_LINES_LISTED]


def compare_lines(
    sources: Sequence[Sentence | str],
    hypotheses: Sequence[str],
    references: Sequence[Sequence[str]],
) -> dict[str, list[Comparison]]:
    """For each of KINDS, how every line of the output differs from its source."""
    texts = [item if isinstance(item, str) else " ".join(item.words) for item in sources]
    source_tokenised = any(isinstance(item, Tree) for item in sources) or is_tokenised(texts)
    output_tokenised, output_lowercased = is_tokenised(hypotheses), _is_lower_case(hypotheses)
    cased_reference = not any(map(_is_lower_case, references))
    common = {word.key for line in texts for word in words_of(line) if not word.has_capital}

    found: dict[str, list[Comparison]] = {kind: [] for kind in KINDS}
    for lines in zip(texts, hypotheses, *references, strict=True):
        source_text, output_text, *reference_texts = _cleaned(lines)
        source = Line(source_text, source_tokenised)
        output = Line(output_text, output_tokenised, output_lowercased)
        # Markup goes first, so that its digits and capitals are not counted again.
        for kind, comparison in compare_markup(source, output).items():
            found[kind].append(comparison)
        names = compare_names(
            words_of(source.text),
            words_of(output.text),
            [word for text in reference_texts for word in words_of(text)],
            written={word.key for word in words_of(output_text)},
            common=common,
            cased_reference=cased_reference,
        )
        found["names"].append(names)
        found["numbers"].append(compare_numbers(source, output))
    return found


def _is_lower_case(lines: Sequence[str]) -> bool:
    return all(line == line.lower() for line in lines)


def _cleaned(lines: Sequence[str]) -> list[str]:
    """A source, its output and its references, without invisible characters or an accelerator."""
    lines = [visible(line) for line in lines]
    source, _, *references = lines
    for mark in "_&":
        _, found = remove_accelerator(source, (), expected=mark)
        if found is None or found.mark != mark:
            continue
        # E_xit looks like file_name, but a reference keeps only the identifier as it is.
        typed = found.word[: found.offset] + mark + found.word[found.offset :]
        is_kept = re.search(rf"(?i)\b{re.escape(typed)}\b", "\n".join(references))
        if not (found.offset and is_kept):
            return [remove_accelerator(line, (), expected=mark)[0] for line in lines]
    return lines
