"""One module for each earlier format version, which brings a folder's contents to the next.

A migration speaks only in stored names and literal values, so that it stays right when the code
changes. It runs in memory each time the folder is opened.
"""

from mt.formats.files.model_folders import MANIFEST
from mt.store.contents import Contents, damaged
from mt.store.migrations import version_1, version_2

_UPGRADES = version_1.upgrade, version_2.upgrade

FORMAT_VERSION = len(_UPGRADES) + 1


def migrate(contents: Contents) -> None:
    """Bring the contents from the version that they were written in to today's."""
    for upgrade in _UPGRADES[contents.version - 1 :]:
        try:
            upgrade(contents)
        except KeyError as missing:
            raise damaged(contents.folder / MANIFEST, f"it does not list {missing}") from None
