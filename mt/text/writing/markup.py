"""Puts tags and a menu accelerator back, at the translations of the words that had them."""

from collections import defaultdict
from collections.abc import Sequence

from mt.text.case import lower_in_place
from mt.text.protected import kind_of
from mt.text.segments import Segment, Wrapper
from mt.text.tokens import Token


class Markup:
    """What goes before, into and after the words of one translation."""

    def __init__(self, words: Sequence[str], origins: Sequence[int], source: Segment) -> None:
        """`origins` has each word's position in the source, or -1."""
        self._words = words
        self._before: dict[int, list[str]] = defaultdict(list)
        self._after: dict[int, list[str]] = defaultdict(list)
        for wrapper in source.wrappers:
            first, last = _extent(wrapper, origins, len(source.sentence.words))
            self._before[first].insert(0, wrapper.opening)
            self._after[last].append(wrapper.closing)
        self._mark = source.accelerator.mark if source.accelerator else ""
        self._marked, self._offset = _accelerated(words, origins, source) if self._mark else (-1, 0)

    def boundaries(self) -> set[int]:
        """The words that must not be contracted with the one before."""
        return {*self._before, *(last + 1 for last in self._after), self._marked}

    def around(self, token: Token, start: int) -> Token:
        """A token with its markup. `start` is the position of its first word."""
        before, after = (
            self._before.get(start, ()),
            self._after.get(start + len(token.words) - 1, ()),
        )
        if not (before or after or start == self._marked):
            return token
        return token._replace(form="".join((*before, self._with_mark(token.form, start), *after)))

    def _with_mark(self, word: str, place: int) -> str:
        if place != self._marked:
            return word
        return word[: self._offset] + self._mark + word[self._offset :]

    def tokenized(self) -> str:
        """The words with spaces between, and each tag as a word of its own."""
        parts: list[str] = []
        for place, word in enumerate(self._words):
            parts += map(str.strip, self._before.get(place, ()))
            parts.append(self._with_mark(word, place))
            parts += map(str.strip, self._after.get(place, ()))
        return " ".join(parts)


def _extent(wrapper: Wrapper, origins: Sequence[int], source_length: int) -> tuple[int, int]:
    """The first and the last word that a wrapper goes around."""
    linked = [place for place, origin in enumerate(origins) if origin >= 0]
    inside = [place for place in linked if wrapper.start <= origins[place] < wrapper.end]
    if not inside:
        return 0, len(origins) - 1
    # A wrapper at the edge of the sentence stays there, though an article was put in front.
    first = 0 if wrapper.start == 0 and inside[0] == linked[0] else inside[0]
    is_last = wrapper.end == source_length and inside[-1] == linked[-1]
    return first, len(origins) - 1 if is_last else inside[-1]


def _accelerated(words: Sequence[str], origins: Sequence[int], source: Segment) -> tuple[int, int]:
    """The word and the letter to mark.

    That is the longest translation of the word that had the accelerator, or else the first word.
    An appended key goes to its own letter, at the start of a word if it can.
    """
    assert source.accelerator
    typed, (_, wanted, offset) = source.typed_words(), source.accelerator
    able = [place for place, word in enumerate(words) if word[:1].isalnum()]
    first = able[0] if able else 0
    if offset < 0:
        letters = ((lower_in_place(words[place]).find(wanted.lower()), place) for place in able)
        found = [(at, place) for at, place in letters if at >= 0 and not kind_of(words[place])]
        offset, place = min(found, default=(0, first))
        return place, offset
    holders = [place for place, word in enumerate(typed) if word == wanted]
    holders += [place for place, word in enumerate(typed) if wanted in word]
    own = [place for place in able if [origins[place]] == holders[:1]]
    place = max(own, key=lambda place: len(words[place]), default=first)
    # In a word that stays as it is, so does the key.
    return place, offset if words and words[place] == wanted else 0
