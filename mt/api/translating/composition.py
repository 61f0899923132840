"""The trees of a whole line that the rules of a published system compose."""

from collections.abc import Sequence
from dataclasses import replace

from mt.api.translating.explanation import Step
from mt.systems.base import Drawing, DrawnRule
from mt.trees.continuous import join_trees
from mt.trees.sentence import DependencyTree, PhraseTree, unlabelled_tree


def joined_drawings(
    drawings: Sequence[Drawing], words: tuple[Sequence[Sequence[str]], Sequence[Sequence[str]]]
) -> tuple[list[Drawing], list[PhraseTree]]:
    """The drawings of a line's sentences with their nodes numbered through, and the two trees.

    `words` has each sentence as it is written, on each side.
    """
    composed = [drawing.trees for drawing in drawings if drawing.trees]
    if not drawings or len(composed) < len(drawings):
        return list(drawings), []
    (source, source_roots), (target, target_roots) = (
        join_trees(
            [_with_words(pair[side], own) for pair, own in zip(composed, words[side], strict=True)]
        )
        for side in (0, 1)
    )

    def moved(rule: DrawnRule, roots: tuple[int, int]) -> DrawnRule:
        sources, targets = (
            [root + node for node in own] for root, own in zip(roots, rule.nodes, strict=True)
        )
        return rule._replace(nodes=(sources, targets))

    return [
        Drawing({place: moved(rule, (first, second)) for place, rule in drawing.rules.items()})
        for drawing, first, second in zip(drawings, source_roots, target_roots, strict=True)
    ], [source, target]


def _with_words(tree: PhraseTree, words: Sequence[str]) -> PhraseTree:
    """A final mark that was put back hangs from the root."""
    return replace(tree, words=tuple(words), ends=(len(words), *tree.ends[1:]))


def composed_dependencies(roots: Sequence[Step], words: Sequence[str]) -> DependencyTree | None:
    """The target tree, if the rules are elementary trees. Each hangs from the root above it."""
    heads, pending = [-1] * len(words), [(step, -1) for step in roots]
    has_trees = False
    while pending:
        step, above = pending.pop()
        own, places = step.trees.target if step.trees else None, step.target_positions
        has_trees |= isinstance(own, DependencyTree)
        inner = own.heads if isinstance(own, DependencyTree) else [-1] * len(places)
        for place, head in zip(places, inner, strict=True):
            heads[place] = places[head] if head >= 0 else above
        root = places[inner.index(-1)] if places else above
        pending += [(child, root) for child in step.children]
    return unlabelled_tree(words, heads) if has_trees else None
