"""Matches the languages that a user asks for with those that a file names."""

import logging
import re
from collections.abc import Iterable
from functools import lru_cache
from typing import TypeAlias

from mt.errors import TreemtError
from mt.formats.language_names import any_code_of, base_of, code_of, spelled_alike, standard_code

#: The source and the target, each a code, a column's name, or None where it is not known.
Languages: TypeAlias = tuple[str | None, str | None]

ANY_LANGUAGES: Languages = None, None
CHOOSE = "Choose two with --source-language and --target-language."
EXACT = 3

_CODE = re.compile(r"[a-z]{2,3}([-_][A-Za-z0-9]{2,8})*")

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
    if wanted != named:
        wanted, named = _comparable(wanted), _comparable(named)
    if wanted == named:
        return EXACT
    if named.startswith(wanted + "-"):
        return 2
    return 1 if wanted.startswith(named + "-") else 0


def _comparable(name: str) -> str:
    return spelled_alike(any_code_of(name) or name).replace("@", "-")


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
    is_code = _CODE.fullmatch(name) and standard_code(base_of(name))
    return name.replace("_", "-") if is_code else code_of(name)
