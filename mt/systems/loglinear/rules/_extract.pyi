from mt.arrays.ragged import Ragged
from mt.arrays.types import Array, UInt64Array
from mt.systems.loglinear.rules.linked import LinkedCorpus
from mt.systems.loglinear.settings import RuleSettings

FREE: int
HABITUAL: int
ORPHAN: int
BARRED: int

class Extractor:
    def __init__(
        self, linked: LinkedCorpus, settings: RuleSettings, repeated: UInt64Array
    ) -> None: ...
    def list_keys(self, pairs: slice) -> UInt64Array: ...
    def extract(self, pairs: slice) -> tuple[Array, Ragged, Ragged, Ragged, Ragged]: ...
