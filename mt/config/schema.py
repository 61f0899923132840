"""Every setting of a model. Each section is declared beside the algorithm that reads it."""

from collections.abc import Iterable
from typing import Literal

from mt.systems import SYSTEMS
from mt.systems.dot.settings import DotSystemSettings
from mt.systems.loglinear.settings import LogLinearSettings
from mt.systems.sdig.settings import SdigSystemSettings
from mt.text.parsing.settings import ParserSettings

#: The keys and sections that a trained model can still change.
TRANSLATION_KEYS = (
    "seed",
    "dot",
    "sdig.min_share",
    "sdig.word_pairs",
    "search",
    "parser.model",
    "parser.spacy",
)


class Config(SdigSystemSettings, DotSystemSettings, LogLinearSettings):
    """The settings of all the systems together, so that each can be handed the whole."""

    #: The system: the log-linear one, or the method of a paper and nothing more.
    method: Literal[tuple(SYSTEMS)] = "loglinear"  # type: ignore[valid-type]
    parser: ParserSettings = ParserSettings()

    def reads(self, section: str) -> bool:
        """Whether a setting or a section has an effect on the chosen system."""
        return section in ("method", "parser", *SYSTEMS[self.method].settings_type.model_fields)

    def unread_sections(self) -> list[str]:
        """The sections that only other systems read."""
        return [name for name in Config.model_fields if not self.reads(name)]


def is_under(key: str, sections: Iterable[str]) -> bool:
    """Whether a dotted key is one of these keys, or lies in one of these sections."""
    return f"{key}.".startswith(tuple(f"{section}." for section in sections))
