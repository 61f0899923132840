"""The settings that say how a corpus is read."""

from pydantic import Field

from mt.settings import Settings


class CorpusSettings(Settings):
    """The settings that say how a corpus is read."""

    #: Learn from lower-cased words, and restore case in the output.
    lowercase: bool = True
    #: Pair two treebanks by sentence id, not by order.
    pair_by_id: bool = False
    #: Training pairs with more words on a side are left out.
    max_length: int = Field(default=200, ge=1, le=1000)
