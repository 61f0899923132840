"""Markdown for the generated parts of the manual."""

from collections.abc import Iterable, Sequence


def table(header: Sequence[str], rows: Iterable[Sequence[object]], text_columns: int = 99) -> str:
    """A table whose columns after the first `text_columns` hold numbers."""

    def line(cells: Sequence[object]) -> str:
        return "| " + " | ".join(str(cell).replace("|", r"\|") for cell in cells) + " |"

    rule = "".join("|---" if n < text_columns else "|--:" for n in range(len(header))) + "|"
    return "\n".join([line(header), rule, *map(line, rows)])
