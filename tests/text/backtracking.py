"""Counts the steps that a backtracking engine takes over a pattern. No real one tells that."""

import re
from itertools import islice
from re import _parser

# Python's parser lacks Unicode's properties, and these stand in for them on Latin text.
PROPERTIES = {
    r"[\p{Cased}": "[A-Za-zé",
    r"\p{Cased}": "[A-Za-zé]",
    r"\p{Latin}": "[A-Za-zé]",
    r"\p{Ll}": "[a-zé]",
    r"\p{Lu}": "[A-Z]",
    r"\p{Extended_Pictographic}": "👍",
    r"\p{Regional_Indicator}": "🇫",
    r"\X": ".",
}
CATEGORIES = {"DIGIT": r"\d", "SPACE": r"\s", "WORD": r"\w"}
CATEGORIES |= {f"NOT_{name}": escape.upper() for name, escape in CATEGORIES.items()}
PLACES = {"BEGINNING_STRING": r"\A", "END": "$", "BOUNDARY": r"\b"}


class Engine:
    """Each method gives the places at which a match can end, in the order of preference."""

    def __init__(self, verbose_pattern):
        for name, stand_in in PROPERTIES.items():
            verbose_pattern = verbose_pattern.replace(name, stand_in)
        self.pattern = _parser.parse(verbose_pattern, re.VERBOSE).data
        self.members = {}

    def search(self, text):
        """The spans of all matches, and the number of steps."""
        self.text, self.steps, spans, start = text, 0, [], 0
        while start < len(text):
            end = next(self.sequence(self.pattern, start, 1), None)
            spans += [(start, end)] if end else []
            start = end or start + 1
        return spans, self.steps

    def sequence(self, nodes, place, direction, done=0):
        if done == len(nodes):
            yield place
            return
        kind, value = nodes[done if direction > 0 else -1 - done]
        for end in self.node(kind.name, value, place, direction):
            yield from self.sequence(nodes, end, direction, done + 1)

    def node(self, kind, value, place, direction):
        self.steps += 1
        if kind == "SUBPATTERN":
            yield from self.sequence(value[-1].data, place, direction)
        elif kind == "BRANCH":
            for branch in value[1]:
                yield from self.sequence(branch.data, place, direction)
        elif kind.endswith("REPEAT"):
            ends = self.repeat(*value, place, direction, is_lazy=kind == "MIN_REPEAT")
            yield from islice(ends, 1 if kind == "POSSESSIVE_REPEAT" else None)
        elif kind.startswith("ASSERT"):
            end = next(self.sequence(value[1].data, place, value[0]), None)
            yield from [place] if (end is None) == (kind == "ASSERT_NOT") else ()
        elif kind == "AT":
            anchor = re.compile(PLACES[value.name.removeprefix("AT_")])
            yield from [place] if anchor.match(self.text, place) else ()
        elif 0 <= (index := min(place, place + direction)) < len(self.text):
            yield from [place + direction] if self.takes(kind, value, self.text[index]) else ()

    def repeat(self, least, most, body, place, direction, is_lazy):
        stack = []
        while True:
            if place is not None:
                if is_lazy and len(stack) >= least:
                    yield place
                more = self.sequence(body.data, place, direction) if len(stack) < most else iter(())
                stack.append((place, more))
            else:
                end, _ = stack.pop()
                if not is_lazy and len(stack) >= least:
                    yield end
                if not stack:
                    return
            place = next(stack[-1][1], None)

    def takes(self, kind, value, character):
        if kind == "IN":
            if (key := (id(value), character)) not in self.members:
                found = any(self.takes(part.name, own, character) for part, own in value)
                self.members[key] = found != (value[0][0].name == "NEGATE")
            return self.members[key]
        if kind == "RANGE":
            return value[0] <= ord(character) <= value[1]
        if kind == "CATEGORY":
            return bool(re.match(CATEGORIES[value.name.removeprefix("CATEGORY_")], character))
        if kind in ("LITERAL", "NOT_LITERAL"):
            return (ord(character) == value) == (kind == "LITERAL")
        return kind == "ANY"
