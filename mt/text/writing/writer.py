"""Writes the words that a system chose as text, with all that was typed around the source's."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import NamedTuple
from unicodedata import east_asian_width

from mt.text.characters import ends_sentence, is_punctuation
from mt.text.protected import kind_of
from mt.text.segments import Segment
from mt.text.tokens import text_of
from mt.text.writing.casing import Casing
from mt.text.writing.detokenise import Detokeniser
from mt.text.writing.markup import Markup
from mt.text.writing.numbers import NumberMarks, respell_number
from mt.text.writing.spacing import respect_input


class Written(NamedTuple):
    """A translation as text, and its syntactic words."""

    text: str
    words: tuple[str, ...]


@dataclass(frozen=True)
class Writer:
    """Case, spacing, tags and accelerators follow each word's origin in the source."""

    casing: Casing
    detokeniser: Detokeniser
    number_marks: NumberMarks
    #: The space before an accelerator's key, in a language that appends it.
    accelerator_gap: str | None = None

    def write(
        self,
        output: Sequence[int | tuple[str, int] | None],
        origins: Sequence[int],
        source: Segment,
        *,
        tokenized: bool,
        verbatim: Mapping[int, str],
    ) -> Written:
        """Write numbers of target words, with None for a copy of the source word.

        A word that the vocabulary lacks comes as its text and a known word to take capitals from.
        `origins` has each word's position in the source, or -1. `verbatim` has, by their
        places, the words of a glossary that are to be written just so.
        """
        typed = source.typed_words()
        spelled = [self._spelled(word, typed, at) for word, at in zip(output, origins, strict=True)]
        copies = [_copy_of(*each, typed) for each in zip(spelled, origins, strict=True)]
        words = [
            respell_number(typed[copy], self.number_marks) if copy >= 0 else str(word)
            for word, copy in zip(spelled, copies, strict=True)
        ]
        if tokenized:
            words = self.casing.tokenized(words)
        else:
            words = self.casing.running(words, typed, origins)
            if words and source.ending and not ends_sentence(words[-1][-1]):
                words, origins = [*words, source.ending], [*origins, -1]
        words = [verbatim.get(place, word) for place, word in enumerate(words)]
        appended = None if tokenized or self.accelerator_gap is None else source.accelerator
        markup = Markup(words, origins, replace(source, accelerator=None) if appended else source)
        if tokenized:
            return Written(markup.tokenized(), tuple(words))
        apart = markup.boundaries().union(verbatim, (place + 1 for place in verbatim))
        tokens = self.detokeniser.tokens(words, apart)
        starts = list(accumulate((len(token.words) for token in tokens), initial=0))
        sources = [
            origin if origin >= 0 and _is_same(token.form, typed[origin]) else -1
            for token, origin in zip(tokens, (origins[start] for start in starts), strict=False)
        ]
        tokens = respect_input(tokens, sources, source.typed_gaps())
        if source.wrappers or source.accelerator:
            tokens = list(map(markup.around, tokens, starts))
        text = text_of(tokens)
        if appended:
            text = appended.appended_to(text, self.accelerator_gap or "")
        return Written(text, tuple(words))

    def _spelled(
        self, word: int | tuple[str, int] | None, typed: Sequence[str], origin: int
    ) -> str | None:
        if isinstance(word, tuple):
            return self.casing.spelling(word, typed[origin] if origin >= 0 else "")
        return None if word is None else self.casing.spellings[word]

    def join(self, texts: Sequence[str]) -> str:
        """The sentences of one line. A full-width mark has its space built in."""
        texts = list(filter(None, texts))
        gaps = [
            "" if east_asian_width(text[-1]) in "WF" and is_punctuation(text[-1]) else " "
            for text in texts
        ]
        return "".join(text + gap for text, gap in zip(texts, gaps, strict=True)).removesuffix(" ")


def _is_same(word: str, typed: str) -> bool:
    return word.lower() == typed.lower() or bool(kind_of(word) and kind_of(typed))


def _copy_of(word: str | None, origin: int, typed: Sequence[str]) -> int:
    """The origin of a word that is to be written as it was typed, or else -1."""
    if word is None:
        return origin
    # A rule knows %b and %B, or kB and Kb, as one lower-cased word.
    is_same = origin >= 0 and word.lower() == typed[origin].lower()
    return origin if is_same and kind_of(typed[origin]) else -1
