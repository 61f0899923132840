"""Features of a source word's context, for the classifiers. Every value 0 means "there is none"."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.arrays.types import Array, Int32Array
from mt.systems.loglinear.context._relatives import (
    FURTHEST_PAIR,
    RELATIVES,
    fill_template,
    find_pairs,
    find_relatives,
)
from mt.systems.loglinear.source import SourceTrees
from mt.trees.vocabulary import Vocabulary

ATTRIBUTES = ("word", "ending", "tag", "relation", "size")
_LARGEST_SIZE = 6
_MOST_WORDS = 8000
_ENDING_LENGTH = 2
# In a pair of members of a family, the head is neither (0), the earlier (1) or the later (2).
_HEAD_PLACES = 3


class Template:
    """Some attributes of some relatives, written as in "head.word head.tag"."""

    def __init__(self, text: str) -> None:
        self.text = text
        names = [name.split(".") for name in text.split()]
        #: For each feature, the number of its relative and of its attribute.
        self.columns = np.array(
            [(RELATIVES.index(relative), ATTRIBUTES.index(name)) for relative, name in names],
            np.int32,
        )

    def sizes(self, trees: SourceTrees, words: "WordFeatures") -> list[int]:
        """How many values each feature takes in a training corpus."""
        sizes = [*words.sizes, trees.tags.max() + 1, trees.relations.max() + 1, _LARGEST_SIZE + 1]
        return [int(sizes[attribute]) for attribute in self.columns[:, 1]]


WORD = Template(
    "self.word before.word after.word two_before.word two_after.word three_after.word"
    " head.word grandhead.word first_dependent.word left_dependent.word right_dependent.word"
    " last_dependent.word first_sibling.word self.tag self.relation before.tag after.tag head.tag"
    " head.relation self.ending head.ending first_sibling.ending"
)
#: What the order of two words of a text depends on, for each of them.
IN_TEXT = Template("self.word self.tag self.ending before.word before.tag after.word after.tag")
_MEMBER = Template("self.word self.tag self.relation self.size first_dependent.word")
_FAMILY = Template("self.word self.tag self.relation")


@dataclass(frozen=True)
class WordFeatures:
    """The values that the words of a vocabulary, and their endings, take as features.

    Each array has shape (words + 1,), with out-of-vocabulary words last. Rare ones share the value
    1.
    """

    numbers: Annotated[Int32Array, Stored("numbers")]
    endings: Annotated[Int32Array, Stored("endings")]

    @staticmethod
    def conventions() -> dict[str, Any]:
        """What the columns are of the classifiers that were trained with these features."""
        return {
            "word_template": WORD.text,
            "member_template": _MEMBER.text,
            "family_template": _FAMILY.text,
            "largest_subtree_size": _LARGEST_SIZE,
            "furthest_pair": FURTHEST_PAIR,
        }

    @classmethod
    def of(cls, vocabulary: Vocabulary, tokens: Ragged) -> "WordFeatures":
        """Number the words and their endings by how often they occur in `tokens`."""
        counts = np.bincount(tokens.values, minlength=len(vocabulary) + 1)
        endings = np.array(
            [*Vocabulary().add(word[-_ENDING_LENGTH:] for word in vocabulary.strings), 0]
        )
        endings[-1] = endings.max() + 1
        return cls(_rank(counts), _rank(np.bincount(endings, counts))[endings])

    @property
    def sizes(self) -> list[int]:
        """How many values words take, and how many endings do."""
        return [int(self.numbers.max()) + 1, int(self.endings.max()) + 1]


def _rank(counts: Array) -> Int32Array:
    """Number the items that occur twice from 2, the commonest first. The others get 1."""
    commonest = np.argsort(-counts, kind="stable")[: min(_MOST_WORDS, np.count_nonzero(counts > 1))]
    ranks = np.ones(len(counts), np.int32)
    ranks[commonest] = 2 + np.arange(len(commonest))
    return ranks


class Context:
    """The relatives and attributes of all tokens of some trees, from which templates are filled."""

    def __init__(self, trees: SourceTrees, words: WordFeatures) -> None:
        self.trees = trees
        #: Shape (tokens, len(RELATIVES)).
        self.relatives, sizes = find_relatives(trees.words.offsets, trees.heads)
        known = np.minimum(trees.words.values, len(words.numbers) - 1)
        #: Shape (tokens, len(ATTRIBUTES)).
        self.attributes = np.empty((len(known), len(ATTRIBUTES)), np.int32)
        self.attributes.T[:] = (
            words.numbers[known],
            words.endings[known],
            trees.tags,
            trees.relations,
            np.minimum(sizes, _LARGEST_SIZE),
        )
        self.word_features = self.features(WORD, np.arange(len(known)))
        #: As `SourceLexicon.grammar` gives it, in a model that inflects.
        self.grammar: Int32Array | None = None

    def features(self, template: Template, tokens: Array) -> Int32Array:
        """Fill a template for some tokens: shape (tokens, the template's features)."""
        tokens = np.ascontiguousarray(tokens, np.int32)
        return fill_template(self.relatives, self.attributes, tokens, template.columns)

    def pairs(self, *, among_roots: bool = False) -> Int32Array:
        """The pairs of members of each family, as `find_pairs` gives them."""
        return find_pairs(self.trees.words.offsets, self.trees.heads, among_roots)

    def pair_features(self, pairs: Int32Array) -> Int32Array:
        """The features of the order of some pairs that have a head: shape (pairs, features)."""
        earlier, later, head, apart = pairs.T
        head_place = np.where(earlier == head, 1, np.where(later == head, 2, 0))
        shape = _HEAD_PLACES * apart + head_place
        features = [self.features(_MEMBER, earlier), self.features(_MEMBER, later)]
        return np.hstack([*features, self.features(_FAMILY, head), shape[:, None]], dtype=np.int32)


def pair_sizes(trees: SourceTrees, words: WordFeatures) -> list[int]:
    """How many values each feature of `Context.pair_features` takes in a training corpus."""
    member, family = _MEMBER.sizes(trees, words), _FAMILY.sizes(trees, words)
    return [*member, *member, *family, _HEAD_PLACES * (FURTHEST_PAIR + 1)]
