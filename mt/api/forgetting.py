"""Finds the learned pairs and the terms that a user means to take back."""

from collections.abc import Iterable, Sequence

from mt.corpus.glossary import checked_term
from mt.errors import TreemtError
from mt.formats.files.textfile import compose
from mt.store.lessons import Lesson, RemovedPair, TaughtTerm, pairs_among, terms_among
from mt.store.model import Model
from mt.text.reading.reader import TextReader


def removals(
    model: Model, *, reader: TextReader, pairs: Sequence[str] | str, terms: Sequence[str] | str
) -> list[Lesson]:
    """The lessons that take back the pairs and the terms with these sources."""
    lessons = model.lessons()
    learned, known_terms = pairs_among(lessons), terms_among(lessons)
    found: list[Lesson] = []
    for source in _sources(pairs):
        key = reader.key_of_text(compose(source).rstrip("\r\n"))
        same = [p for p in learned if p.text.source == source or key in (p.text.key, p.text_key)]
        if not same:
            cause = f"the model has learned no pair with the source {source!r}"
            raise TreemtError(cause, "treemt export --learned lists them.")
        found += [RemovedPair(pair.text.source) for pair in same]
    for term in map(checked_term, _sources(terms)):
        in_any_case = [known for known in known_terms if known.casefold() == term.casefold()]
        if not in_any_case:
            raise TreemtError(
                f"the model has no term {term!r}", "treemt export --terms lists them."
            )
        found += [
            TaughtTerm(each, None) for each in ([term] if term in known_terms else in_any_case)
        ]
    return found


def _sources(given: Iterable[str] | str) -> list[str]:
    sources = [given] if isinstance(given, str) or not isinstance(given, Iterable) else list(given)
    if not all(isinstance(source, str) for source in sources):
        raise TreemtError("a pair or a term is named by its source alone", "Give strings.")
    return sources
