"""Plain text: a sentence a line."""

import re
from collections.abc import Iterable, Iterator

from mt.formats.base import InputFile, SentenceFormat
from mt.formats.files import kinds, limits
from mt.formats.files.textfile import FilePath
from mt.formats.outputs import write_lines
from mt.trees.sentence import PlainSentence, Sentence

# The 2003 word alignment task wraps each line, and its links don't count the wrapper.
_NUMBERED_SENTENCE = re.compile(r"<s snum=\d+>(.*)</s>[ \t]*")


def split_words(line: str) -> tuple[str, ...]:
    """Split a line into words at spaces and tabs only. A no-break space is part of a word."""
    return tuple(filter(None, line.replace("\t", " ").split(" ")))


def parse(lines: Iterable[str], name: str) -> Iterator[PlainSentence]:
    """Read a sentence from each line, even an empty one."""
    return (parse_line(line, name, number) for number, line in enumerate(lines, 1))


def parse_line(line: str, name: str, number: int) -> PlainSentence:
    """Read one sentence. The file's `name` and the line's `number` are for errors."""
    wrapped = _NUMBERED_SENTENCE.fullmatch(line)
    sentence = sentence_of(wrapped[1].strip() if wrapped else line)
    if len(sentence.words) > limits.SENTENCE_WORDS:
        raise limits.too_large(limits.SENTENCE_WORDS, "words", name, number)
    return sentence


def sentence_of(line: str) -> PlainSentence:
    """A line's words, and its layout if it has any."""
    return PlainSentence(split_words(line), line if "\t" in line or line[:1] == " " else "")


def render(sentence: Sentence) -> str:
    """A sentence's words with spaces between."""
    return " ".join(sentence.words)


class Text(SentenceFormat):
    """A sentence a line: the format of any file that no other format detects."""

    kind = kinds.TEXT

    def read(self, file: InputFile) -> Iterator[Sentence]:
        return parse(file.lines, file.name)

    def write(self, sentences: Iterable[Sentence], path: FilePath) -> None:
        write_lines(map(render, sentences), path)

    def losses(self, sentence: Sentence) -> Iterator[str]:
        if not isinstance(sentence, PlainSentence):
            yield "the tree and its tags"
            if len(split_words(render(sentence))) != len(sentence.words):
                yield "the bounds of words that contain spaces"
