"""The corpora that the scripts for the workbench and for meaning share, and their models."""

from pathlib import Path
from typing import NamedTuple

import mt
from mt.corpus.public import corpus_folder


class Corpus(NamedTuple):
    name: str
    sides: tuple[str, str]
    #: A treebank is scored on lower-cased syntactic words.
    is_treebank: bool = False
    subfolder: str = ""

    @property
    def folder(self) -> Path:
        return corpus_folder(self.name) / self.subfolder

    def files(self, part: str) -> list[Path]:
        return [next(self.folder.glob(f"{part}.{side}.*")) for side in self.sides]

    def lines(self, part: str) -> list[list[str]]:
        return [[" ".join(each.words) for each in mt.read_trees(f)] for f in self.files(part)]

    def model(self, models: Path) -> Path:
        """Its folder, in which it is trained unless it is there."""
        return self.variant(models / self.name, {"parser.train": False})

    def variant(
        self, folder: Path, settings: dict[str, object], sides: list[list[str]] | None = None
    ) -> Path:
        """As `model`, with other settings or with other lines to train on."""
        if not folder.exists():
            source, target = self.files("dev")
            sides = sides or self.files("train")
            mt.train(*sides, folder, dev_source=source, dev_target=target, settings=settings)
        return folder


L10N, SORBIAN = Corpus("l10n", ("en", "fr")), Corpus("sorbian", ("de", "hsb"))
LINES = Corpus("lines", ("en", "sv"), is_treebank=True)
SHIPIBO = Corpus("americas", ("es", "shp"), subfolder="shp")
