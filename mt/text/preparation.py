"""Takes training text the way that the input of a translation goes, as far as the tree."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

from mt.text.characters import visible
from mt.text.memory import Remembered
from mt.text.reading.raw import is_running_text, learn_raw_rules
from mt.text.reading.reader import SourceText, TextReader
from mt.text.reading.tokenise import TokenRules
from mt.text.segments import Segment, key_of
from mt.text.tokens import recorded_text
from mt.trees.sentence import PlainSentence, Sentence, Unparsed

_WORD = re.compile(r"(?<![\w&])[^\W\d_]+(?![\w&])")


class PreparedPair(NamedTuple):
    """A training pair as the system learns from it, and as an exact match recalls it."""

    source: Sentence
    target: Sentence
    remembered: Remembered | None


@dataclass(frozen=True)
class Side:
    """How the sentences of one language are read."""

    #: How to split it; None unless it is running text.
    rules: TokenRules | None
    reader: TextReader
    is_text: bool = True

    @classmethod
    def of(cls, sample: Sequence[Sentence], deciding: int, *, tokenized: bool) -> "Side":
        """Learn from the first sentences, of which so many decide whether this is running text.

        With `tokenized` it never is.
        """
        lines = [s.words for s in sample if isinstance(s, PlainSentence)]
        is_raw = not tokenized and is_running_text(lines[:deciding])
        rules = (
            learn_raw_rules([visible(" ".join(line)).split(" ") for line in lines], deciding)
            if is_raw
            else None
        )
        # Only an accelerator needs these, to tell "Op_en" from an identifier.
        words = set(chain.from_iterable(s.words for s in sample if not isinstance(s, Unparsed)))
        known = set(_WORD.findall(" ".join(words).lower())) if lines else set()
        reader = TextReader(
            SourceText(rules or TokenRules(), None, "", None), known, respells=False
        )
        return cls(rules, reader, bool(lines))

    def segment(self, sentence: Sentence, hide_tags: bool, expected: str = "") -> Segment:
        """A whole line or tree as one segment."""
        (segment,) = self.reader.read(
            sentence, tokenized=not self.rules, hide_tags=hide_tags, expected_accelerator=expected
        )
        return segment


@dataclass(frozen=True)
class Preparation:
    """Prepares training pairs. It can be sent to the workers of a cluster."""

    source: Side
    target: Side
    hide_tags: bool
    #: Whether the words of trees must stay as they are, because links count them.
    keep_words: bool
    #: Whether the model is to hold the text of its pairs.
    remembers: bool

    def prepare(
        self, source: Sentence, target: Sentence, names: tuple[str, str], line: int
    ) -> PreparedPair:
        """Text that is tokenised already is left alone. The files' `names` are for errors."""
        for side, sentence, name in zip(
            (self.source, self.target), (source, target), names, strict=True
        ):
            if side.rules:
                side.reader.check_length(sentence, name, line)
        read = self.source.segment(source, self.hide_tags)
        mark = read.accelerator.mark if read.accelerator else ""
        written = self.target.segment(target, self.hide_tags, mark)
        return PreparedPair(
            read.sentence if self._alters(self.source, source) else source,
            written.sentence if self._alters(self.target, target) else target,
            self._remembered(source, target, read, line) if self.remembers else None,
        )

    def _alters(self, side: Side, sentence: Sentence) -> bool:
        return bool(side.rules) if isinstance(sentence, PlainSentence) else not self.keep_words

    def _remembered(
        self, source: Sentence, target: Sentence, read: Segment, line: int
    ) -> Remembered:
        spaced = " ".join(target.words)
        key = key_of([read]) if read.sentence.words and visible(spaced).strip() else 0
        typed = recorded_text(source) or " ".join(source.words)
        if self.target.rules and isinstance(target, PlainSentence):
            return Remembered(key, line, typed, (), spaced)
        text = recorded_text(target) or ""
        return Remembered(key, line, typed, target.words, "" if text == spaced else text)
