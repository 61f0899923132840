"""The settings that say how a corpus is read."""

from pydantic import Field

from mt.settings import Settings


class FurtherCorpus(Settings):
    """A corpus to train on besides the main one."""

    #: Its source side, or a file with both sides.
    source: str
    #: Its target side.
    target: str | None = None
    #: What one of its pairs counts for in the rules, where a pair of the main corpus counts 1.
    worth: float = Field(default=1, gt=0, le=100)


class CorpusSettings(Settings):
    """The settings that say how a corpus is read."""

    #: Learn from lower-cased words, and restore case in the output.
    lowercase: bool = True
    #: Pair two treebanks by sentence id, not by order.
    pair_by_id: bool = False
    #: Training pairs with more words on a side are left out.
    max_length: int = Field(default=200, ge=1, le=1000)
