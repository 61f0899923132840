"""The features of the log-linear model.

A feature is a subclass from `base` with a line in `FEATURES`. It is then trained, stored, tuned,
and shown in n-best lists and explanations. A model from before it existed gives it weight 0.
"""

from typing import TYPE_CHECKING

from mt.registry import Registry

if TYPE_CHECKING:
    from mt.systems.loglinear.features.base import Feature

#: By the name under which a model stores what the feature has learned.
FEATURES: "Registry[Feature]" = Registry(
    __name__,
    {
        "rule_scores": "chart:RuleScores",
        "rule_counts": "chart:RuleCounts",
        "attachments": "chart:Attachments",
        "tag_model": "tag_model:TagModel",
        "inflection": "inflection:Inflection",
        "guesses": "guesses:Guesses",
        "word_order": "word_order:WordOrder",
        "text_order": "word_order:TextOrder",
        "word_choice": "word_choice:WordChoice",
        "soft_syntax": "chart:SoftSyntax",
        "untranslated": "chart:Untranslated",
        "corrections": "corrections:Corrections",
        "elision": "elision:Elision",
        "class_model": "class_model:ClassModel",
        "agreement": "agreement:Agreement",
        "joint_forward": "joint:JointForward",
        "joint_backward": "joint:JointBackward",
        "terms": "terms:ChangedTerms",
        "endings": "endings:Endings",
    },
)
