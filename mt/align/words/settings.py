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
    #: Names of methods, and files of links.
    members: Names = ("hmm", "model1", "kvec")
    #: One for each member. None stands for `multi.usual_confidence`.
    confidences: tuple[Annotated[float, Field(ge=0, le=1e6)], ...] | None = None
    threshold: float = Field(default=0.35, ge=0, lt=1)
    one_to_one: bool = False
    #: What the members that have both contribute.
    votes: Literal["probabilities", "links"] = "probabilities"
    #: Links for the first pairs of the corpus, to fit the confidences and the threshold on.
    gold: str | None = None

    @model_validator(mode="after")
    def _a_confidence_each(self) -> "MultiSettings":
        if self.confidences is not None and (
            len(self.confidences) != len(self.members) or not any(self.confidences)
        ):
            raise ValueError(f"Give {len(self.members)} confidences, not all 0, or null")
        return self


class DusterSettings(Settings):
    initial: _InitialMethod = "hmm"
    #: The target's, as the rules name it. None leaves the language-neutral rules.
    language: str | None = None
    rules: Names = (SHIPPED,)
    classes: Names = (SHIPPED,)
    #: Leave alone a conflated word that is linked elsewhere. The paper does not.
    guarded: bool = True


class KvecSettings(Settings):
    #: In bits.
    min_information: float = Field(default=2.0, ge=0)
    #: 1.65 is Fung and Church's threshold, for 95% confidence.
    min_t_score: float = Field(default=1.65, ge=0)
    cognates: bool = True
    min_cognate_similarity: float = Field(default=0.6, gt=0, le=1)
    #: Shorter words are cognates only if they are the same.
    min_cognate_length: int = Field(default=4, ge=1)
    skip_function_words: bool = True
    #: Without tags, function words are the commonest words, up to this share of the text.
    function_word_share: float = Field(default=0.3, ge=0, le=1)


class HmmSettings(Settings):
    iterations: int = Field(default=4, ge=1, le=1000)
    prefixes: tuple[Annotated[int, Field(ge=1)], ...] = (4,)


class WordAlignmentSettings(Settings):
    method: WordMethod = "hmm"
    #: None stands for posterior with the HMM, and for grow-diag-final-and otherwise.
    symmetrisation: Symmetrisation | None = None
    threshold: float = Field(default=0.5, ge=0, lt=1)
    model1_iterations: int = Field(default=5, ge=1, le=1000)
    hmm: HmmSettings = HmmSettings()
    kvec: KvecSettings = KvecSettings()
    dictionary: str | None = None
    file: str | None = None
    #: An outside aligner's other direction, with the source's positions first.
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
