"""Projects a dependency tree to a binary phrase tree."""

from mt.trees.sentence import PhraseTree, Sentence, dependents_of, require_tree, top_down

#: The function tag of a head child. Other children bear their dependency relation.
HEAD = "HD"

_PHRASE_OF_TAG = {"NOUN": "NP", "PROPN": "NP", "PRON": "NP", "VERB": "VP", "AUX": "VP", "ADP": "PP"}


def lift_crossing_arcs(heads: tuple[int, ...]) -> list[int]:
    """Make heads projective, with one root. Further roots become dependents of the first.

    Going up the tree, a head keeps the dependents whose words adjoin its own growing block, and
    hands the others to its head.
    """
    lifted = list(heads)
    dependents = dependents_of(heads)
    for extra_root in dependents[-1][1:]:
        lifted[extra_root] = dependents[-1][0]
        dependents[dependents[-1][0]].append(extra_root)
    del dependents[-1][1:]
    starts = list(range(len(heads)))
    ends = list(range(1, len(heads) + 1))
    for head in reversed(top_down(dependents)):
        if not dependents[head]:
            continue
        for word in sorted(dependents[head], key=lambda word: abs(word - head)):
            if ends[word] == starts[head]:
                starts[head] = starts[word]
            elif starts[word] == ends[head]:
                ends[head] = ends[word]
            else:
                lifted[word] = lifted[head]
                dependents[lifted[head]].append(word)
    return lifted


def to_phrases(sentence: Sentence) -> PhraseTree:
    """The sentence as a phrase tree, converted if it is a dependency tree.

    Binarise head-outward: a head takes its right dependents, then its left ones, nearest first.

    A word's whole phrase is labelled by its tag (NP, VP, ADJP), and the steps below it with a
    prime (NP').
    """
    tree = require_tree(sentence)
    if isinstance(tree, PhraseTree):
        return tree
    dependents = dependents_of(lift_crossing_arcs(tree.heads))
    starts = list(range(len(tree.words)))
    ends = list(range(1, len(tree.words) + 1))
    for head in reversed(top_down(dependents)):
        if own := dependents[head]:
            starts[head] = min(head, starts[own[0]])
            ends[head] = max(head + 1, ends[own[-1]])

    tags = tree.tags
    nodes: list[tuple[str, str, int, int, int]] = []
    pending = [(root, "", -1, starts[root], ends[root]) for root in dependents[-1]]
    while pending:
        head, function, parent, start, end = pending.pop()
        remaining = dependents[head]
        if not remaining:
            nodes.append((tags[head], function, parent, start, end))
            continue
        label = _PHRASE_OF_TAG.get(tags[head]) or tags[head] + "P"
        whole = start == starts[head] and end == ends[head]
        node = len(nodes)
        nodes.append((label if whole else label + "'", function, parent, start, end))
        outermost = remaining.pop(0 if remaining[0] < head else -1)
        relation = "" if tree.relations[outermost] == "_" else tree.relations[outermost]
        dependent = (outermost, relation, node, starts[outermost], ends[outermost])
        if outermost < head:
            pending += [(head, HEAD, node, ends[outermost], end), dependent]
        else:
            pending += [dependent, (head, HEAD, node, start, starts[outermost])]
    if not nodes:
        return PhraseTree((), (), (), (), (), ())
    return PhraseTree(tree.words, *zip(*nodes, strict=True))
