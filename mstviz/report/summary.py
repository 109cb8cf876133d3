"""A solution in a few lines for a terminal."""

import unicodedata

from mstviz.solver.solution import Solution, costliest, ranked_bridges
from mstviz.solver.tables import Tables
from mstviz.weights import show
from mstviz.wording import counted

_ROWS = 10
_LONGEST_NAME = 40


def summary(solution: Solution) -> str:
    """The counts, the total, and the ten edges whose loss hurts most: bridges first, by what they cut off."""
    graph, bridges = solution.graph, len(solution.bridges)
    kind = f"{'Maximum' if solution.maximum else 'Minimum'} spanning {'forest' if solution.components > 1 else 'tree'}"
    counts = counted(graph.n, "vertex", "vertices"), counted(graph.m, "edge"), counted(solution.components, "component")
    lines = [
        ", ".join(counts),
        f"{kind}: {counted(len(solution.tree), 'edge')}, total weight {show(solution.total_weight)}",
        f"Bridges, which nothing can replace: {bridges:,}",
    ]
    if not len(solution.tree):
        return "\n".join(lines)

    # However many bridges there are, half of the rows are kept for edges that have a replacement.
    replaceable = len(solution.tree) - bridges
    shown = min(bridges, _ROWS - min(replaceable, _ROWS // 2))
    worst, cut_off = (column[:shown] for column in ranked_bridges(solution))
    tables = Tables(graph, solution.tree, solution.replacement, printable)
    rows = [("edge", "weight", "replacement", "weight", "loss" if solution.maximum else "increase")]
    for row, count in zip(tables.failures(worst).to_pylist(), cut_off.tolist(), strict=True):
        rows.append((f"{row['u']} - {row['v']}", show(row["weight"]), "none (bridge)", "", f"cuts off {count:,}"))
    if bridges > shown:
        rows.append((f"and {counted(bridges - shown, 'more bridge')}", "", "", "", ""))
    for row in tables.failures(costliest(solution, _ROWS - shown)).to_pylist():
        edge, other = f"{row['u']} - {row['v']}", f"{row['replacement_u']} - {row['replacement_v']}"
        rows.append((edge, show(row["weight"]), other, show(row["replacement_weight"]), show(row["increase"])))
    return "\n".join([*lines, "", "The most vital edges:", *_aligned(rows)])


def printable(name: str) -> str:
    """A name cut to length, with escapes for the characters that a terminal would obey and not show."""
    short = name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 3] + "..."
    return "".join(letter if letter.isprintable() else letter.encode("unicode_escape").decode() for letter in short)


def _width(text: str) -> int:
    return sum(0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)


def _aligned(rows: list[tuple[str, str, str, str, str]]) -> list[str]:
    """Edges to the left of their columns, and numbers to the right."""
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    lines = []
    for row in rows:
        padding = [" " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)]
        cells = [
            cell + pad if side == "<" else pad + cell for cell, pad, side in zip(row, padding, "<><>>", strict=True)
        ]
        lines.append("  " + "   ".join(cells).rstrip())
    return lines
