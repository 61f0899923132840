"""Translates the texts of a document, which may have several lines and markup of their own.

Each piece of markup gets a stand-in that a model passes through, and is then put back. So markup
never becomes text, and text never becomes markup.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain, count, groupby

from mt.api.translating.translation import Translation
from mt.api.translator import Translator
from mt.formats.documents.passage import Code, Passage
from mt.formats.files.textfile import compose
from mt.text.protected import Kind, kind_of

# What a text keeps as it is: white space at its ends, and around its line breaks and tabs.
_LAYOUT = re.compile(r"(\A\s+|(?<!\s)\s+\Z|(?<!\s)\s*[\n\r\t\v\f]\s*)")
_TAG = re.compile(r"</?g\d+/?>")
_TAG_NAME = re.compile(r"</?(g\d+)")


def split_lines(text: str) -> list[str]:
    """Lines at the even places, and at the odd ones the white space around them."""
    return _LAYOUT.split(text)


def translate_passages(
    translator: Translator, passages: Sequence[Passage], *, nbest: int = 1, jobs: int | None = None
) -> list[list[Passage]]:
    """Up to `nbest` translations of each passage. Each has all of its codes, which still nest."""
    hidden = list(map(_Hidden, passages))
    texts = _translate_texts(translator, [each.text for each in hidden], nbest, jobs)
    results = []
    for each, versions in zip(hidden, texts, strict=True):
        restored = [passage for passage in map(each.restored, versions) if passage is not None]
        results.append(restored or [_piecemeal(translator, each.passage)])
    return results


def _translate_texts(
    translator: Translator, texts: Sequence[str], nbest: int, jobs: int | None
) -> Iterator[list[str]]:
    split = list(map(split_lines, texts))
    lines = list(dict.fromkeys(filter(None, chain.from_iterable(each[::2] for each in split))))
    results = translator.translate_all(list(map(compose, lines)), nbest=nbest, jobs=jobs)
    translated = dict(zip(lines, results, strict=True))
    for pieces in split:
        own = [translated[line] for line in pieces[::2] if line]
        ranks = range(1 + max((len(each.alternatives) for each in own), default=0))
        versions = ("".join(_version(p, translated.get(p), rank) for p in pieces) for rank in ranks)
        yield list(dict.fromkeys(versions))


def _version(piece: str, translation: Translation | None, rank: int) -> str:
    if translation is None:
        return piece
    others = translation.alternatives
    return (others[rank - 1] if 0 < rank <= len(others) else translation).text or piece


def _piecemeal(translator: Translator, passage: Passage) -> Passage:
    """For a model that has lost or crossed the stand-ins, as a paper's may."""
    texts = _translate_texts(translator, [p for p in passage if isinstance(p, str)], 1, 1)
    return [next(texts)[0] if isinstance(piece, str) else piece for piece in passage]


class _Hidden:
    """A passage as one text, with a stand-in for each code."""

    def __init__(self, passage: Passage) -> None:
        self.passage = passage
        plain = "".join(piece for piece in passage if isinstance(piece, str))
        taken = set(_TAG_NAME.findall(plain.lower()))
        names = (name for number in count(10) if (name := f"g{number}") not in taken)
        self._codes: defaultdict[str, list[Code]] = defaultdict(list)
        parts, opened = [], []
        for piece in passage:
            if isinstance(piece, str):
                parts.append(piece)
                continue
            if piece.kind == "open":
                opened.append(next(names))
                parts.append(f"<{opened[-1]}>")
            elif piece.kind == "close":
                parts.append(f"</{opened.pop()}>")
            elif kind_of(piece.native) is Kind.PLACEHOLDER and piece.native not in plain:
                parts.append(piece.native)  # so that the model knows it, and keeps its order
            else:
                parts.append(f"<{next(names)}/>")
            self._codes[parts[-1]].append(piece)
        self.text = "".join(parts)

    def restored(self, translation: str) -> Passage | None:
        """None if a stand-in is missing or repeated, or if two pairs cross."""
        if not self._codes:
            return [translation]
        natives = [key for key in self._codes if not _TAG.fullmatch(key)]
        pattern = "|".join([_TAG.pattern, *map(re.escape, sorted(natives, key=len, reverse=True))])
        parts = re.split(f"({pattern})", translation)
        found = [part for part in parts[1::2] if part in self._codes]
        if Counter(found) != {key: len(codes) for key, codes in self._codes.items()}:
            return None
        opened: list[str] = []
        for key in found:
            kind = self._codes[key][0].kind
            if kind == "open":
                opened.append(key)
            elif kind == "close" and (not opened or opened.pop()[1:] != key[2:]):
                return None
        codes = {key: iter(own) for key, own in self._codes.items()}
        restored: list[str | Code] = []
        for is_code, run in groupby(filter(None, parts), codes.__contains__):
            texts = list(run)
            restored += [next(codes[key]) for key in texts] if is_code else ["".join(texts)]
        return restored
