"""TIGER-XML: for each sentence its words, and phrases that name their children."""

import logging
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from mt.errors import TreemtError
from mt.formats.base import InputFile, SentenceFormat
from mt.formats.files import kinds, limits
from mt.formats.files.textfile import FilePath
from mt.formats.files.xml_file import DECLARATION, Element, attribute, elements, quoted
from mt.formats.head import Head
from mt.formats.outputs import write_lines
from mt.formats.sentences.losses import lost_in_phrase_format
from mt.trees.continuous import Graph, make_continuous
from mt.trees.sentence import PhraseTree, Sentence, dependents_of, top_down
from mt.trees.to_phrases import to_phrases

#: Stands for a missing tag or edge label.
UNLABELLED = "--"

_FIRST_PHRASE_NUMBER = 500

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class TigerSentence:
    """A tree with the IDs of its nodes, which alignment files refer to."""

    tree: PhraseTree
    #: The node of each ID; -1 for a phrase that is empty or was discontinuous.
    nodes: dict[str, int]
    discontinuous: bool


def parse(lines: Iterable[str], name: str) -> Iterator[PhraseTree]:
    """Read phrase trees, with a warning if any discontinuous phrases had to be split."""
    changed = 0
    for sentence in parse_with_ids(lines, name):
        if sentence.discontinuous:
            changed += 1
        yield sentence.tree
    if changed:
        log.warning("%s: trees whose discontinuous phrases were split: %d", name, changed)


def parse_with_ids(lines: Iterable[str], name: str) -> Iterator[TigerSentence]:
    """Read phrase trees together with the IDs of their nodes."""
    for element in elements(lines, name, "s", "subcorpus"):
        if element.get("external"):
            raise TreemtError(
                "the sentences are kept in another file",
                "Give that file itself.",
                name,
                element.sourceline,
            )
        if not element.tag.endswith("subcorpus"):
            yield _parse_sentence(element, name)


def _parse_sentence(sentence: Element, name: str) -> TigerSentence:
    terminals, phrases = list(sentence.iter("{*}t")), list(sentence.iter("{*}nt"))
    nodes = terminals + phrases
    if sentence.find("{*}graph") is None:
        raise TreemtError(
            "the sentence has no <graph>", "Give a file in TIGER-XML.", name, sentence.sourceline
        )
    if len(terminals) > limits.SENTENCE_WORDS:
        raise limits.too_large(limits.SENTENCE_WORDS, "words", name, sentence.sourceline)
    if len(nodes) > limits.TREE_NODES:
        raise limits.too_large(limits.TREE_NODES, "nodes", name, sentence.sourceline)
    ids: dict[str, int] = {}
    for node, element in enumerate(nodes):
        node_id = attribute(element, "id", name)
        if ids.setdefault(node_id, node) != node:
            raise TreemtError(
                f"two nodes have the ID {node_id!r}", "Give each its own.", name, element.sourceline
            )
    words = [attribute(terminal, "word", name) or "_" for terminal in terminals]
    labels = [attribute(terminal, "pos", name, "") or UNLABELLED for terminal in terminals]
    labels += [attribute(phrase, "cat", name, "") or UNLABELLED for phrase in phrases]
    made = make_continuous(Graph(words, labels, *_edges(nodes, len(terminals), ids, name)))
    numbers = {
        node_id: -1 if node in made.shortened else made.numbers.get(node, -1)
        for node_id, node in ids.items()
    }
    tree = replace(made.tree, sentence_id=attribute(sentence, "id", name, ""))
    return TigerSentence(tree, numbers, bool(made.shortened))


def _edges(
    nodes: list[Element], words: int, ids: dict[str, int], name: str
) -> tuple[list[str], list[int]]:
    """The function and the parent of each node. Secondary edges are passed over."""
    functions, parents = [""] * len(nodes), [-1] * len(nodes)
    for parent in range(words, len(nodes)):
        for edge in nodes[parent].iterchildren("{*}edge"):
            child_id = attribute(edge, "idref", name)
            child = ids.get(child_id)
            if child is None:
                raise TreemtError(
                    f"the edge leads to {child_id!r}, which is not a node of this sentence",
                    "Give the id of one of its <t> or <nt> elements.",
                    name,
                    edge.sourceline,
                )
            if parents[child] not in (-1, parent):
                raise TreemtError(
                    f"the node {child_id!r} has two parents",
                    "Make one of the two edges a <secedge>.",
                    name,
                    edge.sourceline,
                )
            label = attribute(edge, "label", name, "")
            functions[child], parents[child] = "" if label == UNLABELLED else label, parent
    if unreached := set(range(len(nodes))).difference(top_down(dependents_of(parents))):
        raise TreemtError(
            "the edges form a cycle",
            "Correct them so that no phrase contains itself.",
            name,
            nodes[max(unreached)].sourceline,
        )
    return functions, parents


def is_terminal(tree: PhraseTree, node: int) -> bool:
    """Whether a node is the tag of one word, and so is written as a <t>."""
    has_child = node + 1 < len(tree.parents) and tree.parents[node + 1] == node
    return not has_child and tree.ends[node] - tree.starts[node] == 1


def node_ids(tree: PhraseTree, number: int) -> list[str]:
    """The IDs that `render` gives to the nodes of the sentence with this number."""
    phrase = max(_FIRST_PHRASE_NUMBER, len(tree.words) + 1)
    ids = []
    for node in reversed(range(len(tree.labels))):
        terminal = is_terminal(tree, node)
        ids.append(f"s{number}_{tree.ends[node] if terminal else phrase}")
        if not terminal:
            phrase += 1
    return ids[::-1]


def render(trees: Sequence[PhraseTree], corpus_id: str = "treebank") -> Iterator[str]:
    """The lines of a file. Editors want its head to declare every label."""
    tags, categories, functions = {UNLABELLED}, {UNLABELLED}, {UNLABELLED}
    for tree in trees:
        functions.update(filter(None, tree.functions))
        for node, label in enumerate(tree.labels):
            (tags if is_terminal(tree, node) else categories).add(label)
    yield from (DECLARATION, f"<corpus id={quoted(corpus_id)}>", "<head>", "<annotation>")
    yield '<feature name="word" domain="T"/>'
    for opening, values, closing in (
        ('<feature name="pos" domain="T">', tags, "</feature>"),
        ('<feature name="cat" domain="NT">', categories, "</feature>"),
        ("<edgelabel>", functions, "</edgelabel>"),
    ):
        yield from (opening, *(f" <value name={quoted(v)}/>" for v in sorted(values)), closing)
    yield from ("</annotation>", "</head>", "<body>")
    for number, tree in enumerate(trees, 1):
        yield from _render_sentence(tree, number)
    yield from ("</body>", "</corpus>")


def _render_sentence(tree: PhraseTree, number: int) -> Iterator[str]:
    ids = node_ids(tree, number)
    children = dependents_of(tree.parents)
    tags = [UNLABELLED] * len(tree.words)
    phrases = []
    for node in reversed(range(len(ids))):
        if is_terminal(tree, node):
            tags[tree.starts[node]] = tree.labels[node]
            continue
        edges: list[tuple[str, str]] = []
        position = tree.starts[node]
        for child in [*children[node], None]:
            until = tree.ends[node] if child is None else tree.starts[child]
            edges += [("", f"s{number}_{word + 1}") for word in range(position, until)]
            if child is not None:
                edges.append((tree.functions[child], ids[child]))
                position = tree.ends[child]
        phrases.append(f' <nt id="{ids[node]}" cat={quoted(tree.labels[node])}>')
        phrases += [f'  <edge label={quoted(f or UNLABELLED)} idref="{to}"/>' for f, to in edges]
        phrases.append(" </nt>")
    root = ids[0] if ids else f"s{number}"
    yield from (f'<s id="s{number}">', f'<graph root="{root}">', "<terminals>")
    for position, (word, tag) in enumerate(zip(tree.words, tags, strict=True), 1):
        yield f' <t id="s{number}_{position}" word={quoted(word)} pos={quoted(tag)}/>'
    yield from ("</terminals>", "<nonterminals>", *phrases, "</nonterminals>", "</graph>", "</s>")


class Tiger(SentenceFormat):
    """Phrase trees in TIGER-XML."""

    kind = kinds.TIGER
    holds_trees = True
    not_read = "lemmas, morphology, secondary edges and the file's head"

    def detect(self, head: Head) -> bool:
        return head.xml_root("corpus", "subcorpus")

    def read(self, file: InputFile) -> Iterator[Sentence]:
        return parse(file.lines, file.name)

    def write(self, sentences: Iterable[Sentence], path: FilePath) -> None:
        write_lines(render([to_phrases(tree) for tree in sentences]), path, self.kind)

    def losses(self, sentence: Sentence) -> Iterator[str]:
        yield from lost_in_phrase_format(sentence)
        if isinstance(sentence, PhraseTree):
            if sentence.functions[0]:
                yield "the root's function tag"
            tags = sum(is_terminal(sentence, node) for node in range(len(sentence.labels)))
            if tags < len(sentence.words):
                yield "the absence of a tag (the word is tagged --)"
