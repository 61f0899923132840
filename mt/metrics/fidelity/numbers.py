"""Compares the numbers of two lines by value and sign, however each language spells them."""

import re
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from mt.metrics.fidelity.comparison import Comparison, Line
from mt.text.protected import Kind, digit_groups, find_spans, number_value

# Between the parts of a time, a date, a range or a fraction.
_JOINER = re.compile(r"(?<=\d)[:/–-]")
_DOTTED_DATE = re.compile(r"\d\d?\.\d\d?\.(\d\d){1,2}|\d{4}\.\d\d?\.\d\d?")
_TIME = re.compile(r"\d\d?[:.][0-5]\d")
# The last mark is no thousands separator if it follows four digits, or another kind of mark.
_THREE_DECIMALS = re.compile(r"(.*(?:\d{4}|[^\d.+−±-]\d{3}(?=\.)|[^\d,+−±-]\d{3}(?=,)))[.,](\d{3})")
_SIGN = {"-": "[-−] ?", "±": "± ?"}


class _Number(NamedTuple):
    text: str
    #: The value of each part: one for 1,000.5, and two for 10:30.
    values: tuple[str, ...]
    start: int
    end: int


def compare_numbers(source: Line, output: Line) -> Comparison:
    """Compare the numbers of two lines. A changed number is one lost and one invented."""
    in_source = len(_numbers(source.text))
    if source.tokenised:
        _strike_split(output, source)
    if output.tokenised:
        _strike_split(source, output)
    lost, invented = _numbers(source.text), []
    for number in _numbers(output.text):
        if same := next((old for old in lost if old.values == number.values), None):
            lost.remove(same)
        else:
            invented.append(number)
    _remove_respelled(lost, invented)
    _remove_respelled(invented, lost)
    return Comparison(in_source, len(lost), len(invented))


def _numbers(text: str) -> list[_Number]:
    characters = list(text)
    for span in find_spans(text):
        if span.kind == Kind.LABEL:
            # The letters of 5km, 1st or 10h30 change with the language, and the digits do not.
            label = text[span.start : span.end]
            characters[span.start : span.end] = ["|" if c.isalpha() else c for c in label]
    bare = "".join(characters)
    spans = (span for span in find_spans(bare) if span.kind == Kind.NUMBER)
    return [
        _Number(bare[start:end], _values(bare[start:end]), start, end) for start, end, _ in spans
    ]


def _values(number: str) -> tuple[str, ...]:
    parts = number.split(".") if _DOTTED_DATE.fullmatch(number) else _JOINER.split(number)
    return tuple(map(_value, parts))


def _value(number: str) -> str:
    """One spelling for all of a value's: no zeros that say nothing, and the sign kept."""
    mantissa, e, exponent = number.lower().partition("e")
    if decimal := _THREE_DECIMALS.fullmatch(mantissa):
        value = f"{number_value(decimal[1])}.{''.join(digit_groups(decimal[2]))}"
    else:
        value = number_value(mantissa)
    sign = "±" if number[0] == "±" else "-" if value[0] == "-" else ""
    whole, _, decimals = value.lstrip("-+±").partition(".")
    if "." not in decimals:
        decimals = decimals.rstrip("0")
    return sign + (whole.lstrip("0") or "0") + (f".{decimals}" if decimals else "") + e + exponent


def _strike_split(line: Line, tokenised: Line) -> None:
    """Strike out of both lines the numbers that a tokeniser split, as in "- 12" or "3 , 5"."""
    for number in _numbers(line.text):
        if any(number.values == whole.values for whole in _numbers(tokenised.text)):
            continue
        first, *groups = digit_groups(number.text)
        sign = _SIGN.get(number.values[0][0], "")
        pattern = rf"(?<![\d.,]){sign}{first}" + "".join(rf" ?[.,]? ?{group}" for group in groups)
        for match in re.finditer(pattern + r"(?![.,]?\d)", tokenised.text):
            joined = re.sub(r" ?([-−±.,]) ?", r"\1", match[0])
            if joined != match[0] and _values(joined) == number.values:
                line.strike(number.start, number.end)
                tokenised.strike(*match.span())
                break


def _remove_respelled(numbers: list[_Number], others: list[_Number]) -> None:
    """Remove each number whose parts `others` has side by side, as 10:30 and "10 h 30"."""
    for number in list(numbers):
        for start, end in _stretches(len(others)):
            if _is_respelling(number, others[start:end]):
                numbers.remove(number)
                del others[start:end]
                break


def _stretches(count: int) -> Iterator[tuple[int, int]]:
    """The start and the end of each run of up to three items, the longest first."""
    for length in (3, 2, 1):
        yield from ((start, start + length) for start in range(count - length + 1))


def _is_respelling(number: _Number, others: list[_Number]) -> bool:
    values = tuple(chain.from_iterable(other.values for other in others))
    if len(number.values) == 1:
        # Two numbers that happen to meet look like one with a space for its thousands.
        return " " in number.text and values == tuple(map(_value, number.text.split(" ")))
    if len(number.values) == 3 and ":" not in number.text:
        # Languages order the parts of a date differently.
        return sorted(values) == sorted(number.values)
    if ":" in number.text and _TIME.fullmatch(number.text):
        hour, minutes = number.values
        is_dotted = len(others) == 1 and _TIME.fullmatch(others[0].text)
        if is_dotted and "." in others[0].text:
            values = tuple(map(_value, others[0].text.split(".")))
        return values == number.values or (minutes == "0" and values == (hour,))
    return values == number.values
