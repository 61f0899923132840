"""Which endings go together on one stem, and so which further forms a stem is likely to have."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

# The commonest few forms of a stem vouch for its others.
_VOUCHING = 3
# An ending is likely beside another if so many stems have both, and this share of the other's.
_LEAST_STEMS, _LEAST_SHARE = 3, 0.03
_MOST_LIKELY = 30


def likely_endings(stems: Iterable[Sequence[str]]) -> dict[str, list[str]]:
    """For each ending, those that a stem is likeliest to have if it often has that one.

    Each stem is given as its endings, from the commonest.
    """
    together: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for endings in stems:
        for ending in endings[:_VOUCHING]:
            together[ending].update(endings)
    return {
        ending: [
            other
            for other, count in others.most_common(_MOST_LIKELY)
            if count >= max(_LEAST_STEMS, _LEAST_SHARE * others[ending])
        ]
        for ending, others in together.items()
    }
