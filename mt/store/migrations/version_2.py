"""From format version 2, which left the options of the input to the code."""

from mt.store.contents import Contents


def upgrade(contents: Contents) -> None:
    """State the options that the code took for granted, unless an earlier migration has."""
    if contents.has("loglinear"):
        contents.values.setdefault("loglinear.input_options.uses_symbols", True)
        contents.values.setdefault("loglinear.input_options.first_word_may_be_name", True)
