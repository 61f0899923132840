"""Splits running text into the words that a treebank would have for it."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import accumulate, chain, pairwise
from typing import Annotated

from mt.arrays.stored import Stored
from mt.text.case import lower_in_place, with_case_of
from mt.text.characters import APOSTROPHES, UNSPACED, classes, ends_sentence, unspaced_runs
from mt.text.choices import Case, Choices, choose, learn_choices
from mt.text.protected import (
    Kind,
    Span,
    find_spans,
    has_local_spans,
    kind_of,
    split_around,
)
from mt.text.reading import marks
from mt.text.reading.respell import respell
from mt.text.reading.segmenter import learn_segmenter, segment
from mt.text.reading.unspaced_words import word_starts
from mt.text.tokens import Token
from mt.text.writing.detokenise import Detokeniser, has_spacing

# An expansion is its words with tabs between them. With none before the first tab, it is the
# ending to split off, whatever stands before it.
_WHOLE = ""
_JOINED, _APART = "joined", ""
_OPENING_QUOTE = re.compile(r"['’‘‚](?<![^\s(\[\"“«¿¡].)(?=\S)")
_CLOSING_QUOTE = re.compile(r"['’](?<=\S.)(?!\w)")
_WORD_IN_MARKS = re.compile(r'([("“„«]?)((?:[^\W_]+-)*[^\W_]{2,})([)"“”»]?)([,.;:!?]?)')
LOOSE_APOSTROPHE = re.compile(r" (?<=[^\W\d_] )(['’]) (?=[^\W\d_])")
_MOST_CHUNKS_KEPT = _MOST_TOKENS_KEPT = 200_000
_THOUSANDS = re.compile(r"\d{1,3}( \d{3})*\t\d{3}")


@dataclass(frozen=True)
class RawConventions:
    """What running text shows about its own tokens, where there is no treebank to follow."""

    #: Abbreviations with their full stop, clitics with their apostrophe, and one-letter words.
    marked_words: Annotated[list[str], Stored("marked_words")]
    #: The commoner of the two apostrophes, with which all words are then spelled.
    apostrophe: Annotated[str, Stored("apostrophe")]
    #: Whether the language is written without spaces.
    unspaced: Annotated[bool, Stored("unspaced")]
    #: Whether some tool has put spaces around the apostrophes inside its words.
    loose_apostrophes: Annotated[bool, Stored("loose_apostrophes")] = False
    #: The costs of the words of such a language. With None each character is a word.
    word_costs: Annotated[dict[str, float] | None, Stored("word_costs")] = None
    #: As `learn_accelerator_gap` gives it.
    accelerator_gap: Annotated[str | None, Stored("accelerator_gap")] = None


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
    raw: Annotated[RawConventions | None, Stored("raw")] = None


class _ChunkCache(dict[str, list[Token]]):
    """The tokens of chunks, which are split when first asked for. It starts afresh when full."""

    def __init__(self, split: Callable[[str], list[Token]]) -> None:
        self._split = split
        self._size = 0

    def __missing__(self, chunk: str) -> list[Token]:
        if self._size > _MOST_TOKENS_KEPT:
            self.clear()
            self._size = 0
        tokens = self[chunk] = self._split(chunk)
        self._size += len(tokens)
        return tokens


class Tokeniser:
    """Splits text by some rules, and by the words that their treebank has."""

    def __init__(self, rules: TokenRules, known: Container[str], *, respells: bool = True) -> None:
        """`known` holds the words of the treebank in lower case. Training text is not respelled."""
        self._rules, self._respells = rules, respells
        self._known = known
        # Text must be cut as in training, when raw text had no vocabulary yet.
        self._whole = frozenset(rules.raw.marked_words) if rules.raw else known
        self._pieces_of: dict[tuple[str, bool, tuple[Span, ...]], list[str]] = {}
        # A treebank's rules look at the token before, and those of raw text do not.
        self._splits_chunks_alone = bool(rules.raw) and rules == TokenRules(raw=rules.raw)
        # A key of the expansions is a level, a space, perhaps a word and a tab, and a form.
        self._expanded_forms = {key[2:].rpartition("\t")[2] for key in rules.expansions}
        self._inner_chunks = _ChunkCache(partial(self._tokens_of_chunk, is_last=False))
        self._last_chunks = _ChunkCache(partial(self._tokens_of_chunk, is_last=True))

    def tokens(self, chunks: Sequence[str]) -> list[Token]:
        """The tokens of a line, given the stretches between its spaces."""
        line = " ".join(chunks)
        if self._rules.raw and self._rules.raw.loose_apostrophes:
            line = LOOSE_APOSTROPHE.sub(r"\1", line)
        apostrophes = _words_with_edge_apostrophes(line) if self._rules.raw else []
        if self._splits_chunks_alone and not apostrophes and has_local_spans(line):
            *inner, last = line.rstrip(" ").split(" ")
            tokens = list(chain.from_iterable(map(self._inner_chunks.__getitem__, inner)))
            tokens += self._last_chunks[last]
        else:
            tokens = []
            stretches = split_around(line, sorted(find_spans(line) + apostrophes))
            for number, (chunk, spans) in enumerate(stretches, 1):
                self._add_stretch(tokens, chunk, number == len(stretches), spans)
        if not self._respells:
            return tokens
        return respell(tokens, self._known, punctuated=self._rules.punctuated)

    def _tokens_of_chunk(self, chunk: str, is_last: bool) -> list[Token]:
        """Split a chunk of raw text. Most are a word, with at most the usual marks around it."""
        is_spaced_script = chunk.isascii() or UNSPACED not in classes(chunk)
        if is_spaced_script and chunk.isalnum():
            return [Token(chunk, (chunk,))]
        if is_spaced_script and (match := _WORD_IN_MARKS.fullmatch(chunk)):
            may_be_abbreviation = match[4] == "." and f"{lower_in_place(match[2])}." in self._whole
            if not may_be_abbreviation:
                *joined, last = filter(None, match.groups())
                return [*[Token(form, (form,), False) for form in joined], Token(last, (last,))]
        tokens: list[Token] = []
        self._add_stretch(tokens, chunk, is_last, tuple(find_spans(chunk)))
        return tokens

    def _add_stretch(
        self, tokens: list[Token], chunk: str, is_last: bool, spans: tuple[Span, ...]
    ) -> None:
        """Append the tokens of a stretch that has no spaces outside its protected `spans`."""
        if not spans and chunk.isalpha() and UNSPACED not in classes(chunk):
            self._add(tokens, chunk, " ")
            return
        for piece, following in pairwise([*self._pieces(chunk, is_last, spans), " "]):
            if piece.strip() or piece in self._known:
                self._add(tokens, piece, following[0] if following.isspace() else "")

    def _pieces(self, chunk: str, is_last: bool, spans: tuple[Span, ...]) -> list[str]:
        key = chunk, is_last, spans
        if (pieces := self._pieces_of.get(key)) is None:
            if len(self._pieces_of) > _MOST_CHUNKS_KEPT:
                self._pieces_of.clear()
            cuts = sorted({0, *self._cuts(chunk, is_last, spans), len(chunk)})
            pieces = self._pieces_of[key] = [chunk[start:end] for start, end in pairwise(cuts)]
        return pieces

    def _cuts(self, chunk: str, is_last: bool, spans: tuple[Span, ...]) -> set[int]:
        lowered = lower_in_place(chunk)
        cuts = set(self._cuts_in_unspaced_script(lowered))
        for start, end, case in marks.marks_in(lowered, is_last, self._whole):
            cut = choose(self._rules.cuts, case)
            if cut.startswith("|"):
                cuts.add(start)
            if cut.endswith("|"):
                cuts.add(end)
        for start, end in marks.whole_spans(lowered, is_last, self._whole):
            cuts.difference_update(range(start, end))
            cuts.update((start, end))
        for start, end, kind in spans:
            cuts.difference_update(range(start + 1, end))
            # A treebank may keep a number in one word with its ending, as in "1990s".
            if kind not in (Kind.NUMBER, Kind.LABEL):
                cuts.update((start, end))
        return cuts

    def _cuts_in_unspaced_script(self, chunk: str) -> Iterator[int]:
        """By the words of the treebank or of the raw text, and where scripts meet."""
        if UNSPACED not in classes(chunk):
            return
        if self._rules.segmenter:
            yield from segment(chunk, self._rules.segmenter, self._known)
            return
        raw = self._rules.raw
        for start, end in unspaced_runs(chunk):
            yield from (start, end)
            if raw and raw.unspaced:
                yield from (start + n for n in word_starts(chunk[start:end], raw.word_costs or {}))

    def _add(self, tokens: list[Token], form: str, gap: str) -> None:
        if self._rules.joins and tokens and tokens[-1].space_after:
            before = tokens[-1].form
            if choose(self._rules.joins, _join_case(before.lower(), form.lower())):
                tokens[-1] = Token(f"{before} {form}", (f"{before} {form}",), bool(gap), gap or " ")
                return
        words = self._words(form, tokens[-1].form if tokens else "")
        tokens.append(Token(form, words, bool(gap), gap or " "))

    def _words(self, form: str, before: str) -> tuple[str, ...]:
        """The syntactic words of a token, given the token before."""
        if raw := self._rules.raw:
            if form.isalpha() or form in APOSTROPHES or kind_of(form):
                return (form,)
            form = form.replace("'", raw.apostrophe).replace("’", raw.apostrophe)
            # A clitic such as "n't" starts before its apostrophe.
            start = form.find(raw.apostrophe) - 1
            is_split = 0 < start < len(form) - 2 and form[start:].lower() in self._whole
            return (form[:start], form[start:]) if is_split else (form,)
        if kind_of(form) not in (None, Kind.NUMBER, Kind.LABEL):
            return (form,)
        lowered = form.lower()
        if lowered.isalpha() and lowered in self._known and lowered not in self._expanded_forms:
            return (form,)
        case = _expansion_case(lowered, before.lower(), lowered in self._known, self._known)
        first, *rest = choose(self._rules.expansions, case).split("\t")
        if first:
            return with_case_of(form, first), *rest
        ends = [len(form) - len("".join(rest[count:])) for count in range(len(rest) + 1)]
        parts = tuple(form[start:end] for start, end in pairwise([0, *ends]))
        return parts if ends[0] > 0 else (form,)


def _words_with_edge_apostrophes(line: str) -> list[Span]:
    """Where an apostrophe at the edge of a word is part of it, as it pairs with no other."""
    if "'" not in line and "’" not in line:
        return []
    openings = [match.start() for match in _OPENING_QUOTE.finditer(line)]
    closings = [match.end() for match in _CLOSING_QUOTE.finditer(line)]
    spans = [
        Span(end - 2, end, Kind.LABEL)
        for end in closings
        if line[end - 2].isalpha() or unicodedata.combining(line[end - 2])
        if not (openings and openings[0] < end)
    ]
    spans += [
        Span(start, start + 2, Kind.LABEL)
        for start in openings
        if line[start] != "‘" and line[start + 1].isalpha()
        if not (closings and start < closings[-1])
    ]
    return spans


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
    ended = sum(ends_sentence(tokens[-1].form[-1:]) for tokens in sentences)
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
    for number, (form, words, space_after, _) in enumerate(tokens, 1):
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
