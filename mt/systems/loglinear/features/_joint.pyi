from mt.arrays.ragged import Array
from mt.systems.loglinear.context.templates import Context, WordFeatures
from mt.systems.loglinear.features.joint import Translations

LONGEST_JUMP: int

def describe(
    translations: Translations, context: Context, target: WordFeatures, backward: bool
) -> Array: ...
