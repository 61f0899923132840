from mt.systems.loglinear.source import SourceTrees

class Syntax:
    """Read by other kernels, through _syntax.pxd."""

    def __init__(self, trees: SourceTrees) -> None: ...
