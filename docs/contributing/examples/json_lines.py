"""An example of a format: a line of JSON for each pair, as {"source": "...", "target": "..."}."""

import json
from collections.abc import Iterable, Iterator

from mt.errors import TreemtError
from mt.formats.base import InputFile, PairFormat
from mt.formats.files import kinds
from mt.formats.files.textfile import FilePath
from mt.formats.head import Head
from mt.formats.outputs import write_lines
from mt.formats.sentences import plain
from mt.trees.pair import SentencePair


class JsonLines(PairFormat):
    """Both sides as text."""

    kind = kinds.JSON

    def detect(self, head: Head) -> bool:
        return head.first_line.startswith('{"source":')

    def read(self, file: InputFile) -> Iterator[SentencePair]:
        for number, line in enumerate(file.lines, 1):
            try:
                sides = [json.loads(line)[side] for side in ("source", "target")]
                source, target = (plain.parse_line(side, file.name, number) for side in sides)
            except (ValueError, KeyError, TypeError):
                remedy = 'Write {"source": "...", "target": "..."} on each line.'
                raise TreemtError("this is not a pair", remedy, file.name, number) from None
            yield SentencePair(source, target)

    def write(self, pairs: Iterable[SentencePair], path: FilePath) -> None:
        rows = ({"source": plain.render(p.source), "target": plain.render(p.target)} for p in pairs)
        write_lines((json.dumps(row, ensure_ascii=False) for row in rows), path, self.kind)

    def losses(self, pair: SentencePair) -> Iterator[str]:
        if pair.node_links or pair.word_links:
            yield "links"
        yield from plain.Text().losses_of_all(pair.source, pair.target)
