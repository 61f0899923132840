"""Says which lines of a translated text a reader should check first."""

from collections import defaultdict
from collections.abc import Iterator

from mt.api.translating.translation import Translation

#: What each kind of flag means, from the gravest. A line counts under its gravest only.
_KINDS = {
    "negation": "a negation that may be lost or added",
    "unknown": "an unknown word",
    "untranslated": "a word left untranslated",
    "guessed": "a guess",
    "uninflected": "a term that may need another ending",
}
_LINES_NAMED = 5


class Review:
    """Collects the flags of some translations."""

    def __init__(self) -> None:
        self._lines = self._pieced = 0
        #: By kind of flag, the confidence and the number of each line.
        self._flagged: defaultdict[str, list[tuple[float, int]]] = defaultdict(list)

    def add(self, line: int, translation: Translation) -> None:
        """Take note of the translation of a line."""
        if not translation.words:
            return
        self._lines += 1
        self._pieced += not (translation.complete or translation.unknown_words)
        kinds = {flag.kind for flag in translation.flags}
        if gravest := next((kind for kind in _KINDS if kind in kinds), None):
            self._flagged[gravest].append((translation.confidence, line))

    @property
    def has_flags(self) -> bool:
        """Whether any line has a flag."""
        return bool(self._flagged)

    def summary(self) -> Iterator[str]:
        """A few lines for the reader. Those of each kind with the least confidence come first."""
        if not self._lines:
            return
        flagged = sum(map(len, self._flagged.values()))
        yield f"Lines to check first: {flagged:,} of {self._lines:,}."
        for kind in (kind for kind in _KINDS if kind in self._flagged):
            lines = [str(line) for _, line in sorted(self._flagged[kind])]
            named = ", ".join(lines[:_LINES_NAMED] + ["..."] * (len(lines) > _LINES_NAMED))
            yield f"  {len(lines):,} with {_KINDS[kind]} (line {named})"
        if self._pieced:
            yield f"Lines that no single derivation covers: {self._pieced:,}."
