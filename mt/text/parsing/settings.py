from pydantic import Field, model_validator

from mt.settings import Settings


class ParserSettings(Settings):
    #: Whether to train a parser on the source treebank, if no other is named.
    train: bool = True
    #: A larger treebank is sampled down to this many words, which bounds the time.
    max_words: int = Field(default=150_000, ge=1)
    #: Passes over the sample. By default, as many as make twice `max_words`, up to 6.
    passes: int | None = Field(default=None, ge=1, le=1000)
    #: A UDPipe model file, or a folder written by `treemt parse --save`.
    model: str | None = None
    #: The name or folder of a spaCy pipeline.
    spacy: str | None = None

    @model_validator(mode="after")
    def _one_parser(self) -> "ParserSettings":
        if self.model and self.spacy:
            raise ValueError("Set parser.model or parser.spacy, and the other to null")
        return self
