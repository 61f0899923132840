"""The section `words` of the configuration."""

from typing import Annotated, Literal, TypeAlias

from pydantic import Field, model_validator

from mt.align.words import ALIGNERS
from mt.settings import OneOrSeveral, Settings

Symmetrisation = Literal[
    "posterior", "intersection", "union", "grow-diag-final-and", "forward", "backward"
]
WordMethod: TypeAlias = Literal[tuple(ALIGNERS)]  # type: ignore[valid-type]
_InitialMethod: TypeAlias = Literal[tuple(name for name in ALIGNERS if name != "duster")]  # type: ignore[valid-type]


#: In a list of files, stands for those that come with treemt.
SHIPPED = "shipped"

Names = Annotated[
    tuple[Annotated[str, Field(min_length=1)], ...],
    OneOrSeveral,
    Field(min_length=1),
]


class MultiSettings(Settings):
    """Multi-Align, a weighted vote of word aligners (Ayan et al. 2004)."""

    #: The voters: names of other methods, and any number of files of links.
    members: Names = ("hmm", "model1", "kvec")
    #: A weight for each member, in order. Null gives `duster` 2, `hmm` 1, `model1` 0.1 and any
    #: other 0.3.
    confidences: tuple[Annotated[float, Field(ge=0, le=1e6)], ...] | None = None
    #: Two words are linked if their share of the vote is above this.
    threshold: float = Field(default=0.35, ge=0, lt=1)
    #: Keep only a link that is highest in its row and its column, no link included.
    one_to_one: bool = False
    #: What the members vote with. With `links`, a threshold of 0 gives their union.
    votes: Literal["probabilities", "links"] = "probabilities"
    #: Links for the first pairs of the corpus, to fit the confidences and the threshold on;
    #: `align-words --method multi --gold` sets it.
    gold: str | None = None

    @model_validator(mode="after")
    def _a_confidence_each(self) -> "MultiSettings":
        if self.confidences is not None and (
            len(self.confidences) != len(self.members) or not any(self.confidences)
        ):
            raise ValueError(f"Give {len(self.members)} confidences, not all 0, or null")
        return self


class DusterSettings(Settings):
    """DUSTer, which adds links by rules over the source tree (Ayan et al. 2004)."""

    #: The method whose links it starts from; `words.symmetrisation` applies to that method.
    initial: _InitialMethod = "hmm"
    #: The target language as the rules name it, such as `Spanish`. Null takes the rules for `Any`.
    language: str | None = None
    #: Files of rules. `[shipped, my.rules]` extends ours, and `[my.rules]` replaces them.
    rules: Names = (SHIPPED,)
    #: Files of word classes, which extend or replace ours in the same way.
    classes: Names = (SHIPPED,)
    #: A conflated word must have no link but to words with its index. The paper has no such guard.
    guarded: bool = True


class KvecSettings(Settings):
    """K-vec, which links content words that occur together or look alike (Fung and Church 1994)."""

    #: The mutual information, in bits, that two associated words must exceed.
    min_information: float = Field(default=2.0, ge=0)
    #: The t-score that they must pass. The default is Fung and Church's, for 95% confidence; lower
    #: it for more links on a small corpus.
    min_t_score: float = Field(default=1.65, ge=0)
    #: Also link words that are spelled alike.
    cognates: bool = True
    #: The share of the longer word that two cognates' longest common subsequence must cover.
    min_cognate_similarity: float = Field(default=0.6, gt=0, le=1)
    #: Shorter words are cognates only if they are the same.
    min_cognate_length: int = Field(default=4, ge=1)
    #: Leave function words without links.
    skip_function_words: bool = True
    #: Without tags, function words are the commonest words, up to this share of the text.
    function_word_share: float = Field(default=0.3, ge=0, le=1)


class HmmSettings(Settings):
    """The word aligner of `train`, an HMM whose two directions are trained to agree."""

    #: Iterations with jumps, after three without.
    iterations: int = Field(default=4, ge=1, le=1000)
    #: The lengths of the prefixes through which words share counts.
    prefixes: tuple[Annotated[int, Field(ge=1)], ...] = (4,)


class WordAlignmentSettings(Settings):
    """How words are linked, by `align-words` and in training any system."""

    #: The word aligner. Unless told one, `align-words` takes `completed`, which adds to the HMM's
    #: links.
    method: WordMethod = "hmm"
    #: What turns the two directions into links. Null is `posterior` for `hmm` and
    #: `discriminative`, their own way for `completed` and `multi`, and otherwise
    #: `grow-diag-final-and`.
    symmetrisation: Symmetrisation | None = None
    #: The mean probability above which `posterior` links two words; lower it for more links.
    threshold: float = Field(default=0.5, ge=0, lt=1)
    #: Links for the first pairs of the corpus, to fit `discriminative` on; `align-words --gold`
    #: sets it.
    gold: str | None = None
    #: Iterations of IBM Model 1.
    model1_iterations: int = Field(default=5, ge=1, le=1000)
    hmm: HmmSettings = HmmSettings()
    kvec: KvecSettings = KvecSettings()
    #: A word list: the file of entries for the method `dictionary`. The default system also trains
    #: on its entries, as further pairs.
    dictionary: str | None = None
    #: An outside aligner's links, for the method `file`.
    file: str | None = None
    #: That aligner's other direction, also with the source's positions first.
    backward_file: str | None = None
    multi: MultiSettings = MultiSettings()
    duster: DusterSettings = DusterSettings()

    @model_validator(mode="after")
    def _no_circle(self) -> "WordAlignmentSettings":
        members = self.multi.members
        if "multi" in members or ("duster" in members and self.duster.initial == "multi"):
            raise ValueError("Multi-Align cannot be its own member, even through duster.initial")
        return self

    def parts(self, method: str | None = None) -> set[str]:
        """The method with all the methods and files of links that it builds on."""
        method = method or self.method
        below = {"multi": self.multi.members, "duster": (self.duster.initial,)}.get(method, ())
        return {method}.union(*map(self.parts, below))

    @property
    def reads_links(self) -> bool:
        """Whether any links come from a file, and so belong to one corpus."""
        return any(part == "file" or part not in ALIGNERS for part in self.parts())
