"""Splits running text into the words that a treebank would have for it."""

import re
from collections import Counter
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import Annotated

from mt.arrays.stored import Stored
from mt.text import marks
from mt.text.casing import lower_in_place, with_case_of
from mt.text.characters import MARK, SENTENCE_ENDS, UNSPACED, classes
from mt.text.choices import Case, Choices, choose, learn_choices
from mt.text.detokenise import Detokeniser, has_spacing
from mt.text.respell import respell
from mt.text.segment import learn_segmenter, segment
from mt.text.tokens import Token

# An expansion is its words with tabs between them. With none before the first tab, it is the
# ending to split off, whatever stands before it.
_WHOLE = ""
_JOINED, _APART = "joined", ""
_THOUSANDS = re.compile(r"\d{1,3}( \d{3})*\t\d{3}")


@dataclass(frozen=True)
class TokenRules:
    """What a treebank teaches about splitting text, as exceptions to the usual way."""

    cuts: Annotated[Choices, Stored("cuts")] = field(default_factory=dict)
    expansions: Annotated[Choices, Stored("expansions")] = field(default_factory=dict)
    #: Words with a space inside, such as "25 000".
    joins: Annotated[Choices, Stored("joins")] = field(default_factory=dict)
    segmenter: Annotated[dict[str, float], Stored("segmenter")] = field(default_factory=dict)
    #: False for a treebank of speech, whose sentences end without a full stop.
    punctuated: Annotated[bool, Stored("punctuated")] = True


class Tokeniser:
    """Splits text by some rules, and by the words that their treebank has."""

    def __init__(self, rules: TokenRules, known: Container[str]) -> None:
        """`known` holds the words of the treebank in lower case."""
        self._rules = rules
        self._known = known

    def tokens(self, chunks: Sequence[str]) -> list[Token]:
        """The tokens of a line, given the stretches between its spaces."""
        tokens: list[Token] = []
        for number, chunk in enumerate(chunks, 1):
            pieces = self._pieces(chunk, number == len(chunks))
            for piece, following in pairwise([*pieces, " "]):
                if piece.strip() or piece in self._known:
                    self._add(tokens, piece, following.isspace())
        return respell(tokens, self._known, punctuated=self._rules.punctuated)

    def _pieces(self, chunk: str, is_last: bool) -> list[str]:
        kinds = classes(chunk)
        if MARK not in kinds and UNSPACED not in kinds:
            return [chunk]
        lowered = lower_in_place(chunk)
        cuts = set(segment(lowered, self._rules.segmenter, self._known))
        for start, end, case in marks.marks_in(lowered, is_last, self._known):
            cut = choose(self._rules.cuts, case)
            cuts.update([start] * cut.startswith("|"), [end] * cut.endswith("|"))
        for start, end in marks.whole_spans(lowered, is_last, self._known):
            cuts.difference_update(range(start, end))
            cuts.update((start, end))
        return [chunk[start:end] for start, end in pairwise(sorted({0, *cuts, len(chunk)}))]

    def _add(self, tokens: list[Token], form: str, space_after: bool) -> None:
        before = tokens[-1].form.lower() if tokens else ""
        lowered = form.lower()
        may_join = self._rules.joins and tokens and tokens[-1].space_after
        if may_join and choose(self._rules.joins, _join_case(before, lowered)):
            form = f"{tokens.pop().form} {form}"
            tokens.append(Token(form, (form,), space_after))
            return
        case = _expansion_case(lowered, before, lowered in self._known, self._known)
        first, *rest = choose(self._rules.expansions, case).split("\t")
        if first:
            tokens.append(Token(form, (with_case_of(form, first), *rest), space_after))
            return
        ends = [len(form) - len("".join(rest[count:])) for count in range(len(rest) + 1)]
        parts = [form[start:end] for start, end in pairwise([0, *ends])]
        tokens.append(Token(form, tuple(parts) if ends[0] > 0 else (form,), space_after))


def _join_case(left: str, right: str) -> Case:
    pair = f"{left}\t{right}"
    return Case((pair, "thousands" if _THOUSANDS.fullmatch(pair) else None), _APART)


def _expansion_case(form: str, before: str, is_known: bool, known: Container[str]) -> Case:
    """The word before tells the article "des" from "de les". Endings serve for unknown words."""
    form = form.replace("’", "'")
    endings = (None if is_known or len(form) <= size else form[-size:] for size in (5, 4, 3))
    negated = not is_known and form.endswith("n't") and ("n't" in known or "n’t" in known)
    keys = (f"{before}\t{form}", f"{before[-2:]}\t{form}", form, *endings)
    return Case(keys, "\tn't" if negated else _WHOLE)


def learn_token_rules(sentences: Sequence[Sequence[Token]], known: Container[str]) -> TokenRules:
    """Learn how these sentences were split.

    One that was stored in tokenised form is first given the usual spacing.
    """
    usual = Detokeniser()
    lines = [list(_chunks(t if has_spacing(t) else usual.spaced(t))) for t in sentences]
    chunks = Counter((chunk, n == len(line)) for line in lines for n, chunk in enumerate(line, 1))
    counts = Counter(word.lower() for tokens in sentences for t in tokens for word in t.words)
    cuts: Counter[tuple[Case, str]] = Counter()
    unspaced = []
    for (chunk, is_last), count in chunks.items():
        text = "".join(token.form for token in chunk)
        ends = {0, *accumulate(len(token.form) for token in chunk)}
        for start, end, case in marks.marks_in(text, is_last, known):
            # A cut at the edge of the chunk changes nothing, so the default stands there.
            before = start in ends if start else case.default.startswith("|")
            cuts[case, "|" * before + "-" + "|" * (end in ends)] += count
        if UNSPACED in classes(text):
            unspaced.append((text, ends))
    ended = sum(tokens[-1].form[-1:] in SENTENCE_ENDS for tokens in sentences)
    return TokenRules(
        learn_choices(cuts, marks.LEAST_GAINS),
        _learn_expansions(lines, counts, known),
        _learn_joins(sentences),
        learn_segmenter(unspaced, counts),
        punctuated=20 * ended >= len(sentences),
    )


def _chunks(tokens: Sequence[Token]) -> Iterator[tuple[Token, ...]]:
    """Runs of tokens without a space between them, in lower case."""
    chunk: list[Token] = []
    for number, (form, words, space_after) in enumerate(tokens, 1):
        form = lower_in_place(form)
        chunk.append(Token(form, tuple(map(str.lower, words)) if words[1:] else (form,)))
        if space_after or number == len(tokens):
            yield tuple(chunk)
            chunk = []


def _expansions(chunk: Sequence[Token]) -> Iterator[tuple[str, str]]:
    """Tokens that meet between two letters, as in "do|n't", count as one that expands."""
    form, expansion = "", _WHOLE
    for token in chunk:
        if classes(form[-1:] + token.form[:1]) in ("aa", "9a"):
            form, expansion = form + token.form, f"{expansion}\t{token.form}"
            continue
        if form:
            yield form, expansion
        form, expansion = token.form, "\t".join(token.words) if token.words[1:] else _WHOLE
    yield form, expansion


def _learn_expansions(
    lines: Sequence[Sequence[tuple[Token, ...]]], counts: Counter[str], known: Container[str]
) -> Choices:
    found = {chunk: list(_expansions(chunk)) for line in lines for chunk in line}
    expanded = {form for pairs in found.values() for form, expansion in pairs if expansion}
    examples: Counter[tuple[Case, str]] = Counter()
    for line in lines if expanded else ():
        before = ""
        for form, expansion in (pair for chunk in line for pair in found[chunk]):
            # Words seen once stand in for the unknown words of new text.
            if form in expanded or counts[form] <= 1:
                is_known = counts[form] > 1 or (bool(expansion) and not expansion.startswith("\t"))
                examples[_expansion_case(form, before, is_known, known), expansion] += 1
            before = form
    return learn_choices(examples, (2, 2, 1, 2, 2, 2))


def _learn_joins(sentences: Sequence[Sequence[Token]]) -> Choices:
    examples: Counter[tuple[Case, str]] = Counter()
    for form in (token.form.lower() for tokens in sentences for token in tokens if " " in token[0]):
        parts = form.split(" ")
        for count in range(1, len(parts)):
            examples[_join_case(" ".join(parts[:count]), parts[count]), _JOINED] += 1
    for tokens in sentences if examples else ():
        for left, right in pairwise(tokens):
            if left.space_after:
                examples[_join_case(left.form.lower(), right.form.lower()), _APART] += 1
    return learn_choices(examples, (1, 1))
