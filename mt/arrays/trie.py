"""A prefix tree over integer sequences, laid out for `trie_step` in kernel.pxd."""

import numpy as np

from mt.arrays.ragged import Ragged, group_offsets, pack_pairs, unpack_pairs
from mt.arrays.types import Int32Array


def build_trie(sequences: Ragged) -> tuple[Ragged, Int32Array]:
    """The trie, and the node at which each sequence ends.

    Row n of the trie holds the sorted symbols that leave node n. Nodes are numbered breadth
    first from the root, 0, so the symbol at position p of the flat array leads to node p + 1.
    """
    lengths = sequences.lengths
    nodes = np.zeros(len(sequences), np.int64)
    unfinished = np.arange(len(sequences))
    levels = [np.zeros(0, np.int64)]
    node_count = 1
    shift = 2**31  # keeps negative symbols in order within the low half of a key
    for depth in range(lengths.max(initial=0)):
        unfinished = unfinished[lengths[unfinished] > depth]
        symbols = sequences.values[sequences.offsets[unfinished] + depth].astype(np.int64)
        arcs = pack_pairs(nodes[unfinished], symbols + shift)
        keys, numbers = np.unique(arcs, return_inverse=True)
        nodes[unfinished] = node_count + numbers
        node_count += len(keys)
        levels.append(keys)
    parents, shifted = unpack_pairs(np.concatenate(levels))
    trie = Ragged(group_offsets(parents, node_count), (shifted - shift).astype(np.int32))
    return trie, nodes.astype(np.int32)
