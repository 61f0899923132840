"""A sentence as the systems see it, together with all that was typed around its words."""

import hashlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import NamedTuple

from mt.text.accelerators import Accelerator
from mt.text.characters import ends_sentence
from mt.text.enclosures import Pair, find_pairs, is_tag
from mt.text.tokens import Token, gaps_of
from mt.trees.sentence import PlainSentence, Sentence

_EMPHASES = {"*": "emphasis", "**": "bold", "***": "bold-emphasis", "~~": "struck"}
_MARKUP_STARTS = "<", "*", "~~"
_CLAUSE_ENDS = ",.;:!?)"
_LONGEST_OPTIONAL_ENDING = 2


class Wrapper(NamedTuple):
    """A pair of tags or marks that the system does not see, and the words that they go around."""

    start: int
    end: int
    #: Each with the space that was typed on its inner side.
    opening: str
    closing: str


@dataclass(frozen=True)
class Segment:
    """One sentence of the input. Positions count the words of `sentence`."""

    sentence: Sentence
    #: For each word: how it was typed, and the space after it. Empty means as in `sentence`.
    typed: tuple[str, ...] = ()
    gaps: tuple[str, ...] = ()
    #: Inner ones first.
    wrappers: tuple[Wrapper, ...] = ()
    accelerator: Accelerator | None = None
    #: A final mark that was left out because the source treebank has none.
    ending: str = ""
    #: The sentence as it would be read without a glossary, if a term has cut its words elsewhere.
    uncut: "Segment | None" = None

    def typed_words(self) -> Sequence[str]:
        """The words as they stood in the input."""
        return self.typed or self.sentence.words

    def typed_gaps(self) -> Sequence[str]:
        """The space that followed each word in the input."""
        return self.gaps or gaps_of(self.sentence)


def hidden_tokens(tokens: Sequence[Token]) -> list[Pair]:
    """The pairs of tags, and those of marks that a treebank without punctuation leaves wordless.

    The stars or tildes of **emphasis** count as tags.
    """
    if all(token.words and not token.form.startswith(_MARKUP_STARTS) for token in tokens):
        return []
    forms = [_emphasis_tag(tokens, place) or token.form for place, token in enumerate(tokens)]
    is_word = [bool(t.words) and not is_tag(form) for t, form in zip(tokens, forms, strict=True)]
    words_so_far = list(accumulate(is_word))
    return [
        pair
        for pair in find_pairs(forms)
        if not any(is_word[place] for place in pair)
        if words_so_far[pair.opening] < words_so_far[pair.closing]
    ]


def _emphasis_tag(tokens: Sequence[Token], place: int) -> str | None:
    """The tag for a mark that has a word on one side only, unlike the star of "2*3"."""
    if not (name := _EMPHASES.get(tokens[place].form)):
        return None
    before = tokens[place - 1].form[-1] if place and not tokens[place - 1].space_after else ""
    is_last = place + 1 == len(tokens)
    after = "" if is_last or tokens[place].space_after else tokens[place + 1].form[0]
    if after and not (before.isalnum() or after in _CLAUSE_ENDS):
        return f"<{name}>"
    return f"</{name}>" if before and not after.isalnum() else None


def segment_of(tokens: Sequence[Token], *, hide_tags: bool) -> Segment:
    """The words of some tokens. With `hide_tags`, pairs of tags become wrappers."""
    forms = [token.form for token in tokens]
    single = [token.words[0] for token in tokens if len(token.words) == 1]
    is_one_to_one = len(single) == len(tokens)
    hidden = hidden_tokens(tokens) if hide_tags else []
    if is_one_to_one and not hidden:  # the usual case, quickly
        spaces = [token.space if token.space_after else "" for token in tokens]
        return Segment(PlainSentence(tuple(single)), tuple(forms), tuple(spaces))
    skipped = {place for pair in hidden for place in pair}
    words: list[str] = []
    typed: list[str] = []
    gaps: list[str] = []
    starts = []
    for place, token in enumerate(tokens):
        starts.append(len(words))
        if place in skipped or not token.words:
            if gaps:
                gaps[-1] = gaps[-1] or token.gap
        elif len(token.words) == 1:
            words.append(token.words[0])
            typed.append(token.form)
            gaps.append(token.gap)
        else:
            words += token.words
            typed += token.words
            gaps += [" "] * (len(token.words) - 1) + [token.gap]
    wrappers = tuple(
        Wrapper(
            starts[opening],
            starts[closing],
            forms[opening] + tokens[opening].gap,
            tokens[closing - 1].gap + forms[closing],
        )
        for opening, closing in hidden
    )
    last = tokens[-1] if tokens and len(tokens) - 1 not in skipped else None
    ending = last.form if last and not last.words and ends_sentence(last.form[-1]) else ""
    return Segment(PlainSentence(tuple(words)), tuple(typed), tuple(gaps), wrappers, None, ending)


def with_optional_endings(segment: Segment) -> Segment:
    """The "(s)" of "file(s)" is kept from the system, and follows the translation of its word."""
    words, gaps = segment.sentence.words, segment.gaps
    for start in range(len(words) - 4, -1, -1) if "(" in words else ():
        word, opening, ending, closing = [*words[start : start + 4], "", "", ""][:4]
        is_ending = (
            ending.isalpha() and ending.islower() and len(ending) <= _LONGEST_OPTIONAL_ENDING
        )
        if (
            (opening, closing) == ("(", ")")
            and is_ending
            and word.isalpha()
            and word[1:]
            and not any(gaps[start : start + 3])
        ):
            segment = _without_ending(segment, start, f"({ending})")
            words, gaps = segment.sentence.words, segment.gaps
    return segment


def _without_ending(segment: Segment, place: int, ending: str) -> Segment:
    """The three words after one become a wrapper around it."""

    def moved(edge: int) -> int:
        return edge if edge <= place else max(place + 1, edge - 3)

    words, typed = (
        each[: place + 1] + each[place + 4 :] for each in (segment.sentence.words, segment.typed)
    )
    others = (
        each._replace(start=moved(each.start), end=moved(each.end)) for each in segment.wrappers
    )
    return replace(
        segment,
        sentence=PlainSentence(words),
        typed=typed,
        gaps=segment.gaps[:place] + segment.gaps[place + 3 :],
        wrappers=(Wrapper(place, place + 1, "", ending), *others),
    )


def with_accelerator(segments: list[Segment], accelerator: Accelerator | None) -> list[Segment]:
    """Give a line's accelerator to the first sentence with its word, or if appended to the last."""
    if not accelerator:
        return segments
    has_word = [accelerator.word in "".join(segment.typed) for segment in segments]
    index = -1 if accelerator.offset < 0 else has_word.index(True) if any(has_word) else 0
    index %= len(segments)
    marked = replace(segments[index], accelerator=accelerator)
    return [*segments[:index], marked, *segments[index + 1 :]]


def key_of(segments: Iterable[Segment]) -> int:
    """A 64-bit hash by which to know a line again, wherever it was cut into sentences."""
    words: list[str] = []
    extras: list[str] = []
    for segment in (each.uncut or each for each in segments):
        for start, end, opening, closing in segment.wrappers:
            extras.append(f"{len(words) + start} {len(words) + end} {opening} {closing}")
        if segment.accelerator:
            extras.append("{} {} {}".format(*segment.accelerator))
        words += segment.sentence.words
    content = "\n".join(["\t".join(words), *extras]).encode(errors="replace")
    return int.from_bytes(hashlib.blake2b(content, digest_size=8).digest())
