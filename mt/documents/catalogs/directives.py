"""The directives of format strings, by the flags with which gettext names their languages."""

import re
from collections.abc import Iterable
from typing import NamedTuple


class Syntax(NamedTuple):
    """How one kind of format string is written."""

    directive: re.Pattern[str]
    #: The characters that must be written twice to stand for themselves.
    doubled: str = ""

    def escaped(self, text: str) -> str:
        """A text in which nothing passes for a directive."""
        return (
            "".join(each * 2 if each in self.doubled else each for each in text)
            if self.doubled
            else text
        )


_WIDTH = r"(?:\d+|\*(?:\d+\$)?)?"
_PRINTF = rf"""%(?:\d+\$)? [-+\ \#0'I,(]*+ {_WIDTH} (?:\.{_WIDTH})?
    (?:<PRI\w+> | \#?@\w+@ | (?:hh|ll|[hlLqjzZt](?=[diouxXfFeEgGaAcsn]))? [A-Za-z@%])"""
_BRACES = r"\{\{ | \}\} | \{(?:[^{}]|\{[^{}]*\})*+\}"
# Model-written after the gettext manual's chapter on the format strings of each language.
_BY_FLAGS = {
    "c objc awk perl php tcl lua javascript elisp librep object-pascal d modula2": (_PRINTF, "%"),
    "java-printf": (rf"%(?:\d+\$|<)?[tT][A-Za-z] | {_PRINTF}", "%"),
    "python": (rf"%\((?:[^()]|\([^()]*\))*+\)[-+\ \#0]*+\d*(?:\.\d+)?[A-Za-z] | {_PRINTF}", "%"),
    "ruby": (rf"%\{{\w+\}} | %<\w+>[-+\ \#0]*+\d*(?:\.\d+)?[A-Za-z] | {_PRINTF}", "%"),
    "go": (rf"%[-+\ \#0]*+\d*(?:\.\d+)?\[\d+\][A-Za-z] | {_PRINTF}", "%"),
    "boost": (rf"%\d+% | %\|[^|]*\| | {_PRINTF}", "%"),
    "gcc-internal gfc-internal": (
        r"%<(?:(?!%[<>]).)*+%> | %(?:\d+\$)?[q+\#lw]*+(?:\.(?:\d+|\*))?[A-Za-z%<>']",
        "%",
    ),
    "python-brace csharp c++ rust": (_BRACES, "{}"),
    "java": (r"\{(?:[^{}]|\{[^{}]*\})*+\}", "'"),
    "perl-brace": (r"\{[A-Za-z_]\w*\}", ""),
    "qt qt-plural": (r"%L?(?:\d\d?|n)", ""),
    "kde kde-kuit": (r"%\d+", ""),
    "smalltalk ycp": (r"%[1-9%]", "%"),
    "lisp scheme": (r"~(?:[-+\d,vV\#:@]|'.)*+(?:/[^/]*/|[^\s])", "~"),
    "sh": (r"\$\{\w+\} | \$[A-Za-z_]\w*", ""),
    # Not gettext's: the links between messages of i18next and Vue.
    "json": (r"\$t\([^()]*\) | @(?:\.\w+)?:[\w.-]*\w", ""),
}


def syntax_of(flags: Iterable[str]) -> Syntax | None:
    """That of the first flag such as c-format, if there is one."""
    for flag in flags:
        for names, (pattern, doubled) in _BY_FLAGS.items():
            if flag.endswith("-format") and flag.removesuffix("-format") in names.split():
                return Syntax(re.compile(pattern, re.VERBOSE), doubled)
    return None


def takes_next_argument(directive: str) -> bool:
    """Whether a directive is filled in by its order, so that it must not pass another."""
    is_numbered_or_named = re.match(
        r"%(?:\d+[$%]|L?\d+\Z|L?n\Z|%|[(<{]|.*\[)|\{[\w{]|\}|[$@]", directive
    )
    return not is_numbered_or_named
