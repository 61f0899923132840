"""The spellings of settings that earlier releases had, and what they mean today.

`system` and `published` together chose the system. With `published`, `system` named a paper's
method. Without it, `system` limited the rules of the log-linear system.
"""

from collections.abc import Mapping
from typing import Any, Literal

from mt.config.schema import Config
from mt.errors import TreemtError
from mt.settings import Settings

_RULE_KINDS = {
    "combined": ("fragments", "attachments"),
    "dot": ("fragments",),
    "sdig": ("et_pairs", "attachments"),
}


class ReleasedKeys(Settings):
    """The keys that have a new spelling, with the values that they take."""

    system: Literal["combined", "dot", "sdig"] = "combined"
    published: bool = False

    @classmethod
    def of(cls, config: Config) -> "ReleasedKeys":
        """How a configuration was spelled."""
        if config.method in _RULE_KINDS:
            return cls(system=config.method, published=True)
        names = {frozenset(kinds): name for name, kinds in _RULE_KINDS.items()}
        return cls.model_validate({"system": names.get(frozenset(config.rules.kinds), "combined")})

    @property
    def lacks_a_system(self) -> bool:
        """Whether a paper is asked for without saying which."""
        return self.published and self.system == "combined"

    def translated(self) -> dict[str, Any]:
        """The same choice in today's keys."""
        if not self.published:
            return {"method": "loglinear", "rules.kinds": _RULE_KINDS[self.system]}
        if self.lacks_a_system:
            raise TreemtError(
                "no paper combines the two systems", "Choose dot or sdig as the system."
            )
        return {"method": self.system}


def check_agreement(given: Mapping[str, Any], released: ReleasedKeys, config: Config) -> None:
    """Refuse settings that choose the system in both spellings, and differently."""
    today = ReleasedKeys.of(config)
    for key in ReleasedKeys.model_fields:
        if key in given and getattr(released, key) != getattr(today, key):
            raise TreemtError(
                f"{key} is {given[key]}, which method and rules.kinds contradict",
                "Leave out system and published, which are older spellings of those two.",
            )
