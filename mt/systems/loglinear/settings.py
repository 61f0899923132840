"""The sections of the configuration that the log-linear system reads."""

from typing import Annotated, Literal

from pydantic import Field, field_validator

from mt.align.projection.settings import ProjectionSettings
from mt.corpus.settings import FurtherCorpus
from mt.settings import OneOrSeveral, Settings
from mt.systems.settings import SystemSettings

RuleKind = Literal["fragments", "et_pairs", "attachments"]

# In a large corpus, long patterns make many more rules to store and add next to nothing.
_SMALL_CORPUS, _LONG_PATTERN, _SHORT_PATTERN = 150_000, 5, 3


class RuleSettings(Settings):
    """The grammar of the log-linear system."""

    #: The rules to use. `et_pairs` are only those fragments whose words hang together in the input
    #: tree. One of it and `fragments` is needed.
    kinds: Annotated[tuple[RuleKind, ...], OneOrSeveral] = ("fragments", "attachments")
    #: The most source words in a fragment without nonterminals, within `max_span`.
    phrase_length: int = Field(default=7, ge=1, le=20)
    #: The most words and nonterminals on the source side of a fragment with nonterminals; 0 for no
    #: such fragments. Null is 5 for a corpus of up to 150,000 source words, and 3 for a larger one.
    pattern_length: int | None = Field(default=None, ge=0, le=10)
    #: The most words that a fragment may span; twice that if they are a constituent.
    max_span: int = Field(default=10, ge=1, le=50)
    #: Target sides kept for each source side.
    translations: int = Field(default=20, ge=1, le=1000)
    #: Store every rule instead of the training text. The model is then several times as large,
    #: and can neither learn, show examples nor recall a training sentence.
    rules_only: bool = False

    @field_validator("kinds")
    @classmethod
    def _some_with_words(cls, kinds: tuple[str, ...]) -> tuple[str, ...]:
        if not {"fragments", "et_pairs"} & set(kinds):
            raise ValueError("Include fragments or et_pairs, since attachments translate no word")
        return kinds

    def for_corpus(self, source_words: int) -> "RuleSettings":
        """These settings, with a value for what they leave to the size of the corpus."""
        if self.pattern_length is not None:
            return self
        length = _LONG_PATTERN if source_words <= _SMALL_CORPUS else _SHORT_PATTERN
        return self.model_copy(update={"pattern_length": length})


class LanguageModelSettings(Settings):
    """The log-linear system's n-gram model of the target language."""

    #: The length of the longest n-gram.
    order: int = Field(default=5, ge=1, le=7)
    #: One or more files of further target text, which is tokenised like the training target.
    text: Annotated[tuple[str, ...], OneOrSeveral] = ()
    #: An ARPA file to use instead of estimating a model. Its words must be lower-case if
    #: `lowercase` is set.
    arpa: str | None = None


class ContextSettings(Settings):
    """The features of the log-linear system that are models of their own."""

    #: Train the feature `context`: a word's translation, given its place in the tree.
    word_choice: bool = True
    #: Train the feature `order`: the order of a head and its dependents, or of nearby words.
    word_order: bool = True
    #: Train `joint_forward`, and for a small text `joint_backward`: each target word, given its
    #: neighbours, its head and its source.
    joint: bool = True
    #: With a target treebank, train `tag_model`: an n-gram model over the words' tags.
    tags: bool = True
    #: With a target treebank, train `agreement`: a word's features, given its place in the tree.
    agreement: bool = True
    #: Word classes for the feature `class_model`. With 0 there is no such model, and a source
    #: without trees gets no classes in place of tags.
    classes: int = Field(default=150, ge=0, le=2000)


class InflectionSettings(Settings):
    """How the log-linear system chooses the forms of words."""

    #: With a target treebank: translate a word by its lemma where that gives a better form than the
    #: rules have.
    lemmas: bool = True
    #: Without a target treebank: find stems and endings in the text, and choose each word's ending
    #: again once the sentence's stems are known.
    endings: bool = True
    #: Without a target treebank: cut off the affixes that translate a word, such as "in" or "not".
    loose_affixes: bool = True
    #: Make forms that the training data lacks, and give unknown names their endings.
    new_forms: bool = True
    #: Further treebanks of the target language, or UniMorph tables, to learn forms from.
    tables: Annotated[tuple[str, ...], OneOrSeveral] = ()


class UnknownWordSettings(Settings):
    """How the log-linear system translates a word that it has seldom or never seen."""

    #: In a source without trees, cut rare and unknown words into stems and affixes.
    morphs: bool = True
    #: Translate it by the known words inside it: as a compound, or as a form with another ending.
    parts: bool = True
    #: Write a name or a loan word in the target's script, as the corpus writes others.
    respell: bool = True


class SearchSettings(Settings):
    """How the log-linear system searches its forest and chooses a translation."""

    #: Hypotheses that cube pruning tries at each node; null for all.
    beam: int | None = Field(default=25, ge=1, le=10**7)
    #: What seems to score this far below the best is neither tried nor rescored; null for nothing.
    margin: float | None = Field(default=32, gt=0)
    #: Target sides tried for each source side.
    translations: int = Field(default=8, ge=1, le=1000)
    #: At most so many of those for a source side with nonterminals; null for no further limit.
    pattern_translations: int | None = Field(default=4, ge=1, le=1000)
    #: The most distinct translations that get the final score.
    rescored: int = Field(default=40, ge=1, le=10**5)
    #: `best` takes the highest final score, and `mbr` the highest expected BLEU among the rescored.
    #: `sample` takes the commonest translation drawn from the forest by the search's weights. The
    #: last two multiply scores by 0.15 to make log probabilities.
    choose: Literal["best", "mbr", "sample"] = "best"
    #: The most derivations that `sample` draws.
    samples: int = Field(default=5000, ge=1, le=10**7)
    #: Let a known word stand in for an out-of-vocabulary one.
    stand_ins: bool = True
    #: Give a sentence of the training data the translation that it has there.
    exact_matches: bool = True


class TuningSettings(Settings):
    """How the log-linear system's weights are fitted on a dev set."""

    #: Rounds of translating the dev set and running MIRA; 0 keeps the untuned weights.
    rounds: int = Field(default=4, ge=0, le=100)
    #: The share of chrF in what is tuned for, from 0 to 1. The rest is BLEU.
    chrf_share: float = Field(default=0.5, ge=0, le=1)


class LogLinearSettings(SystemSettings):
    """All that the log-linear system reads."""

    #: Words of either side that negate, such as `[not, never]`. They add to those of the built-in
    #: table and of the treebanks. With `[]` no negation is guarded.
    negators: Annotated[tuple[str, ...], OneOrSeveral] | None = None
    #: Further corpora, each with a `source`, a `target` and a `worth`. `--also` adds one.
    further_corpora: tuple[FurtherCorpus, ...] = ()
    #: Where the dev set's target text is regularly spelled otherwise than the training text, as
    #: with k for qu, write as the dev set does.
    dev_spelling: bool = True
    rules: RuleSettings = RuleSettings()
    lm: LanguageModelSettings = LanguageModelSettings()
    context: ContextSettings = ContextSettings()
    inflection: InflectionSettings = InflectionSettings()
    unknown_words: UnknownWordSettings = UnknownWordSettings()
    search: SearchSettings = SearchSettings()
    tuning: TuningSettings = TuningSettings()
    projection: ProjectionSettings = ProjectionSettings()
