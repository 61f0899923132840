"""Classes of characters by their Unicode properties, and the spellings of quotation marks."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache

from mt.errors import TreemtError

LETTER, DIGIT, UNSPACED, MARK = "a", "9", "H", "."

APOSTROPHES = ("'", "’")
OPENING_QUOTES = ('"', "“", "``", "«", "„")
CLOSING_QUOTES = ('"', "”", "''", "»")

# The letters of scripts that are written without spaces, such as Thai, Khmer, kana and Han.
_UNSPACED = r"[\p{Line_Break=SA}\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{Yi}\p{Bopomofo}]"
_IN_WORDS = r"[\p{Word_Break=ALetter}\N{HEBREW PUNCTUATION GERSHAYIM}]"
# The two joiners shape Persian and Indic words, and emoji. Beside other letters they do nothing.
_INVISIBLE = r"""(?x)
    [\p{Cf}&&\p{Default_Ignorable_Code_Point}--[\u180e\u200c\u200d\U000e0020-\U000e007f]]
  | (?<=^|[\p{Cased}\s])[\u200c\u200d]
"""
_ZERO_WIDTH_SPACE = re.compile("(?<=.)\u200b(?=.)")


@cache
def has_property(character: str, pattern: str) -> bool:
    """Whether a character matches a class of the `regex` library, such as ``\\p{Han}``."""
    import regex

    return bool(regex.fullmatch(pattern, character))


class _Classes(dict[int, str]):
    """A table for `str.translate` that fills as characters are met."""

    def __missing__(self, code: int) -> str:
        category = unicodedata.category(chr(code))
        if category[0] not in "LMN" and category != "Cf":
            # Such as the Hebrew geresh and the Armenian question mark, which stands on a vowel.
            is_letter = category == "Po" and _may_be_exotic(chr(code))
            found = LETTER if is_letter and has_property(chr(code), _IN_WORDS) else MARK
        elif _may_be_exotic(chr(code)) and has_property(chr(code), _UNSPACED):
            found = UNSPACED
        else:
            found = DIGIT if category[0] == "N" else LETTER
        self[code] = found
        return found


def _may_be_exotic(character: str) -> bool:
    """False for Latin letters and their accents, which spares most runs a slow import."""
    return character >= "\u0370"


_CLASSES = _Classes()


def classes(text: str) -> str:
    """The class of each character. Combining accents and joiners count as letters."""
    return text.translate(_CLASSES)


def shape(character: str) -> str:
    """A mark stands for itself, and any other character for its class."""
    found = classes(character)
    return character if found == MARK else found


def is_punctuation(word: str) -> bool:
    """Whether a word is all punctuation. Signs that are read aloud, such as % and &, are not."""
    return all(unicodedata.category(c)[0] == "P" and c not in "%‰&#@§" for c in word)


def is_sign(word: str) -> bool:
    """Whether a word is a mathematical sign, an arrow, a star, a slash or an ampersand."""
    return len(word) == 1 and (word in "*/\\&" or unicodedata.category(word) == "Sm")


def ends_sentence(character: str) -> bool:
    """Whether a character is a full stop, a question mark or the like, in any script."""
    if character.isascii():
        return character in (".", "!", "?")
    return character == "…" or has_property(character, r"\p{Sentence_Terminal}")


def graphemes(text: str) -> list[str]:
    """The characters as a reader sees them: a letter with its accents, or a whole emoji."""
    import regex

    return regex.findall(r"\X", text)


def unspaced_runs(text: str) -> Iterator[tuple[int, int]]:
    """The start and the end of each run of letters in a script without spaces."""
    import regex

    runs = regex.finditer(rf"(?:(?=[\p{{L}}\p{{M}}\p{{N}}]){_UNSPACED}\p{{GCB=Extend}}*)+", text)
    return (run.span() for run in runs)


def visible(text: str) -> str:
    """The text in composed Unicode, without soft hyphens, direction marks and their like."""
    if text.isascii():
        return text
    if not text.isprintable():
        import regex

        text = regex.sub(_INVISIBLE, "", _ZERO_WIDTH_SPACE.sub(_word_break, text), flags=regex.V1)
    return unicodedata.normalize("NFC", text)


def _word_break(match: re.Match[str]) -> str:
    """Scripts without spaces may mark their words with a space of no width."""
    around = match.string[match.start() - 1] + match.string[match.end()]
    return " " if classes(around) == 2 * UNSPACED else ""


def is_initial(word: str) -> bool:
    """Whether a word is one letter of an alphabet with case. A stop after it ends no sentence."""
    return len(word) == 1 and word.lower() != word.upper()


def check_characters(text: str, name: str | None = None, line: int | None = None) -> None:
    """Refuse a string that no text file could hold: one with a NUL or half of a surrogate pair."""
    if found := re.search("[\0\ud800-\udfff]", text):
        cause = f"the text has U+{ord(found[0]):04X}, which is not a character of any text"
        raise TreemtError(cause, "Remove it.", name, line)


def strip_accents(word: str) -> str:
    """The word without its combining marks, unless it has nothing else."""
    if word.isascii():
        return word
    letters = unicodedata.normalize("NFD", word)
    return "".join(letter for letter in letters if not unicodedata.combining(letter)) or word
