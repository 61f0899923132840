from mt.arrays.types import BoolArray, Int32Array
from mt.systems.loglinear.features.base import Translations

SEEN: tuple[str, ...]

def describe(
    translations: Translations, has_choice: BoolArray
) -> tuple[Int32Array, Int32Array]: ...
