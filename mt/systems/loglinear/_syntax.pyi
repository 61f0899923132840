from mt.systems.loglinear.source import SourceTrees

WHOLE: int
HEAD_LEFT: int
HEAD_RIGHT: int
SIBLINGS: int
NONTERMINAL_SYMBOL: int
ATTACHMENT_SYMBOL: int
CONSTITUENT_LABELS: int
DISTINCT_TAGS: int

class Syntax:
    """Read by other kernels, through _syntax.pxd."""

    def __init__(self, trees: SourceTrees) -> None: ...
