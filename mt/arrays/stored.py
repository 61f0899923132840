"""How a dataclass says what it keeps in a model folder. `mt.store` does the writing.

Each field is marked with its name in the folder, which belongs to the format and stays when the
field is renamed::

    counts: Annotated[Float32Array, Stored("counts")]

A field may be an array, a `Vocabulary`, a JSON list or mapping, a number, a string, another such
dataclass, a tuple of those, a `Deferred` one, or None.

Some arrays mean nothing without the code that made them, as a hash table needs its hash function.
Their class has a static method ``conventions()``, which gives those facts by name as JSON values.
They are recorded in the folder, and it is refused by code whose conventions differ.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Generic, TypeVar

Value = TypeVar("Value")


@dataclass(frozen=True, eq=False)
class Stored:
    """The stored name of a field."""

    name: str
    #: For a dict that holds members of an interface: the table that gives each key its class.
    members: Mapping[str, type] | None = None


class Deferred(Generic[Value]):
    """A part of a model that is seldom needed, and so is checked and read only when it is."""

    def __init__(self, read: Callable[[], Value]) -> None:
        self._read = cache(read)

    @classmethod
    def of(cls, value: Value) -> "Deferred[Value]":
        """A part that is at hand already."""
        return cls(lambda: value)

    def get(self) -> Value:
        """The part itself."""
        return self._read()

    def __reduce__(self) -> tuple[object, tuple[Value]]:
        return Deferred.of, (self.get(),)
