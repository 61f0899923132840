"""An invented pair of languages in plain text, as rows of (source, target, word links).

The source has prepositions. The target has a case ending for each preposition, and
no word for it.
"""

from itertools import pairwise, product
from random import Random

SYLLABLES = [consonant + vowel for consonant in "bdgklmprst" for vowel in "aeiu"]
CASES = {"in": "sa", "from": "lta", "to": "lle", "with": "nen"}


def invented(number):
    """A different word of three syllables for each number below 1,600."""
    places = number * 7, number * 3 + number // 40, number + 11 * (number // 40)
    return "".join(SYLLABLES[place % 40] for place in places)


def noun(number):
    """A source noun, and the stem of its translation."""
    return invented(number) + "n", invented(number + 800)[::-1]


def is_withheld(number, preposition):
    """Each noun lacks one of its cases."""
    return preposition == Random(number).choice(list(CASES))


#: The preposition is far from its noun, and has no word in the target.
DISTANT_CASES = [
    (f"{preposition} a very old {noun(n)[0]}", f"ova {noun(n)[1]}{ending}", "3-0 4-1")
    for n, (preposition, ending) in product(range(120), CASES.items())
    if not is_withheld(n, preposition)
]

#: Each noun comes alone and in three of its cases, and half of these forms only once.
INTO_CASES = [
    (f"{preposition} {noun(n)[0]}".strip(), f"{noun(n)[1]}{ending}")
    for n, (preposition, ending) in product(range(60), [*CASES.items(), ("", "")])
    if not is_withheld(n, preposition)
]
INTO_CASES += [
    (f"{a} {b}", f"{x} {y}") for (a, x), (b, y) in pairwise(INTO_CASES[::-2]) if " " in b
]

_CYRILLIC = str.maketrans("bdgklmprstaeiun", "бдгклмпрстаеиун")


def in_cyrillic(word):
    return word.translate(_CYRILLIC)
