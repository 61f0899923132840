"""TMX, in which translation memories are exchanged: units with a segment in each language."""

import logging
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from mt.errors import TreemtError
from mt.formats.base import InputFile, PairFormat
from mt.formats.catalogs.inline import text_of
from mt.formats.files import kinds, xml_file
from mt.formats.files.textfile import FilePath
from mt.formats.head import Head
from mt.formats.language_names import any_code_of, code_of, spelled_alike
from mt.formats.languages import (
    ANY_LANGUAGES,
    CHOOSE,
    Languages,
    UnclearSidesError,
    closeness,
    not_found,
)
from mt.formats.outputs import write_lines
from mt.formats.pairs.text_pairs import is_empty_with_ending, losses_as_text, text_pair
from mt.formats.sentences import plain
from mt.trees.pair import SentencePair

_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_LANGUAGE_TAG = re.compile(r"[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8})*")
_UNITS_SEARCHED = 1000

log = logging.getLogger(__name__)


class _Unit(NamedTuple):
    line: int
    #: The language that the unit or the header calls the source. It may be ``*all*``.
    original: str
    #: The text in each language.
    texts: dict[str, str]


class Tmx(PairFormat):
    """Two languages of a translation memory, read a unit at a time."""

    kind = kinds.TMX
    not_read = "notes, properties, dates and further languages"

    def __init__(self, languages: Languages = ANY_LANGUAGES) -> None:
        self._languages = languages

    def detect(self, head: Head) -> bool:
        return head.xml_root("tmx") or is_empty_with_ending(head, ".tmx")

    def read(self, file: InputFile) -> Iterator[SentencePair]:
        units = _units(file)
        first = list(islice(units, _UNITS_SEARCHED))
        if not first:
            raise TreemtError("the memory has no <tu>", "Export it with its units.", file.name)
        source, target = _languages_to_read(first, file)
        languages = any_code_of(source), any_code_of(target)
        present: dict[str, None] = {}
        read = left_out = 0
        for unit in chain(first, units):
            if not present.keys() >= unit.texts.keys():
                present |= dict.fromkeys(unit.texts)
                # A language that first appears late makes the choice as doubtful as any other.
                if not file.languages[1] and _others(present, source, target):
                    raise _ambiguous(present, file.name, unit.line)
            sides = _text_in(unit, source, target, file), _text_in(unit, target, source, file)
            if all(side.strip() for side in sides):
                read += 1
                yield text_pair(*sides, file.name, unit.line, languages)
            else:
                left_out += 1
        if not read:
            raise not_found((source, target), present, file.name)
        if left_out:
            log.info("%s: units left out for lack of a side: %d.", file.name, left_out)

    def naming(self, languages: Languages) -> "Tmx":
        return Tmx(languages)

    def write(self, pairs: Iterable[SentencePair], path: FilePath) -> None:
        source, target = map(_tag_to_write, self._languages)
        if source.lower() == target.lower():
            raise TreemtError(f"both sides would be called {source}", "Give two different codes.")
        write_lines(_render(pairs, source, target), path, self.kind)

    def losses(self, pair: SentencePair) -> Iterator[str]:
        return losses_as_text(pair)


def _units(file: InputFile) -> Iterator[_Unit]:
    original = ""
    for element in xml_file.elements(file.lines, file.name, "header", "tu"):
        if xml_file.tag_of(element) == "header":
            original = element.get("srclang", "")
            continue
        texts: dict[str, str] = {}
        for variant in element.iterchildren("{*}tuv"):
            # Before version 1.3, the attribute was lang.
            language = spelled_alike(variant.get(_XML_LANG) or variant.get("lang", ""))
            if not language:
                remedy = 'Add xml:lang="..." with the code of its language.'
                raise TreemtError("<tuv> names no language", remedy, file.name, variant.sourceline)
            segment = next(variant.iterchildren("{*}seg"), None)
            texts.setdefault(language, "" if segment is None else text_of(segment))
        yield _Unit(element.sourceline, element.get("srclang", original), texts)


def _languages_to_read(units: list[_Unit], file: InputFile) -> tuple[str, str]:
    """Those that were asked for, and for the rest the only ones that the first units leave."""
    source, target = file.languages
    if source and target:
        return source, target
    present = list(dict.fromkeys(language for unit in units for language in unit.texts))
    others = _others(present, source, target)
    if (source or target) and others == present:
        raise not_found(file.languages, present, file.name)
    if not others or len(present) < 2:
        raise TreemtError(
            f"there is no second language beside {', '.join(present) or 'empty units'}",
            "Export the memory with both languages, or choose each by its full code.",
            file.name,
        )
    if not source:
        originals = [other for other in others if closeness(units[0].original, other)]
        if target and len(originals or others) > 1:
            raise _ambiguous(present, file.name)
        source = max(others, key=lambda other: closeness(units[0].original, other))
        others.remove(source)
    if not target and len(others) > 1:
        raise _ambiguous(present, file.name)
    return source, target or others[0]


def _others(present: Iterable[str], *chosen: str | None) -> list[str]:
    """The languages that are none of the chosen ones, nor varieties of them."""
    return [name for name in present if all(closeness(code, name) < 2 for code in chosen)]


def _text_in(unit: _Unit, language: str, other_side: str, file: InputFile) -> str:
    scores = {
        name: score
        for name in unit.texts
        if (score := closeness(language, name)) > closeness(other_side, name)
    }
    best = [name for name, score in scores.items() if score == max(scores.values())]
    if len(best) > 1:
        cause = f"{language!r} could be {' or '.join(best)}"
        raise TreemtError(cause, "Choose one by its full code.", file.name, unit.line)
    return unit.texts[best[0]] if best else ""


def _ambiguous(present: Iterable[str], name: str, line: int | None = None) -> TreemtError:
    cause = f"the memory has the languages {', '.join(present)}"
    return UnclearSidesError(cause, CHOOSE, name, line)


def _tag_to_write(language: str | None) -> str:
    tag = (language or "").replace("_", "-")
    if not _LANGUAGE_TAG.fullmatch(tag):
        tag = code_of(tag) or ""
    if not tag:
        raise TreemtError(
            "TMX needs the code of each language",
            "Give --source-language and --target-language, as in en and fr-CA.",
        )
    return tag


def _render(pairs: Iterable[SentencePair], source: str, target: str) -> Iterator[str]:
    from importlib.metadata import version

    yield xml_file.DECLARATION
    yield '<tmx version="1.4">'
    yield (
        f'  <header creationtool="treemt" creationtoolversion="{version("treemt")}" o-tmf="treemt"'
        f' segtype="sentence" adminlang="en" srclang="{source}" datatype="plaintext"/>'
    )
    yield "  <body>"
    for pair in pairs:
        yield "    <tu>"
        if pair.confidence is not None:
            yield f'      <prop type="x-confidence">{pair.confidence}</prop>'
        for language, sentence in (source, pair.source), (target, pair.target):
            text = xml_file.escaped(plain.render(sentence))
            yield f'      <tuv xml:lang="{language}"><seg>{text}</seg></tuv>'
        yield "    </tu>"
    yield "  </body>"
    yield "</tmx>"
