"""The table of public corpora, public.yaml: whose each is, and which files make it."""

import os
from functools import cache
from pathlib import Path
from typing import Literal
from urllib.parse import quote

import yaml

from mt.errors import TreemtError
from mt.settings import Settings

#: For each part of a corpus that we split, the last digits of the 0-based numbers of its sentences.
PARTS = {"train": range(8), "dev": (8,), "test": (9,)}

_HOST = "https://raw.githubusercontent.com"


class Source(Settings):
    """The files that a corpus takes from one commit of one repository."""

    repository: str
    commit: str
    folder: str = ""
    #: A gzipped tar archive below `folder` that holds the files, in whichever of its folders.
    archive: str = ""
    #: The SHA-256 of each file, by its path below `folder`. It is that of the unpacked content.
    files: dict[str, str] = {}  # noqa: RUF012 (pydantic copies it)
    #: What is added to each path in the repository, where the files are published compressed.
    ending: Literal["", ".gz"] = ""
    #: Our names for the files that are not kept under their own. A prepared one may have several.
    names: dict[str, str | list[str]] = {}  # noqa: RUF012

    @property
    def home(self) -> str:
        return f"https://github.com/{self.repository}/tree/{self.commit}/{self.folder}"

    def url(self, file: str) -> str:
        host = (os.environ.get("TREEMT_MIRROR") or _HOST).rstrip("/")
        path = self.folder + (self.archive or file + self.ending)
        return f"{host}/{self.repository}/{self.commit}/{quote(path)}"

    def names_of(self, file: str) -> list[str]:
        """What a file is called in the corpus's folder."""
        names = self.names.get(file, file)
        return [names] if isinstance(names, str) else names


class Recipe(Settings):
    """How a corpus was made that takes further tools to build, so that users bring its files."""

    needs: str
    steps: str
    files: list[str]


class PublicCorpus(Settings):
    """An entry of the catalogue: what a corpus holds, whose it is, and where its files are."""

    content: str
    size: str
    credit: str
    licence: str
    #: What is done to each file. With ``split``, its name has a place for the ``{part}``.
    preparation: Literal["none", "split", "unescape", "compress"] = "none"
    sources: list[Source]
    #: Only for a corpus that cannot be fetched.
    recipe: Recipe | None = None

    def file_names(self) -> set[str]:
        """The files of the corpus's folder, once it is whole."""
        if self.recipe:
            return set(self.recipe.files)
        names = (name for s in self.sources for file in s.files for name in s.names_of(file))
        return {name.format(part=part) for name in names for part in PARTS}


@cache
def catalogue() -> dict[str, PublicCorpus]:
    """Every public corpus, by name."""
    text = Path(__file__).with_name("public.yaml").read_text("utf-8")
    entries = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return {name: PublicCorpus(**entry) for name, entry in entries.items()}


def describe(name: str) -> PublicCorpus:
    """A corpus's entry in the catalogue. An unknown name is an error."""
    if name not in catalogue():
        raise TreemtError(
            f"there is no corpus {name!r}", f"The corpora are {', '.join(catalogue())}."
        )
    return catalogue()[name]
