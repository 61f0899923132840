"""The section `dot` of the configuration."""

from typing import Literal

from pydantic import Field

from mt.align.trees.settings import TreeAlignmentSettings
from mt.settings import Settings
from mt.systems.settings import SystemSettings


class DotSettings(Settings):
    """How published DOT translates. None of this shapes the stored grammar."""

    #: The greatest link depth of a fragment.
    link_depth: int = Field(default=4, ge=1, le=4)
    #: The most probable `translation` or `derivation`, or the `shortest` derivation.
    choose: Literal["translation", "derivation", "shortest"] = "translation"
    #: The most derivations drawn for the most probable translation.
    samples: int = Field(default=5000, ge=1, le=10**7)
    #: Sampling stops once a sign test at this level puts the leader ahead; with 0, once it cannot
    #: be caught.
    risk: float = Field(default=0.001, ge=0, lt=0.5)
    #: Label pairs kept for a span, and rules and groups of fragments for each; null for all.
    beam: int | None = Field(default=20, ge=1, le=10**6)
    #: Drop rules whose best parse at link depth 1 is less likely than the best by this factor; 0
    #: drops none.
    threshold: float = Field(default=1e-4, ge=0, le=1)
    #: A sentence of more words is parsed in equal stretches.
    max_span: int = Field(default=60, ge=1, le=500)


class DotSystemSettings(SystemSettings):
    """All that published DOT reads."""

    trees: TreeAlignmentSettings = TreeAlignmentSettings()
    dot: DotSettings = DotSettings()
