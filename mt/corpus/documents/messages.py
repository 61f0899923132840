"""Matches the messages of two catalogs, by the names or the sources that they share."""

import logging
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import replace

from mt.documents.base import Document
from mt.documents.detect import open_document
from mt.documents.passage import Passage
from mt.formats.base import InputFile, PairFormat
from mt.formats.catalogs.mo import Mo
from mt.formats.files import kinds
from mt.formats.head import has_ending
from mt.formats.languages import ANY_LANGUAGES
from mt.formats.pairs.text_pairs import text_pair
from mt.trees.pair import SentencePair

log = logging.getLogger(__name__)


def pairs_by_key(source: Document, target: Document) -> Iterator[SentencePair]:
    """The source has a passage for each plural form of the language that it was opened for."""
    sources, targets, name = _by_key(source), _by_key(target), source.content.name
    for key in (key for key in sources if key in targets):
        sides = [[passage.plain for passage in side[key]] for side in (sources, targets)]
        if len(sides[0]) != len(sides[1]):
            sides = [[" ".join(side)] for side in sides]
        first = sources[key][0]
        for ours, theirs in zip(*sides, strict=True):
            pair = text_pair(ours, theirs, name, first.line, ANY_LANGUAGES)
            yield replace(pair, numbers=() if first.number is None else (first.number,))
    if alone := sources.keys() - targets.keys():
        log.info("%s: messages that %s lacks: %d.", name, target.content.name, len(alone))


def is_catalog(file: InputFile) -> bool:
    """Whether its texts are messages, which are told apart by their sources or their names."""
    has_sources = file.format.kind in (kinds.PO, kinds.XLIFF, kinds.QT) or isinstance(
        file.format, Mo
    )
    return (
        has_sources or file.format.kind == kinds.ANDROID or has_ending(file.name, ".json", ".arb")
    )


def translations_in(file: InputFile, *, with_drafts: bool) -> dict[Hashable, tuple[str, str]]:
    """The source and the translation of each message. A file of one language has no sources."""
    if not isinstance(file.format, PairFormat):
        named = _by_key(open_document(file.path))
        return {key: ("", " ".join(p.plain for p in own)) for key, own in named.items()}
    found: dict[Hashable, tuple[str, str]] = {}
    repeats = Counter[Hashable]()
    for pair in file.format.read(replace(file, whole_messages=True, with_drafts=with_drafts)):
        repeats[key := (pair.context, pair.source.words, pair.numbers)] += 1
        found[key, repeats[key]] = " ".join(pair.source.words), " ".join(pair.target.words)
    return found


def _by_key(document: Document) -> dict[str, list[Passage]]:
    found = defaultdict(list)
    for passage in document.passages:
        found[passage.key].append(passage)
    return found
