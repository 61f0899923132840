from mt.arrays.types import Int32Array, Int64Array

class Exchange:
    def __init__(
        self,
        offsets: Int64Array,
        neighbours: Int32Array,
        counts: Int32Array,
        frequencies: Int64Array,
        classes: Int32Array,
        size: int,
    ) -> None: ...
    def sweep(self, words: Int64Array) -> None: ...
