"""The section `sdig` of the configuration."""

from pydantic import Field

from mt.settings import Settings
from mt.systems.settings import SystemSettings

# Model 1 gives every two words that share a sentence a probability. No search needs the tail.
MOST_WORD_PAIRS = 20


class CategoryStep(Settings):
    """Words whose largest phrase, or else whose tag, matches one of these patterns."""

    #: Patterns such as `NN*`.
    labels: tuple[str, ...]
    #: Only those with no ancestor that matches.
    top_only: bool = False
    #: Also those that no step names.
    unlisted: bool = False


_NOUNS = ("NP", "CNP", "WHNP", "NN*", "NR", "NT", "PN", "PRP", "NOUN", "PROPN", "PRON")
_VERBS = ("VP", "IP", "S", "SQ", "SINV", "SBAR", "SBARQ", "VB*", "VV*", "VERB")
_MODIFIERS = ("PP", "ADJP", "ADVP", "JJ*", "RB*", "ADJ", "ADV", "ADP")


class SdigSettings(Settings):
    """How published SDIG splits tree pairs, and which translations it tries."""

    #: The categories at whose words trees are split, in turn; by default those of the paper's
    #: section 3.2, in Penn and Universal Dependencies labels. Each step has `labels` (patterns such
    #: as `NN*`), and perhaps `top_only` (no ancestor matches) or `unlisted` (it also takes the
    #: labels that no step names).
    categories: tuple[CategoryStep, ...] = Field(
        default=(
            CategoryStep(labels=_NOUNS, top_only=True),
            CategoryStep(labels=_NOUNS),
            CategoryStep(labels=_VERBS),
            CategoryStep(labels=_MODIFIERS, unlisted=True),
            CategoryStep(labels=("CD", "QP", "CARD", "NUM")),
        ),
        min_length=1,
        max_length=30,
    )
    #: Split only at word pairs to which equation 1 gives at least this probability.
    split_threshold: float = Field(default=0.05, gt=0, lt=1)
    #: An ET's commonest translation is always tried. Others must be seen twice, and this often
    #: relative to it; 0 tries all.
    min_share: float = Field(default=0.3, ge=0, le=1)
    #: Model 1 translations tried for each word.
    word_pairs: int = Field(default=5, ge=1, le=MOST_WORD_PAIRS)


class SdigSystemSettings(SystemSettings):
    """All that published SDIG reads."""

    sdig: SdigSettings = SdigSettings()
