"""Finds the replacements of letters that turn the spelling of one text into that of another."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

#: Letters, and what to write for them wherever they stand in a word.
Replacement = tuple[str, str]

_LONGEST = 2
# Letters are out of use if the wanted text has less than this share of what it should have of
# them, and should have had so many.
_MOST_SHARE_LEFT, _LEAST_EXPECTED = 0.3, 10
# A replacement must make so many more of the wanted words known than any other of the same letters
# does. A word that it makes unknown counts several times against it.
_LEAST_LEAD, _GAINS_FOR_A_LOSS = 5, 4
_CANDIDATES_TRIED, _MOST_REPLACEMENTS = 30, 30
# What is left of a word without the letters must be this long to show that two words are one.
_SHORTEST_REST = 2


def learn_replacements(words: Iterable[str], wanted: Iterable[str]) -> list[Replacement]:
    """Replacements, to be made in order, after which more of the `wanted` words are among `words`.

    Both are the distinct words of a text. Texts in one spelling give none.
    """
    words, wanted = set(words), set(wanted)
    found: list[Replacement] = []
    while len(found) < _MOST_REPLACEMENTS:
        candidates = _candidates(words, wanted, _out_of_use(words, wanted))
        gains = {candidate: _gain(candidate, words, wanted) for candidate in candidates}
        clear = [candidate for candidate in gains if _lead(candidate, gains) >= _LEAST_LEAD]
        if not clear:
            break
        found.append(max(clear, key=gains.__getitem__))
        words = {word.replace(*found[-1]) for word in words}
    return found


def respelled(word: str, replacements: Sequence[Replacement]) -> str:
    """A word after the replacements, which never take all its letters."""
    for old, new in replacements:
        word = word.replace(old, new) or word
    return word


def _out_of_use(words: set[str], wanted: set[str]) -> set[str]:
    """The runs of letters that the wanted words have far fewer of."""
    own, theirs = _runs(words), _runs(wanted)
    scale = theirs.total() / max(1, own.total())
    return {
        run
        for run, count in own.items()
        if count * scale >= _LEAST_EXPECTED and theirs[run] < _MOST_SHARE_LEFT * count * scale
    }


def _runs(words: Iterable[str]) -> Counter[str]:
    text = " ".join(words)
    runs = Counter(text) + Counter(map(str.__add__, text, text[1:]))
    return Counter({run: count for run, count in runs.items() if " " not in run})


def _candidates(words: set[str], wanted: set[str], runs: set[str]) -> list[Replacement]:
    """The replacements of these runs that most often make an unknown word of a known one."""
    if not runs:
        return []
    fillers = defaultdict(list)
    for word in wanted - words:
        for frame, letters in _gaps(word):
            fillers[frame].append(letters)
    counts = Counter(
        (letters, other)
        for word in words
        if any(run in word for run in runs)
        for frame, letters in _gaps(word)
        if letters in runs
        for other in fillers.get(frame, ())
    )
    commonest = sorted(counts, key=lambda pair: (-counts[pair], len("".join(pair)), pair))
    return commonest[:_CANDIDATES_TRIED]


def _gaps(word: str) -> Iterator[tuple[tuple[str, str], str]]:
    """Each way to leave out a few letters or none: what stands around them, and the letters."""
    for length in range(min(_LONGEST, len(word) - _SHORTEST_REST) + 1):
        for start in range(len(word) - length + 1):
            yield (word[:start], word[start + length :]), word[start : start + length]


def _gain(replacement: Replacement, words: set[str], wanted: set[str]) -> int:
    changed = {word for word in words if replacement[0] in word}
    made = {word.replace(*replacement) for word in changed}
    return len((made - words) & wanted) - _GAINS_FOR_A_LOSS * len((changed - made) & wanted)


def _lead(replacement: Replacement, gains: Mapping[Replacement, int]) -> int:
    rivals = (other for other in gains if other[0] == replacement[0] and other != replacement)
    return gains[replacement] - max([0, *map(gains.__getitem__, rivals)])
