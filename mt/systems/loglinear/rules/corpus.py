"""The linked corpus as a model stores it, from which rules are read when they are needed."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.arrays.suffix_array import IndexedText
from mt.arrays.types import Array, Float32Array
from mt.systems.loglinear._syntax import DISTINCT_TAGS
from mt.systems.loglinear.rules._pair import (
    COST_STEPS,
    DELETION,
    FREE,
    LAST_RESORT,
    MAIN_LINK,
    NO_RULE,
    SOURCE_COLUMNS,
    TARGET_COLUMNS,
)
from mt.systems.loglinear.rules.linked import LinkedCorpus

# So that a cost fits a byte. It stands for a probability below 10^-13.
_HIGHEST_COST = 254


@dataclass(frozen=True)
class RuleCorpus:
    """Both sides with their suffix arrays, and all that extraction knows about each word."""

    source: Annotated[IndexedText, Stored("source")]
    target: Annotated[IndexedText, Stored("target")]
    #: A row for each word of a side, with the columns that _pair.pxd describes, raised by one.
    #: They are uint8 unless a sentence is too long for that.
    source_tokens: Annotated[Array, Stored("source_tokens")]
    target_tokens: Annotated[Array, Stored("target_tokens")]
    #: Likewise the head and the relation of each target word. None if the target has no trees.
    target_trees: Annotated[Array | None, Stored("target_trees")] = None
    #: What the rules of each pair count for. None if that is 1 for all.
    worths: Annotated[Float32Array | None, Stored("worths")] = None

    @staticmethod
    def conventions() -> dict[str, Any]:
        """What the token tables hold."""
        return {
            "source_token_columns": " ".join(SOURCE_COLUMNS),
            "target_token_columns": " ".join(TARGET_COLUMNS),
            "cost_steps": COST_STEPS,
        }

    @classmethod
    def of(cls, source: Ragged, target: Ragged, tables: tuple[Array, Array]) -> "RuleCorpus":
        """Index the words of two sides, which have these token tables."""
        return cls(IndexedText.of(source), IndexedText.of(target), *tables)


def token_tables(linked: LinkedCorpus) -> tuple[Array, Array]:
    """The two tables of a `RuleCorpus`."""
    trees, permissions = linked.source, linked.permissions
    longest = max(trees.words.lengths.max(), linked.target.lengths.max())
    kind: type = np.uint8 if longest <= np.iinfo(np.uint8).max else np.uint16
    source: dict[str, Array] = {
        "head": trees.heads,
        "tag": trees.tags % DISTINCT_TAGS,
        "first_link": linked.source_links[:, 0],
        "last_link": linked.source_links[:, 1],
        "main_link": permissions.main_links,
        "choice": linked.choices,
        "standing": permissions.source_standing,
        "alone": _lone_rules(linked),
        "cost": _costs(linked.source_weights),
        "sum_cost": _costs(linked.source_sums),
    }
    target: dict[str, Array] = {
        "first_link": linked.target_links[:, 0],
        "last_link": linked.target_links[:, 1],
        "standing": permissions.target_standing,
        "cost": _costs(linked.target_weights),
    }

    def table(columns: dict[str, Array], names: tuple[str, ...]) -> Array:
        return np.stack([columns[name].astype(kind) + 1 for name in names], axis=1)

    return table(source, SOURCE_COLUMNS), table(target, TARGET_COLUMNS)


def _costs(log_weights: Array) -> Array:
    return np.clip(np.rint(-log_weights * COST_STEPS), 0, _HIGHEST_COST).astype(np.uint8)


def _lone_rules(linked: LinkedCorpus) -> Array:
    """For each source token, the rule that it gives if it is no consistent phrase alone."""
    permissions = linked.permissions
    has_main_link = permissions.main_links >= 0
    may_be_dropped = (
        (linked.source_links[:, 1] < 0)
        & linked.deletable[linked.source.words.values]
        & (permissions.source_standing == FREE)
    )
    conditions = [has_main_link & permissions.last_resorts, has_main_link, may_be_dropped]
    return np.select(conditions, [LAST_RESORT, MAIN_LINK, DELETION], NO_RULE).astype(np.uint8)
