"""Reads a glossary: terms of the source language, each with the translation that it must have."""

import logging
import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import TypeAlias

from mt.corpus.languages import pairs_for
from mt.errors import TreemtError, listed
from mt.formats.detect import open_input
from mt.formats.files.textfile import FilePath, compose
from mt.formats.languages import ANY_LANGUAGES, Languages, UnclearSidesError
from mt.text.characters import check_characters
from mt.trees.pair import SentencePair

#: A file of both sides in any format, a mapping, or pairs of a source and a target term.
Terms: TypeAlias = FilePath | Mapping[str, str] | Iterable[tuple[str, str]]

_LONGEST_TERM = 200

log = logging.getLogger(__name__)


def read_glossary(terms: Terms | None, languages: Languages = ANY_LANGUAGES) -> dict[str, str]:
    """The target of each source term. Of two for one term, the later counts."""
    if terms is None:
        return {}
    name = os.fspath(terms) if isinstance(terms, str | os.PathLike) else "the glossary"
    entries: dict[str, str] = {}
    half_empty, repeated = [], []
    for line, *sides in _numbered(terms, languages):
        if not all(side.strip() for side in sides):
            half_empty += [line] if any(side.strip() for side in sides) else []
            continue
        source, target = (checked_term(side, name, line) for side in sides)
        if entries.pop(source, target) != target:
            repeated.append(line)
        entries[source] = target
    if half_empty:
        log.warning("%s: terms left out for an empty side: %s", name, listed(half_empty))
    if repeated:
        log.warning("%s: terms that replace an earlier translation: %s", name, listed(repeated))
    return entries


def checked_term(text: str, name: str | None = None, line: int | None = None) -> str:
    """One side of an entry, with single spaces."""
    check_characters(text, name, line)
    term = " ".join(filter(None, _on_one_line(compose(text)).split(" ")))
    if not 0 < len(term.strip()) <= _LONGEST_TERM:
        raise TreemtError(
            f"a term must have from 1 to {_LONGEST_TERM} characters, but has {len(term.strip())}",
            "Give a word or a phrase on each side, and whole sentences to treemt learn.",
            name,
            line,
        )
    return term


def _on_one_line(text: str) -> str:
    return " ".join(text.replace("\t", " ").splitlines())


def _pairs_in(path: FilePath, languages: Languages) -> list[SentencePair]:
    try:
        return list(pairs_for(languages, replace(open_input(path), sides_can_be_chosen=False)))
    except UnclearSidesError as error:
        remedy = "Give it two columns with the header source and target."
        raise TreemtError(error.cause, remedy, error.file, error.line) from None


def _numbered(terms: Terms, languages: Languages) -> Iterator[tuple[int, str, str]]:
    if isinstance(terms, str | os.PathLike):
        for number, pair in enumerate(_pairs_in(terms, languages), 1):
            yield pair.line or number, " ".join(pair.source.words), " ".join(pair.target.words)
        return
    for number, entry in enumerate(terms.items() if isinstance(terms, Mapping) else terms, 1):
        if isinstance(entry, str) or [type(side) for side in entry] != [str, str]:
            cause = f"entry {number} of the glossary is not a pair of strings"
            raise TreemtError(cause, "Give a file, a dict, or pairs of a source and a target.")
        yield number, *entry
