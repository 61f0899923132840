from mt.search._jobs import Job
from mt.search.forest import Forest
from mt.systems.loglinear.rules._lookup import Lookup
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.settings import LogLinearSettings

class Chart(Job):
    def __init__(
        self,
        lookup: Lookup,
        sentence: SourceSentence,
        settings: LogLinearSettings,
        columns: dict[str, int],
    ) -> None: ...
    def result(self) -> Forest: ...
