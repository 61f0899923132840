"""Options that several commands share."""

from typing import Annotated, Any

from typer import Argument, Context, Option

from mt.errors import TreemtError

Source = Annotated[str, Option(metavar="FILE", help="The source side, or a file with both sides.")]
Target = Annotated[str | None, Option(metavar="FILE", help="The target side, in the same order.")]
SourceLanguage = Annotated[
    str | None,
    Option(metavar="L", help="In a file of both sides: the source's language code or column."),
]
TargetLanguage = Annotated[str | None, Option(metavar="L", help="The same for the target.")]
GlossaryFile = Annotated[
    str | None, Option(metavar="FILE", help="A table of terms and the translations they must have.")
]
Save = Annotated[str | None, Option(metavar="DIR", help="Keep the trained aligner here.")]
Aligner = Annotated[str | None, Option(metavar="DIR", help="Use a saved aligner; don't train.")]
Force = Annotated[bool, Option("--force", help="Let --save replace an aligner.")]
ModelFolder = Annotated[str, Option(metavar="DIR", help="The model folder.")]
Output = Annotated[str, Option(metavar="FILE", help="Where to write; - is standard output.")]
ConfigName = Annotated[
    str | None, Option(metavar="FILE|PRESET", help="A YAML file, or a preset such as dot-2007.")
]
Assignments = Annotated[
    list[str] | None,
    Option("--set", metavar="KEY=VALUE", help="Change one setting. May be repeated."),
]
Jobs = Annotated[int | None, Option(metavar="N", help="Cores to use. [default: all]")]
Seed = Annotated[int | None, Option(metavar="N", help="Seed for random choices.")]
PairById = Annotated[
    bool, Option("--pair-by-id", help="Pair the treebanks by sentence id, not by order.")
]
AsJson = Annotated[bool, Option("--json", help="Print JSON.")]


def _assume_encoding(context: Context, name: str | None) -> None:
    if name:
        from mt.formats.files.textfile import assuming_encoding

        context.with_resource(assuming_encoding(name))


#: Takes effect by itself, for as long as the command runs.
Encoding = Annotated[
    str | None,
    Option(metavar="NAME", callback=_assume_encoding, help="Of the input. [default: detected]"),
]


def _use_cluster(context: Context, address: str | None) -> None:
    if address:
        from mt.workers import on_cluster

        context.with_resource(on_cluster(address))


#: Takes effect by itself too.
Scheduler = Annotated[
    str | None,
    Option(metavar="ADDRESS", callback=_use_cluster, help="Run on this Dask scheduler's workers."),
]


def settings_from(assignments: list[str] | None, **flags: Any) -> dict[str, Any]:
    """The --set options, and then the flags that were given and stand for a setting."""
    settings: dict[str, Any] = {}
    for assignment in assignments or ():
        import yaml

        key, equals, text = assignment.partition("=")
        try:
            settings[key.strip()] = yaml.safe_load(text)
        except (yaml.YAMLError, ValueError):
            settings[key.strip()] = text
        if not equals or not text.strip():
            raise TreemtError(f"--set {assignment} gives no value", "Write --set key=value.")
    return settings | {key: value for key, value in flags.items() if value is not None}


Folder = Annotated[str | None, Argument(metavar="DIR", help="The model folder.")]
FolderOption = Annotated[str | None, Option("--model", metavar="DIR", help="The same as DIR.")]


def one_folder(folder: str | None, option: str | None) -> str:
    """The model folder, which may be given as an argument or as --model."""
    if folder and option:
        raise TreemtError("two model folders are given", "Name one.")
    if not (chosen := folder or option):
        raise TreemtError("no model folder is given", "Name one, as in --model DIR.")
    return chosen


SourceSide = Annotated[str | None, Option(metavar="FILE", help="The source side, instead of PATH.")]
TargetSide = Annotated[str | None, Option(metavar="FILE", help="The target side, in step with it.")]
RoleScheme = Annotated[
    str | None,
    Option(
        metavar="ud|dg|FILE", help="Which roles are complements. [default: what fits each side]"
    ),
]


def sides_from(path: str | None, source: str | None, target: str | None) -> tuple[str, str | None]:
    """The source and the target, given as PATH or as --source with or without --target."""
    if path and (source or target):
        raise TreemtError("both PATH and --source or --target are given", "Give one or the other.")
    if not (first := path or source):
        raise TreemtError("no treebank is given", "Give PATH, or --source and --target.")
    return first, target
