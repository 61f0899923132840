"""From syntactic words to running text: contractions, and where the spaces go."""

import re
import unicodedata
from collections import Counter
from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Annotated

from mt.arrays.stored import Stored
from mt.text.case import with_case_of
from mt.text.characters import APOSTROPHES, MARK, UNSPACED, classes, has_property, shape
from mt.text.choices import Case, Choices, choose, learn_choices
from mt.text.protected import Kind, kind_of
from mt.text.tokens import Token, text_of, words_of

_SPACE, _NO_SPACE, _APART = " ", "", ""
_LONGEST_CONTRACTION = 4
_MOST_GAPS_KNOWN = 50_000
# Any other protected span is spaced like a word, whatever marks it starts and ends with.
_SPACED_AS_THEMSELVES = (None, Kind.NUMBER, Kind.LABEL)
_ANY_PROTECTED = "protected"

_CLOSES = re.compile(r"[.,;:!?…)\]}»”’%‰،؛؟।]+|''|['’][^\W\d]{1,3}|n['’]t|-[^\W\d][\w-]*")
_OPENS = re.compile(r"[(\[{«“„‘¿¡]+|``|[$£#]")
_ELIDED = re.compile(r"\w+['’]")
_VOWEL = re.compile(r"[aeiouyhœæ]")
# A straight quotation mark is looked up as the curly one that it stands for, with a flag.
_STRAIGHT = {'"': ("“\t", "”\t"), "'": ("‘\t", "’\t")}


@dataclass(frozen=True)
class Detokeniser:
    """Joins words into text. With nothing learned, it follows what most languages do."""

    spaces: Annotated[Choices, Stored("spaces")] = field(default_factory=dict)
    contractions: Annotated[Choices, Stored("contractions")] = field(default_factory=dict)

    def text(self, words: Sequence[str]) -> str:
        """The words as running text."""
        return text_of(self.tokens(words))

    def tokens(self, words: Sequence[str], apart: Container[int] = ()) -> list[Token]:
        """The words contracted and spaced. One at a position in `apart` starts a new token."""
        tokens = self.spaced(self._contract(words, apart))
        return [t._replace(form='"') if t.form in ("``", "''") else t for t in tokens]

    def spaced(self, tokens: Sequence[Token]) -> list[Token]:
        """The tokens, each with the space that follows it."""
        gaps = list(map(self._gap, pairwise(_space_keys(tokens))))
        return [
            token if gap == token.gap else Token(token.form, token.words, bool(gap), gap or _SPACE)
            for token, gap in zip(tokens, [*gaps, _SPACE], strict=False)
        ]

    def _gap(self, keys: tuple[str, str]) -> str:
        if (gap := self._known_gaps.get(keys)) is None:
            if len(self._known_gaps) >= _MOST_GAPS_KNOWN:
                self._known_gaps.clear()
            gap = self._known_gaps[keys] = choose(self.spaces, _space_case(*keys))
        return gap

    @cached_property
    def _known_gaps(self) -> dict[tuple[str, str], str]:
        return {}

    @cached_property
    def _contraction_starts(self) -> set[str]:
        """A key of `contractions` is a level, a space, and words with tabs between."""
        return {key.partition(" ")[2].partition("\t")[0] for key in self.contractions}

    def _contract(self, words: Sequence[str], apart: Container[int]) -> list[Token]:
        lowered = [word.lower() for word in words]
        tokens, start = [], 0
        while start < len(words):
            form, end = words[start], start + 1
            if lowered[start] not in self._contraction_starts:
                tokens.append(Token(form, (form,)))
                start = end
                continue
            last = min(start + _LONGEST_CONTRACTION, len(words))
            last = next((stop for stop in range(start + 1, last) if stop in apart), last)
            for stop in range(last, start + 1, -1):
                if contracted := choose(self.contractions, _contraction_case(lowered, start, stop)):
                    form, end = _cased_like(words[start:stop], contracted), stop
                    break
            tokens.append(Token(form, tuple(words[start:end])))
            start = end
        return tokens


def _cased_like(words: Sequence[str], contracted: str) -> str:
    return (
        contracted.upper() if all(map(str.isupper, words)) else with_case_of(words[0], contracted)
    )


def _contraction_case(words: Sequence[str], start: int, end: int) -> Case:
    """The next word tells "de le faire" from "du pain"."""
    key = "\t".join(words[start:end])
    return Case(("\n".join((key, *words[end : end + 1])), key), _APART)


def _space_keys(tokens: Sequence[Token]) -> list[str]:
    keys = [
        token.form.lower() if kind_of(token.form) in _SPACED_AS_THEMSELVES else _ANY_PROTECTED
        for token in tokens
    ]
    for quote in _STRAIGHT.keys() & keys:
        opening, closing = _STRAIGHT[quote]
        places = [place for place, key in enumerate(keys) if key == quote]
        for count, place in enumerate(places):
            # An odd one out is an apostrophe, or closes a quotation if it is near the end.
            opens = place != places[-1] or (quote == '"' and place < len(keys) - 2) or place == 0
            keys[place] = opening if opens and count % 2 == 0 else closing
    return keys


@lru_cache(maxsize=1 << 14)
def _edges(key: str) -> tuple[str, str, bool, bool]:
    """The shapes of a token's two ends, and whether it clings to the left and to the right."""
    word = key.removesuffix("\t")
    if word.isalpha():
        return shape(word[0]), shape(word[-1]), False, False
    kinds = classes(word)
    is_wide = kinds[:1] == MARK and unicodedata.east_asian_width(word[0]) in "WF"
    is_wide = is_wide and unicodedata.category(word[0])[0] == "P"
    closes, opens = bool(_CLOSES.fullmatch(word)), bool(_OPENS.fullmatch(word))
    if len(word) == 1 and kinds == MARK and not word.isascii():
        closes = closes or has_property(word, r"[\p{Terminal_Punctuation}\p{Pe}]")
        opens = opens or unicodedata.category(word) == "Ps"
    return shape(word[:1]), shape(word[-1:]), is_wide or closes, is_wide or opens


def _space_case(left: str, right: str) -> Case:
    _, end, _, opens = _edges(left)
    start, _, closes, _ = _edges(right)
    clings = opens or closes or UNSPACED in (end, start)
    if not clings and end in APOSTROPHES and _ELIDED.fullmatch(left):
        clings = (
            len(left) <= 2
            or right[:1].isdigit()
            or bool(_VOWEL.match(unicodedata.normalize("NFD", right)))
        )
    keys = (
        f"{left}\n{right}",
        f"{left[-2:]}\n{right}",
        f"{left}\n{start}\n{closes}",
        f"{end}\n{right}\n{opens}",
        f"{end}\n{start}\n{clings}\n{len(left) == 1}\n{len(right) == 1}",
    )
    return Case(keys, _NO_SPACE if clings else _SPACE)


def has_spacing(tokens: Sequence[Token]) -> bool:
    """Whether a sentence records its spacing, rather than having a space after every token."""
    return not all(token.space_after for token in tokens[:-1])


def learn_detokeniser(sentences: Sequence[Sequence[Token]], *, raw: bool = False) -> Detokeniser:
    """Learn spacing and contractions from running text, or from trees that record them."""
    pairs = Counter(
        (pair, token.gap)
        for tokens in sentences
        if raw or has_spacing(tokens)
        for pair, token in zip(pairwise(_space_keys(tokens)), tokens, strict=False)
    )
    spaces = {(_space_case(*pair), gap): n for (pair, gap), n in pairs.items()}
    return Detokeniser(
        learn_choices(spaces, (1, 2, 2, 2, 2)),
        learn_choices(Counter(_contraction_examples(sentences)), (1, 1)),
    )


def _contraction_examples(sentences: Sequence[Sequence[Token]]) -> Iterable[tuple[Case, str]]:
    """Every place where words that are contracted somewhere stand together."""
    contracted = {
        tuple(word.lower() for word in token.words)
        for tokens in sentences
        for token in tokens
        if len(token.words) > 1
    }
    firsts = {words[0] for words in contracted}
    for tokens in sentences if contracted else ():
        words = tuple(word.lower() for word in words_of(tokens))
        start = 0
        for token in tokens:
            if len(token.words) > 1:
                yield _contraction_case(words, start, start + len(token.words)), token.form.lower()
            elif words[start] in firsts:
                for end in range(start + 2, min(start + _LONGEST_CONTRACTION, len(words)) + 1):
                    if words[start:end] in contracted:
                        yield _contraction_case(words, start, end), _APART
            start += len(token.words)
