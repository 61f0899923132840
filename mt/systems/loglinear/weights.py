"""The features of the log-linear model, and their weights before any tuning."""

from dataclasses import dataclass

import numpy as np

from mt.arrays.ragged import Array
from mt.systems.loglinear._chart import FEATURES as _EDGE_FEATURES

SEARCH_FEATURES = (*_EDGE_FEATURES[:-1], "language_model")
#: The last three score whole translations, and so only reorder the best that the search finds.
FEATURES = (*SEARCH_FEATURES, "class_model", "joint_forward", "joint_backward")

# For the search, and for the final choice: round numbers near what tuning finds on several corpora.
# MIRA wants margins in BLEU points, which sets their scale.
_UNTUNED = {
    "target_given_source": (1.2, 1.0),
    "source_given_target": (1.4, 0.5),
    "lexical_target": (0.2, 0.0),
    "lexical_source": (0.5, 0.5),
    "dot": (0.0, 0.0),
    "sdig": (0.2, 0.5),
    "seen_once": (-0.5, 0.0),
    "seen_rarely": (-0.5, -0.3),
    "words": (5.0, 6.0),
    "fragments": (-1.5, -1.0),
    "slots": (-0.2, 0.0),
    "et_pairs": (-0.5, 0.0),
    "glue": (-1.8, -1.5),
    "attachments": (0.0, 0.3),
    "attachment_probability": (1.0, 1.0),
    "swaps": (-1.0, -1.3),
    "order": (3.0, 3.0),
    "context": (3.5, 3.0),
    "unseen_labels": (-2.0, -1.2),
    "non_constituents": (-1.2, -1.2),
    "insertions": (-1.2, -1.0),
    "deletions": (-2.0, -1.0),
    "copies": (-5.0, -5.0),
    "stand_ins": (-2.0, -2.0),
    "language_model": (2.5, 1.6),
    "class_model": (0.0, 0.7),
    "joint_forward": (0.0, 2.5),
    "joint_backward": (0.0, 1.0),
}


@dataclass(frozen=True)
class Weights:
    """The search has weights of its own, since it must do without some of the features."""

    search: dict[str, float]
    final: dict[str, float]

    @classmethod
    def untuned(cls) -> "Weights":
        search, final = np.array([_UNTUNED[name] for name in FEATURES]).T
        return cls.of(search[: len(SEARCH_FEATURES)], final)

    @classmethod
    def of(cls, search: Array, final: Array) -> "Weights":
        return cls(
            dict(zip(SEARCH_FEATURES, search.tolist(), strict=True)),
            dict(zip(FEATURES, final.tolist(), strict=True)),
        )

    def vectors(self) -> tuple[Array, Array]:
        return (
            np.array([self.search[name] for name in SEARCH_FEATURES]),
            np.array([self.final[name] for name in FEATURES]),
        )
