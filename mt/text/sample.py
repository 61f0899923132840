"""An even sample of a corpus of any size, in bounded memory (reservoir sampling)."""

import random
from collections.abc import Iterable

from mt.trees.sentence import Sentence, parsed

_LONGEST_SENTENCE = 1000
_SHORT_SENTENCE = 10


class Sample:
    """Up to about `most_words` words of whole sentences, drawn evenly from all that are added."""

    def __init__(self, most_words: int, seed: int) -> None:
        self._most_words = most_words
        self._capacity = most_words // _SHORT_SENTENCE + 1
        self._random = random.Random(seed)
        self._sentences: list[Sentence] = []
        self._seen = 0

    def add(self, sentence: Sentence) -> None:
        """Offer a sentence, which may push out an earlier one."""
        self._seen += 1
        if self._seen <= self._capacity:
            self._sentences.append(sentence)
        elif (place := self._random.randrange(self._seen)) < self._capacity:
            self._sentences[place] = sentence

    def drain(self) -> list[Sentence]:
        """Give the sample and empty it. It is shuffled, as a tagger learns in the order given."""
        self._random.shuffle(self._sentences)
        taken, words = [], 0
        while self._sentences and words < self._most_words:
            sentence = parsed(self._sentences.pop())
            if 0 < len(sentence.words) <= _LONGEST_SENTENCE:
                taken.append(sentence)
                words += len(sentence.words)
        self._sentences.clear()
        return taken


def sample_of(sentences: Iterable[Sentence], most_words: int, seed: int) -> list[Sentence]:
    """A `Sample` of some sentences."""
    sample = Sample(most_words, seed)
    for sentence in sentences:
        sample.add(sentence)
    return sample.drain()
