"""A sheet's graph in black and white: as SVG to print, and as PNG, which every Moodle shows."""

import io
from collections.abc import Collection
from functools import cache
from typing import NamedTuple

from PIL import Image, ImageDraw, ImageFont

from mstviz.coursework.homework.parts import LETTERS
from mstviz.coursework.homework.plane import Point
from mstviz.coursework.homework.sheets import Sheet

_MARGIN, _VERTEX, _WEIGHT = 15, 12, 10
_THIN, _THICK = 1, 4
_TEXT = 14
_MILLIMETRES = 0.31
"""A unit's length on paper."""
_PIXELS = 3
"""A unit's length in the PNG, which is shown at half its size."""


class _Line(NamedTuple):
    start: Point
    end: Point
    width: int
    weight: str

    @property
    def middle(self) -> tuple[float, float]:
        return (self.start[0] + self.end[0]) / 2, (self.start[1] + self.end[1]) / 2


def _geometry(sheet: Sheet, thick: Collection[int]) -> tuple[Point, list[Point], list[_Line]]:
    """The picture's size, its vertices and its edges."""
    left, top = (min(values) - _MARGIN for values in zip(*sheet.points, strict=True))
    points = [(x - left, y - top) for x, y in sheet.points]
    width, height = (max(values) + _MARGIN for values in zip(*points, strict=True))
    lines = [_Line(points[e.u], points[e.v], _THICK if e.id in thick else _THIN, str(e.weight)) for e in sheet.edges]
    return (width, height), points, lines


def svg(sheet: Sheet, thick: Collection[int]) -> str:
    (width, height), points, lines = _geometry(sheet, thick)
    shapes = [f'<path d="M{a} {b}L{c} {d}" stroke="#000" stroke-width="{pen}"/>' for (a, b), (c, d), pen, _ in lines]
    for line in lines:
        x, y = line.middle
        shapes.append(f'<circle cx="{x}" cy="{y}" r="{_WEIGHT}" fill="#fff"/>')
        shapes.append(f'<text x="{x}" y="{y}" dy=".35em">{line.weight}</text>')
    for letter, (x, y) in zip(LETTERS, points, strict=False):
        shapes.append(f'<circle cx="{x}" cy="{y}" r="{_VERTEX}" fill="#fff" stroke="#000" stroke-width="1.4"/>')
        shapes.append(f'<text x="{x}" y="{y}" dy=".3em" font-weight="bold">{letter}</text>')
    return (
        f'<svg viewBox="0 0 {width} {height}" width="{width * _MILLIMETRES:.0f}mm" role="img" '
        f'aria-label="The graph, which is also given as a list of edges" font-size="{_TEXT}" text-anchor="middle">'
        f"{''.join(shapes)}</svg>"
    )


@cache
def _font() -> ImageFont.FreeTypeFont | ImageFont.ImageFont:
    return ImageFont.load_default(_TEXT * _PIXELS)


def png(sheet: Sheet) -> tuple[bytes, int]:
    """The file, and the width at which to show it."""
    (width, height), points, lines = _geometry(sheet, sheet.thick)
    image = Image.new("L", (width * _PIXELS, height * _PIXELS), "white")
    draw = ImageDraw.Draw(image)

    def label(x: float, y: float, radius: int, text: str, outline: str) -> None:
        box = [_PIXELS * value for value in (x - radius, y - radius, x + radius, y + radius)]
        draw.ellipse(box, "white", outline, _PIXELS + 1)
        draw.text((x * _PIXELS, y * _PIXELS), text, "black", _font(), anchor="mm")

    for line in lines:
        draw.line([_PIXELS * value for value in (*line.start, *line.end)], "black", line.width * _PIXELS)
    for line in lines:
        label(*line.middle, _WEIGHT, line.weight, "white")
    for letter, point in zip(LETTERS, points, strict=False):
        label(*point, _VERTEX, letter, "black")
    # Four greys take half the bytes, and a Moodle limits the size of an upload.
    image = image.point(lambda grey: round(grey / 85))
    image.putpalette([85 * level for level in range(4) for _ in "RGB"])
    file = io.BytesIO()
    image.save(file, "PNG", bits=2)
    return file.getvalue(), image.width // 2
