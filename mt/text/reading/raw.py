"""Tells running text from tokenised text, and learns from running text how to split it."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain

from mt.text.accelerators import learn_accelerator_gap
from mt.text.characters import (
    APOSTROPHES,
    LETTER,
    UNSPACED,
    classes,
    ends_sentence,
    has_property,
    unspaced_runs,
)
from mt.text.reading.tokenise import LOOSE_APOSTROPHE, RawConventions, TokenRules
from mt.text.reading.unspaced_words import learn_words

#: The stretches between the spaces of a line.
Chunks = Sequence[str]

# Running text has a mark against a word in at least this share of its lines.
_LEAST_ATTACHED_SHARE = 0.03
# No word of a script without spaces is this long.
_UNSEGMENTED = UNSPACED * 12
# Loose apostrophes are no quotation marks if this share of the lines has an odd number of them.
_LEAST_LOOSE_SHARE = 0.03
_LONGEST_ABBREVIATION = 5
_LONGEST_CLITIC = 6
# A clitic leans on at least this many different words.
_LEAST_HOSTS = 3
_LETTERS = re.compile(r"[^\W\d_]+(?:'[^\W\d_]+)*")
_LAST_WORD = re.compile(r"(?<![\w.'’-])[^\W\d_]+\Z")


def is_running_text(lines: Sequence[Chunks]) -> bool:
    """Whether commas and final marks stand against their words, or a script lacks its spaces."""
    attached = apart = 0
    for chunks in filter(None, lines):
        endings = [chunk for chunk in chunks[:-1] if chunk[-1] in ",，、،"]
        if _closes_a_line(chunks[-1][-1]):
            endings.append(chunks[-1])
        attached += any(map(_holds_a_word, endings)) or _is_unsegmented(chunks)
        # French keeps a space before some marks, but never before these.
        apart += any(ending in ".,。，、،।" for ending in endings)
    return attached > max(apart, _LEAST_ATTACHED_SHARE * len(lines))


def _closes_a_line(character: str) -> bool:
    return ends_sentence(character) or has_property(character, r"\p{Terminal_Punctuation}")


def _holds_a_word(chunk: str) -> bool:
    return any(map(str.isalnum, chunk))


def _is_unsegmented(chunks: Chunks) -> bool:
    long = [chunk for chunk in chunks if len(chunk) >= len(_UNSEGMENTED)]
    return any(not chunk.isascii() and _UNSEGMENTED in classes(chunk) for chunk in long)


def learn_raw_rules(lines: Sequence[Chunks], deciding: int | None = None) -> TokenRules:
    """Find the abbreviations and clitics of running text. Other marks are split off as usual.

    The first `deciding` lines show how an apostrophe is written.
    """
    text = "\n".join(map(" ".join, lines)).lower()
    unpaired = sum(len(LOOSE_APOSTROPHE.findall(line)) % 2 for line in text.split("\n"))
    if loose := unpaired > max(_LEAST_HOSTS, _LEAST_LOOSE_SHARE * len(lines)):
        text = LOOSE_APOSTROPHE.sub(r"\1", text)
    main = "\n".join(text.split("\n")[:deciding])
    apostrophe = "’" if main.count("’") > main.count("'") else "'"
    words: Counter[str] = Counter()
    for chunk, count in Counter(text.replace("’", "'").split()).items():
        for word in _LETTERS.findall(chunk):
            words[word] = words.get(word, 0) + count
    before_stops = (piece.rpartition(" ")[2] for piece in text.split(". ")[:-1])
    dotted = Counter(chain.from_iterable(map(_LAST_WORD.findall, before_stops)))
    # A short word that is nearly always followed by a full stop in the middle of a line.
    abbreviations = [
        f"{word}."
        for word, count in dotted.items()
        if count >= 2 and len(word) <= _LONGEST_ABBREVIATION and count >= 0.7 * words[word]
    ]
    letters = [word for word, count in words.items() if len(word) == 1 and count > 2 * dotted[word]]
    clitics = [c.replace("'", a) for c in _clitics(words) for a in APOSTROPHES]
    kinds = classes(text)
    unspaced = kinds.count(UNSPACED) > kinds.count(LETTER)
    marked = sorted(abbreviations + letters + clitics)
    costs = learn_words([text[a:b] for a, b in unspaced_runs(text)]) if unspaced else None
    gap = learn_accelerator_gap(text)
    return TokenRules(raw=RawConventions(marked, apostrophe, unspaced, loose, costs, gap))


def _clitics(words: Counter[str]) -> Iterator[str]:
    """Parts such as "l'", "'s" and "n't", whose other part is mostly a word in its own right.

    Where the apostrophe is a letter, as in Guarani, it is not.
    """
    hosts: dict[str, list[str]] = defaultdict(list)
    for word in words:
        left, apostrophe, right = word.partition("'")
        if apostrophe:
            hosts[f"{left}'"].append(right)
            hosts[f"'{right}"].append(left)
            hosts[f"{left[-1]}'{right}"].append(left[:-1])
    free = {
        clitic: sum(len(other) > 1 and other in words for other in others)
        for clitic, others in hosts.items()
    }
    for clitic, others in hosts.items():
        is_short = len(clitic) <= _LONGEST_CLITIC + 1
        # "n't" must explain more than "'t" does, or "e's" would be one for the sake of "make's".
        is_better = "'" in (clitic[0], clitic[-1]) or free[clitic] > 2 * free[clitic[1:]]
        if is_short and is_better and free[clitic] >= max(_LEAST_HOSTS, len(others) / 3):
            yield clitic
