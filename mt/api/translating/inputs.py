"""From a segment to the input of a system."""

from collections.abc import Sequence
from itertools import accumulate, chain

from mt.morphology.segmentation import Segmentation
from mt.systems.base import CutWord, Input, Term
from mt.text.processing import TextProcessor
from mt.text.segments import Segment
from mt.trees.sentence import PlainSentence


def input_of(
    segment: Segment,
    text: TextProcessor,
    segmentation: Segmentation | None,
    terms: Sequence[Term] = (),
) -> Input:
    """A segment as a system takes it. The words of terms are not cut."""
    tagged = [(wrapper.start, wrapper.end) for wrapper in segment.wrappers]
    words = text.usual_spellings(segment.sentence.words)
    capitals = list(map(text.has_capital, words))
    if segmentation is None:
        return Input(segment.sentence, list(map(text.fold, words)), capitals, tagged, terms)
    in_terms = {position for term in terms for position in range(term.start, term.end)}
    cut = [[word] if n in in_terms else segmentation.morphs(word) for n, word in enumerate(words)]
    morphs, starts = tuple(chain.from_iterable(cut)), list(accumulate(map(len, cut), initial=0))
    owners = [position for position, own in enumerate(cut) for _ in own]
    return Input(
        PlainSentence(morphs),
        list(map(text.fold, morphs)),
        [capitals[owner] for owner in owners],
        [(starts[start], starts[end]) for start, end in tagged],
        [term._replace(start=starts[term.start], end=starts[term.end]) for term in terms],
        owners,
        [
            CutWord(word, starts[n], starts[n + 1], not text.knows(word))
            for n, word in enumerate(words)
            if len(cut[n]) > 1
        ],
    )
