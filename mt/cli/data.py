"""The command `treemt data`."""

import logging
from typing import Annotated

from typer import Argument, Option, Typer

from mt.cli.common.options import AsJson
from mt.errors import TreemtError

log = logging.getLogger(__name__)

app = Typer(no_args_is_help=True, rich_markup_mode=None, help="List and download public corpora.")


@app.command("list")
def list_corpora(as_json: AsJson = False) -> None:
    """Show the public corpora, with their licences."""
    import json

    from mt.corpus.catalogue import catalogue
    from mt.corpus.public import local_folder

    entries = {}
    for name, corpus in catalogue().items():
        folder = local_folder(name)
        entries[name] = {
            **corpus.model_dump(include={"content", "size", "credit", "licence", "recipe"}),
            "homes": [source.home for source in corpus.sources],
            "folder": folder and str(folder),
        }
    if as_json:
        print(json.dumps(entries, indent=1, ensure_ascii=False))
        return
    for name, entry in entries.items():
        print(f"{name}: {entry['content']}")
        for key in ("size", "credit", "licence", "folder"):
            print(f"  {key:8} {entry[key] or 'not fetched'}")
        if recipe := entry["recipe"]:
            print(f"  {'made':8} with {recipe['needs']}; treemt data fetch {name} says how")


@app.command()
def fetch(
    names: Annotated[
        list[str] | None, Argument(metavar="NAME...", help="As shown by treemt data list.")
    ] = None,
    everything: Annotated[bool, Option("--all", help="Fetch every corpus that can be.")] = False,
    output: Annotated[
        str | None, Option(metavar="DIR", help="Write DIR/NAME instead of using the cache.")
    ] = None,
) -> None:
    """Download corpora, check them, and print the folder of each."""
    from mt.corpus import public
    from mt.corpus.catalogue import catalogue, describe

    if bool(names) == everything:
        raise TreemtError(
            "give either names of corpora or --all",
            f"The corpora are {', '.join(catalogue())}.",
        )
    chosen = {name: describe(name) for name in names or catalogue()}
    for name, corpus in chosen.items():
        if everything and corpus.recipe:
            log.info("%s is left out: making it needs %s.", name, corpus.recipe.needs)
            continue
        log.info("%s: %s. Licence: %s.", name, corpus.credit, corpus.licence)
        print(public.corpus_folder(name) if output is None else public.fetch(name, output))
