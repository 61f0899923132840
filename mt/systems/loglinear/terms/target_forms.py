"""Numbers the target words of a sentence's terms, and finds the forms that each may take."""

from collections.abc import Iterator, Sequence

from mt.morphology.forms import change_of_ending
from mt.systems.base import Input, Term
from mt.systems.loglinear.features.endings import Endings
from mt.systems.loglinear.features.inflection import Inflection
from mt.systems.loglinear.model import LogLinearModel
from mt.systems.loglinear.new_words import NewWord
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.target_syntax.tags import NO_TAG
from mt.systems.loglinear.terms.placed import PlacedTerm, TermWord
from mt.text.case import with_capitals_of
from mt.trees.vocabulary import Vocabulary

# So short a word inside a term is taken for a preposition, after which nothing is inflected.
_LONGEST_JOINING_WORD = 3


class TermPlacer:
    """Turns the terms of an `Input` into those of a `SourceSentence`."""

    def __init__(self, model: LogLinearModel, words: Vocabulary, lowercase: bool) -> None:
        self._words, self._lowercase = words, lowercase
        self._inflection = model.features.get("inflection")
        self._endings = model.features.get("endings")

    def place(self, typed: Input, sentence: SourceSentence) -> list[PlacedTerm]:
        """The terms of a sentence that the chart's features have annotated."""
        return [
            self._translated(term, sentence) if term.words else _kept(term, typed, sentence)
            for term in typed.terms
        ]

    def _translated(self, term: Term, sentence: SourceSentence) -> PlacedTerm:
        start, end, length = term.start, term.end, len(term.words)
        origins = [start + place * (end - start) // length for place in range(length)]
        words: list[TermWord] = []
        verbatim: dict[tuple[int, int], str] = {}
        is_open = True
        for spelled, origin in zip(term.words, origins, strict=True):
            text = spelled.lower() if self._lowercase else spelled
            given = sentence.new_words.number(NewWord(text, NO_TAG))
            is_open &= not words or len(text) > _LONGEST_JOINING_WORD
            word = self._with_forms(given, origin, sentence, term.is_inflected) if is_open else None
            words.append(word or TermWord(given, {given: 0.0}))
            for form in words[-1].forms if spelled != spelled.lower() else ():
                written = with_capitals_of(spelled, sentence.new_words.text(form).lower())
                verbatim |= {(place, form): written for place in (-1, *range(start, end))}
        return PlacedTerm(start, end, words, origins, verbatim, term.is_inflected)

    def _with_forms(
        self, given: int, origin: int, sentence: SourceSentence, is_inflected: bool
    ) -> TermWord | None:
        """None if the model knows no other form of it."""
        if isinstance(self._inflection, Inflection):
            forms = self._inflection.other_forms(given, origin, sentence)
            return TermWord(given, forms) if forms else None
        # A form that is made of an induced stem may be no word, so the source has to call for it.
        entries = {
            entry: word
            for entry, word in self._entries_like(given, sentence)
            if is_inflected or word < len(self._words)
        }
        forms = dict.fromkeys([given, *entries.values()], 0.0)
        return TermWord(given, forms, list(entries)) if len(forms) > 1 else None

    def _entries_like(self, given: int, sentence: SourceSentence) -> Iterator[tuple[int, int]]:
        """Each entry of its stem with its word. Induced stems also join words that are derived."""
        if not isinstance(self._endings, Endings):
            return
        stems = self._endings.stems
        for entry in stems.entries_beside(given):
            word = int(stems.words.values[entry])
            text, kin = (
                (self._words[word], -1) if word >= 0 else stems.made_form(entry, self._words)
            )
            if change_of_ending(self._words[given], text):
                yield entry, sentence.new_words.number(NewWord(text, NO_TAG, kin))


def _kept(term: Term, typed: Input, sentence: SourceSentence) -> PlacedTerm:
    """A term whose words are copied."""
    positions = range(term.start, term.end)
    copies: Sequence[int] = sentence.copies[term.start : term.end].tolist()
    spellings = typed.sentence.words[term.start : term.end]
    verbatim = {
        (place, copy): text
        for copy, text in zip(copies, spellings, strict=True)
        for place in (-1, *positions)
    }
    verbatim |= zip(zip(positions, copies, strict=True), spellings, strict=True)
    words = [TermWord(copy, {copy: 0.0}) for copy in copies]
    return PlacedTerm(term.start, term.end, words, positions, verbatim, False)
