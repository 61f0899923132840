"""The plural forms of a language, and which text of a message each of them translates."""

import gettext
import re
from collections.abc import Callable, Hashable, Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from mt.formats.language_names import base_of, standard_code

#: Those of Unicode's CLDR, in their usual order.
CATEGORIES = "zero", "one", "two", "few", "many", "other"

_DECLARATION = re.compile(r"nplurals\s*=\s*([1-9])\s*;\s*plural\s*=([^;]+)")
# With the first of these that a form serves, it is known in any catalog of its language.
_NUMBERS = *range(2, 200), 1_000_000, 0, 1
_PLACEHOLDER_START = re.compile("[%{#\U000f0000-\U0010ffff]")


class Form(NamedTuple):
    """A plural form."""

    #: Its place in a gettext catalog, or its category.
    name: Hashable
    #: Some numbers that take it. There is none if it is only for fractions.
    numbers: tuple[int, ...]


class Source(NamedTuple):
    """What a form translates."""

    text: str
    #: A number that takes the form, if the text alone does not tell it from another form.
    number: int | None = None


def sources_for(forms: Iterable[Form], singular: str, plural: str) -> list[Source]:
    """One for each form of a message that has these two."""
    forms = list(forms)
    texts = [_text_for(form, singular, plural) if forms[1:] else plural for form in forms]
    return [
        Source(text, form.numbers[0] if form.numbers and texts.count(text) > 1 else None)
        for form, text in zip(forms, texts, strict=True)
    ]


def _text_for(form: Form, singular: str, plural: str) -> str:
    """For 21 in Russian or 0 in French, "One file" will not do, but "%d file" will."""
    if 1 not in form.numbers:
        return plural
    if form.numbers == (1,) or placeholders_in(singular) >= placeholders_in(plural):
        return singular
    ours, theirs = singular.split(" "), plural.split(" ")
    if len(ours) != len(theirs):
        return plural
    pairs = zip(ours, theirs, strict=True)
    return " ".join(b if placeholders_in(b) > placeholders_in(a) else a for a, b in pairs)


def placeholders_in(text: str) -> int:
    """About how many placeholders a text has."""
    return len(_PLACEHOLDER_START.findall(text))


def _forms(names: Iterable[Hashable], form_of: Callable[[int], Hashable]) -> tuple[Form, ...]:
    taken = [(form_of(number), number) for number in _NUMBERS]
    return tuple(Form(name, tuple(n for form, n in taken if form == name)) for name in names)


def declared_forms(header: Mapping[str, str]) -> tuple[Form, ...] | None:
    """The forms that a catalog's header declares, or None if it has no valid declaration."""
    if not (declared := _DECLARATION.search(header.get("Plural-Forms", ""))):
        return None
    try:
        forms = _forms(range(int(declared[1])), gettext.c2py(" ".join(declared[2].split())))
    except (ValueError, SyntaxError, ArithmeticError):
        return None
    return forms if any(1 in form.numbers for form in forms) else None


def numbered_forms(count: int) -> tuple[Form, ...]:
    """The forms of a message whose catalog declares none. The first is for 1, as in English."""
    return tuple(Form(place, () if place else (1,)) for place in range(count))


def declaration_for(language: str | None) -> str | None:
    """The Plural-Forms field for a language, if Babel knows its rule."""
    from babel.messages.plurals import PLURALS

    code = (standard_code(language or "") or "").replace("-", "_")
    rule = PLURALS.get(code) or PLURALS.get(base_of(code))
    return "nplurals={}; plural={};".format(*rule) if rule else None


@lru_cache
def categories_of(language: str | None) -> tuple[Form, ...] | None:
    """The forms of a language by their categories, if Babel knows them."""
    if not (code := standard_code(language or "")):
        return None
    from babel import Locale, UnknownLocaleError

    try:
        rule = Locale(base_of(code)).plural_form
    except (UnknownLocaleError, ValueError):
        return None
    return _forms((name for name in CATEGORIES if name in {*rule.tags, "other"}), rule)


def branches_for(branches: Mapping[str, str], language: str | None) -> dict[str, Source]:
    """What each category of a language translates, given the texts of another's categories."""
    if not (forms := categories_of(language)) or "other" not in branches:
        return {name: Source(text) for name, text in branches.items()}
    sources = sources_for(forms, branches.get("one", branches["other"]), branches["other"])
    found = {str(form.name): source for form, source in zip(forms, sources, strict=True)}
    # Some libraries use "zero" in any language.
    return {"zero": Source(branches["zero"])} | found if "zero" in branches else found
