from mt.search.forest import Forest
from mt.systems.loglinear.decoder import Input
from mt.systems.loglinear.rules.table import Rules

FEATURES: tuple[str, ...]
GLUE_RULE: int
COPY_RULE: int
PLAIN_ATTACHMENT: int
SLOT_SYMBOL: int
ATTACHMENT_SYMBOL: int

class Chart:
    def __init__(
        self, rules: Rules, sentence: Input, translations: int, max_span: int, system: str
    ) -> None: ...
    def build(self) -> Forest: ...
