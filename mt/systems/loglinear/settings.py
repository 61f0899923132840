"""The sections of the configuration that the log-linear system reads."""

from typing import Annotated, Literal

from pydantic import Field, field_validator

from mt.settings import OneOrSeveral, Settings
from mt.systems.settings import SystemSettings

RuleKind = Literal["fragments", "et_pairs", "attachments"]


class RuleSettings(Settings):
    kinds: Annotated[tuple[RuleKind, ...], OneOrSeveral] = ("fragments", "attachments")
    phrase_length: int = Field(default=7, ge=1, le=20)
    pattern_length: int = Field(default=3, ge=0, le=10)
    max_span: int = Field(default=10, ge=1, le=50)
    translations: int = Field(default=20, ge=1, le=1000)

    @field_validator("kinds")
    @classmethod
    def _some_with_words(cls, kinds: tuple[str, ...]) -> tuple[str, ...]:
        if not {"fragments", "et_pairs"} & set(kinds):
            raise ValueError("Include fragments or et_pairs, since attachments translate no word")
        return kinds


class LanguageModelSettings(Settings):
    order: int = Field(default=5, ge=1, le=7)
    #: Files of further target text.
    text: Annotated[tuple[str, ...], OneOrSeveral] = ()
    #: An ARPA file to use instead of estimating a model.
    arpa: str | None = None


class ContextSettings(Settings):
    word_choice: bool = True
    word_order: bool = True
    joint: bool = True
    classes: int = Field(default=150, ge=0, le=2000)


class SearchSettings(Settings):
    beam: int | None = Field(default=25, ge=1, le=10**7)
    translations: int = Field(default=8, ge=1, le=1000)
    rescored: int = Field(default=40, ge=1, le=10**5)
    choose: Literal["best", "mbr", "sample"] = "best"
    samples: int = Field(default=5000, ge=1, le=10**7)
    stand_ins: bool = True


class TuningSettings(Settings):
    rounds: int = Field(default=4, ge=0, le=100)


class LogLinearSettings(SystemSettings):
    """All that the log-linear system reads."""

    rules: RuleSettings = RuleSettings()
    lm: LanguageModelSettings = LanguageModelSettings()
    context: ContextSettings = ContextSettings()
    search: SearchSettings = SearchSettings()
    tuning: TuningSettings = TuningSettings()
