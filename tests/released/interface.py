"""Describes the public interface as JSON: python tests/released/interface.py > 0.2.0.json

These are the names that the references of the manual show. Each release records them once.
"""

import dataclasses
import inspect
import json
import tempfile

import typer

import mt
from mt.cli import app
from mt.experiments.definition import Experiment


def parameters_of(function):
    return [
        {
            "name": p.name,
            "kind": p.kind.name,
            "default": None if p.default is p.empty else repr(p.default),
        }
        for p in inspect.signature(function).parameters.values()
    ]


def python_interface():
    functions, attributes = {}, {}
    for name in mt.__all__:
        member = getattr(mt, name)
        # Users get a Translator from load or train.
        if name != "Translator":
            functions[name] = parameters_of(member)
        if inspect.isclass(member):
            fields = dataclasses.fields(member) if dataclasses.is_dataclass(member) else ()
            own = [key for key in vars(member) if not key.startswith("_")]
            attributes[name] = sorted({*own, *(field.name for field in fields)})
            for key in own:
                if inspect.isfunction(method := getattr(member, key)):
                    functions[f"{name}.{key}"] = parameters_of(method)
    return {"functions": functions, "attributes": attributes}


def commands_of(command, name="treemt"):
    """For each command, its flags and positional arguments."""
    arguments = [p for p in command.params if p.param_type_name == "argument"]
    described = {}
    for parameter in command.params:
        is_argument = parameter in arguments
        for flag in (
            [f"argument {arguments.index(parameter) + 1}"] if is_argument else parameter.opts
        ):
            described[flag] = {
                "takes_a_value": not getattr(parameter, "is_flag", False),
                "required": parameter.required,
                "default": None if parameter.required else parameter.default,
            }
    found = {name: described}
    for word, subcommand in getattr(command, "commands", {}).items():
        found |= commands_of(subcommand, f"{name} {word}")
    return found


def leaves(mapping, prefix=""):
    for key, value in mapping.items():
        if isinstance(value, dict):
            yield from leaves(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value


def settings():
    """Every key with its default, as a model records them."""
    with tempfile.TemporaryDirectory() as folder:
        mt.train(["a"], ["b"], folder)
        with open(f"{folder}/manifest.json", encoding="utf-8") as file:  # noqa: PTH123
            return dict(leaves(json.load(file)["config"]))


def experiment_keys():
    schema = Experiment.model_json_schema()
    parts = {"Experiment": schema, **schema["$defs"]}
    return {name: sorted(part["properties"]) for name, part in parts.items()}


def describe():
    return python_interface() | {
        "commands": commands_of(typer.main.get_command(app)),
        "settings": settings(),
        "experiment_keys": experiment_keys(),
    }


if __name__ == "__main__":
    sections = (
        f' "{section}": {{\n'
        + ",\n".join(f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in entries.items())
        + "\n }"
        for section, entries in describe().items()
    )
    print("{\n" + ",\n".join(sections) + "\n}")
