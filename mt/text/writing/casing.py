"""Gives lower-cased output the capitals that the training text uses."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import Annotated

from mt.arrays.stored import Stored
from mt.text.case import in_capitals, in_script, turkish_lower, with_capitals_of
from mt.text.characters import OPENING_QUOTES, ends_sentence, is_initial, is_punctuation
from mt.text.enclosures import find_pairs, is_tag
from mt.text.protected import is_item_letter, kind_of
from mt.text.units_of_measure import LONGEST_UNIT
from mt.text.writing.capitals import Capitaliser, has_case
from mt.trees.vocabulary import Vocabulary

LONGEST_ACRONYM = 4
_NAME_STEM = 3

_LEAST_ODDS = 0.5


@dataclass(frozen=True)
class SourceCase:
    """What a capital means in the source language's training text."""

    #: Whether it has no capitals at all, and whether most of its sentences start without one.
    uncased: Annotated[bool, Stored("uncased")]
    starts_lower: Annotated[bool, Stored("starts_lower")]
    #: False where many other words have one too, as German nouns and English titles do.
    capitals_are_names: Annotated[bool, Stored("capitals_are_names")]
    #: The words that are usually all capitals, and short ones with an inner capital, as GiB.
    acronyms: Annotated[Vocabulary, Stored("acronyms")]
    #: A script that it writes in capitals alone, as Cherokee does. Those then count as small.
    capital_script: Annotated[str | None, Stored("capital_script")] = None

    def as_meant(self, typed: str) -> str:
        """A word without the capitals that mean nothing."""
        return in_script(typed, self.capital_script, str.lower)

    def only_resembles_acronym(self, typed: str) -> bool:
        """Whether a short word has an acronym's letters but not its capitals, as Mb beside MB."""
        return len(typed) <= LONGEST_UNIT and typed in self._acronyms_as_names

    @cached_property
    def _acronyms_as_names(self) -> frozenset[str]:
        return frozenset(word.capitalize() for word in self.acronyms.strings if word.isalpha())


@dataclass(frozen=True)
class Casing:
    """A truecaser: the usual spelling of each target word, and the capitals of a sentence."""

    #: For each word of the vocabulary, its commonest spelling away from the start of a sentence.
    spellings: Annotated[list[str], Stored("spellings")]
    capitalise_sentences: Annotated[bool, Stored("capitalise_sentences")]
    #: Whether the capital of i is İ, as in Turkish.
    dotted_i: Annotated[bool, Stored("dotted_i")] = False
    #: Whether the training text is all in lower case, so that capitals must come from elsewhere.
    uncased: Annotated[bool, Stored("uncased")] = False
    #: Better spellings for running text, which need not lower-case back to the vocabulary's.
    readable: Annotated[dict[str, str], Stored("readable")] = field(default_factory=dict)
    #: The words that were seen with a capital only where any word would have one.
    unsure: Annotated[Vocabulary | None, Stored("unsure")] = None
    #: None in a model from before this was learned.
    source: Annotated[SourceCase | None, Stored("source")] = None
    #: For two words with a tab between: the first's spelling, where it is not the usual one.
    before_word: Annotated[dict[str, str] | None, Stored("before_word")] = None
    #: None for a paper's method, a very large corpus, and one with too few capitals to learn from.
    capitaliser: Annotated[Capitaliser | None, Stored("capitaliser")] = None
    #: As in `SourceCase`.
    capital_script: Annotated[str | None, Stored("capital_script")] = None

    def with_words(self, spellings: list[str], unsure: Iterable[str]) -> "Casing":
        """This, for a vocabulary that has further words with these spellings."""
        doubtful = (self.unsure or Vocabulary()).extended(unsure)
        return replace(self, spellings=self.spellings + spellings, unsure=doubtful)

    def spelling(self, made: tuple[str, int], typed: str) -> str:
        """A new form with the capitals of a known word, its base. With -1 it stays as it is."""
        form, base = made
        known = self.spellings[base] if base >= 0 else ""
        if self.unsure and known in self.unsure and not typed[:1].isupper():
            return form
        if known[:1].isupper() and not form.startswith(known[0].lower()):
            return self._capitalised(form)  # as Äpfel of Apfel
        return with_capitals_of(known, form)

    def tokenized(self, words: Sequence[str]) -> list[str]:
        """Case for tokenised output: a capital only where `str.lower` undoes it, for scorers."""
        cased = list(words)
        if self.capitalise_sentences and cased and not kind_of(cased[0]):
            capital = self._capitalised(cased[0])
            if capital.lower() == cased[0].lower():
                cased[0] = capital
        return self._in_own_script(cased)

    def running(
        self, words: Sequence[str], source: Sequence[str], origins: Sequence[int] = ()
    ) -> list[str]:
        """Case for running text, which follows that of the `source` words as they were typed.

        `origins` has each word's position in the source, or -1. Protected words are left alone.
        """
        meant = list(map(self.source.as_meant, source)) if self.source else source
        cased = self._following(words, meant, origins)
        for place, origin in enumerate(origins):
            # A copy keeps the capitals that mean nothing too.
            if origin >= 0 and meant[origin] != source[origin] and words[place] in source[origin]:
                cased[place] = words[place]
        return self._in_own_script(cased)

    def _in_own_script(self, words: list[str]) -> list[str]:
        if not self.capital_script:
            return words
        return [w if kind_of(w) else in_script(w, self.capital_script, str.upper) for w in words]

    def _following(
        self, words: Sequence[str], source: Sequence[str], origins: Sequence[int]
    ) -> list[str]:
        if self.uncased and all(word == word.lower() for word in source):
            return list(words)
        first = next((place for place, word in enumerate(source) if _is_read(word)), 0)
        names = {w.lower(): w for w in source[1:] if self.uncased and w[1:] and w != w.lower()}
        cased = [names.get(word) or self.readable.get(word, word) for word in words]
        for place, pair in enumerate(pairwise(words)):
            if self.before_word and not kind_of(pair[0]):
                cased[place] = self.before_word.get("\t".join(pair).lower(), cased[place])
        # A word of a script without case is not in capitals, so an acronym beside it is just that.
        plain = [word for word in source if word[0].isalpha() and not kind_of(word)]
        all_capitals = all(map(str.isupper, plain)) and any(map(self._is_emphasised, plain))
        for place, origin in enumerate(origins or [-1] * len(words)):
            typed = source[origin] if origin >= 0 else ""
            if kind_of(cased[place]) or cased[place] == typed:
                continue
            if all_capitals or (
                self._is_emphasised(typed) and typed.lower() != cased[place].lower()
            ):
                cased[place] = self._upper(cased[place])
            else:
                cased[place] = self._like(typed, cased[place], is_first=origin == first)
        if self.capitaliser and not all_capitals:
            self._reconsider(cased, source, origins, self.capitaliser)
        self._capitalise_quotations(cased, source, origins)
        inner_stops = {
            place for place, origin in enumerate(origins) if self._goes_on_after(source, origin)
        }
        return self._with_first_capitals(cased, source[first] if source else "", inner_stops)

    def possible_acronyms(self, source: Sequence[str], output: Sequence[str]) -> list[int]:
        """The short words in capitals that were translated as the word so spelled: CA as "ca"."""
        source = list(map(self.source.as_meant, source)) if self.source else source
        capitals = [n for n, word in enumerate(source) if word.isupper() and word.isalpha()]
        if not capitals or all(word == word.upper() for word in source):
            return []
        return [
            place
            for place in capitals
            if len(word := source[place]) <= LONGEST_ACRONYM
            and self._is_emphasised(word)
            and word not in output
        ]

    def _reconsider(
        self, words: list[str], source: Sequence[str], origins: Sequence[int], model: Capitaliser
    ) -> None:
        """Change the first letters that the model is fairly sure about."""
        for place, origin in enumerate(origins):
            word = words[place]
            if not has_case(word) or kind_of(word) or (origin >= 0 and word == source[origin]):
                continue
            odds = model.log_odds(place, words, source, origins)
            if odds > _LEAST_ODDS:
                words[place] = self._capitalised(word)
            elif odds < -_LEAST_ODDS:
                words[place] = turkish_lower(word) if self.dotted_i else word.lower()

    def _goes_on_after(self, source: Sequence[str], position: int) -> bool:
        """Whether the source has a small letter after this word, as it may after "etc."."""
        is_cased = self.source and not self.source.starts_lower
        return bool(is_cased) and 0 <= position < len(source) - 1 and source[position + 1].islower()

    def _capitalise_quotations(
        self, words: list[str], source: Sequence[str], origins: Sequence[int]
    ) -> None:
        """A quotation or a title starts with a capital if the source's does."""
        if not (self.source and any(word in OPENING_QUOTES for word in source)):
            return
        capitals = {
            opening
            for opening, _ in find_pairs(source)
            if source[opening] in OPENING_QUOTES and source[opening + 1][:1].isupper()
        }
        for place, origin in enumerate(origins[:-1]):
            if (
                origin in capitals
                and words[place] in OPENING_QUOTES
                and not kind_of(words[place + 1])
            ):
                words[place + 1] = self._capitalised(words[place + 1])

    def _is_emphasised(self, typed: str) -> bool:
        """Whether a word is in capitals without being an acronym."""
        if not (len(typed) > 1 and typed.isupper()) or kind_of(typed):
            return False
        if self.source and not self.source.uncased:
            return typed not in self.source.acronyms
        return len(typed) > LONGEST_ACRONYM

    def _like(self, typed: str, word: str, *, is_first: bool) -> str:
        """A word in its usual case, unless the source word that it translates says otherwise."""
        source = self.source
        is_name = (
            typed[:1].isupper() and not is_first and bool(source and source.capitals_are_names)
        )
        if typed.lower() == word.lower():
            has_inner_capital = any(text[1:] != text[1:].lower() for text in (typed, word))
            is_informative = typed != typed.lower() or bool(source and not source.uncased)
            if is_name or (has_inner_capital and is_informative):
                return typed
            if typed[:1].isupper():
                return word
        # The help of commands teaches words such as "OFFSET", whose capitals came from the source.
        is_shouted = (
            word.isupper() and len(word) > LONGEST_ACRONYM and typed.lower() != word.lower()
        )
        if is_shouted and typed[1:].islower() and not self.capital_script:
            return turkish_lower(word) if self.dotted_i else word.lower()
        # In any language, a capitalised word that is translated by its like is a name.
        is_name = is_name or (not is_first and typed[:_NAME_STEM] == word[:_NAME_STEM])
        if self.unsure and word in self.unsure and not is_name:
            return turkish_lower(word) if self.dotted_i else word.lower()
        return word

    def _with_first_capitals(
        self, words: list[str], source_start: str, inner_stops: set[int]
    ) -> list[str]:
        usually = self.capitalise_sentences or self.uncased
        starts = usually
        if not kind_of(source_start) and source_start[:1].isupper():
            starts = True
        elif source_start[:1].islower() and self.source and not self.source.starts_lower:
            starts = False
        for place, word in enumerate(words):
            if _is_read(word):
                words[place] = self._capitalised(word) if starts and not kind_of(word) else word
                starts = False
            elif len(word) == 1 and ends_sentence(word) and word != "…":
                # After a number the stop may make an ordinal, and after a letter an abbreviation.
                before = words[place - 1] if place and word == "." else ""
                ends_nothing = before.isdecimal() or is_initial(before) or place in inner_stops
                starts = usually and not ends_nothing
        return words

    def _upper(self, word: str) -> str:
        return in_capitals(word.replace("i", "İ") if self.dotted_i else word)

    def _capitalised(self, word: str) -> str:
        if word[1:2].isupper():  # iPhone
            return word
        return ("İ" if self.dotted_i and word[:1] == "i" else word[:1].title()) + word[1:]


def _is_read(word: str) -> bool:
    """False for what may stand before the first capital of a sentence."""
    return not (is_punctuation(word) or is_tag(word) or is_item_letter(word))
