"""Says which lines of a translated text a reader should check first."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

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

    def __init__(self, things: str = "Lines") -> None:
        self._things, self._count, self._pieced = things, 0, 0
        #: By kind of flag: the confidence of each translation, its number, and what to call it.
        self._flagged: defaultdict[str, list[tuple[float, int, str]]] = defaultdict(list)

    def add_line(self, line: int, translation: Translation) -> None:
        """Take note of the translation of a line."""
        if translation.words:
            self._pieced += not (translation.complete or translation.unknown_words)
            self.add(f"line {line}", translation.confidence, translation.flags)

    def add(self, place: str, confidence: float, flags: Iterable[tuple[str, str]]) -> None:
        """Take note of any translation."""
        self._count += 1
        kinds = {kind for kind, _ in flags}
        if gravest := next((kind for kind in _KINDS if kind in kinds), None):
            self._flagged[gravest].append((confidence, self._count, place))

    @property
    def has_flags(self) -> bool:
        """Whether any line has a flag."""
        return bool(self._flagged)

    def summary(self) -> Iterator[str]:
        """A few lines for the reader. Those of each kind with the least confidence come first."""
        if not self._count:
            return
        flagged = sum(map(len, self._flagged.values()))
        yield f"{self._things} to check first: {flagged:,} of {self._count:,}."
        for kind in (kind for kind in _KINDS if kind in self._flagged):
            lines = [place for *_, place in sorted(self._flagged[kind])]
            named = ", ".join(lines[:_LINES_NAMED] + ["..."] * (len(lines) > _LINES_NAMED))
            yield f"  {len(lines):,} with {_KINDS[kind]} ({named.replace(', line ', ', ')})"
        if self._pieced:
            yield f"Lines that no single derivation covers: {self._pieced:,}."
