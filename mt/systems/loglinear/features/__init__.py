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
    "mt.systems.loglinear",
    {
        "rule_scores": "features.chart:RuleScores",
        "rule_counts": "features.chart:RuleCounts",
        "attachments": "features.chart:Attachments",
        "soft_syntax": "features.chart:SoftSyntax",
        "untranslated": "features.chart:Untranslated",
        "corrections": "features.corrections:Corrections",
        "polarity": "negation.counting:Polarity",
        "revisions": "forms.revise:Revisions",
        "terms": "forms.terms:ChangedTerms",
        "next_sound": "forms.next_sound:NextSound",
        "stray_affixes": "features.stray_affixes:StrayAffixes",
        "tag_model": "forms.tag_model:TagModel",
        "ending_model": "forms.tag_model:EndingModel",
        "names": "forms.names:NameEndings",
        "whole_words": "unknown_words.whole_words:WholeWords",
        "parts": "unknown_words.parts:Parts",
        "inflection": "forms.inflection:Inflection",
        "respelling": "unknown_words.respelling:Respelling",
        "class_model": "features.class_model:ClassModel",
        "agreement": "forms.agreement:Agreement",
        "word_order": "features.word_order:WordOrder",
        "word_choice": "features.word_choice:WordChoice",
        "text_order": "features.word_order:TextOrder",
        "endings": "forms.endings:Endings",
        "joint_forward": "features.joint:JointForward",
        "joint_backward": "features.joint:JointBackward",
    },
)
