"""The codes and names by which files call their languages, as the library langcodes knows them.

It is imported only when a name has to be looked up.
"""

import re
import unicodedata
from functools import lru_cache

#: These are language codes, but in a file or its name they are more often English words.
COMMON_WORDS = frozenset(
    """am an as be he hi in is it my no or so to arm ben bur cat fin fry hat her ice kin lit lug mac
    mar may nor pan per pus run sag sin sun tat ton""".split()  # noqa: SIM905
)
# So are these, which name the parts of a corpus.
_ROLES = frozenset("src tgt trg ref hyp in out txt tok old new raw key".split())  # noqa: SIM905
# A language with a script, a region or both, as in zh-Hant-TW, es-419 or sr_RS@latin.
_TAG = re.compile(r"([a-z]{2,3}(?:-[a-z]{4})?(?:-[a-z]{2}|-\d{3})?)(@\w+)?")
_NAME = re.compile(r"[^\W\d_][^\d.,;:!?%<>{}]{1,30}")
# A language that fewer locales have a name for may be called Label, Bench or Day.
_LEAST_LOCALES = 20
# CLDR's greatest distance between two codes for one language, and between its regions.
_DISTANCE_OF_SYNONYMS, _DISTANCE_OF_REGIONS = 1, 9


def spelled_alike(name: str) -> str:
    """A code or a name without the differences of case, spacing and `_` against `-`."""
    return " ".join(name.casefold().replace("_", "-").split())


@lru_cache(maxsize=4096)
def standard_code(code: str) -> str | None:
    """The usual spelling of any language's code, as pt-BR is of por_br. None if it is no code."""
    if not (tag := _TAG.fullmatch(spelled_alike(code))) or tag[1] in _ROLES:
        return None
    import langcodes

    if not langcodes.tag_is_valid(tag[1]) or tag[1] in ("und", "mul"):
        return None
    return langcodes.standardize_tag(tag[1], macro=True) + (tag[2] or "")


@lru_cache(maxsize=4096)
def code_of(name: str) -> str | None:
    """The code of a well-known language, from any spelling of its code or its name in any language.

    Nearly any three letters are the code of some language, so those count only for one that has
    a code of two letters as well.
    """
    name = spelled_alike(name)
    if code := standard_code(name):
        return code if min(len(base_of(name)), len(base_of(code))) == 2 else None
    if not _NAME.fullmatch(name) or (len(name) < 4 and name.isascii()):
        return None
    import langcodes
    from language_data.names import code_to_names

    try:
        code = str(langcodes.find(name))
    except LookupError:
        return None
    # That search is content with the start of a name, and so takes "Parent" for Pare.
    is_whole = _unaccented(name) in map(_unaccented, code_to_names(code).values())
    is_well_known = len(code_to_names(base_of(code))) >= _LEAST_LOCALES
    return standard_code(code) if is_whole and is_well_known else None


def any_code_of(name: str) -> str | None:
    """As `code_of`, where the name is known to stand for a language, so a rare code counts too."""
    return standard_code(name) or code_of(name)


def _unaccented(name: str) -> str:
    letters = unicodedata.normalize("NFD", spelled_alike(name))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def base_of(code: str) -> str:
    """A code without its script and region."""
    return re.split("[-_@]", code)[0]


def name_of(code: str) -> str:
    """The English name of a language, or else its code."""
    import langcodes

    standard = standard_code(code)
    return langcodes.get(standard.partition("@")[0]).display_name() if standard else code


def are_varieties(first: str, second: str) -> bool:
    """Whether two codes stand for one written language, as en-US and en-GB do, or no and nb."""
    import langcodes

    one, other = standard_code(first), standard_code(second)
    if not (one and other) or "@" in one + other:
        return False
    most = _DISTANCE_OF_REGIONS if base_of(one) == base_of(other) else _DISTANCE_OF_SYNONYMS
    return langcodes.tag_distance(one, other) <= most
