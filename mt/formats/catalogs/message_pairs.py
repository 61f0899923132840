"""The sentence pairs that the messages of a catalog give."""

import logging
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from mt.errors import TreemtError
from mt.formats.base import InputFile
from mt.formats.catalogs.layout import texts_in_step
from mt.formats.catalogs.messages import Message
from mt.formats.catalogs.plurals import (
    Form,
    Source,
    declared_forms,
    numbered_forms,
    placeholders_in,
    sources_for,
)
from mt.formats.languages import described, is_reversed, not_found, note_if_unnamed
from mt.formats.pairs.text_pairs import text_pair
from mt.trees.pair import SentencePair

_Texts = Iterable[tuple[tuple[str, str], list[int]]]

log = logging.getLogger(__name__)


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
    declared = declared_forms(header)
    read = left_out = 0
    for message in (each for each in messages if not each.asks_for_credits):
        if (message.fuzzy and not file.with_drafts) or not any(message.translations):
            left_out += 1
            continue
        forms = declared or numbered_forms(len(message.translations))
        texts = _whole_texts_of if file.whole_messages else _texts_of
        for (source, target), numbers in texts(message, forms):
            read += 1
            if reverse:
                yield text_pair(target, source, file.name, message.line, languages)
            else:
                pair = text_pair(source, target, file.name, message.line, languages)
                yield replace(pair, context=message.context, numbers=tuple(numbers))
    if not read:
        raise TreemtError(
            "the catalog has no translations, or only fuzzy ones",
            "Give a catalog that has been translated and reviewed.",
            file.name,
        )
    if left_out:
        log.info("%s: messages left out as fuzzy or untranslated: %d.", file.name, left_out)


def _whole_texts_of(message: Message, _forms: Sequence[Form]) -> _Texts:
    """Each translation, with the place of its form for a number."""
    for place, target in enumerate(message.translations):
        yield (message.plural if place else message.singular, target), [place]


def _texts_of(message: Message, forms: Sequence[Form]) -> _Texts:
    """Each source and translation of a message, with a number for each form that has the two."""
    sources = [Source(message.singular)]
    if message.plural:
        sources = sources_for(forms, message.singular, message.plural)
    found: dict[tuple[str, str], list[int]] = {}
    for form, (source, number), target in zip(forms, sources, message.translations, strict=False):
        if 1 in form.numbers and placeholders_in(target) < placeholders_in(source):
            source = message.singular
        for texts in texts_in_step(source, target):
            found.setdefault(texts, []).extend([] if number is None else [number])
    return found.items()
