"""YAML files of settings, with the line of each key kept for error messages."""

from dataclasses import dataclass
from typing import Any

from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath, TextFile, display_name

KeyPath = tuple[str | int, ...]

# Aliases can describe a structure exponentially larger than the file, or an endless one.
_MOST_VALUES = 100_000
_MOST_LEVELS = 20


@dataclass(frozen=True)
class YamlFile:
    """The content of a YAML file, and the line on which each key stands."""

    name: str
    data: dict[str, Any]
    lines: dict[KeyPath, int]

    def line_of(self, path: KeyPath) -> int | None:
        """The line of this key, or of the nearest key above it that the file has."""
        prefixes = (path[:length] for length in range(len(path), 0, -1))
        return next((self.lines[prefix] for prefix in prefixes if prefix in self.lines), None)


def read_yaml(path: FilePath) -> YamlFile:
    """Read a file of keys and values. A key that is given twice is an error."""
    import yaml  # slow to import, and translation reads no such file

    name = display_name(path)
    # The encoding of a corpus is seldom that of its settings, and never that of a preset.
    text = "\n".join(TextFile(path, prefer_utf8=True).lines())
    try:
        lines = _key_lines(yaml.compose(text, yaml.SafeLoader), name)
        data = yaml.safe_load(text)
    except RecursionError:
        raise TreemtError("the file is too large or too deep", "Shorten it.", name) from None
    # PyYAML lets other errors through when a value does not suit its tag, as in !!bool maybe.
    except (yaml.YAMLError, ValueError, LookupError, AttributeError, TypeError) as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or "a character or a value cannot be read"
        remedy = "Write key: value on each line, and indent with spaces."
        if "\xa0" in text:
            remedy = "Replace the no-break spaces in it with ordinary ones."
        raise TreemtError(
            f"this is not valid YAML ({problem})", remedy, name, mark and mark.line + 1
        ) from None
    if not isinstance(data, dict | None):
        raise TreemtError("the file holds no keys", "Write key: value on each line.", name, 1)
    return YamlFile(name, data or {}, lines)


def _key_lines(root: object, name: str) -> dict[KeyPath, int]:
    import yaml

    lines: dict[KeyPath, int] = {}
    pending: list[tuple[KeyPath, Any]] = [((), root)]
    while pending:
        path, node = pending.pop()
        entries: list[tuple[str | int, Any, Any]] = []
        if isinstance(node, yaml.MappingNode):
            entries = [(str(key.value), key, value) for key, value in node.value]
        elif isinstance(node, yaml.SequenceNode):
            entries = [(index, item, item) for index, item in enumerate(node.value)]
        for key, marked, value in entries:
            line = marked.start_mark.line + 1
            if (*path, key) in lines:
                raise TreemtError(f"{key!r} is given twice", "Keep one of them.", name, line)
            if len(lines) > _MOST_VALUES or len(path) > _MOST_LEVELS:
                raise TreemtError("the file is too large or too deep", "Shorten it.", name, line)
            lines[(*path, key)] = line
            pending.append(((*path, key), value))
    return lines
