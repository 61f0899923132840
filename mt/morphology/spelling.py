"""Sets aside what happens before a word's ending: prefixes, and marks inside lemmas."""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable

#: A lemma is looked for in its form by this many of its first letters.
_ANCHOR = 3
_LONGEST_PREFIX = 6


def shared_length(one: str, other: str) -> int:
    """How many letters two words have in common at their start."""
    if other.startswith(one):
        return len(one)
    length = 0
    for a, b in zip(one, other, strict=False):
        if a != b:
            break
        length += 1
    return length


def strip_accents(word: str) -> str:
    """The word without its combining marks, unless it has nothing else."""
    if word.isascii():
        return word
    letters = unicodedata.normalize("NFD", word)
    return "".join(letter for letter in letters if not unicodedata.combining(letter)) or word


def silent_marks(words: Iterable[tuple[str, str]]) -> str:
    """The signs that lemmas have and their forms mostly lack, such as # inside a compound."""
    balance: Counter[str] = Counter()
    for lemma, form in words:
        if not lemma.isalnum():
            for sign in lemma[1:-1]:
                if not sign.isalnum():
                    balance[sign] += -1 if sign in form else 1
    return "".join(sign for sign, lead in balance.items() if lead > 0)


def respelled(lemma: str, form: str) -> str:
    """The lemma with the hyphens, or other signs, that its form has between the same letters."""
    at = shared_length(lemma, form)
    if (
        0 < at < min(len(lemma), len(form) - 1)
        and not form[at].isalnum()
        and form[at + 1] == lemma[at]
    ):
        return respelled(lemma[:at] + form[at] + lemma[at:], form)
    return lemma


class Prefixes:
    """Predicts a tag's prefix from whichever is surest: the whole tag, or one of its features."""

    def __init__(self, examples: Iterable[tuple[str, str, str]]) -> None:
        """Learn from examples of a lemma, a tag and a form."""
        found: Counter[tuple[str, str]] = Counter()
        for lemma, tag, form in examples:
            # A form in which the lemma cannot be found says nothing either way.
            start = form.find(lemma[:_ANCHOR], 0, _LONGEST_PREFIX + _ANCHOR)
            if start >= 0:
                found[tag, form[:start]] += 1
        counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
        for (tag, prefix), count in found.items():
            for cue in _cues(tag):
                counts[cue][prefix] += count
        self._best: dict[str, tuple[float, str]] = {}
        for cue, prefixes in counts.items():
            prefix, count = prefixes.most_common(1)[0]
            if prefix[:1].isalpha() and (share := count / (prefixes.total() + 1)) > 0.5:
                self._best[cue] = share, prefix

    def of(self, tag: str) -> str:
        """The prefix that most forms with this tag have."""
        return max((self._best[cue] for cue in _cues(tag) if cue in self._best), default=(0, ""))[1]


def without_prefix(lemma: str, form: str, expected: str) -> str:
    """The form less the prefix that its tag has, or else less all that precedes its lemma."""
    start = form.find(lemma[:_ANCHOR], 0, _LONGEST_PREFIX + _ANCHOR)
    return form[start:] if start >= 0 else form.removeprefix(expected) or form


def _cues(tag: str) -> list[str]:
    upos, *features = tag.split("|")
    return [tag, *features, *(f"{upos} {feature}" for feature in features)]
