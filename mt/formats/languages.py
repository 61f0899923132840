"""Matches the languages that a user asks for with those that a file names."""

import logging
import os
import re
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import TypeAlias

from mt.errors import TreemtError
from mt.formats.language_names import code_of, spelled_alike

#: The source and the target, each a code, a column's name, or None where it is not known.
Languages: TypeAlias = tuple[str | None, str | None]

ANY_LANGUAGES: Languages = None, None
CHOOSE = "Choose two with --source-language and --target-language."
EXACT = 3

_CODE = re.compile(r"[a-z]{2,3}([-_][A-Za-z0-9]{2,8})*")
_NO_CODES = {"src", "tgt", "trg", "ref", "hyp", "in", "out", "txt", "tok"}

log = logging.getLogger(__name__)


class UnclearSidesError(TreemtError):
    """A file does not say which two of its languages or columns to read."""


@lru_cache(maxsize=4096)
def closeness(wanted: str | None, named: str | None) -> int:
    """How well a name in a file answers a request, from 0 (not at all) to `EXACT`.

    A request for `en` is answered by `en-US`. One for `en-US` is answered by `en`, but less well.
    """
    if not (wanted and named):
        return 0
    wanted, named = (
        (code_of(name) or spelled_alike(name)).replace("@", "-") for name in (wanted, named)
    )
    if wanted == named:
        return EXACT
    if named.startswith(wanted + "-"):
        return 2
    return 1 if wanted.startswith(named + "-") else 0


def is_reversed(named: Languages, wanted: Languages) -> bool | None:
    """Whether a bilingual file must be read from its target. None if it has other languages."""
    forward, backward = _fit(named, wanted), _fit((named[1], named[0]), wanted)
    if backward > max(forward, 0):
        return True
    return False if forward >= 0 else None


def _fit(named: Languages, wanted: Languages) -> int:
    """The sum of the sides' closeness, or -1 if a side is known to be another language."""
    scores = [closeness(w, n) for w, n in zip(wanted, named, strict=True) if w and n]
    return sum(scores) if all(scores) else -1


def note_if_unnamed(named: Languages, wanted: Languages, name: str) -> None:
    """Say so if languages are asked of a file that names none, since it cannot be reversed."""
    if any(wanted) and not any(named):
        log.info("%s names no languages, so its first side is the source.", name)


def described(named: Languages) -> str:
    """A direction, for messages."""
    return " to ".join(language or "an unnamed language" for language in named)


def not_found(wanted: Languages, present: Iterable[str], name: str) -> TreemtError:
    """The error for a request that nothing in the file answers."""
    asked = " and ".join(
        f"the {side} {language!r}"
        for side, language in zip(("source", "target"), wanted, strict=True)
        if language
    )
    cause = f"no pairs have {asked}; the file has {', '.join(present)}"
    return UnclearSidesError(cause, CHOOSE, name)


def as_code(name: str) -> str | None:
    """The code of a language that is named, or None if that is rather the name of a column."""
    is_code = _CODE.fullmatch(name) and name not in _NO_CODES
    return name.replace("_", "-") if is_code else code_of(name)


def codes_in_names(source: str | os.PathLike[str], target: str | os.PathLike[str]) -> Languages:
    """The languages of two files whose names differ in a code, as train.de and train.hsb do."""
    parts = [re.split(r"[._]", Path(path).name) for path in (source, target)]
    pair = next((pair for pair in zip(*parts, strict=False) if pair[0] != pair[1]), None)
    if pair and all(map(_CODE.fullmatch, pair)) and not _NO_CODES.intersection(pair):
        return pair[0], pair[1]
    return ANY_LANGUAGES
