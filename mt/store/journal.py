"""The pairs that a model has learned since it was trained, in its folder `learned`.

Each call of `learn` adds one file, which is renamed into place and never changed. So a kill leaves
all of a call or none, and two writers need no lock. A file is named by its turn and its checksum.
"""

import hashlib
import json
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from mt.drafts import remove_abandoned_drafts, replacing
from mt.errors import TreemtError
from mt.store.contents import MANIFEST, identity_of
from mt.systems.base import LinkedPair
from mt.text.memory import Remembered

FOLDER = "learned"
_FILE_NAME = re.compile(r"(\d{9})-([0-9a-f]{16})\.json")


class LearnedPair(NamedTuple):
    """A pair that was learned after training."""

    text: Remembered
    linked: LinkedPair
    #: How it spells each target word; and those that have a capital only where any word would.
    spellings: Sequence[str]
    unsure: Sequence[str]
    #: As in `LearnedText`.
    detokenised: str | None
    #: The key of its source read as running text, whose words need not be those of its tree.
    text_key: int


@dataclass(frozen=True)
class Journal:
    """The files that have been read from the folder of one model."""

    model_folder: Path
    #: The model's `Contents.identity`.
    identity: str
    entries: dict[str, list[LearnedPair]] = field(default_factory=dict)

    def pairs(self) -> list[LearnedPair]:
        """From the oldest. Of the pairs with one source sentence, only the newest counts."""
        newest: dict[int, LearnedPair] = {}
        for name in sorted(self.entries):
            for pair in self.entries[name]:
                newest.pop(pair.text.key, None)
                newest[pair.text.key] = pair
        return list(newest.values())

    def refreshed(self) -> "Journal":
        """With what the folder holds now, whoever wrote it."""
        folder = self.model_folder / FOLDER
        entries = {
            name: self.entries.get(name) or self._read(folder / name) for name in _names(folder)
        }
        return replace(self, entries=entries)

    def add(self, pairs: Sequence[LearnedPair]) -> "Journal":
        """Write pairs to the disk for good. Gives the journal with them, and any other writer's."""
        entry = {"model": self.identity, "pairs": list(map(_to_json, pairs))}
        content = json.dumps(entry, ensure_ascii=False).encode(errors="replace")
        folder = self.model_folder / FOLDER
        try:
            self._check_model()
            # First, so that nothing is written if another file turns out to be damaged.
            entries = self.refreshed().entries
            folder.mkdir(exist_ok=True)
            turn = 1 + int(max(entries, default="0").partition("-")[0])
            path = folder / f"{turn:09}-{_checksum(content)}.json"
            with replacing(path) as draft, draft.open("wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            _sync_folders(folder, self.model_folder)
            remove_abandoned_drafts(folder)
            self._check_model(written=path)
        except OSError as error:
            raise TreemtError(
                f"the pairs cannot be saved ({error.strerror or error})",
                "Use a copy of the model in a folder that is writable and has room.",
                self.model_folder,
            ) from None
        return replace(self, entries=entries | {path.name: list(pairs)})

    def _check_model(self, written: Path | None = None) -> None:
        with suppress(FileNotFoundError, ValueError, KeyError, TypeError):
            manifest = json.loads((self.model_folder / MANIFEST).read_bytes())
            if identity_of(manifest) == self.identity:
                return
        if written:
            written.unlink(missing_ok=True)
        raise TreemtError(
            "the model has been moved or replaced since it was opened",
            "Open it again, and then learn the pairs.",
            self.model_folder,
        )

    def _read(self, path: Path) -> list[LearnedPair]:
        entry = _read_entry(path)
        if entry["model"] != self.identity:
            raise TreemtError(
                "these pairs were learned by another model",
                "Move the file back to that one, and give this one the pairs with treemt learn.",
                path,
            )
        return list(map(_from_json, entry["pairs"]))


class LearnedText(NamedTuple):
    """The two sides of a learned pair, as they were given."""

    source: str
    target: str
    #: For a target that was given as words: the running text that the model writes for them.
    detokenised: str | None


def files_of(model_folder: Path) -> list[Path]:
    """The files of a folder's journal, from the oldest."""
    return [model_folder / FOLDER / name for name in _names(model_folder / FOLDER)]


def texts_in(path: Path) -> list[LearnedText]:
    """The pairs of one such file, for whichever model they were learned."""
    return [
        LearnedText(pair["source"], pair["target"] or " ".join(pair["words"]), pair["detokenised"])
        for pair in _read_entry(path)["pairs"]
    ]


def are_tokenised(pairs: Sequence[LearnedText]) -> bool:
    """Whether `table_of` gives text that is to be learned with --tokenized."""
    return all(pair.detokenised for pair in pairs)


def table_of(pairs: Sequence[LearnedText]) -> Iterator[str]:
    """Tab-separated lines that read back as these pairs.

    The header keeps the first pair from passing for one. Among running text, a tokenised
    translation is written as running text too.
    """
    yield "source\ttarget"
    as_given = are_tokenised(pairs)
    for source, target, detokenised in pairs:
        yield "\t".join(map(_cell, (source, target if as_given else detokenised or target)))


def _cell(text: str) -> str:
    text = text.replace("\t", " ")
    return '"' + text.replace('"', '""') + '"' if '"' in text else text


def _names(folder: Path) -> list[str]:
    try:
        return sorted(filter(_FILE_NAME.fullmatch, os.listdir(folder)))  # noqa: PTH208 (quicker)
    except (FileNotFoundError, NotADirectoryError):
        return []
    except OSError as error:
        cause = f"the learned pairs cannot be read ({error.strerror})"
        raise TreemtError(cause, "Check the folder's permissions.", folder) from None


def _checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


def _read_entry(path: Path) -> Any:
    with suppress(OSError):
        content = path.read_bytes()
        if path.stem.endswith(_checksum(content)):
            return json.loads(content)
    raise TreemtError(
        "the model is damaged: this file of learned pairs is not as it was written",
        "Copy it again, or delete it and learn its pairs again.",
        path,
    )


def _sync_folders(*folders: Path) -> None:
    """A new name survives a power cut only once its folder is on the disk. Windows has no way."""
    for folder in folders if os.name == "posix" else ():
        descriptor = os.open(folder, os.O_RDONLY)
        with suppress(OSError):  # some file systems do not allow it
            os.fsync(descriptor)
        os.close(descriptor)


def _to_json(pair: LearnedPair) -> dict[str, Any]:
    text, linked = pair.text, pair.linked
    return {
        "source": text.source,
        "target": text.text,
        "detokenised": pair.detokenised,
        "key": f"{text.key:x}",
        "text_key": f"{pair.text_key:x}",
        "words": text.words,
        "spellings": pair.spellings,
        "unsure": pair.unsure,
        "source_words": linked.source_words,
        "target_words": linked.target_words,
        "source_table": [linked.source_table.shape, linked.source_table.ravel().tolist()],
        "target_table": [linked.target_table.shape, linked.target_table.ravel().tolist()],
    }


def _from_json(stored: dict[str, Any]) -> LearnedPair:
    source_table, target_table = (
        np.array(values, np.uint16).reshape(shape)
        for shape, values in (stored["source_table"], stored["target_table"])
    )
    return LearnedPair(
        Remembered(int(stored["key"], 16), 0, stored["source"], stored["words"], stored["target"]),
        LinkedPair(stored["source_words"], stored["target_words"], source_table, target_table),
        stored["spellings"],
        stored["unsure"],
        stored["detokenised"],
        int(stored["text_key"], 16),
    )
