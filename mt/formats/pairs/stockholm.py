"""Stockholm TreeAligner XML: links between the nodes of two TIGER-XML files."""

import logging
import uuid
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from datetime import date
from itertools import product
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from mt.errors import TreemtError
from mt.formats.base import InputFile, PairFormat
from mt.formats.detect import open_input
from mt.formats.files import kinds
from mt.formats.files.textfile import STANDARD_STREAM, FilePath, is_folder
from mt.formats.files.xml_file import DECLARATION, attribute, elements, quoted, tag_of
from mt.formats.head import Head, unpacked_name
from mt.formats.outputs import open_output
from mt.formats.sentences import tiger
from mt.trees.continuous import VIRTUAL_ROOT, join_trees
from mt.trees.pair import SentencePair
from mt.trees.sentence import LinkedTrees

_SIDES = "source", "target"

log = logging.getLogger(__name__)


class _Entry(NamedTuple):
    """An <align> or <sen-align>, with the node IDs that it names in each treebank."""

    line: int
    links_nodes: bool
    ids: dict[str, list[str]]
    is_fuzzy: bool


@dataclass(frozen=True)
class Alignments:
    """The content of an alignment file, before its node IDs are looked up."""

    name: str
    #: The file name of each of the two treebanks, by its ID.
    treebanks: dict[str, str]
    entries: list[_Entry]

    def treebank_paths(self) -> list[Path]:
        """Find the two treebanks, starting from the folder of this file.

        Files often name a path on their author's machine, so the bare name is tried too.
        """
        folder = Path(self.name).parent
        paths = []
        for filename in self.treebanks.values():
            written = PureWindowsPath(filename)
            names = [written.as_posix(), *(written.name + end for end in ("", ".gz", ".xz"))]
            path = next((folder / name for name in names if _is_file(folder / name)), None)
            if path is None:
                raise TreemtError(
                    f"the treebank {filename!r} is not beside this file",
                    "Put it there, or give the treebanks as --source and --target "
                    "and this file as --links.",
                    self.name,
                )
            paths.append(path)
        return paths


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:
        return False


class Treebank:
    """The trees of a TIGER-XML file, with the sentence and the node of each ID."""

    def __init__(self, lines: Iterable[str], name: str) -> None:
        self.name = name
        self.sentences = list(tiger.parse_with_ids(lines, name))
        self.places: dict[str, tuple[int, int]] = {}
        for number, sentence in enumerate(self.sentences):
            for node_id, node in sentence.nodes.items():
                if self.places.setdefault(node_id, (number, node))[0] != number:
                    raise TreemtError(
                        f"two sentences have a node {node_id!r}, so links to it are ambiguous",
                        "Give each node of the file its own ID.",
                        name,
                    )
            # The editor puts a root of its own above every sentence.
            root = number, 0 if sentence.tree.words else -1
            self.places.setdefault(f"{sentence.tree.sentence_id}_{VIRTUAL_ROOT}", root)


def parse(lines: Iterable[str], name: str) -> Alignments:
    """Read an alignment file, and check that each link joins its two treebanks."""
    treebanks: dict[str, str] = {}
    entries = []
    for element in elements(lines, name, "treebank", "align", "sen-align"):
        if tag_of(element) == "treebank":
            treebanks[attribute(element, "id", name)] = attribute(element, "filename", name)
            continue
        ids = defaultdict(list)
        for node in element.iterchildren("{*}node"):
            ids[attribute(node, "treebank_id", name)].append(attribute(node, "node_id", name))
        is_fuzzy = element.get("type") == "fuzzy"
        entries.append(_Entry(element.sourceline, tag_of(element) == "align", ids, is_fuzzy))
    if len(treebanks) != 2:
        raise TreemtError(
            f"the file names {len(treebanks)} treebanks instead of 2",
            'Give each a <treebank id="..." filename="..."/>.',
            name,
        )
    for entry in entries:
        if entry.ids.keys() != treebanks.keys():
            raise TreemtError(
                "the link does not join the two treebanks",
                f"Give it a <node> with each treebank_id: {' and '.join(treebanks)}.",
                name,
                entry.line,
            )
    return Alignments(name, treebanks, entries)


def sides_of(alignments: Alignments, source: Treebank, target: Treebank) -> list[str]:
    """The IDs of the source and the target, told by their nodes or else by their file names."""

    def fit(order: list[str]) -> tuple[int, int]:
        nodes = names = 0
        for key, treebank in zip(order, (source, target), strict=True):
            nodes += sum(entry.ids[key][0] in treebank.places for entry in alignments.entries)
            stem = PureWindowsPath(alignments.treebanks[key]).name
            names += Path(treebank.name).name.startswith(stem)
        return nodes, names

    declared = list(alignments.treebanks)
    return max(declared, declared[::-1], key=fit)


def linked_trees(
    alignments: Alignments, source: Treebank, target: Treebank, sides: Sequence[str]
) -> Iterator[LinkedTrees]:
    """The pairs of trees, with their links as node numbers.

    Sentences that links connect form a pair. Several on a side are joined under one root.
    """
    counts: Counter[str] = Counter()
    partners: list[dict[int, set[int]]] = [defaultdict(set), defaultdict(set)]
    links = defaultdict(list)
    for entry in alignments.entries:
        sources = [_place(i, source, alignments.name, entry.line) for i in entry.ids[sides[0]]]
        targets = [_place(i, target, alignments.name, entry.line) for i in entry.ids[sides[1]]]
        for (s, s_node), (t, t_node) in product(sources, targets):
            partners[0][s].add(t)
            partners[1][t].add(s)
            if entry.links_nodes and min(s_node, t_node) >= 0:
                links[s].append((s_node, t, t_node, entry.is_fuzzy))
            elif entry.links_nodes:
                counts["links of discontinuous phrases left out"] += 1
    unpaired = len(source.sentences) + len(target.sentences) - sum(map(len, partners))
    counts["sentences without a partner left out"] = unpaired
    for own, other in _groups(*partners):
        if len(own) + len(other) > 2:
            counts["pairs that join several sentences"] += 1
        source_tree, source_roots = join_trees([source.sentences[s].tree for s in own])
        target_tree, target_roots = join_trees([target.sentences[t].tree for t in other])
        root_of = dict(zip(other, target_roots, strict=True))
        found = {
            (root + s_node, root_of[t] + t_node): is_fuzzy
            for s, root in zip(own, source_roots, strict=True)
            for s_node, t, t_node, is_fuzzy in links[s]
        }
        fuzzy = tuple(link for link, is_fuzzy in found.items() if is_fuzzy)
        yield LinkedTrees(source_tree, target_tree, tuple(found), fuzzy=fuzzy)
    if notes := "; ".join(f"{what}: {count}" for what, count in counts.items() if count > 0):
        log.warning("%s: %s", alignments.name, notes)


def _place(node_id: str, treebank: Treebank, name: str, line: int) -> tuple[int, int]:
    if node_id not in treebank.places:
        raise TreemtError(
            f"the link names the node {node_id!r}, which {treebank.name} doesn't have",
            "Use the treebanks that the links were made for.",
            name,
            line,
        )
    return treebank.places[node_id]


def _groups(
    targets_of: dict[int, set[int]], sources_of: dict[int, set[int]]
) -> Iterator[tuple[list[int], list[int]]]:
    """The connected groups of sentences, in the order of the source."""
    seen: set[int] = set()
    for first in sorted(targets_of):
        if first in seen:
            continue
        seen.add(first)
        sources, targets = [first], set[int]()
        for source in sources:
            for target in targets_of[source] - targets:
                targets.add(target)
                sources += sources_of[target] - seen
                seen |= sources_of[target]
        yield sorted(sources), sorted(targets)


def write(pairs: Iterable[LinkedTrees], path: FilePath) -> None:
    """Write NAME.xml, and beside it the treebanks NAME.source.xml and NAME.target.xml."""
    if path == STANDARD_STREAM or (Path(path).exists() and not Path(path).is_file()):
        raise TreemtError(
            "the Stockholm format is three files, so it needs a file name",
            "Give one that ends in .xml to --output.",
        )
    pairs = list(pairs)
    stem = unpacked_name(Path(path).name).removesuffix(".xml")
    names = [f"{stem}.{side}.xml" for side in _SIDES]
    files = {path: _render(pairs, names)}
    for side, name in zip(_SIDES, names, strict=True):
        files[Path(path).with_name(name)] = tiger.render([getattr(p, side) for p in pairs], side)
    with ExitStack() as stack:  # none replaces an earlier file until all are written
        for destination, lines in files.items():
            kind = kinds.STOCKHOLM if destination == path else kinds.TIGER
            stream = stack.enter_context(open_output(destination, kind))
            stream.writelines(line + "\n" for line in lines)
            stream.flush()


def _render(pairs: list[LinkedTrees], filenames: list[str]) -> Iterator[str]:
    # The editor indexes a project by this, so it differs between corpora but not between runs.
    identity = uuid.uuid5(uuid.NAMESPACE_OID, repr([filenames, *pairs]))
    yield from (DECLARATION, '<treealign subversion="3" version="2">', "<head>")
    yield "<alignment-metadata>"
    yield from ("<author>treemt</author>", f"<date>{date.today()}</date>")
    yield from ("<description/>", "<history/>", "<license>None</license>", "<revision>1</revision>")
    yield f"<size>{sum(len(pair.links) for pair in pairs)}</size>"
    yield from (f"<uuid>{identity}</uuid>", "</alignment-metadata>", "<treebanks>")
    for side, filename in zip(_SIDES, filenames, strict=True):
        yield f'<treebank id="{side}" language="und" filename={quoted(filename)}/>'
    yield from ("</treebanks>", "<alignment-features>")
    yield '<alignment-feature color="#33e533" name="good">Exact alignment</alignment-feature>'
    yield '<alignment-feature color="#e53333" name="fuzzy">Fuzzy alignment</alignment-feature>'
    yield from ("</alignment-features>", "<consistency-checks/>", "<settings>")
    yield '<display-options><top-treebank treebank-id=""/></display-options>'
    yield from ('<auto-align active="False"/>', "</settings>", "</head>", "<alignments>")
    for number, pair in enumerate(pairs, 1):
        root = f"s{number}_{VIRTUAL_ROOT}"
        yield from ("<sen-align>", *_render_nodes(root, root), "</sen-align>")
        source_ids = tiger.node_ids(pair.source, number)
        target_ids = tiger.node_ids(pair.target, number)
        for source, target in pair.links:
            kind = "fuzzy" if (source, target) in pair.fuzzy else "good"
            yield f'<align type="{kind}" last_change="{date.today()}" author="treemt">'
            yield from (*_render_nodes(source_ids[source], target_ids[target]), "</align>")
    yield from ("</alignments>", "</treealign>")


def _render_nodes(*ids: str) -> Iterator[str]:
    for side, node_id in zip(_SIDES, ids, strict=True):
        yield f'<node treebank_id="{side}" node_id="{node_id}"/>'


class Stockholm(PairFormat):
    """A file of the Stockholm TreeAligner with the treebanks that it names, or a folder of such."""

    kind = kinds.STOCKHOLM
    holds_trees = True
    links = "nodes"
    not_read = "the authors of links, lemmas, morphology and secondary edges"

    def detect(self, head: Head) -> bool:
        return head.xml_root("treealign")

    def detect_path(self, path: FilePath) -> bool:
        return is_folder(path) and any(_files_in(path))

    def read(self, file: InputFile) -> Iterator[SentencePair]:
        files = map(open_input, _files_in(file.path)) if is_folder(file.path) else [file]
        return (pair for each in files for pair in read_linked(each))

    def write(self, pairs: Iterable[SentencePair], path: FilePath) -> None:
        write((pair.linked_trees() for pair in pairs), path)

    def losses(self, pair: SentencePair) -> Iterator[str]:
        return tiger.Tiger().losses_of_all(pair.source, pair.target)


def is_stockholm(path: FilePath) -> bool:
    """Whether this is a Stockholm file. A pipe is not looked at, since that would use it up."""
    is_file = path != STANDARD_STREAM and _is_file(Path(path))
    return is_file and isinstance(open_input(path).format, Stockholm)


def _files_in(folder: FilePath) -> Iterator[Path]:
    return filter(is_stockholm, sorted(Path(folder).glob("[!.]*.[xX][mM][lL]*")))


def read_linked(
    file: InputFile, treebanks: tuple[FilePath, FilePath] | None = None
) -> Iterator[SentencePair]:
    """The pairs of one file. `treebanks` are a source and a target to use instead of its own."""
    alignments = parse(file.lines, file.name)
    source, target = map(_read_treebank, treebanks or alignments.treebank_paths())
    sides = sides_of(alignments, source, target) if treebanks else list(alignments.treebanks)
    yield from map(SentencePair.of, linked_trees(alignments, source, target, sides))


def _read_treebank(path: FilePath) -> Treebank:
    file = open_input(path)
    if not isinstance(file.format, tiger.Tiger):
        raise TreemtError(
            "this is not TIGER-XML, which Stockholm links refer to",
            "Give the treebank that the links were made for.",
            file.name,
        )
    return Treebank(file.lines, file.name)
