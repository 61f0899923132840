"""DTAG, the format of the Copenhagen treebanks: texts in .tag files, word links in .atag files.

The files look like XML but are not well-formed. A word is known by its line number from 0,
markup lines included, and names its head by an offset in lines.
"""

import logging
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from mt.errors import TreemtError
from mt.formats.base import InputFile, PairFormat
from mt.formats.files.textfile import FilePath, display_name, is_folder, read_lines
from mt.trees.links import Link
from mt.trees.pair import SentencePair
from mt.trees.sentence import DependencyTree, dependents_of, top_down

_SUFFIXES = (".atag", ".atag.gz", ".atag.xz")
_ELEMENT = re.compile(r"\s*<(/?\w+)")
_ATTRIBUTE = re.compile(r"""(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_WORD = re.compile(r"""\s*<W((?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*>(.*)</W>\s*""")
_EDGE = re.compile(r"\s*([+-]?\d{1,9}):(.*)")
_POSITION = re.compile(r"([a-z])(\d{1,9})")
# DTAG writes its own separators as bare hexadecimal, as in &3a; for a colon.
_ESCAPE = re.compile(r"&(amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6}|[2-7][\da-f]);")
_NAMED = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}

log = logging.getLogger(__name__)


@dataclass(slots=True)
class _Word:
    form: str
    lemma: str
    tag: str
    sentence: int
    #: The line of the head, or -1.
    head: int
    relation: str


@dataclass(frozen=True)
class _Text:
    path: Path
    words: dict[int, _Word]
    line_count: int


class Dtag(PairFormat):
    """An .atag file with the two texts that it names, or a folder with such files below it."""

    holds_trees = True
    links = "words"
    not_read = "secondary edges, coreference and markup"

    def detect_path(self, path: FilePath) -> bool:
        return bool(_files_in(path)) if is_folder(path) else str(path).lower().endswith(_SUFFIXES)

    def read(self, file: InputFile) -> Iterator[SentencePair]:
        return read_pairs(file.path)


def _files_in(folder: FilePath) -> list[FilePath]:
    found = sorted(Path(folder).rglob("[!.]*"))
    return [file for file in found if file.name.lower().endswith(_SUFFIXES)]


def read_pairs(path: FilePath) -> Iterator[SentencePair]:
    """The trees and word links of an .atag file, or of all those in and below a folder.

    A pair is the smallest group of sentences that no link or dependency leaves. A side may be
    empty.
    """
    files = _files_in(path) if is_folder(path) else [path]
    problems: Counter[str] = Counter()
    for file in files:
        yield from _group_sentences(display_name(file), *_read_alignment(file, problems))
    for problem, count in problems.items():
        log.warning("%s: %s: %d", display_name(path), problem, count)


def _unescape(text: str) -> str:
    def character(escape: re.Match[str]) -> str:
        name = escape[1]
        if name in _NAMED:
            return _NAMED[name]
        is_decimal = name[0] == "#" and name[1] != "x"
        code = int(name[1:]) if is_decimal else int(name.lstrip("#x"), 16)
        return chr(code) if code <= sys.maxunicode and chr(code).isprintable() else escape[0]

    return _ESCAPE.sub(character, text) if "&" in text else text


@lru_cache(maxsize=50_000)
def _cell(text: str) -> str:
    return " ".join(_unescape(text).split()) or "_"


def _attributes(text: str) -> dict[str, str]:
    return {key: double or single for key, double, single in _ATTRIBUTE.findall(text)}


def _element(line: str) -> str:
    return opening[1] if (opening := _ELEMENT.match(line)) else ""


def _read_text(path: Path, problems: Counter[str]) -> _Text:
    words: dict[int, _Word] = {}
    sentence, position, starts_sentence = 0, -1, True
    for position, line in enumerate(read_lines(path)):
        element = _element(line)
        if element == "W":
            if starts_sentence:
                sentence += 1
            starts_sentence = False
            words[position] = _parse_word(line, position, sentence, path)
        elif element in ("s", "/s"):
            starts_sentence = True
    if not words:
        raise TreemtError("the file has no <W> line", "Name a DTAG .tag file in alignFile.", path)
    for word in words.values():
        if word.relation != "root" and word.head not in words:
            problems["words made roots because their head is not a word"] += 1
            word.head, word.relation = -1, "root"
    while (looped := _word_on_cycle(words)) is not None:
        problems["words made roots to break a cycle"] += 1
        looped.head, looped.relation = -1, "root"
    return _Text(path, words, position + 1)


def _parse_word(line: str, position: int, sentence: int, path: Path) -> _Word:
    if not (match := _WORD.fullmatch(line)):
        remedy = 'Give each word one line, as in <W in="1:subj" out="">They</W>.'
        raise TreemtError("this is not a whole word", remedy, path, position + 1)
    attributes = _attributes(match[1])
    try:
        offset, relation = _primary_edge(attributes.get("in", ""))
    except ValueError as error:
        remedy = "Write the offset of the head in lines and the role, as in -2:dobj."
        raise TreemtError(f"{error} is not a dependency", remedy, path, position + 1) from None
    head = -1 if offset is None else position + offset
    tag = _unescape(attributes.get("tag") or attributes.get("msd", ""))  # escaped twice
    lemma = _unescape(attributes.get("lemma", ""))
    return _Word(_cell(match[2]), _cell(lemma), _cell(tag), sentence, head, relation)


@lru_cache(maxsize=50_000)
def _primary_edge(incoming: str) -> tuple[int | None, str]:
    """The offset and role of the edge that is neither secondary, as [subj] is, nor coreference."""
    edges: list[tuple[int | None, str]] = []
    for text in filter(str.strip, incoming.split("|")):
        if not (edge := _EDGE.fullmatch(text)):
            raise ValueError(repr(text))
        relation = _cell(edge[2])
        if relation != "ref" and not relation.startswith("["):
            edges.append((int(edge[1]), relation))
    # A role that ends in # belongs to a punctuation mark written as part of the word.
    return min(edges, key=lambda edge: edge[1].endswith("#"), default=(None, "root"))


def _word_on_cycle(words: dict[int, _Word]) -> _Word | None:
    heads = _heads(words, list(words))
    unreached = set(range(len(heads))).difference(top_down(dependents_of(heads)))
    if not unreached:
        return None
    index = min(unreached)
    for _ in unreached:
        index = heads[index]
    return list(words.values())[index]


def _heads(words: dict[int, _Word], lines: list[int]) -> tuple[int, ...]:
    index_of = {line: index for index, line in enumerate(lines)}
    return tuple(index_of.get(words[line].head, -1) for line in lines)


def _read_alignment(path: FilePath, problems: Counter[str]) -> tuple[_Text, _Text, set[Link]]:
    """The two texts, and the links between their words as pairs of lines."""
    name = display_name(path)
    texts: dict[str, _Text] = {}
    rows = []
    for number, line in enumerate(read_lines(path), 1):
        element = _element(line)
        if element not in ("align", "alignFile"):
            continue
        attributes = _attributes(line)
        for key in ("in", "out") if element == "align" else ("key", "href"):
            if key not in attributes:
                remedy = "Keep each element on one line, with its values in quotes."
                raise TreemtError(f"this <{element}> has no {key}", remedy, name, number)
        if element == "align":
            if not all(attributes.get(sign) in ("<s>", "</s>") for sign in ("insign", "outsign")):
                rows.append((number, attributes))
            continue
        file = Path(path).parent / _unescape(attributes["href"]).replace("\\", "/")
        if not file.is_file():
            remedy = "Give href as a path from the folder of the .atag file."
            raise TreemtError(f"the text {file} is not there", remedy, name, number)
        texts[attributes["key"]] = _read_text(file, problems)
    if len(texts) != 2:
        remedy = "Give a DTAG .atag file, which has an <alignFile> line for each of two texts."
        raise TreemtError(f"the file names {len(texts)} texts instead of 2", remedy, name)

    source_key, target_key = sorted(texts)
    links: set[Link] = set()
    for number, attributes in rows:
        lines = _linked_lines(f"{attributes['out']} {attributes['in']}", texts, name, number)
        links.update((s, t) for s in lines[source_key] for t in lines[target_key])
    _check_signs(rows, texts, name)
    return texts[source_key], texts[target_key], links


def _linked_lines(
    positions: str, texts: dict[str, _Text], name: str, number: int
) -> dict[str, list[int]]:
    """For each text, the words among the positions. Markup lines can be linked too."""
    lines: dict[str, list[int]] = {key: [] for key in texts}
    for text in positions.split():
        position = _POSITION.fullmatch(text)
        if not position or position[1] not in texts:
            remedy = "Write the key of a text and a line number from 0, as in a12."
            raise TreemtError(f"{text!r} is not a position", remedy, name, number)
        key, line = position[1], int(position[2])
        if line >= texts[key].line_count:
            remedy = "Check that the links were made for this version of the text."
            raise TreemtError(f"{text} is past the end of {texts[key].path}", remedy, name, number)
        if line in texts[key].words:
            lines[key].append(line)
    return lines


def _check_signs(
    rows: list[tuple[int, dict[str, str]]], texts: dict[str, _Text], name: str
) -> None:
    """Links repeat their words, which shows when lines of a text were added or taken out."""
    for end in ("out", "in"):
        checked, wrong = 0, []
        for number, attributes in rows:
            position = _POSITION.fullmatch(attributes[end])
            sign = attributes.get(end + "sign", "")
            if position and sign.isalpha():
                checked += 1
                text = texts[position[1]]
                word = text.words.get(int(position[2]))
                if word is None or word.form != sign:
                    wrong.append((number, f"{position[0]} in {text.path.name} is not {sign!r}"))
        if 10 * len(wrong) > checked:  # over a tenth
            first_line, first_mismatch = wrong[0]
            log.warning(
                "%s:%d: %s, and %d of %d links miss their words like this. "
                "Were lines of the text added or taken out after it was aligned?",
                name,
                first_line,
                first_mismatch,
                len(wrong),
                checked,
            )


def _group_sentences(
    name: str, source: _Text, target: _Text, links: set[Link]
) -> Iterator[SentencePair]:
    # Source sentences count up from 1 and target sentences down from -1.
    neighbours: dict[int, set[int]] = defaultdict(set)
    lines: dict[int, list[int]] = defaultdict(list)
    links_of: dict[int, list[Link]] = defaultdict(list)

    def join(first: int, second: int) -> None:
        neighbours[first].add(second)
        neighbours[second].add(first)

    for sign, text in ((1, source), (-1, target)):
        for line, word in text.words.items():
            lines[sign * word.sentence].append(line)
            join(sign * word.sentence, sign * text.words.get(word.head, word).sentence)
    for s, t in sorted(links):
        join(source.words[s].sentence, -target.words[t].sentence)
        links_of[source.words[s].sentence].append((s, t))

    groups: list[list[int]] = []
    seen: set[int] = set()
    for first in lines:
        if first not in seen:
            group = [first]
            seen.add(first)
            for sentence in group:
                group += neighbours[sentence] - seen
                seen |= neighbours[sentence]
            # A target sentence with no source goes after the one before it in its text.
            before = (i + 1 for i, other in enumerate(groups) if first + 1 in other)
            groups.insert(len(groups) if first > 0 else next(before, 0), sorted(group, key=abs))

    stem = Path(name).name.partition(".")[0]
    for number, group in enumerate(groups, 1):
        sources = [line for sentence in group if sentence > 0 for line in lines[sentence]]
        targets = [line for sentence in group if sentence < 0 for line in lines[sentence]]
        found = [link for sentence in group for link in links_of[sentence]]
        yield SentencePair(
            _tree(source, sources, f"{stem}-{number}"),
            _tree(target, targets, f"{stem}-{number}"),
            word_links=[(sources.index(s), targets.index(t)) for s, t in found],
            file=name,
            number=number,
        )


def _tree(text: _Text, lines: list[int], identifier: str) -> DependencyTree:
    words = [text.words[line] for line in lines]
    comments = [f"# sent_id = {identifier}"]
    if lines:
        comments.append(f"# origin = {text.path.name}:{lines[0] + 1}")
    blank = ("_",) * len(words)
    return DependencyTree(
        words=tuple(word.form for word in words),
        lemmas=tuple(word.lemma for word in words),
        upos=blank,
        xpos=tuple(word.tag for word in words),
        features=blank,
        heads=_heads(text.words, lines),
        relations=tuple(word.relation for word in words),
        enhanced=blank,
        misc=blank,
        comments=tuple(comments),
    )
