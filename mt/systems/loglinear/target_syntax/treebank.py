"""What a model keeps of its target treebank only in order to write translations as trees."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from mt.arrays.packed import Packed
from mt.arrays.stored import Stored


class Label(NamedTuple):
    """All of an analysis but its lemma. The features are valid in Universal Dependencies."""

    #: A number in `universal.TAGS`.
    tag: int
    #: The treebank's own tag if that is another, or else "_".
    own_tag: str
    features: str
    #: As the inflection classifier numbers them.
    cell: int


@dataclass(frozen=True)
class Treebank:
    """Forms are numbered as the vocabulary's words, followed by the lexicon's generated forms."""

    #: The fields of each `Label`.
    labels: Annotated[list[list[int | str]], Stored("labels")]
    #: The endings of lemmas.
    endings: Annotated[list[str], Stored("endings")]
    #: How many words the vocabulary had, and how many analyses each form has.
    word_count: Annotated[int, Stored("word_count")]
    analysis_counts: Annotated[Packed, Stored("analysis_counts")]
    #: Shape (4, analyses), form by form from the commonest: the label, how many letters the lemma
    #: takes off the form, the ending that it adds, and how many tokens have the analysis.
    analyses: Annotated[Packed, Stored("analyses")]
    #: For each target token of the corpus, which of its word's analyses it has.
    tokens: Annotated[Packed, Stored("tokens")]
    #: The name of each relation of the rules. It is empty for 0, and where UD has no such relation.
    relations: Annotated[list[str], Stored("relations")]
    #: Counts of arcs, shape (tags, tags of the head, whether the head is before, relations).
    arcs: Annotated[Packed, Stored("arcs")]
    #: Counts of tokens, shape (labels, relations).
    label_relations: Annotated[Packed, Stored("label_relations")]
    #: Counts of links, shapes (tags of the source, tags) and (relations of the source, relations).
    linked_tags: Annotated[Packed, Stored("linked_tags")]
    linked_relations: Annotated[Packed, Stored("linked_relations")]
    #: As `count_heads` gives them.
    heads: Annotated[Packed, Stored("heads")]
