from mt.search._jobs import Job
from mt.search.forest import Forest
from mt.systems.loglinear.rules._lookup import Lookup
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.settings import LogLinearSettings

GLUE_RULE: int
COPY_RULE: int
PLAIN_ATTACHMENT: int
RESPELLING: int
FIRST_FORM: int

class Chart(Job):
    def __init__(
        self,
        lookup: Lookup,
        sentence: SourceSentence,
        settings: LogLinearSettings,
        columns: dict[str, int],
    ) -> None: ...
    def result(self) -> Forest: ...
