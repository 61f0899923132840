"""The models that a server holds, and which of them a request is for."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from mt.api.translator import Translator, are_right_to_left, known_share, load
from mt.corpus.glossary import Terms
from mt.errors import TreemtError
from mt.formats.files.textfile import is_folder
from mt.formats.language_names import name_of
from mt.formats.languages import closeness, described

AUTO = "auto"

_WITH_LANGUAGES = re.compile(r"([\w@-]+):([\w@-]+)=(.+)")


class Served(NamedTuple):
    """A model with its languages."""

    translator: Translator
    #: None where the model does not say. It then answers to any code.
    languages: tuple[str | None, str | None]

    @property
    def codes(self) -> tuple[str, str]:
        """What its languages are called in answers."""
        return self.languages[0] or "source", self.languages[1] or "target"

    def described(self) -> dict[str, Any]:
        """For the workbench's list of languages."""
        return {
            "direction": dict(zip(("source", "target"), self.codes, strict=True)),
            "name": " → ".join(map(name_of, self.codes)),
            "rightToLeft": are_right_to_left(self.translator),
        }

    def fit(self, source: str, target: str | None) -> int:
        """How well it answers to two codes, or 0 if it does not."""
        fits = [
            closeness(wanted, own) if own and wanted not in (None, AUTO) else 1
            for wanted, own in zip((source, target), self.languages, strict=True)
        ]
        return sum(fits) if all(fits) else 0


def open_models(names: Sequence[str], glossary: Terms | None = None) -> list[Served]:
    """Each name is a folder, before which its languages may stand, as in en:fr=DIR."""
    if glossary is not None and len(names) > 1:
        cause = "a glossary is for one model, but there are several"
        raise TreemtError(cause, "Give each model its own with treemt train --glossary.")
    models: list[Served] = []
    for name in names:
        given = None if is_folder(name) else _WITH_LANGUAGES.fullmatch(name)
        translator = load(given[3] if given else name, glossary=glossary)
        languages = (given[1], given[2]) if given else translator.languages
        if len(names) > 1 and (None in languages or languages in [m.languages for m in models]):
            fault = "unknown" if None in languages else "those of another too"
            cause = f"this model's languages are {fault}"
            raise TreemtError(cause, "Name them, as in --model en:fr=DIR.", name)
        models.append(Served(translator, languages))
    return models


def model_for(models: Sequence[Served], source: str, target: str, text: str) -> Served:
    """The best one for two codes. For the source `AUTO`, that which knows most of the text."""
    fitting = [model for model in models if model.fit(source, target)]
    if not fitting:
        present = ", ".join(described(model.languages) for model in models)
        raise TreemtError(f"{source} to {target} is not supported", f"This server has {present}.")
    if source == AUTO:
        return max(fitting, key=lambda model: known_share(model.translator, text))
    return max(fitting, key=lambda model: model.fit(source, target))
