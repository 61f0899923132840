"""ARPA language models: sections of ``log10 probability, words, log10 back-off``."""

import re
from collections.abc import Iterable, Iterator, Sequence

from mt.errors import TreemtError
from mt.formats.sentences.plain import split_words

MARKS = ("<unk>", "<s>", "</s>")

#: Words, log10 probability and log10 back-off. A mark is its place in MARKS; a word is a string.
Ngram = tuple[tuple[str | int, ...], float, float]

# The format writes the log of 0 as minus this.
_LARGEST_LOG = 99
_COUNT = re.compile(r"ngram +(\d{1,2}) *= *(\d{1,15})")
_SECTION = re.compile(r"\\(\d{1,2})-grams:")
# A space in a word, or a word that looks like a mark, is written as a character reference.
_REFERENCE = re.compile("&#(32|38|60);")
_UNSAFE = re.compile(r" |&(?=#(32|38|60);)|\A<(?=(unk|/?s)>\Z)")
_REMEDY = "Give a whole ARPA file, as KenLM's lmplz or SRILM writes it."


def parse(lines: Iterable[str], name: str) -> Iterator[Ngram]:
    """Read the n-grams, and check at the end that they are as many as the header says."""
    missing: dict[int, int] = {}
    order = 0
    for number, line in enumerate(lines, 1):
        line = line.strip(" \t")
        if line == "\\end\\":
            if missing and not any(missing.values()):
                return
            raise TreemtError(
                "the n-grams are not those that \\data\\ counts", _REMEDY, name, number
            )
        if not order and (count := _COUNT.fullmatch(line)):
            missing[int(count[1])] = int(count[2])
        elif section := _SECTION.fullmatch(line):
            order = int(section[1])
        elif order and line:
            missing[order] = missing.get(order, 0) - 1
            yield _parse_ngram(split_words(line), order, name, number)
    raise TreemtError("the file ends without \\end\\", _REMEDY, name)


def _parse_ngram(fields: tuple[str, ...], order: int, name: str, number: int) -> Ngram:
    try:
        if len(fields) - order not in (1, 2):
            raise ValueError
        has_back_off = len(fields) == order + 2
        score = max(float(fields[0]), -_LARGEST_LOG)
        back_off = max(float(fields[-1]), -_LARGEST_LOG) if has_back_off else 0.0
        if not (score <= 0 and back_off < _LARGEST_LOG):
            raise ValueError
    except ValueError:
        raise TreemtError(f"the line is not a {order}-gram", _REMEDY, name, number) from None
    return tuple(map(_read_word, fields[1 : order + 1])), score, back_off


def _read_word(text: str) -> str | int:
    if text in MARKS:
        return MARKS.index(text)
    return _REFERENCE.sub(lambda match: chr(int(match[1])), text) if "&" in text else text


def _write_word(word: str | int) -> str:
    if isinstance(word, int):
        return MARKS[word]
    return _UNSAFE.sub(lambda match: f"&#{ord(match[0])};", word)


def render(ngrams: Sequence[Ngram], order: int) -> Iterator[str]:
    """The lines of an ARPA file. N-grams of the highest order have no back-off."""
    sections = [[n for n in ngrams if len(n[0]) == length] for length in range(1, order + 1)]
    yield "\\data\\"
    yield from (f"ngram {length}={len(section)}" for length, section in enumerate(sections, 1))
    for length, section in enumerate(sections, 1):
        yield f"\n\\{length}-grams:"
        for words, score, back_off in section:
            line = f"{score:.7g}\t{' '.join(map(_write_word, words))}"
            yield f"{line}\t{back_off:.7g}" if length < order else line
    yield "\n\\end\\"
