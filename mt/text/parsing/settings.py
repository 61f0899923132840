"""The section `parser` of the configuration."""

from pydantic import Field, model_validator

from mt.settings import Settings


class ParserSettings(Settings):
    """The parser that gives trees to source text."""

    #: Train a parser if no other is named: on the source treebank, or else on trees projected from
    #: the target's. `--no-parser` sets it to false.
    train: bool = True
    #: Train it on this treebank of the source language instead, which need not be parallel.
    treebank: str | None = None
    #: A larger treebank is sampled down to this many words, which bounds the time.
    max_words: int = Field(default=150_000, ge=1)
    #: Passes over the sample. Null is as many as stay below twice `max_words`, up to 6.
    passes: int | None = Field(default=None, ge=1, le=1000)
    #: A UDPipe file, saved parser or model folder to use instead. Training copies it into the
    #: model.
    model: str | None = None
    #: The name or folder of a spaCy pipeline to use instead, with the extra `spacy`. The model
    #: stores only the name.
    spacy: str | None = None

    @model_validator(mode="after")
    def _one_parser(self) -> "ParserSettings":
        if self.model and self.spacy:
            raise ValueError("Set parser.model or parser.spacy, and the other to null")
        if self.treebank and not self.train:
            raise ValueError("Leave out the parser's treebank, or let the parser be trained")
        return self

    @property
    def learns_from_corpus(self) -> bool:
        """Whether a parser is to be trained on the trees of the parallel corpus."""
        return self.train and not (self.model or self.spacy or self.treebank)
