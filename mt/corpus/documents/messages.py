"""Pairs the messages of two files that each hold one language, by the names that they share."""

import logging
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from mt.documents.base import Document
from mt.documents.passage import Passage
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


def _by_key(document: Document) -> dict[str, list[Passage]]:
    found = defaultdict(list)
    for passage in document.passages:
        found[passage.key].append(passage)
    return found
