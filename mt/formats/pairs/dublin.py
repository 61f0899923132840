"""Linked trees: a source tree, a target tree, a line of node numbers in pairs, an empty line."""

from collections.abc import Iterable, Iterator

from mt.errors import TreemtError
from mt.formats.base import InputFile, PairFormat
from mt.formats.files import kinds
from mt.formats.files.textfile import FilePath
from mt.formats.head import Head
from mt.formats.outputs import write_lines
from mt.formats.sentences import brackets
from mt.formats.sentences.bracket_detection import bracketed_format
from mt.trees.pair import SentencePair
from mt.trees.sentence import LinkedTrees, PhraseTree

_LAYOUT = "Give each pair as a source tree, a target tree and its links, each on one line."


def parse(lines: Iterable[str], name: str) -> Iterator[LinkedTrees]:
    """Read pairs of linked trees. Links to traces are left out."""
    block: list[tuple[int, str]] = []
    for number, line in enumerate(lines, 1):
        line = line.strip(" \t")
        if block and (not line or (len(block) >= 2 and line.startswith("("))):
            yield _parse_pair(block, name)
            block = []
        if line:
            block.append((number, line))
    if block:
        yield _parse_pair(block, name)


def _parse_pair(block: list[tuple[int, str]], name: str) -> LinkedTrees:
    if len(block) == 1:
        raise TreemtError("this line has no target tree after it", _LAYOUT, name, block[0][0])
    if len(block) > 3:
        raise TreemtError("a pair of trees has a fourth line", _LAYOUT, name, block[3][0])
    source, source_nodes = _parse_tree(*block[0], name)
    target, target_nodes = _parse_tree(*block[1], name)
    number, line = block[2] if len(block) == 3 else (0, "")
    ids = line.split()
    if len(ids) % 2:
        raise TreemtError(
            "the links have an odd number of IDs",
            "Give a source ID and a target ID for each link.",
            name,
            number,
        )
    links = []
    for source_id, target_id in zip(ids[0::2], ids[1::2], strict=True):
        if source_id not in source_nodes or target_id not in target_nodes:
            raise TreemtError(
                f"the link {source_id} {target_id} names a node that the trees don't have",
                "Use the IDs that end the labels, the source's first.",
                name,
                number,
            )
        link = source_nodes[source_id], target_nodes[target_id]
        if min(link) >= 0:
            links.append(link)
    return LinkedTrees(source, target, tuple(links))


def _parse_tree(number: int, line: str, name: str) -> tuple[PhraseTree, dict[str, int]]:
    """The tree and the node of each ID; -1 for a trace."""
    raws = list(brackets.parse_raw([(number, line)], name))
    if len(raws) != 1:
        raise TreemtError(f"the line holds {len(raws)} trees", _LAYOUT, name, number)
    raw = raws[0]
    raw_nodes: dict[str, int] = {}
    for node, text in enumerate(raw.labels):
        label, dash, node_id = text.rpartition("-")
        if not (dash and node_id.isdecimal()):
            continue
        if node_id in raw_nodes:
            raise TreemtError(
                f"two nodes have the ID {node_id}", "Give each node its own.", name, number
            )
        raw.labels[node], raw_nodes[node_id] = label, node
    tree, numbers = raw.finish()
    return tree, {node_id: numbers.get(node, -1) for node_id, node in raw_nodes.items()}


def render(pair: LinkedTrees) -> str:
    """The three lines of one pair, each with its line feed."""
    source = brackets.render(pair.source, numbered=True)
    target = brackets.render(pair.target, numbered=True)
    links = " ".join(f"{s + 1} {t + 1}" for s, t in pair.links)
    return f"{source}\n{target}\n{links}\n"


class Dublin(PairFormat):
    """Linked phrase trees, as the tree aligner of Hearne et al. 2007 writes them."""

    kind = kinds.DUBLIN
    holds_trees = True
    links = "nodes"

    def detect(self, head: Head) -> bool:
        return bracketed_format(head) == "dublin"

    def read(self, file: InputFile) -> Iterator[SentencePair]:
        return map(SentencePair.of, parse(file.lines, file.name))

    def write(self, pairs: Iterable[SentencePair], path: FilePath) -> None:
        write_lines((render(pair.linked_trees()) for pair in pairs), path, self.kind)

    def losses(self, pair: SentencePair) -> Iterator[str]:
        if pair.fuzzy:
            yield "the marks of fuzzy links"
        yield from brackets.Brackets().losses_of_all(pair.source, pair.target)
