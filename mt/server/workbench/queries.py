"""Finds what a translation may have broken, and puts it as a question to the translator."""

from collections import Counter
from collections.abc import Iterator

from mt.documents.catalogs.directives import takes_next_argument
from mt.metrics.fidelity.comparison import Line
from mt.metrics.fidelity.markup import compare_markup
from mt.metrics.fidelity.numbers import compare_numbers
from mt.text.enclosures import find_pairs
from mt.text.protected import Kind, find_spans

_NOUNS = {Kind.TAG: "tag", Kind.PLACEHOLDER: "placeholder", Kind.NUMBER: "number"}


def queries_about(source: str, target: str) -> Iterator[str]:
    """Each is a sentence. Another way to write a number, or numbered arguments, give none."""
    lines = Line(source), Line(target)
    markup = compare_markup(*lines)
    found = {
        Kind.TAG: markup["tags"],
        Kind.PLACEHOLDER: markup["placeholders"],
        Kind.NUMBER: compare_numbers(*lines),
    }
    for kind, comparison in found.items():
        ours, theirs = _spans(source, kind), _spans(target, kind)
        if comparison.lost:
            yield f"The translation lacks {_named(ours, theirs, kind)} of the source."
        if comparison.invented:
            yield f"The translation has {_named(theirs, ours, kind)} that the source lacks."
        if Counter(ours) != Counter(theirs):
            continue
        if kind is Kind.TAG and _pairs_among(theirs) < _pairs_among(ours):
            yield "The tags of the translation do not open and close in pairs."
        if [*filter(takes_next_argument, ours)] != [*filter(takes_next_argument, theirs)]:
            yield "The placeholders are in another order, so their values would be mixed up."


def _spans(text: str, kind: Kind) -> list[str]:
    kinds = {kind, Kind.CODE} if kind is Kind.PLACEHOLDER else {kind}
    return [text[span.start : span.end] for span in find_spans(text) if span.kind in kinds]


def _pairs_among(tags: list[str]) -> int:
    """Tags pair only around a word."""
    return len(find_pairs([word for tag in tags for word in (tag, "word")]))


def _named(spans: list[str], others: list[str], kind: Kind) -> str:
    surplus = Counter(spans) - Counter(others)
    return f"the {_NOUNS[kind]} {' and '.join(surplus)}" if surplus else f"a {_NOUNS[kind]}"
