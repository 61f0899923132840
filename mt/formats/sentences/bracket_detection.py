"""Tells Penn brackets and the Dublin format from each other, and from text in brackets."""

import re
from itertools import islice
from typing import Literal

from mt.formats.head import Head, is_content

_TOKEN = re.compile(r"[()]|[^ \t()]+")
_TREE_START = re.compile(r"\(\s*([^\s()]+\s*)?\(|\([^\s()a-z]+ +[^\s()]+\)$")
# Tokenised text has a space after each bracket, and no tag before a word.
_LABEL = re.compile(r"\([^ \t]|\((\s+[^\s()]+){2}\s*\)")
_NODE_WITHOUT_CHILD = re.compile(r"\([^ \t()]+\)")
_NUMBERED_NODE = re.compile(r"\([^\s(]*-\d+[\s(]")
_NODE_NUMBERS = re.compile(r"\d+(\s+\d+)*")
_FAILED_PARSE = "(())"
_LINES_COMPARED = 12


def bracketed_format(head: Head) -> Literal["brackets", "dublin"] | None:
    """Which of the two formats a file is in, if either.

    A line of text can look like a tree, so most of the lines after it must as well.
    """
    first = head.first_line
    if not first.startswith("(") or _is_prose(first):
        return None
    lines = list(islice(filter(is_content, head), 1 + _LINES_COMPARED))
    trees = [line for line in lines if not _NODE_NUMBERS.fullmatch(line)]
    numbered = [bool(_NUMBERED_NODE.match(line)) for line in trees if line != _FAILED_PARSE]
    whole = first.count("(") == first.count(")")
    if len(trees) > 1 and numbered and all(numbered) and (whole or len(trees) < len(lines)):
        return "dublin"
    if len(lines) > 2 and _NODE_NUMBERS.fullmatch(lines[2]) and any(numbered):
        return "dublin"
    in_trees = sum(line[0] in "()" and not _is_prose(line) for line in lines)
    in_trees += sum(line[0] not in "()" and line.count(")") > line.count("(") for line in lines)
    nested = any(map(_TREE_START.match, [*lines, first if whole else " ".join(lines[:2])]))
    labelled = any(map(_LABEL.search, lines))
    return "brackets" if nested and labelled and 2 * in_trees > len(lines) else None


def _is_prose(line: str) -> bool:
    """Words stand outside balanced brackets, as in "(a) first", or alone in them: "(laughs)"."""
    depth, outside, has_tagged_word = 0, False, False
    tokens = _TOKEN.findall(line)
    for before, token in zip(["(", *tokens], tokens, strict=False):
        if token == "(":
            depth += 1
        elif token == ")":
            depth -= 1
            if depth < 0:
                return False
        else:
            outside = outside or depth == 0
            has_tagged_word = has_tagged_word or before not in ("(", ")")
    return outside or bool(_NODE_WITHOUT_CHILD.search(line) and not has_tagged_word)
