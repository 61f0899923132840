"""Which labels are similar, and which are nouns, verbs and their phrases: label_classes.yaml."""

from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path
from typing import Any

from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath
from mt.formats.files.yaml_file import KeyPath, YamlFile, read_yaml

_GROUPS = ("tags", "phrases")
_PARTS = (
    "nouns",
    "verbs",
    "noun_phrases",
    "verb_phrases",
    "clauses",
    "punctuation",
    "function_words",
)


@dataclass(frozen=True)
class LabelClasses:
    """Classes of tags and phrase labels that hold across treebanks, for rules to refer to."""

    #: Each class with its patterns, in the order in which they are tried.
    tags: list[tuple[str, list[str]]]
    phrases: list[tuple[str, list[str]]]
    #: The names of classes.
    nouns: frozenset[str]
    verbs: frozenset[str]
    noun_phrases: frozenset[str]
    verb_phrases: frozenset[str]
    clauses: frozenset[str]
    punctuation: frozenset[str]
    function_words: frozenset[str]

    def of_tag(self, label: str) -> str | None:
        """The class of a part-of-speech tag, or None."""
        return _first_match(self.tags, label)

    def of_phrase(self, label: str) -> str | None:
        """The class of a phrase label, or None. NP' is in the class of NP unless it has its own."""
        return _first_match(self.phrases, label) or _first_match(self.phrases, label.rstrip("'"))


def _first_match(classes: list[tuple[str, list[str]]], label: str) -> str | None:
    for name, patterns in classes:
        if any(fnmatchcase(label, pattern) for pattern in patterns):
            return name
    return None


@cache
def _shipped() -> YamlFile:
    return read_yaml(Path(__file__).with_suffix(".yaml"))


def read_label_classes(path: FilePath | None = None) -> LabelClasses:
    """Read the classes that come with treemt, and a user's file if one is given.

    A user's classes are tried before ours, and a part that the user lists replaces ours.
    """
    content: dict[str, Any] = {group: [] for group in _GROUPS}
    for file in [_shipped()] if path is None else [_shipped(), read_yaml(path)]:
        for key in file.data:
            if key not in _GROUPS + _PARTS:
                choices = ", ".join(_GROUPS + _PARTS)
                raise _error(file, (str(key),), f"there is no key {key!r}", f"Use {choices}.")
        for group in _GROUPS:
            content[group] = _classes(file, group) + content[group]
        known = [name for group in _GROUPS for name, _ in content[group]]
        for part in (part for part in _PARTS if part in file.data):
            names = _strings(file, (part,), file.data[part])
            if unknown := [name for name in names if name not in known]:
                remedy = f"Choose from {', '.join(dict.fromkeys(known))}."
                raise _error(file, (part,), f"there is no class {unknown[0]!r}", remedy)
            content[part] = frozenset(names)
    return LabelClasses(**content)


def _classes(file: YamlFile, group: str) -> list[tuple[str, list[str]]]:
    classes = file.data.get(group) or {}
    if not isinstance(classes, dict):
        remedy = "Write a class on each line below it, as in noun: [N, NN*]."
        raise _error(file, (group,), f"{group} holds no classes", remedy)
    return [(str(name), _strings(file, (group, str(name)), classes[name])) for name in classes]


def _strings(file: YamlFile, key: KeyPath, value: Any) -> list[str]:
    if not (isinstance(value, list) and all(isinstance(item, str) for item in value)):
        remedy = "Write it as [A, B], with quotes around numbers, punctuation and NO or ON."
        raise _error(file, key, f"{key[-1]} is not a list of names", remedy)
    return value


def _error(file: YamlFile, key: KeyPath, cause: str, remedy: str) -> TreemtError:
    return TreemtError(cause, remedy, file.name, file.line_of(key))
