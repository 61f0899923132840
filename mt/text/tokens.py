"""The tokens of running text, as a treebank records them and as a parse should record them."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from mt.trees.sentence import DependencyTree, Sentence

_NO_SPACE = "SpaceAfter=No"
_TEXT_COMMENT = re.compile(r"#\s*text\s*=\s*(.*)", re.DOTALL)
_RANGE = re.compile(r"(\d{1,6})-(\d{1,6})")


class Token(NamedTuple):
    """A stretch of running text, and the syntactic words that it stands for."""

    form: str
    #: Several for a contraction such as "du", and none for a mark that the treebank leaves out.
    words: tuple[str, ...]
    space_after: bool = True
    #: Which space follows, if any does: French has no-break ones around some marks.
    space: str = " "

    @property
    def gap(self) -> str:
        """What stands between this token and the next."""
        return self.space if self.space_after else ""


def words_of(tokens: Sequence[Token]) -> tuple[str, ...]:
    """The syntactic words of some tokens, in order."""
    return tuple(word for token in tokens for word in token.words)


def text_of(tokens: Sequence[Token]) -> str:
    """The tokens as running text."""
    text = "".join(token.form + token.gap for token in tokens)
    return text.removesuffix(tokens[-1].gap) if tokens else ""


def gaps_of(sentence: Sentence) -> list[str]:
    """The space after each word: one, unless a tree records that there is none."""
    if not isinstance(sentence, DependencyTree):
        return [" "] * len(sentence.words)
    return ["" if _NO_SPACE in misc else " " for misc in sentence.misc]


def recorded_text(sentence: Sentence) -> str | None:
    """The text in the comment ``# text = ...`` of a tree, if it has one."""
    for comment in sentence.comments if isinstance(sentence, DependencyTree) else ():
        if match := _TEXT_COMMENT.match(comment):
            return match[1]
    return None


def recorded_tokens(sentence: Sentence) -> list[Token]:
    """From range lines, and from SpaceAfter or else ``# text``. Without those, all are spaced.

    A range that is only its words run together, such as "it's", gives a token for each.
    """
    words = sentence.words
    if not isinstance(sentence, DependencyTree):
        return [Token(word, (word,)) for word in words]
    ranges = {
        start: (int(match[2]), row)
        for start, row in sentence.extra_rows
        if (match := _RANGE.fullmatch(row[0])) and start + 1 < int(match[2]) <= len(words)
    }
    tokens: list[Token] = []
    start = 0
    while start < len(words):
        end, form, misc = start + 1, words[start], sentence.misc[start]
        if start in ranges:
            end, (_, form, *_, misc) = ranges[start]
        tokens.append(Token(form, words[start:end], _NO_SPACE not in misc))
        start = end
    text = recorded_text(sentence)
    if text and text.count(" ") < len(tokens) - 1 and all(token.space_after for token in tokens):
        tokens = spaced_as_in(text, tokens)
    return [part for token in tokens for part in _parts(token)] if ranges else tokens


def _parts(token: Token) -> list[Token]:
    if token.form != "".join(token.words):
        return [token]
    *rest, last = token.words
    return [*(Token(word, (word,), False) for word in rest), Token(last, (last,), token[2])]


def spaced_as_in(text: str, tokens: list[Token]) -> list[Token]:
    """The tokens are left as they are if they don't spell the text."""
    spaced = []
    for token in tokens:
        if not text.startswith(token.form):
            return tokens
        rest = text[len(token.form) :]
        text = rest.lstrip()
        spaced.append(token._replace(space_after=not rest or rest != text))
    return spaced


def parse_tokens(
    tokens: Sequence[Token], text: str, parse: Callable[[Sequence[str]], DependencyTree]
) -> DependencyTree:
    """A tree that records the text and spells it as it was typed.

    Marks that the parser's treebank leaves out are hidden from the parser and attached afterwards.
    """
    if not words_of(tokens):
        tokens = [token._replace(words=(token.form,)) for token in tokens]
    parsed = parse(words_of(tokens))
    words: list[str] = []
    misc: list[str] = []
    ranges = []
    places: list[int] = []
    for token in tokens:
        spacing = "_" if token.space_after else _NO_SPACE
        places += range(len(words), len(words) + len(token.words))
        if len(token.words) > 1:
            span = f"{len(words) + 1}-{len(words) + len(token.words)}"
            ranges.append((len(words), (span, token.form, *"_______", spacing)))
            words += token.words
            misc += "_" * len(token.words)
        else:
            words.append(token.form)
            misc.append(spacing)
    comment = " ".join(["# text =", *text.splitlines()])
    tree = parsed if len(places) == len(words) else _with_marks(parsed, places, words)
    return replace(
        tree, words=tuple(words), misc=tuple(misc), comments=(comment,), extra_rows=tuple(ranges)
    )


def _with_marks(tree: DependencyTree, places: list[int], words: list[str]) -> DependencyTree:
    """A mark hangs from the word before it, or at either end of the sentence from the root."""

    def spread(column: Sequence[str], others: Sequence[str]) -> tuple[str, ...]:
        given = dict(zip(places, column, strict=True))
        return tuple(given.get(place, other) for place, other in enumerate(others))

    root = places[tree.heads.index(-1)]
    given = {p: places[h] if h >= 0 else -1 for p, h in zip(places, tree.heads, strict=True)}
    heads, before = [], root
    for place in range(len(words)):
        heads.append(given.get(place, before))
        if place in given:
            before = root if place == places[-1] else place
    blank = ("_",) * len(words)
    return DependencyTree(
        tuple(words),
        spread(tree.lemmas, words),
        spread(tree.upos, ["PUNCT"] * len(words)),
        spread(tree.xpos, blank),
        spread(tree.features, blank),
        tuple(heads),
        spread(tree.relations, ["punct"] * len(words)),
        blank,
        blank,
    )
