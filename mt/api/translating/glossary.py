"""Finds the terms of a glossary in a sentence, in any case and in their inflected forms."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

from mt.formats.sentences.plain import split_words
from mt.morphology.spelling import SHORTEST_STEM, ending_change
from mt.systems.base import Term
from mt.text.case import lower_in_place
from mt.text.characters import UNSPACED, classes, strip_accents
from mt.text.enclosures import find_pairs
from mt.text.processing import TextProcessor
from mt.text.protected import kind_of
from mt.text.segments import Segment
from mt.text.tokens import words_of
from mt.text.variants import folded_key
from mt.trees.sentence import DependencyTree, PlainSentence, Sentence
from mt.trees.vocabulary import Vocabulary

# How well a word answers to a term's.
_NO_MATCH, _OTHER_FORM, _OTHER_CASE, _SAME = range(4)


class _Entry(NamedTuple):
    #: The later it was given, the higher. The first is 1.
    turn: int
    source: tuple[str, ...]
    #: No words if the term is to be left alone.
    target: tuple[str, ...]


class Glossary:
    """Terms as words of the model's two tokenisers. Threads may share one."""

    def __init__(self, text: TextProcessor, target_words: Vocabulary) -> None:
        self._text, self._target_words = text, target_words
        self._entries: dict[str, list[_Entry]] = {}
        #: By a term and its translation: the ways to split the term, and the translation's words.
        self._words: dict[tuple[str, str], tuple[set[tuple[str, ...]], tuple[str, ...]]] = {}

    def with_terms(self, terms: Iterable[tuple[int, str, str]]) -> "Glossary":
        """One that has these terms in place of this one's, each with its turn."""
        other = Glossary(self._text, self._target_words)
        for turn, source, target in terms:
            words = self._words.get((source, target)) or self._split(source, target)
            other._words[source, target] = words
            for tokens in words[0]:
                other._entries.setdefault(_key(tokens[0]), []).append(
                    _Entry(turn, tokens, words[1])
                )
        return other

    def _split(self, source: str, target: str) -> tuple[set[tuple[str, ...]], tuple[str, ...]]:
        chunks = split_words(source)
        # Input may be running text, or split on spaces.
        sources = {tuple(chunks), words_of(self._text.reader.tokens(chunks))} - {()}
        return sources, () if source == target else self._text.target_words(target)

    def spaced(self, line: Sentence) -> Sentence:
        """A text with spaces around its terms, in a script where no word is sure to end there."""
        if not (self._unspaced and isinstance(line, PlainSentence)):
            return line
        text = " ".join(line.words)
        edges = {edge for found in self._unspaced.finditer(text) for edge in found.span()}
        cuts = sorted(at for at in edges if classes(text[at - 1 : at + 1]) == 2 * UNSPACED)
        parts = (text[start:end] for start, end in pairwise([0, *cuts, len(text)]))
        return PlainSentence(split_words(" ".join(parts))) if cuts else line

    @cached_property
    def _unspaced(self) -> re.Pattern[str] | None:
        terms = sorted((s for s, _ in self._words if UNSPACED in classes(s)), key=len, reverse=True)
        is_needed = terms and self._text.finds_unspaced_words
        return re.compile("|".join(map(re.escape, terms))) if is_needed else None

    def find(
        self, segment: Segment, is_form_of: Callable[[str, str], bool], newer_than: int = 0
    ) -> list[Term]:
        """The terms of a sentence that came after a turn, in order. The longer wins an overlap."""
        if not self._entries:
            return []
        taken: dict[Term, int] = {}
        for (*_, turn), term in sorted(self._matches(segment, is_form_of), reverse=True):
            is_free = all(term.end <= other.start or other.end <= term.start for other in taken)
            if is_free and not _is_cut(term, segment):
                taken[term] = turn
        return sorted(term for term, turn in taken.items() if turn > newer_than)

    def _matches(
        self, segment: Segment, is_form_of: Callable[[str, str], bool]
    ) -> Iterator[tuple[tuple[int, ...], Term]]:
        """Each with a rank, by which the better sorts last."""
        sentence, fold = segment.sentence, self._text.fold
        words = sentence.words
        lemmas = sentence.lemmas if isinstance(sentence, DependencyTree) else words

        def fit(wanted: str, position: int, may_inflect: bool) -> int:
            word = words[position]
            if wanted == word:
                return _SAME
            # "IT" is not "it", nor is "%s" "%S".
            if (len(wanted) > 1 and wanted.isupper()) or wanted.startswith("%"):
                return _NO_MATCH
            if _folded(wanted) == _folded(word):
                return _OTHER_CASE
            if not may_inflect or kind_of(word):
                return _NO_MATCH
            is_lemma = _folded(wanted) == _folded(lemmas[position])
            return _OTHER_FORM if is_lemma or is_form_of(fold(wanted), fold(word)) else _NO_MATCH

        for start, first in enumerate(words):
            for key in dict.fromkeys([_key(first), _key(lemmas[start])]):
                for turn, source, target in self._entries.get(key, ()):
                    if (end := start + len(source)) > len(words):
                        continue
                    worst = min(fit(w, start + k, bool(target)) for k, w in enumerate(source))
                    if worst:
                        cased = self._in_case_of(first, source[0], target)
                        term = Term(start, end, cased, worst == _OTHER_FORM)
                        yield (len(source), worst, -start, turn), term

    def _in_case_of(self, typed: str, wanted: str, target: tuple[str, ...]) -> tuple[str, ...]:
        """A glossary may start each entry with a capital, which a known word does not need."""
        is_heading = wanted[:1].isupper() and typed[:1].islower() and target
        if is_heading and target[0].istitle() and target[0].lower() in self._target_words:
            return target[0].lower(), *target[1:]
        return target


def has_terms(words: Sequence[str], terms: Iterable[Term], source: Segment) -> bool:
    """Whether a translation from elsewhere has each of these terms of its source, in some form."""
    folded = list(map(_folded, words))
    for term in terms:
        wanted = list(map(_folded, term.words or source.sentence.words[term.start : term.end]))
        runs = (
            folded[start : start + len(wanted)] for start in range(len(folded) - len(wanted) + 1)
        )
        if not any(all(map(ending_change, wanted, run)) for run in runs):
            return False
    return True


@lru_cache(maxsize=1 << 14)
def _folded(word: str) -> str:
    return folded_key(lower_in_place(word)).replace("ı", "i")


def _key(word: str) -> str:
    return strip_accents(_folded(word))[:SHORTEST_STEM]


def _is_cut(term: Term, segment: Segment) -> bool:
    """Whether a tag stands inside it, or only one of a pair of marks does."""
    inside = range(term.start, term.end)
    edges = (edge for wrapper in segment.wrappers for edge in (wrapper.start, wrapper.end))
    return any(term.start < edge < term.end for edge in edges) or any(
        (opening in inside) != (closing in inside)
        for opening, closing in find_pairs(segment.sentence.words)
    )
