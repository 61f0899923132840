"""Translates the passages of documents, so that markup never becomes text, nor text markup."""

import re
from collections.abc import Sequence
from functools import partial

from mt.api.translating.stand_ins import StandIns
from mt.api.translating.translation import Translation
from mt.api.translator import Translator, knows_word, recall_in_context
from mt.documents.passage import CODE, Passage, Translated

# If the best translation has moved markup that must not move, so many others are tried.
_SECOND_CHOICES = 30


def translate_passages(
    translator: Translator, passages: Sequence[Passage], *, nbest: int = 1, jobs: int | None = None
) -> list[list[Translated]]:
    """Up to `nbest` translations of each passage."""
    asked = [_Request(passage, translator) for passage in passages]
    for count in nbest, max(nbest + 1, _SECOND_CHOICES):
        waiting = [each for each in asked if not each.found]
        lines = list(dict.fromkeys(each.line for each in waiting))
        results = translator.translate_all(lines, nbest=count, jobs=jobs) if lines else ()
        by_line = dict(zip(lines, results, strict=True))
        for request in waiting:
            request.take(by_line[request.line])
    return [each.found[:nbest] or [_piecemeal(translator, each.passage)] for each in asked]


class _Request:
    """A passage as the translator is asked for it, and the answers that will do."""

    def __init__(self, passage: Passage, translator: Translator) -> None:
        self.passage = passage
        self._stand_ins = StandIns(passage, partial(knows_word, translator))
        self.line, native = self._stand_ins.line, self._stand_ins.native_line
        self.found: list[Translated] = []
        # Otherwise translating the line recalls it anyway.
        is_special = native and (passage.context or native != self.line)
        if (
            native
            and is_special
            and (known := recall_in_context(translator, native, passage.context))
        ):
            self.take(known, is_native=True)

    def take(self, best: Translation, *, is_native: bool = False) -> None:
        for each in best, *best.alternatives:
            if found := self._stand_ins.restored(each.text, is_native=is_native):
                self.found.append(found._replace(confidence=each.confidence, flags=each.flags))


def _piecemeal(translator: Translator, passage: Passage) -> Translated:
    """The texts between the codes one by one, for a model that loses or crosses stand-ins."""
    parts = re.split(rf"((?:\s*+{CODE.pattern})++\s*+)", passage.text)
    texts = [part for part in parts[::2] if part]
    found = [
        each[0] for each in translate_passages(translator, [*map(passage.with_text, texts)], jobs=1)
    ]
    translations = iter(found)
    parts[::2] = [part and next(translations).text for part in parts[::2]]
    flags = [flag for each in found for flag in each.flags]
    return Translated("".join(parts), min(each.confidence for each in found) / 2, flags)
