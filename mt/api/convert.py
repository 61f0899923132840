"""Rewrites a treebank or a parallel corpus in another format, and says what is lost."""

import logging
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from mt.corpus.reading import open_pairs, pairs_in
from mt.errors import TreemtError
from mt.formats import FORMATS, ONLY_READ
from mt.formats.base import Format, InputFile, PairFormat, SentenceFormat
from mt.formats.detect import format_named, open_input
from mt.formats.files.textfile import STANDARD_STREAM, FilePath, display_name
from mt.formats.head import unpacked_name
from mt.formats.languages import ANY_LANGUAGES, Languages
from mt.formats.links.pharaoh import Pharaoh
from mt.formats.outputs import check_outputs
from mt.formats.pairs.dublin import Dublin
from mt.formats.pairs.stockholm import Stockholm
from mt.formats.sentences.brackets import Brackets
from mt.formats.sentences.plain import Text
from mt.trees.pair import SentencePair
from mt.trees.raw_tree import TRACE_LABEL
from mt.trees.sentence import Sentence, require_tree

_SIDES = "source", "target"

log = logging.getLogger(__name__)


def convert(
    source: FilePath,
    format: str,
    output: FilePath = STANDARD_STREAM,
    *,
    target: FilePath | None = None,
    links: FilePath | None = None,
    side: str | None = None,
    by_id: bool = False,
    languages: Languages = ANY_LANGUAGES,
) -> None:
    """Write `source`, with its `target` and node `links` if it has any, in another format.

    A parallel corpus in a format for one language is one `side`, or else a file for each.
    `languages` choose the sides in a file that names them, and are the codes that TMX is given.
    """
    chosen = format_named(format, Format)
    if format in ONLY_READ:
        written = ", ".join(name for name in FORMATS if name not in ONLY_READ)
        raise TreemtError(f"the format {format} can only be read", f"Choose from {written}.")
    if side not in (None, *_SIDES):
        raise TreemtError(f"there is no side {side!r}", "Choose source or target.")
    if side and isinstance(chosen, PairFormat):
        raise TreemtError(f"the format {format} is for both sides", "Leave out --side.")
    if isinstance(chosen, PairFormat):
        chosen = chosen.naming(languages)
    conversion = _Conversion(display_name(source), format, output)
    if target is None and links is None:
        conversion.write_file(open_input(source), chosen, side, languages)
    else:
        if links:
            conversion.unread.add(Stockholm.not_read)
        stream = open_pairs(source, target, links, by_id=by_id, languages=languages)
        conversion.write_pairs(stream.pairs, chosen, side)
    conversion.report()


class _Conversion:
    """Writes sentences or pairs, and counts what is lost on the way."""

    def __init__(self, name: str, format_name: str, output: FilePath) -> None:
        self._name, self._format_name, self._output = name, format_name, output
        self._lost: Counter[str] = Counter()
        self.unread: set[str] = set()

    def report(self) -> None:
        for what in sorted(filter(None, self.unread)):
            log.warning("lost, where the input has them: %s", what)
        for what, count in self._lost.items():
            log.warning("lost in %d %s: %s", count, "sentences" if count > 1 else "sentence", what)

    def write_file(
        self, file: InputFile, format: Format, side: str | None, languages: Languages
    ) -> None:
        self.unread.add(file.format.not_read)
        if isinstance(file.format, Brackets | Dublin):
            file = replace(file, lines=self._noting_traces(file.lines))
        has_pairs = isinstance(file.format, PairFormat)
        if isinstance(format, SentenceFormat) and not (has_pairs or side):
            self._write_side(file.sentences(), format, self._output)
        elif has_pairs or isinstance(file.format, Text):
            self.write_pairs(pairs_in(file, languages), format, side)
        else:
            raise TreemtError(
                "this is one side of a corpus, and both are needed", "Give --target too.", file.name
            )

    def write_pairs(self, pairs: Iterable[SentencePair], format: Format, side: str | None) -> None:
        if isinstance(format, PairFormat):
            format.write((self._checked_pair(pair, format) for pair in pairs), self._output)
            return
        assert isinstance(format, SentenceFormat)
        if side:
            sentences = (getattr(self._without_links(pair), side) for pair in pairs)
            self._write_side(sentences, format, self._output)
        else:
            self._write_both_sides(pairs, format)

    def _noting_traces(self, lines: Iterator[str]) -> Iterator[str]:
        for line in lines:
            if TRACE_LABEL in line:
                self.unread.add("traces and their indices")
            yield line

    def _write_both_sides(self, stream: Iterable[SentencePair], format: SentenceFormat) -> None:
        if self._output == STANDARD_STREAM:
            raise TreemtError(
                f"this is a parallel corpus, and the format {self._format_name} holds one language",
                "Choose one with --side, or give --output NAME to get a file for each.",
                self._name,
            )
        pairs = list(stream)
        whole = Path(self._output).name
        bare = Path(unpacked_name(whole)).stem or "corpus"
        folder, ending = Path(self._output).parent, whole[len(bare) :]
        paths = [folder / f"{bare}.{side}{ending}" for side in _SIDES]
        has_links = any(pair.word_links is not None for pair in pairs)
        links = folder / f"{bare}.links" if has_links else None
        check_outputs(*((path, format.kind) for path in paths), (links, Pharaoh.kind))
        for side, path in zip(_SIDES, paths, strict=True):
            self._write_side((getattr(pair, side) for pair in pairs), format, path)
        if links:
            paths.append(links)
            Pharaoh().write(pairs, links)
        else:
            for pair in pairs:
                self._without_links(pair)
        log.info("Wrote %s.", ", ".join(map(str, paths)))

    def _write_side(
        self, sentences: Iterable[Sentence], format: SentenceFormat, path: FilePath
    ) -> None:
        format.write((self._checked(sentence, format) for sentence in sentences), path)

    def _checked(self, sentence: Sentence, format: SentenceFormat) -> Sentence:
        if format.holds_trees:
            require_tree(sentence, self._name)
        self._lost.update(format.losses_of_all(sentence))
        return sentence

    def _checked_pair(self, pair: SentencePair, format: PairFormat) -> SentencePair:
        if format.holds_trees:
            require_tree(pair.source, self._name)
            require_tree(pair.target, self._name)
        self._lost.update(format.losses(pair))
        return pair

    def _without_links(self, pair: SentencePair) -> SentencePair:
        if pair.node_links or pair.word_links:
            self._lost["links"] += 1
        return pair
