"""Who may use a server, teach it, and read the examples in its models.

Any page in the user's browser can send requests to loopback: as a form, or under its own name once
that points there. The first has a foreign Origin, and the second a foreign Host.
"""

import hmac
import ipaddress
from collections.abc import Mapping
from dataclasses import dataclass

from mt.errors import TreemtError


class RefusalError(Exception):
    """A request that gets this HTTP status and cause."""

    def __init__(self, status: int, cause: str) -> None:
        super().__init__(cause)
        self.status = status


@dataclass(frozen=True)
class Access:
    """The rules of one server."""

    is_on_loopback: bool = True
    learns: bool = False
    key: str | None = None

    def __post_init__(self) -> None:
        if self.learns and not (self.is_on_loopback or self.key):
            raise TreemtError(
                "anyone who can reach this address could teach the model",
                "Give --key or set TREEMT_KEY, or leave out --host or --learn.",
            )

    @property
    def shows_examples(self) -> bool:
        """Whether a request that `check_own` lets through may see training sentences."""
        return self.is_on_loopback or bool(self.key)

    def check(self, headers: Mapping[str, str], key: str) -> None:
        """Refuse a request that may not even translate."""
        if self.key:
            if not hmac.compare_digest(key.encode(), self.key.encode()):
                raise RefusalError(403, "Invalid API key" if key else "This server needs api_key")
        elif self.is_on_loopback and not _names_loopback(headers.get("host", "")):
            raise RefusalError(403, "Call this server localhost, or start it with a key")

    def check_own(self, headers: Mapping[str, str], key: str) -> None:
        """Also refuse one from another site's page, unless it has the key."""
        self.check(headers, key)
        origin = headers.get("origin")
        is_foreign = origin is not None and origin.partition("://")[2] != headers.get("host")
        is_foreign |= headers.get("sec-fetch-site", "none") not in ("none", "same-origin")
        if is_foreign and not self.key:
            raise RefusalError(403, "Another site's page may not do this")

    def check_reading(self, headers: Mapping[str, str], key: str) -> None:
        """Refuse a request that may not list what a model has been taught."""
        if not self.shows_examples:
            raise RefusalError(403, "Without a key, this server shows no terms or corrections")
        self.check_own(headers, key)

    def check_teaching(self, headers: Mapping[str, str], key: str) -> None:
        """Refuse a request that may not change a model."""
        if not self.learns:
            raise RefusalError(403, "Learning is off. Start the server with --learn")
        self.check_own(headers, key)


def is_loopback(address: str) -> bool:
    """False too for what is no IP address."""
    try:
        return ipaddress.ip_address(address).is_loopback
    except ValueError:
        return False


def _names_loopback(host: str) -> bool:
    name = host[1:].partition("]")[0] if host.startswith("[") else host.partition(":")[0]
    return name.lower().removesuffix(".") == "localhost" or is_loopback(name)
