"""Tells complements from adjuncts by their dependency role."""

import os
from collections import Counter
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath
from mt.formats.files.yaml_file import read_yaml

_LAYOUT = "Write two lists of roles, as in complements: [subj, obj] and adjuncts: [mod]."


@dataclass(frozen=True)
class Roles:
    """A treebank's scheme of dependency roles, divided into complements and adjuncts."""

    name: str
    #: True for a complement and False for an adjunct.
    kinds: dict[str, bool]

    def is_complement(self, role: str) -> bool | None:
        """Whether a role is a complement's, or None if it is not listed.

        DTAG's marks, as in <subj> and pnct#, are ignored.
        """
        if role in self.kinds:
            return self.kinds[role]
        return self.kinds.get(role.strip("<>#").partition(":")[0])


def _roles(name: str, lists: dict[str, list[str]]) -> Roles:
    kinds = dict.fromkeys(lists.get("adjuncts", ()), False)
    return Roles(name, kinds | dict.fromkeys(lists["complements"], True))


@cache
def built_in_roles() -> dict[str, Roles]:
    """The schemes of roles.yaml, by name."""
    schemes = read_yaml(Path(__file__).with_name("roles.yaml")).data
    return {name: _roles(name, lists) for name, lists in schemes.items()}


def load_roles(name: FilePath) -> Roles:
    """A built-in scheme, or a YAML file with the lists `complements` and `adjuncts`."""
    name = os.fspath(name)
    if name in built_in_roles():
        return built_in_roles()[name]
    if not Path(name).exists():
        choices = ", ".join(built_in_roles())
        raise TreemtError(f"there are no roles {name!r}", f"Give {choices} or a YAML file.")
    file = read_yaml(name)
    for key, roles in file.data.items():
        is_list = isinstance(roles, list) and all(isinstance(role, str) for role in roles)
        if key not in ("complements", "adjuncts") or not is_list:
            cause = f"{key!r} is not a list of complements or adjuncts"
            raise TreemtError(cause, _LAYOUT, name, file.line_of((key,)))
    if "complements" not in file.data:
        raise TreemtError("no complements are listed", _LAYOUT, name)
    if both := set(file.data["complements"]).intersection(file.data.get("adjuncts", ())):
        raise TreemtError(f"{min(both)!r} is in both lists", "Keep it in one.", name)
    return _roles(name, file.data)


def likeliest_roles(used: Counter[str]) -> Roles:
    """The built-in scheme that lists the most of these dependencies."""

    def listed(roles: Roles) -> int:
        return sum(count for role, count in used.items() if roles.is_complement(role) is not None)

    return max(built_in_roles().values(), key=listed)
