from typing import TypeVar

class Job: ...

_Job = TypeVar("_Job", bound=Job)

def run_all(jobs: list[_Job]) -> list[_Job]: ...
