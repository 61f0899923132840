"""Moses's n-best lists: ``sentence number ||| translation ||| features ||| score``."""

from collections.abc import Mapping


def render(number: int, text: str, features: Mapping[str, float], score: float) -> str:
    """Sentences count from 0. A bar in the text is written as Moses writes it."""
    values = " ".join(f"{name}= {value:.8g}" for name, value in features.items())
    return f"{number} ||| {text.replace('|', '&#124;')} ||| {values} ||| {score:.8g}"
