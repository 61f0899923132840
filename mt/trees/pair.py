"""A sentence with its translation, which is what every reader of a parallel corpus gives."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from mt.trees.links import Link
from mt.trees.sentence import LinkedTrees, PhraseTree, Sentence
from mt.trees.to_phrases import to_phrases


@dataclass(frozen=True, slots=True)
class SentencePair:
    """Two sides and the links that came with them. None means that the input has no such links."""

    source: Sentence
    target: Sentence
    #: Pairs of (source node, target node), numbered as in `PhraseTree`.
    node_links: tuple[Link, ...] | None = None
    #: Pairs of (source position, target position), from 0.
    word_links: Sequence[Link] | None = None
    #: The file, and the pair's number in it from 1, where a report needs them.
    file: str = ""
    number: int = 0
    #: The line or spreadsheet row at which it stands in a file of both sides. 0 is unknown.
    line: int = field(default=0, compare=False)
    #: What its file calls the languages of the two sides, where it does.
    languages: tuple[str | None, str | None] = field(default=(None, None), compare=False)
    #: From a catalog: the message's context, and a number for each plural form that reads so.
    context: str = field(default="", compare=False)
    numbers: tuple[int, ...] = field(default=(), compare=False)
    #: From the sentence aligner: the chance that the two sides belong together.
    confidence: float | None = field(default=None, compare=False)
    #: As in `LinkedTrees`.
    fuzzy: tuple[Link, ...] = field(default=(), compare=False)

    @classmethod
    def of(cls, linked: LinkedTrees) -> "SentencePair":
        """The pair that holds these trees and their node links."""
        return cls(linked.source, linked.target, linked.links, fuzzy=linked.fuzzy)

    def place(self, number: int) -> int | str:
        """For a message: its file and line if it is from one of several, or its line or number."""
        return f"{self.file}:{self.line}" if self.file and self.line else self.line or number

    @property
    def lengths(self) -> tuple[int, int]:
        """The numbers of source and target words."""
        return len(self.source.words), len(self.target.words)

    def linked_trees(self) -> LinkedTrees:
        """Both sides as phrase trees. Word links become links between part-of-speech nodes."""
        source, target = to_phrases(self.source), to_phrases(self.target)
        if self.node_links is not None:
            return LinkedTrees(source, target, self.node_links, fuzzy=self.fuzzy)
        source_tags, target_tags = _tag_nodes(source), _tag_nodes(target)
        links = tuple((source_tags[s], target_tags[t]) for s, t in self.word_links or ())
        return LinkedTrees(source, target, links)


def _tag_nodes(tree: PhraseTree) -> dict[int, int]:
    """For each word, the lowest node that starts with it."""
    return {start: node for node, start in enumerate(tree.starts)}
