"""The settings that every system reads."""

from pydantic import Field

from mt.align.words.settings import WordAlignmentSettings
from mt.corpus.settings import CorpusSettings


class SystemSettings(CorpusSettings):
    """A system's own settings class adds its sections to these."""

    #: The seed of every random choice.
    seed: int = Field(default=1, ge=0, lt=2**63)
    words: WordAlignmentSettings = WordAlignmentSettings()
