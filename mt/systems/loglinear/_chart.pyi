from mt.search.forest import Forest
from mt.systems.loglinear.rules.table import Rules
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.settings import LogLinearSettings

SCORES: tuple[str, ...]
GLUE_RULE: int
COPY_RULE: int
PLAIN_ATTACHMENT: int
NONTERMINAL_SYMBOL: int
ATTACHMENT_SYMBOL: int
CONSTITUENT_LABELS: int

class Chart:
    def __init__(
        self,
        rules: Rules,
        sentence: SourceSentence,
        settings: LogLinearSettings,
        columns: dict[str, int],
    ) -> None: ...
    def build(self) -> Forest: ...
