"""Tables of the members of an interface: systems, features, word aligners and formats."""

from collections.abc import Iterator, Mapping
from importlib import import_module
from typing import TypeVar

Member = TypeVar("Member")


class Registry(Mapping[str, type[Member]]):
    """Classes by name, each imported when it is first asked for.

    A place is written ``"module:Class"``, where the module lies inside `package`. So a table
    cannot reach into another layer, and a new member needs no import beside its line.
    """

    def __init__(self, package: str, places: dict[str, str]) -> None:
        self._package = package
        self._places = places

    def __getitem__(self, name: str) -> type[Member]:
        module, class_name = self._places[name].split(":")
        return getattr(import_module(f"{self._package}.{module}"), class_name)

    def __contains__(self, name: object) -> bool:
        return name in self._places

    def __iter__(self) -> Iterator[str]:
        return iter(self._places)

    def __len__(self) -> int:
        return len(self._places)
