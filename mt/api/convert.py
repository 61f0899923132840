"""Rewrites a treebank or a parallel corpus in another format, and says what is lost."""

import logging
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, get_args

from mt.corpus.reading import open_pairs
from mt.errors import TreemtError
from mt.formats.detect import (
    InputFile,
    LinkedFormat,
    OutputFormat,
    check_format,
    is_folder,
    open_input,
    read_linked_trees,
    write_linked_trees,
    write_trees,
)
from mt.formats.files.textfile import STANDARD_STREAM, FilePath, display_name, write_lines
from mt.formats.links import pharaoh
from mt.formats.losses import losses
from mt.formats.pairs import bitext, dtag
from mt.trees.links import Link
from mt.trees.raw_tree import TRACE_LABEL
from mt.trees.sentence import LinkedTrees, PhraseTree, Sentence, require_tree
from mt.trees.to_phrases import to_phrases

_SEPARATORS = {"tsv": bitext.TAB, "bars": bitext.BARS}
_ONE_SIDED: tuple[str, ...] = get_args(OutputFormat)
FORMATS = (*_ONE_SIDED, *get_args(LinkedFormat), *_SEPARATORS, "pharaoh")

_SIDES = "source", "target"
_NOT_READ = {
    "tiger": "lemmas, morphology, secondary edges and the file's head",
    "stockholm": "link types and authors, lemmas, morphology and secondary edges",
    "dtag": "secondary edges, coreference and markup",
}

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class _Pair:
    source: Sentence
    target: Sentence
    node_links: Iterable[Link] | None = None
    word_links: Iterable[Link] | None = None


def convert(
    source: FilePath,
    format: str,
    output: FilePath = STANDARD_STREAM,
    *,
    target: FilePath | None = None,
    links: FilePath | None = None,
    side: str | None = None,
    by_id: bool = False,
) -> None:
    """Write `source`, with its `target` and node `links` if it has any, in one of `FORMATS`.

    A parallel corpus in a format for one language is one `side`, or else a file for each.
    """
    check_format(format, FORMATS)
    if side not in (None, *_SIDES):
        raise TreemtError(f"there is no side {side!r}", "Choose source or target.")
    if side and format not in _ONE_SIDED:
        raise TreemtError(f"the format {format} is for both sides", "Leave out --side.")
    conversion = _Conversion(display_name(source), format, output)
    if target is not None or links is not None:
        pairs = open_pairs(source, target, links, by_id=by_id).pairs
        conversion.note_unread("stockholm" if links else "")
        conversion.write_pairs((_Pair(p.source, p.target, p.links) for p in pairs), side)
    elif _holds_dtag(source):
        conversion.note_unread("dtag")
        triples = dtag.read_sentence_pairs(source)
        conversion.write_pairs((_Pair(s, t, word_links=found) for s, t, found in triples), side)
    elif is_folder(source):
        conversion.note_unread("stockholm")
        conversion.write_pairs(map(_as_pair, read_linked_trees(source)), side)
    else:
        conversion.write_file(open_input(source), side)
    conversion.report()


def _holds_dtag(path: FilePath) -> bool:
    return any(Path(path).rglob("*.atag*")) if is_folder(path) else dtag.is_dtag(path)


def _as_pair(linked: LinkedTrees) -> _Pair:
    return _Pair(linked.source, linked.target, linked.links)


class _Conversion:
    def __init__(self, name: str, format: str, output: FilePath) -> None:
        self._name, self._format, self._output = name, format, output
        self._lost: Counter[str] = Counter()
        self._unread: set[str] = set()

    def note_unread(self, input_format: str) -> None:
        if input_format in _NOT_READ:
            self._unread.add(_NOT_READ[input_format])

    def report(self) -> None:
        for what in sorted(self._unread):
            log.warning("lost, where the input has them: %s", what)
        for what, count in self._lost.items():
            log.warning("lost in %d %s: %s", count, "sentences"[: 8 + (count > 1)], what)

    def write_file(self, file: InputFile, side: str | None) -> None:
        self.note_unread(file.format)
        if file.format in ("brackets", "dublin"):
            file = replace(file, lines=self._noting_traces(file.lines))
        if file.is_linked:
            self.write_pairs(map(_as_pair, file.linked_trees()), side)
        elif self._format in _ONE_SIDED and not side:
            self._write_side(file.sentences(), self._output)
        elif file.format == "text":
            self.write_pairs((_Pair(*pair) for pair in bitext.parse(file.lines, file.name)), side)
        else:
            raise TreemtError(
                "this is one side of a corpus, and both are needed", "Give --target too.", file.name
            )

    def _noting_traces(self, lines: Iterator[str]) -> Iterator[str]:
        for line in lines:
            if TRACE_LABEL in line:
                self._unread.add("traces and their indices")
            yield line

    def write_pairs(self, pairs: Iterator[_Pair], side: str | None) -> None:
        if self._format in get_args(LinkedFormat):
            format: Any = self._format
            write_linked_trees(map(self._linked, pairs), self._output, format)
        elif self._format == "pharaoh":
            write_lines(map(self._word_links, pairs), self._output)
        elif self._format in _SEPARATORS:
            write_lines(map(self._line, map(self._unlinked, pairs)), self._output)
        elif side:
            self._write_side((getattr(self._unlinked(pair), side) for pair in pairs), self._output)
        else:
            self._write_both_sides(pairs)

    def _write_both_sides(self, stream: Iterator[_Pair]) -> None:
        if self._output == STANDARD_STREAM:
            raise TreemtError(
                f"this is a parallel corpus, and the format {self._format} holds one language",
                "Choose one with --side, or give --output NAME to get a file for each.",
                self._name,
            )
        pairs = list(stream)
        whole = Path(self._output).name
        bare = Path(whole.removesuffix(".gz").removesuffix(".xz")).stem or "corpus"
        folder, ending = Path(self._output).parent, whole[len(bare) :]
        paths = [folder / f"{bare}.{side}{ending}" for side in _SIDES]
        for side, path in zip(_SIDES, paths, strict=True):
            self._write_side((getattr(pair, side) for pair in pairs), path)
        if any(pair.word_links is not None for pair in pairs):
            paths.append(folder / f"{bare}.links")
            write_lines(map(self._word_links, pairs), paths[-1])
        else:
            for pair in pairs:
                self._unlinked(pair)
        log.info("Wrote %s.", ", ".join(map(str, paths)))

    def _write_side(self, sentences: Iterable[Sentence], path: FilePath) -> None:
        format: Any = self._format
        write_trees((self._noted(sentence, format) for sentence in sentences), path, format)

    def _noted(self, sentence: Sentence, format: str) -> Sentence:
        if format != "text":
            require_tree(sentence, self._name)
        self._lost.update(dict.fromkeys(losses(sentence, format), 1))
        return sentence

    def _unlinked(self, pair: _Pair) -> _Pair:
        if pair.node_links or pair.word_links:
            self._lost["links"] += 1
        return pair

    def _line(self, pair: _Pair) -> str:
        source, target = self._noted(pair.source, "text"), self._noted(pair.target, "text")
        return bitext.render(source, target, _SEPARATORS[self._format])

    def _linked(self, pair: _Pair) -> LinkedTrees:
        format = "brackets" if self._format == "dublin" else "tiger"
        source, target = (to_phrases(self._noted(s, format)) for s in (pair.source, pair.target))
        links = pair.node_links
        if links is None:
            source_tags, target_tags = _tag_nodes(source), _tag_nodes(target)
            links = [(source_tags[s], target_tags[t]) for s, t in pair.word_links or ()]
        return LinkedTrees(source, target, tuple(links))

    def _word_links(self, pair: _Pair) -> str:
        if pair.word_links is not None:
            return pharaoh.render(pair.word_links)
        if pair.node_links is None:
            raise TreemtError(
                "the corpus has no links", "treemt align-words makes them.", self._name
            )
        source, target = to_phrases(pair.source), to_phrases(pair.target)
        spans = {(*source.span(s), *target.span(t)) for s, t in pair.node_links}
        lexical = [(s, t) for s, s_end, t, t_end in spans if s_end - s == t_end - t == 1]
        if len(lexical) < len(spans):
            self._lost["links of phrases longer than a word"] += 1
        return pharaoh.render(sorted(lexical))


def _tag_nodes(tree: PhraseTree) -> dict[int, int]:
    """For each word, the lowest node that starts with it."""
    return {start: node for node, start in enumerate(tree.starts)}
