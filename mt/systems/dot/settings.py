"""The section `dot` of the configuration."""

from typing import Literal

from pydantic import Field

from mt.align.trees.settings import TreeAlignmentSettings
from mt.settings import Settings
from mt.systems.settings import SystemSettings


class DotSettings(Settings):
    """None of these shapes the stored grammar, so all can be changed when translating."""

    link_depth: int = Field(default=4, ge=1, le=4)
    choose: Literal["translation", "derivation", "shortest"] = "translation"
    samples: int = Field(default=5000, ge=1, le=10**7)
    risk: float = Field(default=0.001, ge=0, lt=0.5)
    beam: int | None = Field(default=20, ge=1, le=10**6)
    threshold: float = Field(default=1e-4, ge=0, le=1)
    max_span: int = Field(default=60, ge=1, le=500)


class DotSystemSettings(SystemSettings):
    """All that published DOT reads."""

    trees: TreeAlignmentSettings = TreeAlignmentSettings()
    dot: DotSettings = DotSettings()
