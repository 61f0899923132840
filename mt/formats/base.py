"""The interface of a file format: detect, read, write, and what writing loses."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import ClassVar, Literal

from mt.errors import TreemtError
from mt.formats.files import kinds
from mt.formats.files.textfile import FilePath, TextFile
from mt.formats.head import Head
from mt.formats.languages import ANY_LANGUAGES, Languages
from mt.trees.pair import SentencePair
from mt.trees.sentence import Sentence


class Format:
    """What all formats have in common. Subclass `SentenceFormat` or `PairFormat`."""

    #: For the gate of outputs: which names suit a file of this format, and what it may replace.
    kind: ClassVar[kinds.FileKind] = kinds.OTHER
    #: What the reader passes over, for the report of `treemt convert`.
    not_read: ClassVar[str] = ""
    #: Whether its sentences are trees rather than text.
    holds_trees: ClassVar[bool] = False

    def detect(self, head: Head) -> bool:
        """Whether a file that starts like this is in the format. Read no further than needed."""
        return False

    def detect_path(self, path: FilePath) -> bool:
        """Whether the path alone tells, as it must for a folder."""
        return False

    def detect_bytes(self, data: bytes) -> bool:
        """Whether a file that is not text is in the format."""
        return False


class SentenceFormat(Format):
    """A format that holds the sentences or trees of one language."""

    def read(self, file: "InputFile") -> Iterator[Sentence]:
        """The sentences, one at a time. An empty one keeps its place."""
        raise NotImplementedError

    def read_unparsed(self, file: "InputFile") -> Iterator[Sentence]:
        """As `read`, but a slow format may give `Unparsed` sentences for a cluster to parse."""
        return self.read(file)

    def write(self, sentences: Iterable[Sentence], path: FilePath) -> None:
        """Write the sentences, converting trees to the kind that the format holds."""
        raise TreemtError("this format can only be read", "Choose another to write.")

    def losses(self, sentence: Sentence) -> Iterable[str]:
        """What `write` cannot keep of a sentence that has words, each thing in a few words."""
        return ()

    def losses_of_all(self, *sentences: Sentence) -> Iterator[str]:
        """Each loss once for each of the sentences that suffers it."""
        for sentence in sentences:
            if sentence.words:
                yield from dict.fromkeys(self.losses(sentence))


class PairFormat(Format):
    """A format that holds both sides of a parallel corpus."""

    #: The kind of links that its pairs come with.
    links: ClassVar[Literal["words", "nodes"] | None] = None

    def naming(self, languages: Languages) -> "PairFormat":
        """The format, ready to write these languages' codes if it has a place for them."""
        return self

    def read(self, file: "InputFile") -> Iterator[SentencePair]:
        """The pairs, one at a time."""
        raise NotImplementedError

    def write(self, pairs: Iterable[SentencePair], path: FilePath) -> None:
        """Write the pairs."""
        raise TreemtError("this format can only be read", "Choose another to write.")

    def losses(self, pair: SentencePair) -> Iterable[str]:
        """What `write` cannot keep of a pair, each thing once for each sentence that loses it."""
        return ()


@dataclass(frozen=True)
class InputFile:
    """A file whose format is known and whose lines are still to be read, once."""

    path: FilePath
    #: What to call it in messages.
    name: str
    format: Format
    #: Decoded, and without their ends.
    lines: Iterator[str]
    #: The content of a file that is not text, and so has no lines.
    data: bytes = field(default=b"", repr=False)
    #: Which sides to read, where the file names its languages or columns.
    languages: Languages = ANY_LANGUAGES
    #: Whether the user has options to choose those, which messages may then point to.
    sides_can_be_chosen: bool = True
    #: Where the lines come from, for whoever must write them back as they were saved.
    text_file: TextFile | None = None
    #: For scoring a catalog: to give one pair for each form of a message, and fuzzy ones too.
    whole_messages: bool = False
    with_drafts: bool = False

    @property
    def links(self) -> str | None:
        """The kind of links that the file holds: "words", "nodes" or None."""
        return self.format.links if isinstance(self.format, PairFormat) else None

    def sentences(self, *, unparsed: bool = False) -> Iterator[Sentence]:
        """The sentences of a file of one language.

        With `unparsed`, each must go through `mt.trees.sentence.parsed` before it is used.
        """
        if not isinstance(self.format, SentenceFormat):
            content = "linked pairs of trees" if self.links else "sentence pairs"
            raise TreemtError(
                f"the file holds {content}, not the sentences of one language",
                "Give a file with one side only; treemt convert --side makes one.",
                self.name,
            )
        return self.format.read_unparsed(self) if unparsed else self.format.read(self)
