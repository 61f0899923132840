"""Saves, lists and removes corrections and terms. What may be a slip is queried first."""

from collections.abc import Sequence
from typing import Any, Literal

from mt.api.translator import overruled_by, replace_term
from mt.corpus.glossary import checked_term
from mt.errors import TreemtError
from mt.server.libretranslate import Direction
from mt.server.models import Served, model_for
from mt.server.workbench.queries import queries_about
from mt.server.workbench.rows import Row

_MOST_LISTED, _MOST_QUOTED = 200, 5


class ToSave(Direction):
    """A row or a term, and its translation."""

    row: Row
    text: str
    #: Whether the translator has seen the queries, and wants it saved all the same.
    insists: bool = False
    #: The source of a term that this one is to replace.
    replaces: str = ""


class ToList(Direction):
    """The terms or the corrections that have some text on either side."""

    kind: Literal["terms", "corrections"]
    text: str = ""


def check(models: Sequence[Served], given: ToSave) -> dict[str, Any]:
    """The queries about a row, for a server that does not learn."""
    if not given.text.strip():
        raise TreemtError("The translation is empty", "Write one first.")
    return {"queries": [] if given.insists else [*queries_about(given.row.source, given.text)]}


def confirm(models: Sequence[Served], given: ToSave) -> dict[str, Any]:
    """If there are no queries, the pair is on the disk before the answer goes out."""
    translator, row = model_for(models, given.source, given.target, "").translator, given.row
    if not (answer := check(models, given))["queries"]:
        translator.learn([row.hinted(row.source, translator)], [row.hinted(given.text, translator)])
    return answer


def save_term(models: Sequence[Served], given: ToSave) -> dict[str, Any]:
    """It takes the place of the same term with other capitals."""
    translator = model_for(models, given.source, given.target, "").translator
    source, target = checked_term(given.row.source), checked_term(given.text)
    same = {
        old: translation
        for old, translation in translator.terms.items()
        if old == source or _are_one_term((old, translation), (source, target))
    }
    queries = [
        f"This replaces the term “{old}” → “{translation}”."
        for old, translation in same.items()
        if old != given.replaces and translation != target
    ]
    if overruled := overruled_by(translator, source, target):
        quoted = ", ".join(f"“{text}”" for _, text in overruled[:_MOST_QUOTED])
        queries.append(f"It would overrule saved corrections: {len(overruled)} ({quoted}).")
    if queries and not given.insists:
        return {"queries": queries}
    replace_term(translator, [*same, given.replaces], source, target)
    return {"queries": []}


def _are_one_term(first: tuple[str, str], second: tuple[str, str]) -> bool:
    """The acronym IT is not "it", and a name that is to be left alone is not the common noun."""
    sources = first[0], second[0]
    is_acronym = any(len(source) > 1 and source.isupper() for source in sources)
    is_name = (first[0] == first[1]) != (second[0] == second[1])
    return sources[0].casefold() == sources[1].casefold() and not (is_acronym or is_name)


def entries(models: Sequence[Served], asked: ToList) -> dict[str, Any]:
    """How many there are, and the newest of them."""
    translator = model_for(models, asked.source, asked.target, "").translator
    pairs = [*translator.terms.items()] if asked.kind == "terms" else translator.learned_pairs
    wanted = asked.text.strip().casefold()
    found = [pair for pair in reversed(pairs) if any(wanted in side.casefold() for side in pair)]
    return {"count": len(found), "entries": found[:_MOST_LISTED]}


def remove(models: Sequence[Served], asked: ToList) -> dict[str, Any]:
    """Take back the term or the correction whose source is the text."""
    translator = model_for(models, asked.source, asked.target, "").translator
    try:
        translator.forget(**{"terms" if asked.kind == "terms" else "pairs": [asked.text]})
    except TreemtError as error:
        if error.file:
            raise
        raise TreemtError("It has been removed already") from None
    return {}
