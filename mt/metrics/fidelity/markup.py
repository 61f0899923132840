"""Compares the tags and the placeholders of two lines. Code and addresses are placeholders too."""

import re
from collections import Counter
from collections.abc import Iterator

from mt.metrics.fidelity.comparison import Comparison, Line
from mt.text.protected import Kind, Span, find_spans

_COUNTED_AS = {Kind.TAG: "tags", Kind.PLACEHOLDER: "placeholders", Kind.CODE: "placeholders"}
_ARGUMENT_NUMBER = re.compile(r"(?<=%)\d+\$")
# Where the next of several joined placeholders may start. The $ of %1$s starts nothing.
_NEXT_PLACEHOLDER = re.compile(r"[:./,=@+x-]?(?=[%{]|(?<!\d)\$)")
# Such as "t.ex.", which has the shape of a file's name.
_ABBREVIATION = re.compile(r"[^\W\d_]{1,2}(?:\.[^\W\d_]{1,2})+ ?\.")


def compare_markup(source: Line, output: Line) -> dict[str, Comparison]:
    """Compare ``placeholders`` and ``tags``, and strike them out of both lines."""
    if not _ARGUMENT_NUMBER.search(source.text):
        # Numbering the arguments is the way to reorder them.
        output.text = _ARGUMENT_NUMBER.sub("", output.text)
    in_source, in_output = find_spans(source.text), find_spans(output.text)
    kept = _strike_shared(source, output) + _strike_shared(output, source)
    lost, invented = _strike_rest(source, in_source), _strike_rest(output, in_output)
    return {
        kind: Comparison(kept[kind] + lost[kind], lost[kind], invented[kind])
        for kind in ("placeholders", "tags")
    }


def _strike_shared(line: Line, other: Line) -> Counter[str]:
    """Strike out of both lines each span of `line` that `other` has too, and count them."""
    shared: Counter[str] = Counter()
    flags = re.IGNORECASE if line.lowercased or other.lowercased else 0
    others = list(_spans(other.text))
    # The longest first, as a tag may hold a placeholder.
    for span in sorted(_spans(line.text), key=lambda span: span.start - span.end):
        pattern = _pattern(line.text[span.start : span.end], other.tokenised)
        for match in re.finditer(pattern, other.text, flags):
            if not any(_is_part_of(match, longer) for longer in others):
                line.strike(span.start, span.end)
                other.strike(*match.span())
                shared[_COUNTED_AS[span.kind]] += 1
                break
    return shared


def _strike_rest(line: Line, at_first: list[Span]) -> Counter[str]:
    """Only spans that it had `at_first`: after a struck word, "/Center" looks like a path."""
    spans = [
        span
        for span in _spans(line.text)
        if not _ABBREVIATION.match(line.text, span.start)
        and any(span.start < end and start < span.end for start, end, _ in at_first)
    ]
    for span in spans:
        line.strike(span.start, span.end)
    return Counter(_COUNTED_AS[span.kind] for span in spans)


def _pattern(text: str, tokenised: bool) -> str:
    """Finds a span as a whole; in tokenised text, also with spaces around its marks."""
    pieces = re.findall(r"[^\W_]+|\S", text) if tokenised else [text]
    pattern = " ?".join(map(re.escape, pieces))
    before = "(?<![A-Za-z0-9])" if text[0].isalnum() else ""
    # Letters may follow a placeholder, as in %dms, but would make a path another path.
    after = "(?![A-Za-z0-9])" if text[-1].isalnum() and text[0] not in "%\\" else ""
    return before + pattern + after


def _is_part_of(match: re.Match[str], span: Span) -> bool:
    is_within = span.start <= match.start() and match.end() <= span.end
    return is_within and match.span() != (span.start, span.end)


def _spans(text: str) -> Iterator[Span]:
    for span in find_spans(text):
        if span.kind == Kind.PLACEHOLDER:
            yield from _single_placeholders(text, span)
        elif span.kind in _COUNTED_AS:
            yield span


def _single_placeholders(text: str, span: Span) -> Iterator[Span]:
    """Split a span such as %H:%M, since a translation may join its parts in another way."""
    start = span.start
    for joint in _NEXT_PLACEHOLDER.finditer(text, span.start + 1, span.end):
        # In %x%d the x belongs to the placeholder, and in %dx%d it does not.
        for end in (joint.start(), joint.end()):
            if _is_placeholder(text[start:end]) and _is_placeholder(text[joint.end() : span.end]):
                yield span._replace(start=start, end=end)
                start = joint.end()
                break
    yield span._replace(start=start)


def _is_placeholder(text: str) -> bool:
    return find_spans(text) == [Span(0, len(text), Kind.PLACEHOLDER)]
