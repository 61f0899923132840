from mt.arrays.types import Int32Array
from mt.systems.loglinear.features.base import Translations

COLUMNS: tuple[str, ...]
LONGEST_JUMP: int

def describe(translations: Translations, backward: bool) -> Int32Array: ...
