"""Changes the case of words, with care for the dotted and the dotless i of Turkish."""

from collections.abc import Iterator

_TURKISH_LOWER = str.maketrans("İI", "iı")


def turkish_lower(text: str) -> str:
    """Lower case in a language where I is the capital of ı, and İ that of i."""
    return text.translate(_TURKISH_LOWER).lower()


def lower_in_place(text: str) -> str:
    """Lower case of the same length: `str.lower` makes two characters of İ."""
    return text.replace("İ", "i").lower()


def with_case_of(model: str, word: str) -> str:
    """The word, with a capital if `model` starts with one."""
    return word[:1].title() + word[1:] if model[:1].isupper() else word


def with_capitals_of(spelled: str, form: str) -> str:
    """A form in lower case, with the capitals of a word as far as the two start alike."""
    while not form.startswith(spelled.lower()):
        spelled = spelled[:-1]
    return spelled + form[len(spelled.lower()) :]


def case_variants(word: str) -> Iterator[str]:
    """What `str.lower` may have made of this word in other cases, given Turkish İ/i and I/ı."""
    yield word.lower()
    turkish = turkish_lower(word)
    yield turkish
    yield lower_in_place(word)
    if turkish[:1] in ("i", "ı"):
        yield ("İ" if turkish[0] == "i" else "I").lower() + turkish[1:]
