"""Divides the tokens of a line into sentences."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from mt.text.characters import ends_sentence, is_initial, is_punctuation
from mt.text.enclosures import find_pairs
from mt.text.tokens import Token

# After a number of this many digits, a full stop may make an ordinal, as in "am 3. Mai".
_LONGEST_ORDINAL = 3


def split_sentences(tokens: Sequence[Token], *, ordinals: bool) -> Iterator[Sequence[Token]]:
    """Cut after each final mark that a new sentence follows, but never inside a pair of marks.

    With `ordinals`, the language writes a full stop after ordinal numbers.
    """
    forms = [token.form for token in tokens]
    ends = [place for place, form in enumerate(forms[:-1]) if all(map(ends_sentence, form))]
    if not ends:
        yield tokens
        return
    pairs = find_pairs(forms)
    closings = {pair.closing for pair in pairs}
    openings = {pair.opening for pair in pairs}
    depths = list(accumulate((n in openings) - (n in closings) for n in range(len(forms))))
    start = 0
    for end in ends:
        before = forms[end - 1] if end else ""
        is_ordinal = ordinals and before.isdecimal() and len(before) <= _LONGEST_ORDINAL
        if end <= start or (forms[end] == "." and (is_ordinal or is_initial(before))):
            continue
        while end + 1 in closings:
            end += 1
        is_apart = tokens[end].space_after or not forms[end].isascii()
        if is_apart and not depths[end] and _starts_a_sentence(forms[end + 1 : end + 5]):
            yield tokens[start : end + 1]
            start = end + 1
    yield tokens[start:]


def _starts_a_sentence(forms: Sequence[str]) -> bool:
    if not forms or ends_sentence(forms[0][0]) or forms[0] in ",;:":
        return False
    first = next((form for form in forms if not is_punctuation(form)), "")
    return bool(first) and not first[0].islower() and not first[0].isdigit()


def has_ordinal_stops(sentences: Sequence[Sequence[Token]]) -> bool:
    """Whether a full stop after a short number is commoner inside these lines than at their end."""
    inside = final = 0
    for tokens in sentences:
        for place, token in enumerate(tokens[:-1]):
            number = token.form.removesuffix(".")
            has_stop = number != token.form or tokens[place + 1].form == "."
            if has_stop and number.isdecimal() and len(number) <= _LONGEST_ORDINAL:
                is_last = number == token.form and place + 2 == len(tokens)
                inside, final = inside + (not is_last), final + is_last
    return inside > final
