from mt.arrays.types import Array

class Exchange:
    def __init__(
        self,
        offsets: Array,
        neighbours: Array,
        counts: Array,
        frequencies: Array,
        classes: Array,
        size: int,
    ) -> None: ...
    def sweep(self, words: Array) -> None: ...
