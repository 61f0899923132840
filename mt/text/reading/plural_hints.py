"""Tells a model which plural form it is to learn or write, where the source does not show that.

Polish has "2 pliki" and "5 plików" for "%d files". So both sides get a hint after the count, as in
"%d {n=5} files", which the model treats as a word: rules, n-grams and endings all depend on it.
"""

import re

from mt.text.protected import Kind, find_spans

_HINT = re.compile(r" ?\{n=\d+\}")
_WHOLE_NUMBER = re.compile(r"%.*[diun]|.*<PRI.*|\{+(?:n|count|num\w*)\b.*")


def hint_for(number: int) -> str:
    """The word for the form that this number takes."""
    return f"{{n={number}}}"


def is_hint(word: str) -> bool:
    """Whether a word is one from `hint_for`."""
    return bool(_HINT.fullmatch(word))


def with_hint(text: str, number: int) -> str:
    """A text with the hint after each placeholder that may be its count."""
    spans = [span for span in find_spans(text) if span.kind == Kind.PLACEHOLDER]
    counts = [span for span in spans if _WHOLE_NUMBER.fullmatch(text, span.start, span.end)]
    for _, end, _ in reversed(counts or spans):
        if not text[end : end + 1].strip():
            text = f"{text[:end]} {hint_for(number)}{text[end:]}"
    return text


def without_hints(text: str) -> str:
    """A translation as people are to read it."""
    return _HINT.sub("", text).strip()
