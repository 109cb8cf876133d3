"""The labels that point at the worst edges, placed so that they keep apart."""

from dataclasses import dataclass

import numpy as np

from mstviz.picture.scene import Scene
from mstviz.picture.strokes import HEAT, INK, Colour
from mstviz.picture.weak_spots import WeakSpots

_HEIGHT, _LETTER, _PADDING = 24, 7.5, 14
_OFFSETS = np.outer([26, 46, 70], np.exp(2j * np.pi * (np.arange(12) + 2) / 12)).ravel()
_SAME_PLACE = 40
_MARGIN = 20
"""The pixels that are free around a whole picture. A zoomed one is cut off at its window."""


@dataclass(frozen=True)
class Badge:
    text: str
    colour: Colour
    point: complex
    """The middle of its edge."""
    offset: complex
    """From there to the middle of the label, in pixels, with y pointing up."""


def badges(spots: WeakSpots, scene: Scene, pixels: float) -> list[Badge]:
    """The ranks of the costliest edges in view, and what the worst bridges cut off. A unit of the scene is `pixels`."""
    counts = spots.cut_off(np.array(spots.labelled, np.int32)).tolist()
    wanted = [(edge, str(rank), HEAT[-1]) for rank, edge in enumerate(spots.numbered, 1)]
    wanted += [(edge, f"cuts off {count:,}", INK) for edge, count in zip(spots.labelled, counts, strict=True)]
    middles = scene.middles
    seen = [(text, colour, at) for edge, text, colour in wanted for at in middles[scene.piece.edges == edge]]
    seen = [(text, colour, at) for text, colour, at in seen if scene.window.holds(at)]

    margin = _MARGIN if scene.window == scene.bounds else 0
    placed: list[Badge] = []
    taken = [(at * pixels, 8.0, 8.0) for *_, at in seen]
    for text, colour, at in seen:
        # Bridges in a row cut off nearly the same vertices, and one label speaks for them.
        if colour == INK and any(b.colour == INK and abs(b.point - at) * pixels < _SAME_PLACE for b in placed):
            continue
        width = _PADDING + _LETTER * len(text)
        offsets = _OFFSETS + _OFFSETS.real / abs(_OFFSETS) * (width - _HEIGHT) / 2
        centres = at * pixels + offsets
        room = scene.window.widened((margin - width / 2) / pixels, (margin - _HEIGHT / 2) / pixels)
        clashes = 0.5 * ~room.holds(centres / pixels)
        for other, wide, high in taken:
            gap = centres - other
            clashes += (abs(gap.real) < (width + wide) / 2) & (abs(gap.imag) < (_HEIGHT + high) / 2)
        best = int(clashes.argmin())
        placed.append(Badge(text, colour, complex(at), complex(offsets[best])))
        taken.append((centres[best], width, _HEIGHT))
    return placed
