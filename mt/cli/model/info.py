"""The command `treemt info`."""

import json

from mt.cli.common.options import AsJson, Folder, FolderOption, one_folder


def info(folder: Folder = None, model: FolderOption = None, as_json: AsJson = False) -> None:
    """Check a model, and show its data, its size and its settings."""
    import yaml

    from mt.api.inspect import describe

    description = describe(one_folder(folder, model))
    if as_json:
        print(json.dumps(description, indent=1, ensure_ascii=False))
    else:
        print(yaml.safe_dump(description, sort_keys=False, default_flow_style=False), end="")
