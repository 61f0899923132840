"""The rule-based tree aligner of Groves, Hearne and Way 2004, section 4."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator

import numpy as np

from mt.align.trees.settings import GrovesSettings
from mt.arrays.ragged import Ragged, offsets_of
from mt.morphology.label_classes import LabelClasses, read_label_classes
from mt.trees.corpus import Corpus
from mt.trees.links import Link
from mt.trees.sentence import dependents_of
from mt.workers import Workers

_UNLINKED = -1


class _Tree:
    """One side of a pair, and what is linked in it so far."""

    def __init__(self, classes: list[str], parents: list[int], word_nodes: dict[int, int]) -> None:
        self.classes = classes
        self.parents = parents
        #: The lowest node over each word that has one to itself.
        self.word_nodes = word_nodes
        self.children = dependents_of(parents)
        #: The subtree of node n is range(n, ends[n]).
        self.ends = list(range(1, len(parents) + 1))
        for node in reversed(range(len(parents))):
            if self.children[node]:
                self.ends[node] = self.ends[self.children[node][-1]]
        self.partners = [_UNLINKED] * len(parents)
        #: The links above and below each node, with a bit for each link.
        self.above = [0] * len(parents)
        self.below = [0] * len(parents)

    def mark(self, node: int, partner: int, bit: int) -> None:
        self.partners[node] = partner
        for lower in range(node + 1, self.ends[node]):
            self.above[lower] |= bit
        while (node := self.parents[node]) >= 0:
            self.below[node] |= bit

    def sisters(self, node: int) -> list[int]:
        return [other for other in self.children[self.parents[node]] if other != node]

    def topmost(self, node: int, phrases: frozenset[str], otherwise: frozenset[str]) -> int | None:
        """The top of the unbroken run of `phrases` above a node, or a parent in `otherwise`."""
        top = node
        while top and self.classes[self.parents[top]] in phrases:
            top = self.parents[top]
        if top != node:
            return top
        if node and self.classes[self.parents[node]] in otherwise:
            return self.parents[node]
        return None

    def leftmost_leaf(self, node: int) -> int:
        while self.children[node]:
            node += 1
        return node

    def shape(self, node: int) -> list[int]:
        return [len(children) for children in self.children[node : self.ends[node]]]


class _Pair:
    """Two trees whose links only grow, and stay well-formed. Each rule starts from a link."""

    def __init__(self, source: _Tree, target: _Tree, labels: LabelClasses) -> None:
        self.source = source
        self.target = target
        self.labels = labels
        self.links: list[Link] = []

    def link(self, s: int, t: int) -> bool:
        """Link two nodes unless that would be ill-formed, and tell whether they are now linked."""
        source, target = self.source, self.target
        if (
            source.partners[s] == target.partners[t] == _UNLINKED
            and source.above[s] == target.above[t]
            and source.below[s] == target.below[t]
        ):
            source.mark(s, t, 1 << len(self.links))
            target.mark(t, s, 1 << len(self.links))
            self.links.append((s, t))
        return source.partners[s] == t

    def link_all(self, links: Iterable[Link]) -> None:
        for s, t in links:
            self.link(s, t)

    def both_in(self, s: int, t: int, classes: frozenset[str]) -> bool:
        return self.source.classes[s] in classes and self.target.classes[t] in classes

    def corresponding(self, sources: list[int], targets: list[int]) -> list[Link] | None:
        """The k-th node of a class goes with the k-th of that class, if none is left over."""
        if len(sources) != len(targets):
            return None
        source_class, target_class = self.source.classes, self.target.classes
        sources = sorted(sources, key=source_class.__getitem__)
        targets = sorted(targets, key=target_class.__getitem__)
        links = list(zip(sources, targets, strict=True))
        return links if all(source_class[s] == target_class[t] for s, t in links) else None

    def verb_object_align(self, s: int, t: int) -> None:
        """Link the phrases that two linked verbs begin, and the verbs' sisters."""
        source, target, labels = self.source, self.target, self.labels
        if not (s and t and self.both_in(s, t, labels.verbs)):
            return
        parents = source.parents[s], target.parents[t]
        # In preorder, a leftmost child comes straight after its parent.
        if parents == (s - 1, t - 1) and self.both_in(
            *parents, labels.verb_phrases | labels.clauses
        ):
            objects = self.corresponding(source.sisters(s), target.sisters(t))
            if objects is not None and self.link(*parents):
                self.link_all(objects)

    def parent_align(self, s: int, t: int) -> None:
        """Link the parents if they have equally many children, all or all but one linked."""
        source, target = self.source, self.target
        if not (s and t):
            return
        source_parent, target_parent = source.parents[s], target.parents[t]
        sources, targets = source.children[source_parent], target.children[target_parent]
        if len(sources) != len(targets):
            return
        left = [node for node in sources if source.partners[node] not in targets]
        if not left:
            self.link(source_parent, target_parent)
        elif len(left) == 1 and source.partners[left[0]] == _UNLINKED:
            (sister,) = (node for node in targets if target.partners[node] not in sources)
            # In a binary tree this rule always fits, and would link a full stop to any word.
            marks = self.labels.punctuation
            if (
                target.partners[sister] == _UNLINKED
                and (source.classes[left[0]] in marks) == (target.classes[sister] in marks)
                and self.link(source_parent, target_parent)
            ):
                self.link(left[0], sister)

    def np_vp_align(self, s: int, t: int) -> None:
        """Link the topmost phrases over two nouns or two verbs, and then their first words."""
        source, target, labels = self.source, self.target, self.labels
        if self.both_in(s, t, labels.nouns):
            phrases, otherwise = labels.noun_phrases, frozenset[str]()
        elif self.both_in(s, t, labels.verbs):
            phrases, otherwise = labels.verb_phrases, labels.clauses
        else:
            return
        source_top = source.topmost(s, phrases, otherwise)
        target_top = target.topmost(t, phrases, otherwise)
        if source_top is not None and target_top is not None and self.link(source_top, target_top):
            s, t = source.leftmost_leaf(source_top), target.leftmost_leaf(target_top)
            if source.classes[s] == target.classes[t]:
                self.link(s, t)

    def child_align(self, s: int, t: int) -> None:
        """Link the children if their classes correspond."""
        if children := self.source.children[s]:
            self.link_all(self.corresponding(children, self.target.children[t]) or ())

    def subtree_align(self, s: int, t: int) -> None:
        """Link two subtrees node for node if they have the same shape."""
        size = self.source.ends[s] - s
        if 1 < size == self.target.ends[t] - t and self.source.shape(s) == self.target.shape(t):
            self.link_all((s + step, t + step) for step in range(1, size))

    def align(self, word_links: list[list[int]], rules: list["_Rule"]) -> list[Link]:
        source_uses = Counter(i for i, _ in word_links)
        target_uses = Counter(j for _, j in word_links)
        source_nodes, target_nodes = self.source.word_nodes, self.target.word_nodes
        for i, j in word_links:
            if source_uses[i] == target_uses[j] == 1 and i in source_nodes and j in target_nodes:
                self.link(source_nodes[i], target_nodes[j])
        # The list grows as it is read, so that each new link has its turn.
        for s, t in self.links:
            for rule in rules:
                rule(self, s, t)
        if not self.links and self.source.parents and self.target.parents:
            self.link(0, 0)
        return sorted(self.links)


_Rule = Callable[[_Pair, int, int], None]


def _trees(corpus: Corpus, labels: LabelClasses) -> Iterator[_Tree]:
    # The brackets keep a label that has no class from passing for the class of the same name.
    strings = corpus.labels.strings
    tags = [labels.of_tag(label) or f"({label})" for label in strings]
    phrases = [labels.of_phrase(label) or "[" + label.rstrip("'") + "]" for label in strings]
    columns = corpus.phrases.labels, corpus.phrases.parents, corpus.phrases.starts
    for rows in zip(*columns, corpus.phrases.ends, strict=True):
        names, parents, starts, ends = (row.tolist() for row in rows)
        inner = set(parents)
        yield _Tree(
            [(phrases if node in inner else tags)[name] for node, name in enumerate(names)],
            parents,
            {start: node for node, start in enumerate(starts) if ends[node] == start + 1},
        )


def link_nodes_by_rules(
    source: Corpus, target: Corpus, word_links: Ragged, settings: GrovesSettings, workers: Workers
) -> Ragged:
    """For each pair of trees, well-formed rows of (source node, target node).

    Of `word_links`, only those that are the sole link of both their words are used.
    """
    labels = read_label_classes(settings.labels)
    switches: list[tuple[bool, _Rule]] = [
        (settings.verb_object, _Pair.verb_object_align),
        (settings.parent, _Pair.parent_align),
        (settings.np_vp, _Pair.np_vp_align),
        (settings.child, _Pair.child_align),
        (settings.subtree, _Pair.subtree_align),
    ]
    rules = [rule for wanted, rule in switches if wanted]
    pairs = zip(_trees(source, labels), _trees(target, labels), word_links, strict=True)
    lengths: list[int] = []
    nodes: list[int] = []
    for source_tree, target_tree, words in workers.track(pairs, "Tree links", len(source)):
        links = _Pair(source_tree, target_tree, labels).align(words.tolist(), rules)
        lengths.append(len(links))
        nodes.extend(node for link in links for node in link)
    return Ragged(offsets_of(lengths), np.array(nodes, np.int32).reshape(-1, 2))
