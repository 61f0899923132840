"""Writes pictures as TikZ, for a paper."""

import re
from collections.abc import Iterator, Sequence

from mt.report.looks import Shape, shapes_of
from mt.report.svg import Picture

# A pixel in points. At this scale words are as large as a paper's footnotes.
_SCALE = 0.6
_PREAMBLE = r"""% For other scripts than Latin, compile with lualatex and name a font below.
\documentclass[tikz]{standalone}
\usepackage{iftex}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \usepackage{helvet}
\else
  \usepackage{fontspec}
  % \setsansfont{Noto Sans}
\fi
\begin{document}"""
_ESCAPES = str.maketrans(
    {character: f"\\{character}" for character in "#$%&_{}"}
    | {"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"}
    | {"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "\n": " "}
    # TeX would join these with their neighbours, as -- makes a dash.
    | {character: f"{character}{{}}" for character in "-`',"}
)


def tikz_lines(pictures: Sequence[Picture], *, as_document: bool) -> Iterator[str]:
    """A tikzpicture for each. A document has each on a page of its own."""
    yield from [_PREAMBLE] * as_document
    for picture in pictures:
        yield rf"\begin{{tikzpicture}}[x={_SCALE}pt, y=-{_SCALE}pt, line join=round, inner sep=0]"
        yield rf"\useasboundingbox (0,0) rectangle ({picture.width:.0f},{picture.height:.0f});"
        shapes = list(shapes_of(picture))
        used = {
            shape.attributes.get(name, "none") for shape in shapes for name in ("fill", "stroke")
        }
        for colour in sorted(used - {"none"}):
            yield rf"\definecolor{{{_name(colour)}}}{{HTML}}{{{colour[1:].upper()}}}"
        yield from map(_command, shapes)
        yield r"\end{tikzpicture}"
    yield from [r"\end{document}"] * as_document


def _name(colour: str) -> str:
    return f"treemt{colour[1:]}"


def _command(shape: Shape) -> str:
    own = shape.attributes
    if shape.tag == "path":
        return rf"\draw[{_pen(shape)}] {' '.join(_path(own['d'], *shape.shift))};"
    corner = f"({int(own['x']) + shape.shift[0]},{int(own['y']) + shape.shift[1]})"
    if shape.tag == "rect":
        fill = f"fill={_name(own['fill'])}, rounded corners={int(own['rx']) * _SCALE:g}pt"
        return (
            rf"\draw[{_pen(shape)}, {fill}] {corner} rectangle +({own['width']},{own['height']});"
        )
    size, slant = f"{own['font-size'] * _SCALE:g}", r"\itshape" * ("font-style" in own)
    font = rf"\sffamily\fontsize{{{size}}}{{{size}}}\selectfont{slant}"
    options = f"anchor=base, text={_name(own['fill'])}, font={font}"
    return rf"\node[{options}] at {corner} {{{shape.text.translate(_ESCAPES)}}};"


def _pen(shape: Shape) -> str:
    own = shape.attributes
    options = [f"draw={_name(own['stroke'])}", f"line width={own['stroke-width'] * _SCALE:g}pt"]
    if "stroke-dasharray" in own:
        on, off = (int(length) * _SCALE for length in own["stroke-dasharray"].split())
        options.append(f"dash pattern=on {on:g}pt off {off:g}pt")
    if "opacity" in own:
        options.append(f"opacity={own['opacity']}")
    return ", ".join(options)


def _path(data: str, right: int, down: int) -> Iterator[str]:
    """The steps of SVG path data, of the kinds that the layouts use."""
    x = y = 0.0

    def point(x: float, y: float) -> str:
        return f"({round(x + right, 1):g},{round(y + down, 1):g})"

    for command, arguments in re.findall(r"([A-Za-z])([^A-Za-z]*)", data):
        values = [float(value) for value in arguments.split()]
        if command in "ml":
            values = [x + values[0], y + values[1]]
        elif command in "HV":
            values = [values[0], y] if command == "H" else [x, values[0]]
        elif command == "Q":  # the cubic curve that is the same as this quadratic one
            middle = values[:2] * 2
            ends = zip([x, y, *values[2:]], middle, strict=True)
            values = [(end + 2 * control) / 3 for end, control in ends] + values[2:]
        x, y = values[-2:]
        if command in "CQ":
            yield f".. controls {point(*values[:2])} and {point(*values[2:4])} .."
        elif command not in "Mm":
            yield "--"
        yield point(x, y)
