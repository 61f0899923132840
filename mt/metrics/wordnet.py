"""Find an installed WordNet and look up the synsets of a word.

Only the index and exception files are read: NLTK's reader also wants ``lexnames``, which
Debian's package lacks.
"""

import os
import re
import zipfile
import zlib
from collections.abc import Callable
from contextlib import suppress
from os import PathLike
from pathlib import Path

from mt.errors import TreemtError

SYSTEM_FOLDER = Path("/usr/share/wordnet")

# WordNet's rules of detachment for each part of speech: an ending, and what may replace it.
_ENDINGS: dict[str, dict[str, tuple[str, ...]]] = {
    "noun": {
        "s": ("",),
        "ses": ("s",),
        "xes": ("x",),
        "zes": ("z",),
        "ches": ("ch",),
        "shes": ("sh",),
        "men": ("man",),
        "ies": ("y",),
    },
    "verb": {"s": ("",), "ies": ("y",), "es": ("e", ""), "ed": ("e", ""), "ing": ("e", "")},
    "adj": {"er": ("e", ""), "est": ("e", "")},
    "adv": {},
}


class WordNet:
    """The senses of English words, by which METEOR finds synonyms."""

    def __init__(self, read: Callable[[str], bytes]) -> None:
        """Load the database through `read`, which gives a file's content from its name."""
        indexes = {part: read(f"index.{part}").decode() for part in _ENDINGS}
        version = re.search(r"WordNet (\d+(?:\.\d+)*) Copyright", indexes["noun"])
        self.name = f"wordnet-{version[1]}" if version else "wordnet"
        self._offsets = {part: _parse_index(text) for part, text in indexes.items()}
        self._irregular = {
            part: _parse_exceptions(read(f"{part}.exc").decode()) for part in _ENDINGS
        }

    def synsets(self, word: str) -> frozenset[tuple[str, str]]:
        """The part of speech and offset of every sense of a lower-case, perhaps inflected word."""
        return frozenset(
            (part, offset)
            for part, offsets in self._offsets.items()
            for lemma in (word, *self._base_forms(word, part))
            for offset in offsets.get(lemma, ())
        )

    def _base_forms(self, word: str, part: str) -> list[str]:
        if word in self._irregular[part]:
            return self._irregular[part][word]
        # Neither "as" nor "boss" is a plural.
        if part == "noun" and (len(word) <= 2 or word.endswith("ss")):
            return []
        return [
            word.removesuffix(ending) + replacement
            for ending, replacements in _ENDINGS[part].items()
            if word.endswith(ending)
            for replacement in replacements
        ]


def open_wordnet(location: str | PathLike[str]) -> WordNet:
    """Read a database folder, the folder above one named ``dict``, or NLTK's zip file."""
    path = Path(location)
    try:
        if zipfile.is_zipfile(path):
            with zipfile.ZipFile(path) as archive:
                return WordNet(lambda name: archive.read(f"{path.stem}/{name}"))
        folder = path / "dict" if (path / "dict").is_dir() else path
        return WordNet(lambda name: (folder / name).read_bytes())
    except OSError as error:
        raise _not_a_wordnet(path, f"cannot read {error.filename}: {error.strerror}") from error
    except (KeyError, ValueError, zipfile.BadZipFile, zlib.error) as error:
        raise _not_a_wordnet(path, "its files are missing or damaged") from error


def find_wordnet() -> WordNet | None:
    """The first WordNet in ``$WNSEARCHDIR``, the system's folder or NLTK's data folders."""
    import nltk.data

    places = [os.environ.get("WNSEARCHDIR"), SYSTEM_FOLDER]
    for folder in nltk.data.path:
        places += [Path(folder, "corpora", name) for name in ("wordnet", "wordnet.zip")]
    for place in filter(None, places):
        with suppress(TreemtError):
            return open_wordnet(place)
    return None


def _not_a_wordnet(path: Path, reason: str) -> TreemtError:
    return TreemtError(
        f"Not a WordNet database ({reason})",
        "Give the folder that holds index.noun and noun.exc, or NLTK's wordnet.zip.",
        path,
    )


def _parse_index(text: str) -> dict[str, tuple[str, ...]]:
    """An entry is: lemma, part of speech, synset count, other fields, that many offsets."""
    offsets = {}
    for line in text.splitlines():
        # The licence at the top is indented.
        if line and not line.startswith(" "):
            lemma, _, count, *rest = line.split()
            offsets[lemma] = tuple(rest[-int(count) :])
    if not offsets:
        raise ValueError("empty index")
    return offsets


def _parse_exceptions(text: str) -> dict[str, list[str]]:
    """An entry is an irregular form and then its base forms. A form may have several entries."""
    base_forms: dict[str, list[str]] = {}
    for form, *bases in filter(None, map(str.split, text.splitlines())):
        base_forms.setdefault(form, []).extend(bases)
    return base_forms
