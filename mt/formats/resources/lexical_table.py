"""Moses lexical tables: ``word given-word probability`` on each line.

What would break that layout is written as a character reference, as Moses does for its own special
characters: a space is ``&#32;`` and the real word NULL is ``&#78;ULL``.
"""

import re
from collections.abc import Iterable, Iterator

from mt.errors import TreemtError
from mt.formats.sentences.plain import split_words

#: The empty word, which is None in memory.
NULL = "NULL"

# Other references, such as Moses's &#124;, are part of the word, as they are in its corpus.
_CODES = "#(9|10|13|32|38|78);"
_REFERENCE = re.compile(f"&{_CODES}")
_UNSAFE = re.compile(rf"[\t\n\r ]|&(?={_CODES})|\AN(?=ULL\Z)")


def parse(lines: Iterable[str], name: str) -> Iterator[tuple[str | None, str | None, float]]:
    """Read entries of (word, given word, probability), with None for NULL."""
    for number, line in enumerate(lines, 1):
        if not (fields := split_words(line)):
            continue
        try:
            word, given, text = fields
            probability = float(text)
        except ValueError:
            probability = -1.0
        if not 0 <= probability <= 1:
            raise TreemtError(
                "the line is not an entry of a lexical table",
                "Write a word, the given word and a probability from 0 to 1.",
                name,
                number,
            )
        yield _read_word(word), _read_word(given), probability


def render(word: str | None, given: str | None, probability: float) -> str:
    """One line, with enough digits to read the same number back."""
    return f"{_write_word(word)} {_write_word(given)} {min(float(probability), 1.0)!r}"


def _read_word(text: str) -> str | None:
    if text == NULL:
        return None
    return _REFERENCE.sub(lambda match: chr(int(match[1])), text) if "&" in text else text


def _write_word(word: str | None) -> str:
    return NULL if word is None else _UNSAFE.sub(lambda match: f"&#{ord(match[0])};", word)
