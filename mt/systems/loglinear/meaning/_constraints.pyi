from mt.systems.loglinear.meaning.constraints import Constraints

class Checker:
    def __init__(self, constraints: Constraints) -> None: ...
