"""A trained translation model, in memory and as a folder."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import starmap
from pathlib import Path
from typing import Annotated, Any

from mt.align.words import ALIGNERS
from mt.align.words.base import Aligner
from mt.arrays.stored import Deferred, Stored
from mt.config.schema import Config
from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath
from mt.formats.languages import Languages
from mt.morphology.loose_affixes import LooseAffixes
from mt.morphology.segmentation import Segmentation
from mt.store.contents import Contents
from mt.store.destination import Destination
from mt.store.fields import Reader
from mt.store.journal import Journal
from mt.store.lessons import LearnedPair, TaughtTerm, pairs_among, standing, terms_among
from mt.store.locking import locked
from mt.store.manifest import open_folder, save, stored_config
from mt.systems import SYSTEMS
from mt.systems.base import System
from mt.text.processing import TextParts, TextProcessor
from mt.text.reading.tokenise import TokenRules
from mt.trees.vocabulary import Vocabulary

KIND = "treemt model"


@dataclass(frozen=True)
class Teaching:
    """What it takes to read and align new pairs."""

    #: The word aligners by method, and the one whose links are used.
    aligners: Annotated[dict[str, Aligner], Stored("aligners", members=ALIGNERS)]
    method: Annotated[str, Stored("method")]
    target_tokens: Annotated[TokenRules, Stored("target_tokens")]


@dataclass(frozen=True)
class SharedParts:
    """What a model holds whichever system it is of."""

    source_words: Annotated[Vocabulary, Stored("source_words")]
    target_words: Annotated[Vocabulary, Stored("target_words")]
    text: Annotated[TextParts, Stored("text")]
    #: None unless the model holds its corpus.
    teaching: Annotated[Deferred[Teaching] | None, Stored("teaching")] = None
    #: The target of each source term, and the codes of the two languages; None if there are none.
    glossary: Annotated[dict[str, str] | None, Stored("glossary")] = None
    languages: Annotated[list[str] | None, Stored("languages")] = None
    #: None if `source_words` are all whole words.
    segmentation: Annotated[Segmentation | None, Stored("segmentation")] = None
    #: None if `target_words` are all whole words. Otherwise the morphs follow those.
    loose_affixes: Annotated[LooseAffixes | None, Stored("loose_affixes")] = None


@dataclass(frozen=True)
class Model:
    """All that training made."""

    config: Config
    #: Figures about the data and the grammar, for `treemt info`.
    statistics: dict[str, Any]
    parts: SharedParts
    #: Of the system's `grammar_type`. It is stored under the system's name.
    grammar: Any
    #: What it has been taught since. None until it is in a folder.
    journal: Journal | None = None

    @property
    def languages(self) -> Languages:
        """The codes of the source and of the target, where they are known."""
        source, target = self.parts.languages or ("", "")
        return source or None, target or None

    def lessons(self) -> list[LearnedPair | TaughtTerm]:
        """The terms and the learned pairs that count, from the oldest. Training's come first."""
        trained = starmap(TaughtTerm, (self.parts.glossary or {}).items())
        lessons = standing([*trained, *(self.journal.lessons() if self.journal else ())])
        return lessons if SYSTEMS[self.config.method].takes_terms else [*pairs_among(lessons)]

    def text_processor(self) -> TextProcessor:
        """What stands between running text and the system."""
        parts, config = self.parts, self.config
        cut = parts.segmentation.cut if parts.segmentation else None
        return TextProcessor(
            parts.text, parts.source_words, config.lowercase, config.parser.spacy, cut
        )

    def system(self) -> System[Any, Any]:
        """The system that translates with this grammar and these settings."""
        words = self.parts.source_words, self.parts.target_words
        return SYSTEMS[self.config.method](self.grammar, *words, self.config)

    def for_translating(self, explain: bool, trees: bool) -> "Model":
        """Without the deferred parts that translating never reads, to be sent to a cluster."""
        text = self.parts.text
        if not (explain or self.config.search.exact_matches):
            text = replace(text, memory=None)
        grammar = self.grammar
        if not terms_among(self.lessons()):  # for which the links of the corpus are asked
            grammar = SYSTEMS[self.config.method].for_translating(grammar, trees or explain)
        return replace(self, parts=replace(self.parts, text=text, teaching=None), grammar=grammar)


def save_model(
    model: Model, destination: Destination, take_over: Callable[[Path], None] | None = None
) -> Model:
    """Write the model's folder. Gives the model as it is in that folder."""
    records = {"": model.parts, model.config.method: model.grammar}
    identity = save(destination, records, model.config, model.statistics, take_over)
    with Journal(destination.path, identity, model.languages).held() as journal:
        return replace(model, journal=journal)


def open_model(path: FilePath) -> Model:
    """Open the folder of a model, of any format version."""
    with locked(Path(path), shared=True):
        return read_model(open_folder(path, KIND))


def read_model(contents: Contents) -> Model:
    """The model in a folder that has been opened. This uses up the contents."""
    config, reader = stored_config(contents), Reader(contents)
    parts = reader.record("", SharedParts)
    grammar: Any = reader.record(config.method, SYSTEMS[config.method].grammar_type)
    reader.finish()
    model = Model(config, contents.statistics, parts, grammar)
    journal = Journal(contents.folder.resolve(), contents.identity, model.languages)
    return replace(model, journal=journal.refreshed())


def require_terms(config: Config) -> None:
    """Refuse a glossary for a system that would ignore it."""
    if not (system := SYSTEMS[config.method]).takes_terms:
        raise TreemtError(f"{system.title} takes no glossary", "Use the default system.")
