"""How a dataclass says what it keeps in a model folder. `mt.store` does the writing.

Each field is marked with its name in the folder, which belongs to the format and stays when the
field is renamed::

    counts: Annotated[Float32Array, Stored("counts")]

A field may be an array, a `Vocabulary`, a JSON list or mapping, a number, a string, another such
dataclass, a tuple of those, or None.

Some arrays mean nothing without the code that made them, as a hash table needs its hash function.
Their class has a static method ``conventions()``, which gives those facts by name as JSON values.
They are recorded in the folder, and it is refused by code whose conventions differ.
"""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, eq=False)
class Stored:
    """The stored name of a field."""

    name: str
    #: For a dict that holds members of an interface: the table that gives each key its class.
    members: Mapping[str, type] | None = None
