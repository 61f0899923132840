"""The base of every section of the configuration. Each section lives beside its algorithm.

The manual's reference is made from the docstring of each section and the `#:` comment above each
setting, and does not build without them.
"""

from pydantic import BaseModel, BeforeValidator, ConfigDict

#: Lets a list of one name be written as the name alone.
OneOrSeveral = BeforeValidator(lambda value: [value] if isinstance(value, str) else value)


class Settings(BaseModel):
    """A section of settings, which cannot be changed and refuses keys that it does not know."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)
