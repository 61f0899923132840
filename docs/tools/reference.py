"""The references of commands, settings and Python, as Markdown made from the code.

The settings are committed, so that a git host shows them. Run this file to rewrite them.
"""

import inspect
import json
from collections.abc import Iterator
from typing import Any

import examples
import typer
from markdown_tables import table
from sphinx.errors import ExtensionError
from sphinx.pycode import ModuleAnalyzer

import mt
from mt.cli import app
from mt.config.schema import TRANSLATION_KEYS, Config, is_under
from mt.settings import Settings

SETTINGS_PAGE = examples.ROOT / "docs/reference/settings.md"

_BOUNDS = {"minimum": "≥", "exclusiveMinimum": ">", "maximum": "≤", "exclusiveMaximum": "<"}
_TYPES = {"boolean": "true or false", "string": "text", "array": "list"}


def commands() -> str:
    """A section for each command, with its arguments and options."""
    return "\n\n".join(_command_sections(typer.main.get_command(app), "treemt"))


def _command_sections(command: Any, name: str) -> Iterator[str]:
    context = typer.Context(command, info_name=name)
    if name != "treemt":
        yield f"## {name}"
        yield inspect.cleandoc(command.help or "")
        yield f"```\n{name} {' '.join(command.collect_usage_pieces(context))}\n```"
        records = filter(None, (parameter.get_help_record(context) for parameter in command.params))
        rows = [
            (f"`{flag.removesuffix(' <str>')}`", text.replace("<", r"\<")) for flag, text in records
        ]
        if rows:
            yield table(["argument or option", "meaning"], rows)
    for word, subcommand in getattr(command, "commands", {}).items():
        yield from _command_sections(subcommand, f"{name} {word}")


def settings() -> str:
    """A section for each class of settings. A setting without a description is an error."""
    return "\n\n".join(_setting_sections(Config, ""))


def current_settings_page() -> str:
    """The page of settings, with its tables made anew."""
    return examples.with_blocks(SETTINGS_PAGE.read_text("utf-8"), {"settings": settings})


def _setting_sections(section: type[Settings], prefix: str) -> Iterator[str]:
    if not section.__doc__:
        raise ExtensionError(f"{section.__name__} needs a docstring for the manual")
    schema = section.model_json_schema()["properties"]
    rows, subsections = [], {}
    for name, field in section.model_fields.items():
        key = prefix + name
        if isinstance(field.default, Settings):
            subsections[f"{key}."] = type(field.default)
            continue
        mark = " †" if is_under(key, TRANSLATION_KEYS) else ""
        default = json.dumps(schema[name]["default"]).replace('"', "")
        shown = f"`{default}`" if len(default) < 40 else "see meaning"
        meaning = f"{_description(section, name, key)} *Takes:* {_values(schema[name])}"
        rows.append((f"`{key}`{mark}", shown, meaning))
    if prefix:
        yield f"{'#' * (prefix.count('.') + 1)} `{prefix[:-1]}`"
        yield inspect.cleandoc(section.__doc__)
    else:
        yield "## General"
    yield table(["key", "default", "meaning"], rows)
    for key, subsection in subsections.items():
        yield from _setting_sections(subsection, key)


def _description(section: type[Settings], name: str, key: str) -> str:
    """The `#:` comment above a field, in the class that declares it."""
    owner = next(base for base in section.__mro__ if name in inspect.get_annotations(base))
    comments = ModuleAnalyzer.for_module(owner.__module__).find_attr_docs()
    text = " ".join(comments.get((owner.__name__, name), [])).strip()
    if not text:
        raise ExtensionError(f"the setting {key} needs a #: comment in {owner.__module__}")
    return text


def _values(schema: dict[str, Any]) -> str:
    """What a JSON schema allows, in a few words."""
    if "anyOf" in schema:
        return ", or ".join(map(_values, schema["anyOf"]))
    if "enum" in schema:
        return ", ".join(f"`{value}`" for value in schema["enum"])
    if "enum" in schema.get("items", {}):
        return f"list of {_values(schema['items'])}"
    bounds = [f"{sign} {schema[bound]:,}" for bound, sign in _BOUNDS.items() if bound in schema]
    return f"{_TYPES.get(schema['type'], schema['type'])} {' and '.join(bounds)}".strip()


def python() -> str:
    """An autodoc entry for each name of the interface."""
    functions = [name for name in mt.__all__ if inspect.isfunction(getattr(mt, name))]
    classes = [name for name in mt.__all__ if name not in functions]
    entries = ["## Functions"]
    entries += [f"```{{eval-rst}}\n.. autofunction:: mt.{name}\n```" for name in functions]
    entries.append("## Classes")
    for name in classes:
        # Users get a Translator from load or train, so its constructor is not shown.
        signature = "()" if name == "Translator" else ""
        options = "   :members:\n   :undoc-members:"
        entries.append(f"```{{eval-rst}}\n.. autoclass:: mt.{name}{signature}\n{options}\n```")
    return "\n\n".join(entries)


if __name__ == "__main__":
    SETTINGS_PAGE.write_text(current_settings_page(), "utf-8")
