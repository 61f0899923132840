"""The plural and select arguments of ICU's MessageFormat, whose branches are texts of their own."""

import re
from collections.abc import Callable, Iterator

from mt.documents.base import Filler
from mt.documents.passage import Passage, TooMuchMarkupError
from mt.formats.catalogs.plurals import CATEGORIES, Source, branches_for, categories_of

#: How such an argument starts.
CHOICE = re.compile(r"\{\s*[\w.$-]+\s*,\s*(plural|selectordinal|select)\s*,(?:\s*offset:\s*\d+)?")
_BRANCH = re.compile(r"(\s*)([^\s{}]+)(\s*)\{")
_SYNTAX = re.compile(r"''|'[{}#][^']*'|[{}#]")
# Each level multiplies the branches by the number of the language's plural forms.
_MOST_LEVELS = 4


def with_branches(passage: Passage, fill: Filler, translate: Callable[[Passage], str]) -> str:
    """The translation of a text that may have such arguments. Any other is left to `translate`."""
    if "{" not in passage.text or not CHOICE.search(passage.text):
        return translate(passage)
    return _Message(fill, translate).written(passage, is_counted=False, level=0)


def _parts(text: str) -> Iterator[str]:
    """Texts at the even places. At the odd ones: arguments, quoted marks and the count."""
    depth = done = start = 0
    for found in _SYNTAX.finditer(text):
        if not depth and found[0] != "}":
            start = found.start()
        elif not depth:
            continue
        depth += {"{": 1, "}": -1}.get(found[0], 0)
        if not depth:
            yield from (text[done:start], text[start : found.end()])
            done = found.end()
    yield text[done:]


class _Message:
    def __init__(self, fill: Filler, translate: Callable[[Passage], str]) -> None:
        self._fill, self._translate = fill, translate

    def written(self, passage: Passage, is_counted: bool, level: int) -> str:
        """With `is_counted`, the text lies in a plural, where # stands for the number."""
        if level > _MOST_LEVELS:
            cause = f"plurals and selects lie more than {_MOST_LEVELS} deep"
            raise TooMuchMarkupError(cause, "Divide the message.", line=passage.line or None)
        codes, first, parts = passage.codes, len(passage.codes), list(_parts(passage.text))
        as_typed = list(parts)
        for place in range(1, len(parts), 2):
            typed = parts[place]
            if CHOICE.match(typed):
                as_typed[place] = self._choice(passage.with_text(typed), is_counted, level)
                parts[place] = codes.add("word", as_typed[place])
            elif typed == "''":
                parts[place] = "'"
            elif typed != "#" or is_counted:
                parts[place] = codes.add("word", typed, native="%d" if typed == "#" else typed)
        found = self._translate(passage.with_text(text := "".join(parts)))
        if found == text:
            return "".join(as_typed)
        marks = "{}#" if is_counted else "{}"

        def escape(part: str) -> str:
            # A straight apostrophe before an argument would quote it.
            part = re.sub(rf"'(?=['{marks}#]|\Z)|(?<=[{marks}'])'", "’", part)
            return re.sub(f"[{marks}]+", r"'\g<0>'", part)

        return codes.written(found, escape, since=first)

    def _choice(self, passage: Passage, is_counted: bool, level: int) -> str:
        head = CHOICE.match(passage.text)
        assert head
        *parts, tail = _parts(passage.text[head.end() : -1])
        labels = [_BRANCH.fullmatch(label + "{") for label in parts[::2]]
        if not labels or not all(labels) or tail.strip():
            return passage.text
        branches = {
            label[2]: text[1:-1] for label, text in zip(labels, parts[1::2], strict=True) if label
        }
        sources = {name: Source(text) for name, text in branches.items()}
        if head[1] == "plural" and (forms := categories_of(self._fill.language)):
            sources = {name: own for name, own in sources.items() if name not in CATEGORIES}
            sources |= branches_for(branches, self._fill.language)
            for form in (form for form in forms if form.name not in branches and form.numbers):
                if all(f"={number}" in branches for number in form.numbers):
                    del sources[str(form.name)]
        spacing = {label[2]: (label[1], label[3]) for label in labels if label}
        written = [head[0]]
        for name, (text, number) in sources.items():
            own = passage._replace(
                text=text, number=number, key=passage.key and f"{passage.key} {name}"
            )
            found = self.written(own, is_counted or head[1] != "select", level + 1)
            before, after = spacing.get(name) or spacing["other"]
            written.append(f"{before}{name}{after}{{{found}}}")
        return "".join([*written, tail, "}"])
