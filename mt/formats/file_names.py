"""The languages that the names of a corpus's files show."""

import re
from pathlib import Path

from mt.formats.files.textfile import FilePath
from mt.formats.language_names import COMMON_WORDS, code_of
from mt.formats.languages import ANY_LANGUAGES, Languages, as_code

_DIRECTION = re.compile(r"(?<![^._-])([a-z]{2})[-_]([a-z]{2})(?![^._-])")


def languages_of_two_files(source: FilePath, target: FilePath) -> Languages:
    """The codes in which two names first differ, as train.de and train.hsb do."""
    for separator in "[._]", "[._-]":  # a hyphen may be part of a code, as in pt-BR
        names = (re.split(separator, Path(path).name) for path in (source, target))
        differing = (each for each in enumerate(zip(*names, strict=False)) if len(set(each[1])) > 1)
        place, parts = next(differing, (0, ("", "")))
        codes = as_code(parts[0]), as_code(parts[1])
        # Nearly any three letters are a code, so bar.txt and baz.txt are not taken for any.
        if all(codes) and (place > 0 or any(map(_is_surely_a_language, parts))):
            return codes
    return ANY_LANGUAGES


def languages_of_one_file(path: FilePath) -> Languages:
    """The direction in a name such as news.en-fr.tsv, or the target of fr.po or app.fr.po."""
    name = Path(path).name
    if name.endswith((".po", ".mo")):
        last = name.split(".")[-2]
        return None, code_of(last) if _is_surely_a_language(last) else None
    found = _DIRECTION.search(name)
    if not (found and all(map(code_of, codes := found.groups()))):
        return ANY_LANGUAGES
    is_direction = any(map(_is_surely_a_language, codes)) and not _is_one_locale(*codes)
    return (found[1], found[2]) if is_direction else ANY_LANGUAGES


def _is_surely_a_language(part: str) -> bool:
    # "id" is Indonesian too.
    return part.lower() not in {*COMMON_WORDS, "id"} and bool(code_of(part))


def _is_one_locale(language: str, country: str) -> bool:
    """Whether the two are rather a language and a country that speaks it, as in pt-br."""
    from babel.languages import get_official_languages

    return language in get_official_languages(country, de_facto=True)
