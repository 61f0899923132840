"""Builds a configuration from a preset or a file, and from single settings on top."""

import difflib
import logging
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, TypeAlias, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from mt.config.schema import TRANSLATION_KEYS, Config, is_under
from mt.errors import TreemtError
from mt.formats.files.in_use import untracked
from mt.formats.files.textfile import FilePath
from mt.formats.files.yaml_file import YamlFile, read_yaml
from mt.systems import SYSTEMS

#: Values by dotted key, such as ``{"dot.link_depth": 2}``. Nested mappings work too.
Overrides: TypeAlias = Mapping[str, Any]

Schema = TypeVar("Schema", bound=BaseModel)

log = logging.getLogger(__name__)


def preset_files() -> dict[str, Path]:
    """The YAML file of each preset, from the installed package or else the checkout."""
    package = Path(__file__).parent.parent
    folder = package / "presets" if (package / "presets").is_dir() else package.parent / "configs"
    return {path.stem: path for path in sorted(folder.glob("*.yaml"))}


def configure(config: FilePath | None = None, settings: Overrides | None = None) -> Config:
    """The defaults, then a preset or a YAML file, then single settings."""
    if config is None:
        return override(Config(), settings or {})
    presets = preset_files()
    if str(config) in presets and not Path(config).is_file():
        with untracked():  # how private the package's folder is says nothing about a model
            file = read_yaml(presets[str(config)])
    elif Path(config).exists():
        file = read_yaml(config)
    else:
        raise TreemtError(
            f"{str(config)!r} is neither a preset nor a file",
            f"The presets are {', '.join(presets)}.",
        )
    return override(validate(Config, _merged(Config(), file.data), file), settings or {})


def override(config: Config, settings: Overrides) -> Config:
    """The configuration with some settings changed."""
    return validate(Config, _merged(config, settings)) if settings else config


def reconfigure_for_translation(config: Config, settings: Overrides) -> Config:
    """As `override`, but refusing to change what a trained model has built in."""
    changed = override(config, settings)
    before = dict(flatten(config.model_dump()))
    for key, value in flatten(changed.model_dump()):
        if value != before.get(key) and not is_under(key, TRANSLATION_KEYS):
            raise TreemtError(
                f"the setting {key} takes effect in training",
                f"Train again to change it. Translation takes {', '.join(TRANSLATION_KEYS)}.",
            )
    warn_of_unused(config, changed)
    return changed


def warn_of_unused(before: Config, after: Config) -> None:
    """Warn of changes to sections that the chosen system does not read."""
    for section in after.unread_sections():
        if getattr(before, section) != getattr(after, section):
            title = SYSTEMS[after.method].title
            log.warning("the settings under %s have no effect on %s", section, title)


def flatten(settings: Overrides, prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Each value of nested settings, with its dotted key."""
    for key, value in settings.items():
        if isinstance(value, Mapping):
            yield from flatten(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value


def _merged(config: Config, settings: Overrides) -> dict[str, Any]:
    data = config.model_dump()
    for key, value in flatten(settings):
        *sections, name = key.split(".")
        place = data
        for section in sections:
            if not isinstance(place.get(section), dict):
                place[section] = {}
            place = place[section]
        # A section whose keys are all commented out reads as null.
        if not (value is None and isinstance(place.get(name), dict)):
            place[name] = value
    return data


def validate(schema: type[Schema], data: dict[str, Any], file: YamlFile | None = None) -> Schema:
    """Check data against a schema. An error names the key, and its line if there is a file."""
    try:
        return schema.model_validate(data)
    except ValidationError as error:
        problem = error.errors()[0]
    path = problem["loc"]
    key = ".".join(map(str, path))
    if problem["type"] == "extra_forbidden":
        value = problem["input"]
        if isinstance(value, dict):
            key = next(flatten(value, f"{key}."), (key, None))[0]
        cause, remedy = f"there is no setting {key!r}", _suggest(key, list(_keys(schema)))
    elif problem["type"] == "missing":
        cause, remedy = f"the setting {key} is missing", "Add it."
    else:
        cause = f"{key} cannot be {problem['input']!r}"
        remedy = problem["msg"].replace("Input", "It").removeprefix("Value error, ") + "."
    raise TreemtError(cause, remedy, *((file.name, file.line_of(path)) if file else ()))


def _keys(schema: type[BaseModel], prefix: str = "") -> Iterator[str]:
    for name, field in schema.model_fields.items():
        yield prefix + name
        for kind in (field.annotation, *get_args(field.annotation)):
            if isinstance(kind, type) and issubclass(kind, BaseModel):
                yield from _keys(kind, f"{prefix}{name}.")


def _suggest(key: str, known: list[str]) -> str:
    misplaced = [other for other in known if other.rpartition(".")[2] == key.rpartition(".")[2]]
    nearest = difflib.get_close_matches(key, misplaced or known, n=1, cutoff=0)
    return f"Did you mean {nearest[0]}?"
