"""The messages of a gettext catalog, whether it is text or compiled, and their sentence pairs."""

import gettext
import logging
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from mt.errors import TreemtError
from mt.formats.base import InputFile
from mt.formats.language_names import base_of, standard_code
from mt.formats.languages import described, is_reversed, not_found, note_if_unnamed
from mt.formats.pairs.text_pairs import text_pair
from mt.trees.pair import SentencePair

_CHARSET = re.compile(r"Content-Type:[^\n]*?charset=([\w.-]+)", re.ASCII)
_PLURAL_FORMS = re.compile(r"nplurals\s*=\s*([1-9])\s*;\s*plural\s*=([^;]+)")
_PLACEHOLDER_START = re.compile(r"[%{]")

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Message:
    """An entry of a catalog."""

    singular: str
    #: Empty unless the message depends on a number.
    plural: str
    #: One for each plural form, or else just one.
    translations: tuple[str, ...]
    fuzzy: bool = False
    #: The line of its msgid. A compiled catalog has no lines.
    line: int = 0


@dataclass(frozen=True)
class PluralForms:
    """What a language does with numbers. The defaults are those of gettext, and of English."""

    count: int = 2
    #: The form that the number 1 takes.
    of_one: int = 0
    #: Whether greater numbers take that form too, as 21 does in Russian.
    is_shared: bool = False

    def sources(self, message: Message) -> list[str]:
        """The text that each form of a message translates."""
        if not message.plural:
            return [message.singular]
        sources = [message.plural] * self.count
        # "One file" cannot stand for 21, but "%d file" can.
        marks = [_PLACEHOLDER_START.findall(text) for text in (message.singular, message.plural)]
        if self.count > 1 and (not self.is_shared or marks[0] == marks[1]):
            sources[self.of_one] = message.singular
        return sources


def charset_in(header: str) -> str | None:
    """The name of the encoding that a catalog's header declares, if it does."""
    declared = _CHARSET.search(header)
    return declared[1] if declared else None


def plural_forms(header: Mapping[str, str]) -> PluralForms | None:
    """The forms that a catalog's header declares, or None if it has no valid declaration."""
    if not (declared := _PLURAL_FORMS.search(header.get("Plural-Forms", ""))):
        return None
    try:
        form_of = gettext.c2py(" ".join(declared[2].split()))
        count, of_one = int(declared[1]), int(form_of(1))
        is_shared = any(form_of(number) == of_one for number in range(2, 200))
    except (ValueError, SyntaxError, ArithmeticError):
        return None
    return PluralForms(count, of_one, is_shared) if 0 <= of_one < count else None


def plural_forms_of(language: str | None) -> str | None:
    """The Plural-Forms field for a language, if Babel knows its rule."""
    from babel.messages.plurals import PLURALS

    code = (standard_code(language or "") or "").replace("-", "_")
    rule = PLURALS.get(code) or PLURALS.get(base_of(code))
    return "nplurals={}; plural={};".format(*rule) if rule else None


def pairs_of(
    messages: Iterable[Message], header: Mapping[str, str], file: InputFile
) -> Iterator[SentencePair]:
    """The pairs of the messages that are translated and not fuzzy."""
    named = header.get("X-Source-Language") or None, header.get("Language") or None
    if (reverse := is_reversed(named, file.languages)) is None:
        raise not_found(file.languages, [described(named)], file.name)
    note_if_unnamed(named, file.languages, file.name)
    # Turned round, a catalog translates into the language of its msgids, by custom English.
    languages = (named[1], named[0] or "en") if reverse else named
    declared = plural_forms(header)
    read = left_out = 0
    for message in messages:
        if message.fuzzy or not any(message.translations):
            left_out += 1
            continue
        forms = declared or PluralForms(len(message.translations))
        # Several forms often have one text.
        for texts in dict.fromkeys(zip(forms.sources(message), message.translations, strict=False)):
            for source, target in _lines_in_step(*texts):
                read += 1
                sides = (target, source) if reverse else (source, target)
                yield text_pair(*sides, file.name, message.line, languages)
    if not read:
        raise TreemtError(
            "the catalog has no translations, or only fuzzy ones",
            "Give a catalog that has been translated and reviewed.",
            file.name,
        )
    if left_out:
        log.info("%s: messages left out as fuzzy or untranslated: %d.", file.name, left_out)


def _lines_in_step(source: str, target: str) -> list[tuple[str, str]]:
    """A pair for each line if both sides have equally many, or else one for the whole."""
    sources, targets = ([*filter(str.strip, text.split("\n"))] for text in (source, target))
    if len(sources) == len(targets):
        return list(zip(sources, targets, strict=True))
    return [(source, target)] if sources and targets else []
