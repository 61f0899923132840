"""The section `trees` of the configuration."""

from typing import Literal

from pydantic import Field

from mt.settings import Settings

HearneMethod = Literal["skip2_score1", "skip2_score2", "skip2_score1_span1", "skip2_score2_span1"]


class GrovesSettings(Settings):
    verb_object: bool = True
    parent: bool = True
    np_vp: bool = True
    child: bool = True
    subtree: bool = True
    #: A YAML file that adds to label_classes.yaml.
    labels: str | None = None


class TreeAlignmentSettings(Settings):
    method: Literal["maxent", "groves", HearneMethod] = "maxent"
    threshold: float = Field(default=0.3, gt=0, lt=1)
    #: In training, ignore the links that a treebank comes with.
    relink: bool = False
    #: Linked trees to fit the maxent method on.
    gold: str | None = None
    word_table: Literal["links", "model1"] = "links"
    groves: GrovesSettings = GrovesSettings()
