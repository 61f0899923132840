"""Decision lists: exceptions to a default, each kept only if it corrects enough mistakes.

A case is described by keys that run from the most specific to the most general. The first key
that the list has decides.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeAlias

Choices: TypeAlias = dict[str, str]


class Case(NamedTuple):
    """A decision to make: its keys from the most specific, and what to do if none is listed."""

    #: None where a level does not apply.
    keys: tuple[str | None, ...]
    default: str


def choose(choices: Choices, case: Case) -> str:
    """The outcome that the list gives a case."""
    if choices:
        for level, key in enumerate(case.keys):
            if key is not None and (outcome := choices.get(f"{level} {key}")) is not None:
                return outcome
    return case.default


def learn_choices(examples: Mapping[tuple[Case, str], int], least_gains: Sequence[int]) -> Choices:
    """Learn a list from counts of cases with their outcomes, and the least gain for each level."""
    choices: Choices = {}
    chosen = {case: case.default for case, _ in examples}
    for level, least_gain in reversed(list(enumerate(least_gains))):
        outcomes: dict[str, Counter[str]] = defaultdict(Counter)
        right: Counter[str] = Counter()
        wrong = {case.keys[level] for case, outcome in examples if chosen[case] != outcome}
        for (case, outcome), count in examples.items():
            if (key := case.keys[level]) is not None and key in wrong:
                outcomes[key][outcome] += count
                right[key] += count * (chosen[case] == outcome)
        for key, counts in outcomes.items():
            ((outcome, count),) = counts.most_common(1)
            if count - right[key] >= least_gain:
                choices[f"{level} {key}"] = outcome
        for case in chosen:
            if (key := case.keys[level]) in outcomes:
                chosen[case] = choices.get(f"{level} {key}", chosen[case])
    return choices
