"""The section `trees` of the configuration."""

from typing import Literal

from pydantic import Field

from mt.settings import Settings

HearneMethod = Literal["skip2_score1", "skip2_score2", "skip2_score1_span1", "skip2_score2_span1"]


class GrovesSettings(Settings):
    """Which rules the tree aligner of Groves et al. 2004 applies, and to which labels."""

    #: From two linked verbs, link their verb phrases and their similar sisters.
    verb_object: bool = True
    #: Link the parents if they have equally many children, all or all but one linked.
    parent: bool = True
    #: From two linked nouns or verbs, link the topmost noun or verb phrases above them.
    np_vp: bool = True
    #: Link the children of linked nodes, if they are equally many and have similar labels.
    child: bool = True
    #: Link all the nodes below two linked nodes whose subtrees have the same shape.
    subtree: bool = True
    #: A YAML file of label classes, tried before those of `mt/morphology/label_classes.yaml`.
    labels: str | None = None


class TreeAlignmentSettings(Settings):
    """How the nodes of two trees are linked, by `align-trees` and for published DOT."""

    #: The tree aligner: a classifier, the rules of Groves et al. 2004, or one of the four
    #: configurations of Hearne et al. 2007.
    method: Literal["maxent", "groves", HearneMethod] = "maxent"
    #: The least probability of a `maxent` link.
    threshold: float = Field(default=0.3, gt=0, lt=1)
    #: In training, ignore the links that a treebank comes with.
    relink: bool = False
    #: Linked trees to fit `maxent` on; `align-trees --gold` sets it.
    gold: str | None = None
    #: The word probabilities of the `skip2` methods: relative frequencies of the word links, or
    #: Model 1's own.
    word_table: Literal["links", "model1"] = "links"
    groves: GrovesSettings = GrovesSettings()
