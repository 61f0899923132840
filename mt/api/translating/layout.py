"""A line of plain text that has tabs, indentation or the branches of an ICU message."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from mt.api.translating.translation import Translation, of_sentences
from mt.formats.sentences.plain import sentence_of
from mt.trees.sentence import PlainSentence, Sentence

_MAY_HAVE_BRANCHES = re.compile(r",\s*(?:plural|select)")


class LaidOutLine:
    """Its `parts` are translated as lines of their own, and then put in their places."""

    def __init__(self, text: str, language: str | None, knows: Callable[[str], bool]) -> None:
        # Most input has no such line, and need not import these.
        from mt.api.translating.stand_ins import StandIns
        from mt.documents.base import Content
        from mt.documents.text import PlainText

        self._document = PlainText(Content("the input", text), (None, language))
        self._stand_ins = [StandIns(passage, knows) for passage in self._document.passages]
        self.parts = [sentence_of(each.line) for each in self._stand_ins]

    @classmethod
    def of(
        cls, line: Sentence, language: str | None, knows: Callable[[str], bool]
    ) -> "LaidOutLine | None":
        """None for an ordinary line."""
        if not isinstance(line, PlainSentence):
            return None
        text = line.laid_out or " ".join(line.words)
        found = (
            cls(text, language, knows) if line.laid_out or _MAY_HAVE_BRANCHES.search(text) else None
        )
        return found if found and found.parts else None

    def translations(
        self, rankings: Sequence[Sequence[Translation]], count: int
    ) -> list[Translation]:
        """Up to `count` of the line, from those of each part."""
        if len(rankings) == 1:
            return [replace(each, text=self._joined([each.text])) for each in rankings[0]]
        return of_sentences(rankings, self._joined, count)

    def _joined(self, translations: Sequence[str]) -> str:
        """The line with these for its parts. One that has lost a placeholder is not used."""
        from mt.documents.passage import Translated

        found = (
            own.restored(text) or Translated(own.passage.text)
            for own, text in zip(self._stand_ins, translations, strict=True)
        )
        return self._document.filled(found).decode()
