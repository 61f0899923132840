"""Finds the translation of each file by its name, in which only a language may differ."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product
from pathlib import Path
from typing import NamedTuple

from mt.documents.base import are_different
from mt.documents.detect import ENDINGS, ending_of
from mt.formats.files.textfile import compose
from mt.formats.head import unpacked_name
from mt.formats.language_names import code_of, standard_code
from mt.formats.languages import ANY_LANGUAGES, Languages, UnclearSidesError

# A word of a name, or a code with its region as in pt_BR, zh-Hans and Android's pt-rBR.
_WORD = re.compile(r"[a-z]{2,3}[-_](?:r?[A-Z]{2}|[A-Z][a-z]{3})(?![^\W_])|[^\W_]+")

_Name = tuple[str, ...]


class Listing(NamedTuple):
    """Some files of a folder."""

    folder: Path
    files: Sequence[Path]


class _Marked(NamedTuple):
    """A file, and the word of its name that may be its language."""

    word: str
    path: Path


def pair_files(
    source: Listing, target: Listing, wanted: Languages
) -> tuple[list[tuple[Path, Path]], Languages]:
    """The pairs of files, and the languages that their names show. The two sides may be one folder.

    An ending does not count, so a Word file may translate a Markdown file.
    """
    is_one_folder = source.folder == target.folder
    groups = [_by_name(source), _by_name(target)]
    found: dict[Languages, list[tuple[Path, Path]]] = defaultdict(list)
    for name in (name for name in groups[0] if name in groups[1]):
        if len({each.path for side in groups for each in side[name]}) > 1:
            sides = (
                _in_language(own[name], code) for own, code in zip(groups, wanted, strict=True)
            )
            for (first, original), (second, translation) in product(*sides):
                if original != translation and (first != second or not (first or is_one_folder)):
                    found[first, second].append((original, translation))
    # Equal names settle it, and then a name with a code goes before one without.
    pairs = _each_file_once(found.pop(ANY_LANGUAGES, []))
    taken = {path for pair in pairs for path in pair}
    directions = [own for own in found if any(map(taken.isdisjoint, found[own]))]
    if is_one_folder:
        directions = _of_one_folder(directions, wanted)
    directions.sort(key=lambda direction: direction.count(None))
    pairs = _each_file_once([*pairs, *(pair for own in directions for pair in found[own])])
    return pairs, one_direction(directions, source.folder)


def one_direction(directions: Sequence[Languages], folder: Path) -> Languages:
    """The languages that some files name. It is an error if a side has several."""
    chosen = []
    for side in 0, 1:
        codes = [code for direction in directions if (code := direction[side])]
        if any(are_different(codes[0], code) for code in codes):
            present = sorted({code for direction in directions for code in direction if code})
            raise UnclearSidesError(
                f"the folder has files in {', '.join(present)}",
                "Choose the two sides with --source-language and --target-language.",
                folder,
            )
        chosen.append(codes[0] if codes else None)
    return chosen[0], chosen[1]


def _by_name(listing: Listing) -> dict[_Name, list[_Marked]]:
    """Each file under its name, and under what is left of that without any one word."""
    groups = defaultdict(list)
    for path in listing.files:
        words = list(_words(path.relative_to(listing.folder)))
        for word in dict.fromkeys(["", *words]):
            groups[tuple(other for other in words if other != word)].append(_Marked(word, path))
    return groups


def _words(path: Path) -> Iterator[str]:
    parts = re.split("[/.]", compose(unpacked_name(path.as_posix())))
    for part in parts[:-1] if ending_of(path) in (*ENDINGS, ".txt") else parts:
        is_code = "-" in part and code_of(part)
        for word in [part] if is_code else _WORD.findall(part):
            yield re.sub("-r(?=[A-Z]{2})", "-", word).casefold()


def _in_language(files: list[_Marked], wanted: str | None) -> Iterator[tuple[str | None, Path]]:
    """Those that may be in a language, each with the code that it has."""
    for word, path in files:
        # Nearly any three letters are a code, so a rare one must be asked for, or stand apart.
        stands_apart = word in (*path.name.split(".")[1:], path.parent.name)
        code = standard_code(word) if word == wanted or stands_apart else None
        code = code or (code_of(word) if word else None)
        if not word or (code and not are_different(code, wanted)):
            yield code, path


def _of_one_folder(directions: list[Languages], wanted: Languages) -> list[Languages]:
    """Files without a code are the originals, or else of a language that no name shows."""
    for side in 0, 1:
        is_shown = wanted[side] and any(direction[side] for direction in directions)
        if is_shown or (side == 1 and not wanted[0]):
            directions = [direction for direction in directions if direction[side]]
    return directions


def _each_file_once(pairs: list[tuple[Path, Path]]) -> list[tuple[Path, Path]]:
    taken, kept = set[Path](), []
    # Of notes.md and notes.html, each gets the translation of its own kind.
    for pair in sorted(pairs, key=_differ_in_format):
        if taken.isdisjoint(pair):
            taken.update(pair)
            kept.append(pair)
    return sorted(kept)


def _differ_in_format(pair: tuple[Path, Path]) -> bool:
    return ENDINGS.get(ending_of(pair[0])) != ENDINGS.get(ending_of(pair[1]))
