"""Changes the case of words, with care for the Turkish i and for the ways of each script."""

import unicodedata
from collections.abc import Callable, Iterator
from functools import cache

_TURKISH_LOWER = str.maketrans("İI", "iı")
#: By script, the accents that a word in capitals does without (CLDR's transform el-Upper).
_DROPPED_IN_CAPITALS = {"GREEK": dict.fromkeys([0x300, 0x301, 0x313, 0x314, 0x342])}


@cache
def script_of(letter: str) -> str:
    """The first word of a letter's name in Unicode, such as LATIN."""
    return unicodedata.name(letter, "").partition(" ")[0]


def in_script(text: str, script: str | None, change: Callable[[str], str]) -> str:
    """The text with a change made to the letters of one script."""
    if script is None:
        return text
    return "".join(change(letter) if script_of(letter) == script else letter for letter in text)


def in_capitals(word: str) -> str:
    """A word as it is written in a line of capitals."""
    if dropped := _DROPPED_IN_CAPITALS.get(script_of(word[0])):
        word = unicodedata.normalize("NFD", word).translate(dropped)
    return unicodedata.normalize("NFC", word.upper())


def turkish_lower(text: str) -> str:
    """Lower case in a language where I is the capital of ı, and İ that of i."""
    return text.translate(_TURKISH_LOWER).lower()


def lower_in_place(text: str) -> str:
    """Lower case of the same length: `str.lower` makes two characters of İ."""
    return text.replace("İ", "i").lower()


def with_case_of(model: str, word: str) -> str:
    """The word, with a capital if `model` starts with one."""
    return word[:1].title() + word[1:] if model[:1].isupper() else word


def with_capitals_of(spelled: str, form: str) -> str:
    """A form in lower case, with the capitals of a word as far as the two start alike."""
    while not form.startswith(spelled.lower()):
        spelled = spelled[:-1]
    return spelled + form[len(spelled.lower()) :]


def case_variants(word: str) -> Iterator[str]:
    """What `str.lower` may have made of this word in other cases, given Turkish İ/i and I/ı."""
    yield word.lower()
    turkish = turkish_lower(word)
    yield turkish
    yield lower_in_place(word)
    if turkish[:1] in ("i", "ı"):
        yield ("İ" if turkish[0] == "i" else "I").lower() + turkish[1:]
