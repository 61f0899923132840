"""The two elementary trees of a rule, as dependency trees."""

import numpy as np

from mt.arrays.types import Int32Array
from mt.systems.base import DrawnRule
from mt.systems.sdig._partition import CLOSE
from mt.systems.sdig.grammar import SdigGrammar
from mt.trees.sentence import DependencyTree, unlabelled_tree
from mt.trees.vocabulary import Vocabulary


def drawn_pair(
    grammar: SdigGrammar, rule: int, source: Vocabulary, target: Vocabulary
) -> DrawnRule:
    """Rules are numbered through the learned pairs and then Model 1's. The two roots are linked."""
    is_learned = rule < len(grammar.counts)
    table = (grammar.learned if is_learned else grammar.word_pairs).targets
    entry = rule if is_learned else rule - len(grammar.counts)
    row = int(np.searchsorted(table.offsets, entry, "right")) - 1
    upper = _tree_of(grammar.sources[row], source)
    lower = _tree_of(grammar.targets[table.values[entry]], target)
    links = [(upper.heads.index(-1), lower.heads.index(-1))]
    return DrawnRule(upper, lower, links, int(grammar.counts[rule]) if is_learned else 0)


def _tree_of(shape: Int32Array, words: Vocabulary) -> DependencyTree:
    """A shape has each word before its dependents, and says on which side of its head it stands."""
    numbers, heads = list[int](), list[int]()
    # For each open word: its place in the shape, its side, and the words of its subtree in order.
    open_words: list[tuple[int, int, list[int]]] = []
    order: list[int] = []
    for symbol in shape.tolist():
        if symbol != CLOSE:
            heads.append(open_words[-1][0] if open_words else -1)
            open_words.append((len(numbers), symbol % 2, [len(numbers)]))
            numbers.append(symbol // 2)
            continue
        _, is_right, order = open_words.pop()
        if open_words:
            head, _, outer = open_words[-1]
            place = len(outer) if is_right else outer.index(head)
            outer[place:place] = order
    positions = [order.index(heads[word]) if heads[word] >= 0 else -1 for word in order]
    return unlabelled_tree([words[numbers[word]] for word in order], positions)
