from mt.systems.loglinear.source import SourceTrees

WHOLE: int
HEAD_LEFT: int
HEAD_RIGHT: int
SIBLINGS: int

class Syntax:
    """Read by other kernels, through _syntax.pxd."""

    def __init__(self, trees: SourceTrees) -> None: ...
