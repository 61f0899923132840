"""The tags and relations of Universal Dependencies, and any treebank in those terms."""

from dataclasses import dataclass

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import BoolArray, Int32Array
from mt.morphology.label_classes import read_label_classes
from mt.trees.corpus import Corpus
from mt.trees.sentence import dependents_of, top_down
from mt.trees.vocabulary import UNKNOWN, Vocabulary

_CONTENT_TAGS = "NOUN PROPN VERB ADJ ADV PRON NUM INTJ SYM X"
_FUNCTION_TAGS = "ADP AUX CCONJ SCONJ DET PART PUNCT"
_RELATIONS = """dep root nsubj obj iobj csubj ccomp xcomp obl vocative expl dislocated advcl advmod
    discourse aux cop mark nmod appos nummod acl amod det clf case conj cc fixed flat compound list
    parataxis orphan goeswith reparandum punct"""

TAGS = Vocabulary(f"{_CONTENT_TAGS} {_FUNCTION_TAGS}".split())
RELATIONS = Vocabulary(_RELATIONS.split())
#: For each tag, whether its words are leaves: function words and punctuation.
IS_LEAF = np.isin(TAGS.strings, _FUNCTION_TAGS.split())
PUNCT = TAGS.number("PUNCT")

# By the classes of label_classes.yaml.
_TAG_OF_CLASS = {
    "noun": "NOUN",
    "auxiliary": "AUX",
    "verb": "VERB",
    "adjective": "ADJ",
    "adverb": "ADV",
    "number": "NUM",
    "determiner": "DET",
    "pronoun": "PRON",
    "adposition": "ADP",
    "coordinator": "CCONJ",
    "subordinator": "SCONJ",
    "particle": "PART",
    "punctuation": "PUNCT",
}
_RELATION_OF_TAG = {
    "ADJ": "amod",
    "ADV": "advmod",
    "NUM": "nummod",
    "ADP": "case",
    "AUX": "aux",
    "CCONJ": "cc",
    "SCONJ": "mark",
    "DET": "det",
    "PUNCT": "punct",
}
#: For each tag, the relation of a word about which nothing else is known.
USUAL_RELATIONS = RELATIONS.find(_RELATION_OF_TAG.get(tag, "dep") for tag in TAGS.strings)


@dataclass(frozen=True)
class UniversalTrees:
    """Trees with a row a sentence, and numbers in `TAGS` and `RELATIONS`."""

    heads: Ragged
    tags: Ragged
    relations: Ragged

    @classmethod
    def of(cls, corpus: Corpus) -> "UniversalTrees":
        """The trees of a corpus. Subtypes are dropped, since they belong to one language."""
        trees, labels, classes = corpus.dependencies, corpus.labels.strings, read_label_classes()
        tags = TAGS.find(
            label if label in TAGS else _TAG_OF_CLASS.get(classes.of_tag(label) or "", "X")
            for label in labels
        )[trees.tags.values]
        relations = RELATIONS.find(label.partition(":")[0] for label in labels)
        relations = relations[trees.relations.values]
        is_vague = np.isin(relations, [UNKNOWN, *RELATIONS.find(["dep", "root"])])
        relations = np.where(is_vague, USUAL_RELATIONS[tags], relations)
        heads, is_leaf = trees.heads, trees.heads.with_values(IS_LEAF[tags])
        heads = Ragged.from_rows(map(with_content_heads, heads, is_leaf))
        return cls(heads, heads.with_values(tags), heads.with_values(relations))

    def head_tags(self) -> Int32Array:
        """For each token, the tag of its head, or `len(TAGS)` for a root."""
        heads = self.heads
        tokens = heads.values + heads.offsets[heads.row_of_values()]
        return np.where(heads.values < 0, np.int32(len(TAGS)), self.tags.values[tokens])


def with_content_heads(heads: Int32Array, is_leaf: BoolArray) -> list[int]:
    """The tree in which a function word has given its place to a content word that it heads.

    Many treebanks let a preposition head its noun, and an auxiliary its verb. Of several such
    dependents the last is taken, since the subject of an auxiliary mostly comes first.
    """
    result: list[int] = heads.tolist()
    if not is_leaf[heads[heads >= 0]].any():
        return result
    for word in reversed(top_down(dependents_of(result))):
        below = [other for other, head in enumerate(result) if head == word]
        if is_leaf[word] and (content := [other for other in below if not is_leaf[other]]):
            above = result[word]
            for other in (*below, word):
                result[other] = content[-1]
            result[content[-1]] = above
    return result
