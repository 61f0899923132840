"""Hands what a model has been taught on to the one that is trained in its place."""

import logging
import shutil
from collections.abc import Sequence
from pathlib import Path

from mt.api.learn import PairLinker
from mt.config.schema import Config
from mt.corpus.languages import are_compatible
from mt.errors import TreemtError
from mt.formats.languages import Languages, described
from mt.store import journal
from mt.store.lessons import LearnedPair, Lesson, TaughtTerm, pairs_among, standing, terms_among
from mt.store.model import Model
from mt.systems import SYSTEMS

log = logging.getLogger(__name__)


class Inheritance:
    """The pairs and terms in a model's folder, to which others may add while training goes on."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        #: The lessons of each file that has been read, and None for one that is damaged.
        self._entries: dict[Path, list[Lesson] | None] = {}
        #: By the `id` of a pair of the old model: that pair as the new model has linked it.
        self._relinked: dict[int, LearnedPair] = {}

    def check(self, config: Config, languages: Languages) -> None:
        """Refuse to train a model that could not go on following them."""
        lessons, system = self._lessons(), SYSTEMS[config.method]
        pairs, terms = pairs_among(lessons), terms_among(lessons)
        if lessons and not are_compatible(before := journal.languages_in(self._folder), languages):
            reason = f"translates from {described(languages)}, not from {described(before)}"
        elif pairs and not system.holds_corpus(config):
            reason = "could not learn"
        elif terms and not system.takes_terms:
            reason = "would take no terms"
        else:
            return
        raise TreemtError(
            f"this model has been taught pairs ({len(pairs)}) or terms ({len(terms)}), "
            f"and the new one {reason}",
            "Name another folder, or add --drop-learned to give them up.",
            self._folder,
        )

    def say_dropped(self) -> None:
        """Tell the user what the new model is not going to have."""
        if lessons := self._lessons():
            log.warning("given up with the old model: %s", _counted(lessons))

    def relink(self, model: Model) -> list[Lesson]:
        """The lessons so far, as the new model holds them. No pair is linked twice."""
        self.check(model.config, model.languages)
        lessons = self._lessons()
        if new := [pair for pair in pairs_among(lessons) if id(pair) not in self._relinked]:
            linker = PairLinker(model, model.text_processor(), model.system())
            self._relinked.update(zip(map(id, new), linker.relink(new), strict=True))
        return [self._relinked.get(id(lesson), lesson) for lesson in lessons]

    def hand_over(self, model: Model, new_folder: Path) -> None:
        """Write them all into the new model's folder. The old one must be locked."""
        if lessons := self.relink(model):
            journal.start_journal(new_folder, lessons, journal.last_turn(self._folder))
            log.info("Kept from the old model: %s.", _counted(lessons))
        for path in journal.files_of(self._folder):
            if self._entries[path] is None:
                kept = shutil.copy2(path, new_folder / f"damaged-{path.name}")
                log.warning(
                    "a file of learned pairs or terms is damaged, and is kept as %s",
                    Path(kept).name,
                )

    def _lessons(self) -> list[LearnedPair | TaughtTerm]:
        files = journal.files_of(self._folder)
        for path in files:
            if path not in self._entries:
                try:
                    self._entries[path] = journal.read_entry(path)
                except TreemtError:
                    self._entries[path] = None
        return standing(lesson for path in files for lesson in self._entries[path] or ())


def _counted(lessons: Sequence[Lesson]) -> str:
    return f"learned pairs: {len(pairs_among(lessons))}, added terms: {len(terms_among(lessons))}"
