"""Moses's n-best lists: ``sentence number ||| translation ||| features ||| score``."""

from collections.abc import Mapping


def render(number: int, text: str, features: Mapping[str, float], score: float) -> str:
    """One line of the list. Sentences count from 0, and a bar is escaped as Moses does it."""
    values = " ".join(f"{name}= {value:.8g}" for name, value in features.items())
    return f"{number} ||| {text.replace('|', '&#124;')} ||| {values} ||| {score:.8g}"
