"""Makes trees fit the protected spans and the pairs of marks among their words."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from mt.text.enclosures import find_pairs
from mt.text.protected import Kind, find_spans
from mt.text.tokens import Token
from mt.trees.sentence import DependencyTree, dependents_of, top_down

_COLUMNS = ("lemmas", "upos", "xpos", "features", "relations", "enhanced", "misc")


def whole_tokens(words: Sequence[str], gaps: Sequence[str]) -> list[tuple[range, Token]]:
    """The words as tokens, each with its positions. A tag or the like that was split is one."""
    text = "".join(word + gap for word, gap in zip(words, gaps, strict=True))
    starts = list(accumulate((len(w + g) for w, g in zip(words, gaps, strict=True)), initial=0))
    spans = [span for span in find_spans(text) if span.kind not in (Kind.NUMBER, Kind.LABEL)]
    inside = {position for start, end, _ in spans for position in range(start + 1, end)}
    firsts = [place for place in range(len(words)) if starts[place] not in inside]
    tokens = []
    for first, last in zip(firsts, [*firsts[1:], len(words)], strict=True):
        form = text[starts[first] : starts[last] - len(gaps[last - 1])]
        tokens.append((range(first, last), Token(form, (form,), bool(gaps[last - 1]))))
    return tokens


def regroup(tree: DependencyTree, groups: Sequence[range], words: Sequence[str]) -> DependencyTree:
    """A tree with one word for each group of positions. Words outside all groups are left out."""
    depth_order = {word: rank for rank, word in enumerate(top_down(dependents_of(tree.heads)))}
    tops = [min(group, key=depth_order.__getitem__) for group in groups]
    group_of = {position: number for number, group in enumerate(groups) for position in group}
    heads = []
    for top in tops:
        head = tree.heads[top]
        while head >= 0 and head not in group_of:
            head = tree.heads[head]
        heads.append(group_of.get(head, -1))
    columns = {name: tuple(getattr(tree, name)[top] for top in tops) for name in _COLUMNS}
    return DependencyTree(tuple(words), heads=tuple(heads), **columns)


def attach_marks_inside(tree: DependencyTree) -> DependencyTree:
    """Hang each quote or bracket from the words that it encloses, as Universal Dependencies does.

    A parser often does not, and the enclosed words could then not move as one.
    """
    heads, pairs = list(tree.heads), find_pairs(tree.words)
    for opening, closing in pairs:
        for mark in (opening, closing):
            heads = [heads[mark] if head == mark else head for head in heads]
        inner = range(opening + 1, closing)
        tops = [word for word in inner if heads[word] not in inner]
        heads[opening], heads[closing] = tops[0], tops[-1]
    return replace(tree, heads=tuple(heads)) if pairs else tree
