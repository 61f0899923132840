"""Penn Treebank brackets, one tree a line or indented."""

import re
from collections.abc import Iterable, Iterator

from mt.errors import TreemtError
from mt.formats.base import InputFile, SentenceFormat
from mt.formats.files import kinds, limits
from mt.formats.files.textfile import FilePath
from mt.formats.head import Head
from mt.formats.outputs import write_lines
from mt.formats.sentences.bracket_detection import bracketed_format
from mt.formats.sentences.losses import lost_in_phrase_format
from mt.trees.raw_tree import ESCAPES, RawTree, full_label
from mt.trees.sentence import PhraseTree, Sentence
from mt.trees.to_phrases import to_phrases

_TOKEN = re.compile(r"\([ \t]*[^ \t()]*|\)|[^ \t()]+")
_ESCAPE_TABLE = str.maketrans(ESCAPES)
# Many programs leave the brackets in words and tags as they are.
_BRACKETS_IN_WORDS = re.compile(
    r"""(?<=\()\$\((?=[ ])                        # the tag $(
    | (?<=[ ])[^ \t()]*+(?:\([^ \t()A-Z]++\)[^ \t()]*+)++  # like(d), (s)he, (a)
    | (?<=[ ])(?:[^ \t()]++\([^ \t()]++\))++               # C(UK)
    """,
    re.VERBOSE,
)
_BRACKET_AS_WORD = re.compile(r"(\([^ \t()]+ )([()])(?=\))")
_CLOSE_IT = "Add the missing closing bracket, and write ( in a word as -LRB-."


def escape(text: str) -> str:
    """Write the brackets and spaces in a word or label as -LRB-, -RRB- and -SP-."""
    return text.translate(_ESCAPE_TABLE)


def _escape_words(line: str, in_tree: bool) -> str:
    line = _BRACKETS_IN_WORDS.sub(lambda word: escape(word[0]), line)
    if " ()" not in line and " ))" not in line:
        return line
    start = 0 if in_tree else line.find("(") + 1  # (ROOT ()) is a failed parse
    rest = _BRACKET_AS_WORD.sub(lambda match: match[1] + escape(match[2]), line[start:])
    return line[:start] + rest


def parse_raw(lines: Iterable[tuple[int, str]], name: str) -> Iterator[RawTree]:
    """Read trees from numbered lines, with their traces and labels as they are written."""
    tree, node, first_line = RawTree(), -1, 0
    for number, line in lines:
        if node < 0 and line.lstrip().startswith(("#", "*x*", "%%")):
            continue
        for token in _TOKEN.findall(_escape_words(line, node >= 0)):
            if token[0] == "(":
                if node < 0:
                    first_line = number
                node = tree.open(token[1:].lstrip(" \t"), node)
            elif node < 0:
                raise TreemtError(
                    f"{token[:40]!r} stands outside any tree",
                    "Look for a closing bracket too many, and write ) in a word as -RRB-.",
                    name,
                    number,
                )
            elif token == ")":
                node = tree.close(node)
                if node < 0:
                    _check_size(tree, name, first_line)
                    yield tree
                    tree = RawTree()
            else:
                tree.words.append(token)
        _check_size(tree, name, first_line, unclosed=number > first_line)
    if node >= 0:
        raise TreemtError("the tree that starts here is never closed", _CLOSE_IT, name, first_line)


def _check_size(tree: RawTree, name: str, line: int, *, unclosed: bool = False) -> None:
    for items, limit, things in (
        (tree.words, limits.SENTENCE_WORDS, "words"),
        (tree.labels, limits.TREE_NODES, "nodes"),
    ):
        if len(items) > limit and unclosed:
            cause = f"the tree that starts here is not closed within {limit:,} {things}"
            raise TreemtError(cause, _CLOSE_IT, name, line)
        if len(items) > limit:
            raise limits.too_large(limit, things, name, line)


def parse(lines: Iterable[str], name: str) -> Iterator[PhraseTree]:
    """Read phrase trees, without their traces."""
    return (raw.finish()[0] for raw in parse_raw(enumerate(lines, 1), name))


def render(tree: PhraseTree, *, numbered: bool = False) -> str:
    """A tree as one line. With `numbered`, labels end in their node's number from 1 (Dublin)."""
    if not tree.words:
        return "(())"
    pieces: list[str] = []
    position = 0
    open_nodes = [-1]

    def write_words_until(end: int) -> None:
        nonlocal position
        if position < end:
            pieces.extend(" " + escape(word) for word in tree.words[position:end])
            position = end

    def close_until(ancestor: int) -> None:
        while open_nodes[-1] != ancestor:
            write_words_until(tree.ends[open_nodes.pop()])
            pieces.append(")")

    for node in range(len(tree.labels)):
        close_until(tree.parents[node])
        write_words_until(tree.starts[node])
        text = escape(full_label(tree, node))
        gap = "" if node == 0 or (numbered and pieces[-1] == ")") else " "
        pieces.append(f"{gap}({text}-{node + 1}" if numbered else f"{gap}({text}")
        open_nodes.append(node)
    close_until(-1)
    return "".join(pieces)


class Brackets(SentenceFormat):
    """Phrase trees in Penn Treebank brackets."""

    kind = kinds.BRACKETS
    holds_trees = True

    def detect(self, head: Head) -> bool:
        return bracketed_format(head) == "brackets"

    def read(self, file: InputFile) -> Iterator[Sentence]:
        return parse(file.lines, file.name)

    def write(self, sentences: Iterable[Sentence], path: FilePath) -> None:
        write_lines((render(to_phrases(tree)) for tree in sentences), path, self.kind)

    def losses(self, sentence: Sentence) -> Iterator[str]:
        return lost_in_phrase_format(sentence)
