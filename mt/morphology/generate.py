"""Generates the form of a lexeme in an empty cell, by analogy: city : cities = county : counties.

Each *clue*, the lemma or a known form, is edited as the like clues of other lexemes are. Those that
end like it count most.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from itertools import islice
from typing import NamedTuple

from mt.morphology.spelling import shared_length

_LONGEST_ENDING = 7
# The votes that an ending leaves to the next shorter one, for each edit that it has.
_BACK_OFF = 1.0
# These bound the time that a large table takes.
_MOST_CLUES, _MOST_EXAMPLES = 6, 2000
# A form that is less likely than this is more often no word at all.
_LEAST_PROBABILITY = 0.25

#: By the ending of a clue: how often so many letters are taken off it and such a suffix is added.
_Edits = dict[str, Counter[tuple[int, str]]]


class Paradigm(NamedTuple):
    """What is known of one lexeme."""

    lemma: str
    #: The features that all its forms have, such as a noun's gender.
    inherent: str
    #: By cell, from the commonest.
    forms: Mapping[str, str]

    def clues(self) -> dict[str, str]:
        """The texts to start from, each by the name of its kind."""
        # Some treebanks put marks into lemmas, as between the parts of a compound.
        usual = next(iter(self.forms.values()), self.lemma)
        lemma = "".join(letter for letter in self.lemma if letter.isalpha() or letter in usual)
        return {"lemma": lemma, f"lemma {self.inherent}": lemma, **self.forms}


class Inflector:
    """Learns the edits from one kind of clue to one cell when they are first needed."""

    def __init__(self, paradigms: Iterable[Paradigm]) -> None:
        self._examples: defaultdict[str, list[dict[str, str]]] = defaultdict(list)
        for paradigm in paradigms:
            clues = paradigm.clues()
            for cell in paradigm.forms:
                self._examples[cell].append(clues)
        self._edits: dict[tuple[str, str], _Edits] = {}

    def inflect(self, paradigm: Paradigm, cell: str) -> tuple[str, float] | None:
        """The likeliest form with its probability, or None if there is no likely one."""
        if cell in paradigm.forms:
            return paradigm.forms[cell], 1.0
        votes: defaultdict[str, float] = defaultdict(float)
        total = 0.0
        for kind, clue in islice(paradigm.clues().items(), _MOST_CLUES):
            forms = _edited(clue, self._edits.get((kind, cell)) or self._learn(kind, cell))
            # A clue counts for much more if its examples agree.
            weight = max(forms.values(), default=0) ** 3
            total += weight
            for form, probability in forms.items():
                votes[form] += weight * probability
        if not total:
            return None
        best = max(votes, key=votes.__getitem__)
        return (best, votes[best] / total) if votes[best] >= _LEAST_PROBABILITY * total else None

    def _learn(self, kind: str, cell: str) -> _Edits:
        edits: _Edits = {"": Counter()}
        for clues in self._examples.get(cell, [])[:_MOST_EXAMPLES]:
            if clue := clues.get(kind):
                kept = shared_length(clue, clues[cell])
                edit = len(clue) - kept, clues[cell][kept:]
                # Only an ending that holds all that is cut can vote for the edit.
                for length in range(edit[0], min(len(clue), _LONGEST_ENDING) + 1):
                    edits.setdefault(clue[len(clue) - length :], Counter())[edit] += 1
        self._edits[kind, cell] = edits
        return edits


def _edited(clue: str, edits: _Edits) -> dict[str, float]:
    """Forms with their probabilities, interpolated from the longest ending to the shortest."""
    forms: defaultdict[str, float] = defaultdict(float)
    left = 1.0
    for start in range(max(0, len(clue) - _LONGEST_ENDING), len(clue) + 1):
        if votes := edits.get(clue[start:]):
            passed_on = _BACK_OFF * len(votes)
            left /= votes.total() + passed_on
            for (cut, suffix), count in votes.items():
                forms[clue[: len(clue) - cut] + suffix] += left * count
            left *= passed_on
    forms.pop("", None)
    return forms
