"""The bar chart of the manual, as plain SVG."""

from collections.abc import Collection, Mapping

from benchmarks.findings import seconds

_LABELS, _BARS, _FIGURES, _ROW = 215, 460, 85, 24
_LONGEST = 6
"""A bar is cut off at this many times the length of the fastest library's."""


def bars(panels: Mapping[str, Mapping[str, float]], ours: Collection[str]) -> str:
    """One panel a graph and one bar a runner, on a linear scale."""
    parts, y = [], 6
    for title, times in panels.items():
        y += _ROW
        parts.append(f'<text x="12" y="{y}" font-weight="bold">{title}</text>')
        full = _LONGEST * min(time for name, time in times.items() if name not in ours)
        for name, time in sorted(times.items(), key=lambda item: item[1]):
            y += _ROW
            width, colour = _BARS * min(time / full, 1), "#0072b2" if name in ours else "#a9b0b8"
            parts.append(f'<text x="{_LABELS - 8}" y="{y}" text-anchor="end">{name}</text>')
            parts.append(f'<rect x="{_LABELS}" y="{y - 14}" width="{width:.1f}" height="18" fill="{colour}"/>')
            parts.append(f'<text x="{_LABELS + width + 6:.1f}" y="{y}">{seconds(time)}</text>')
            if time > full:
                parts.append(f'<path d="M{_LABELS + _BARS - 30} {y + 6}l8 -22h6l-8 22z" fill="white"/>')
        y += _ROW // 2
    y += _ROW
    parts.append(
        f'<text x="12" y="{y}">Shorter is faster. Grey bars find only the tree. Broken bars are cut off.</text>'
    )
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{_LABELS + _BARS + _FIGURES}" height="{y + 14}"'
            ' font-family="sans-serif" font-size="14" fill="#1c2128">',
            '<rect width="100%" height="100%" fill="white"/>',
            *parts,
            "</svg>\n",
        ]
    )
