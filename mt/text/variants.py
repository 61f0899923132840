"""Finds the known word that an unknown one is another way to type."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable

from mt.text.case import script_of
from mt.text.characters import strip_accents

# Model-written after Unicode's list of confusables. Each row has letters that keyboards and fonts
# mix up: Arabic and Persian forms, cedillas and commas, apostrophes, and two joiners.
_SAME_LETTERS = ("یيى", "کك", "هہە", "șş", "țţ", "'’ʼʻ‘`´′ꞌ׳", '"״', "-‐‑", "её")
_UNWRITTEN = "\u0640\u200c\u200d"  # the tatweel only stretches a word
_LATIN = "abcehijkmopstxy"
#: For a script: its letters that look like those of `_LATIN`, as capitals or as small letters.
_LOOK_ALIKES = {"CYRILLIC": "авсеніјкморѕтху", "GREEK": "αβϲεηιϳκμορsτχυ"}
# Vietnamese puts a tone mark on either of two vowels.
_TONE_BEFORE_VOWEL = re.compile("([\u0300\u0301\u0303\u0309\u0323])([aeiouy])")

_UNIFIED = str.maketrans(
    {letter: row[0] for row in _SAME_LETTERS for letter in row} | dict.fromkeys(_UNWRITTEN)
)


def folded_key(word: str) -> str:
    """What all the ways to type a word have in common. It keeps the accents."""
    word = unicodedata.normalize("NFKC", word.translate(_UNIFIED)).casefold().translate(_UNIFIED)
    scripts = list(map(script_of, word)) if word and min(word) <= "z" < max(word) else []
    for script, letters in _LOOK_ALIKES.items():
        if script in scripts:
            is_latin = scripts.count("LATIN") > scripts.count(script)
            word = word.translate(str.maketrans(*(letters, _LATIN)[:: 1 if is_latin else -1]))
    return _TONE_BEFORE_VOWEL.sub(r"\2\1", unicodedata.normalize("NFD", word))


class Variants:
    """An index of words by their folded keys."""

    def __init__(self, words: Iterable[str]) -> None:
        self._words: defaultdict[str, list[tuple[str, str]]] = defaultdict(list)
        for word in words:
            key = word if word.isascii() else folded_key(word)
            self._words[strip_accents(key)].append((key, word))

    def find(self, typed: str) -> str | None:
        """The word with the same key. Capitals may also have lost their accents."""
        key = folded_key(typed)
        found = self._words.get(strip_accents(key), [])
        same = [word for other, word in found if other == key]
        if typed.isupper():
            same += [word for _, word in found]
        elif typed[0].isupper():
            same += [word for _, word in found if folded_key(word[1:]) == folded_key(typed[1:])]
        return same[0] if same else None
