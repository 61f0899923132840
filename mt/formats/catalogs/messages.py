"""A message of a catalog, whether that is text, XML or compiled."""

import re
from dataclasses import dataclass

_CHARSET = re.compile(r"Content-Type:[^\n]*?charset=([\w.-]+)", re.ASCII)
# In GNOME and KDE, the translation of these is the names of the translators.
_CREDITS = re.compile(r"translator[-_ ]credits|(?:NAME|EMAIL) OF TRANSLATORS")


@dataclass(frozen=True)
class Message:
    """An entry of a catalog."""

    singular: str
    #: Empty unless the message depends on a number.
    plural: str
    #: One for each plural form, or else just one.
    translations: tuple[str, ...]
    fuzzy: bool = False
    #: The line of its msgid. A compiled catalog has no lines.
    line: int = 0
    #: What tells it from another message with the same text.
    context: str = ""
    #: Such as c-format.
    flags: tuple[str, ...] = ()

    @property
    def asks_for_credits(self) -> bool:
        """Whether translators answer it with their own names."""
        return any(map(_CREDITS.fullmatch, (self.singular, self.context)))


def charset_in(header: str) -> str | None:
    """The name of the encoding that a catalog's header declares, if it does."""
    declared = _CHARSET.search(header)
    return declared[1] if declared else None
