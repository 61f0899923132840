"""Cuts the documents of one language into sentences, by rules that are learned from them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, pairwise
from statistics import median
from typing import NamedTuple

from mt.documents.base import Document
from mt.documents.text import PlainText
from mt.formats.files.textfile import compose
from mt.formats.sentences.plain import split_words
from mt.text.characters import UNSPACED, classes, ends_sentence
from mt.text.reading.raw import learn_raw_rules
from mt.text.reading.sentences import has_ordinal_stops, split_sentences
from mt.text.reading.tokenise import Tokeniser
from mt.text.tokens import text_of

_PASSAGES_LOOKED_AT = 2000
# Text is wrapped if the usual line inside a paragraph has this share of the longest one's length.
_FULL_LINE = 0.8
_WIDEST_WRAPPING = 130


class Line(NamedTuple):
    """A sentence or a passage of a document."""

    text: str
    #: If it starts a passage, what that is in the document's structure, such as "h2" or "p".
    role: str = ""
    #: The line at which its passage starts, or in a file without lines the passage's number.
    number: int = 0


def passages_of(document: Document) -> list[Line]:
    """Its text without markup."""
    if isinstance(document, PlainText):
        return paragraphs_of(document.content.text.split("\n"))
    is_readable = not document.content.data
    return [
        Line(compose(passage.shown(as_typed=is_readable)), passage.role or "p", passage.line or n)
        for n, passage in enumerate(document.passages, 1)
    ]


def lines_of(lines: Iterable[str]) -> list[Line]:
    """Each line as a sentence, even an empty one."""
    return [Line(" ".join(split_words(compose(line))), "", n) for n, line in enumerate(lines, 1)]


def paragraphs_of(text: Iterable[str]) -> list[Line]:
    """Each line of plain text, or if the text is wrapped, each run of lines."""
    lines = lines_of(text)
    widths = sorted(len(line.text) for line, after in pairwise(lines) if line.text and after.text)
    widest = widths[len(widths) * 19 // 20] if widths else 0
    ends = [ends_sentence(line.text[-1]) for line in lines if line.text]
    is_wrapped = (
        0 < widest <= _WIDEST_WRAPPING
        and median(widths) >= _FULL_LINE * widest
        and 2 * sum(ends) <= len(ends)
    )
    runs: list[list[Line]] = []
    for before, line in pairwise([Line(""), *lines]):
        if line.text and is_wrapped and len(before.text) >= _FULL_LINE * widest:
            runs[-1].append(line)
        elif line.text:
            runs.append([line])
    return [Line(joined(run), "p", run[0].number) for run in runs]


def joined(lines: Sequence[Line]) -> str:
    """Their texts with spaces between, unless the script has none."""
    texts = [line.text for line in lines if line.text]
    edges = (re.sub(r"\W", "", before[-3:])[-1:] + after[0] for before, after in pairwise(texts))
    gaps = ("" if classes(edge) == 2 * UNSPACED else " " for edge in edges)
    return "".join(chain.from_iterable(zip(texts, [*gaps, ""], strict=False)))


def sentences_of(documents: Sequence[Sequence[Line]]) -> list[list[Line]]:
    """The sentences of each document's passages."""
    passages = islice(chain.from_iterable(documents), _PASSAGES_LOOKED_AT)
    sample = [split_words(passage.text) for passage in passages]
    tokens = Tokeniser(learn_raw_rules(sample), (), respells=False).tokens
    ordinals = has_ordinal_stops(list(map(tokens, sample)))

    def cut(passage: Line) -> Iterator[Line]:
        if not any(map(ends_sentence, set(passage.text[:-1]))):
            yield passage
            return
        parts = split_sentences(tokens(split_words(passage.text)), ordinals=ordinals)
        for place, part in enumerate(parts):
            yield Line(text_of(part), "" if place else passage.role, passage.number)

    return [[line for passage in document for line in cut(passage)] for document in documents]
