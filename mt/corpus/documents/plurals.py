"""Gives each plural form of a catalog's message a pair of its own, with the hint for that form."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from mt.corpus.reading import PairStream, as_sentence
from mt.text.reading.plural_hints import hint_for, with_hint
from mt.trees.pair import SentencePair


def with_plural_hints(stream: PairStream, is_known: Callable[[str], bool] = bool) -> PairStream:
    """The pairs as the default system learns them. A hint is used only if it `is_known`."""

    def pairs() -> Iterator[SentencePair]:
        for pair in stream.pairs:
            numbers = [number for number in pair.numbers if is_known(hint_for(number))]
            yield from dict.fromkeys(_hinted(pair, n) for n in numbers) if numbers else [pair]

    return replace(stream, pairs=pairs())


def _hinted(pair: SentencePair, number: int) -> SentencePair:
    source, target = (with_hint(" ".join(s.words), number) for s in (pair.source, pair.target))
    return replace(pair, source=as_sentence(source), target=as_sentence(target))
