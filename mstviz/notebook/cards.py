"""The HTML of each kind of result."""

import html
from collections.abc import Sequence
from dataclasses import replace

from mstviz.graph import Graph, Ids
from mstviz.notebook.picture import BRIDGE, FAILED, REPAIR, TREE, Layer, picture, text
from mstviz.weights import Weight, difference, show
from mstviz.wording import counted

ROWS = 8


def solution_card(
    graph: Graph, maximum: bool, tree: Ids, bridges: Ids, total: Weight, worst: Sequence[tuple[int, int]]
) -> str:
    """`worst` has the most vital edges that are not bridges, each with its replacement."""
    kind = f"{'Maximum' if maximum else 'Minimum'} spanning {'forest' if graph.n - len(tree) > 1 else 'tree'}"
    lead = f"<b>{kind}</b>: {counted(len(tree), 'edge')}, total weight {show(total)}, {counted(len(bridges), 'bridge')}"
    lost = bridges[: ROWS - min(len(worst), ROWS - 3)].tolist()
    rows = [(*_edge(graph, edge), "none (bridge)", "", "") for edge in lost]
    for edge, other in worst[: ROWS - len(rows)]:
        lighter, heavier = sorted(graph.w[[edge, other]].tolist())
        rows.append((*_edge(graph, edge), *_edge(graph, other), _number(difference(heavier, lighter))))
    heads = "most vital edges", "weight", "replacement", "weight", "loss" if maximum else "increase"
    layers: list[Layer] = [("tree", TREE, tree), ("bridge", BRIDGE, bridges)]
    for edge, other in worst[:1]:
        layers += [("replacement", REPAIR, [other]), ("most vital", FAILED, [edge])]
    return _card(graph, lead, _table(heads, rows, len(tree), "tree edge"), layers)


def vital_card(graph: Graph, removed: Ids, increase: Weight, cut: Ids | None, proven: bool) -> str:
    lead = "No loss was found that changes the total and disconnects nothing."
    if len(removed):
        lead = f"Losing {counted(len(removed), 'edge')} changes the total by {show(increase)}."
    if cut is not None:
        lead += f" Losing {counted(len(cut), 'edge')} can disconnect something."
    lead = f"<b>Most vital edges</b>{'' if proven else ' (stopped, so not proven)'}: {lead}"
    sets: list[Layer] = [("cut", BRIDGE, [] if cut is None else cut), ("removed", FAILED, removed)]
    rows = [(*_edge(graph, edge), label) for label, _, edges in sets[::-1] for edge in edges[:ROWS]]
    table = _table(("edge", "weight", "set"), rows, sum(len(edges) for _, _, edges in sets), "edge")
    both = [] if cut is None else sorted(set(cut.tolist()) & set(removed.tolist()))
    return _card(graph, lead, table, [*sets, ("in both", replace(BRIDGE, dashes=FAILED.dashes), both)])


def verdict_card(graph: Graph, claimed: Ids, reason: str | None, witness: int | None, replaces: int | None) -> str:
    layers: list[Layer] = [("claimed", TREE, claimed)]
    if witness is None:
        return _card(graph, "<b>The claim holds</b>: no spanning forest is better.", "", layers)
    rows = [(*_edge(graph, witness), "closes a cycle" if reason == "cycle" else "was left out")]
    if replaces is not None:
        rows.append((*_edge(graph, replaces), "should give way to it"))
        layers.append(("should leave", FAILED, [replaces]))
    layers.append(("closes a cycle", FAILED, [witness]) if reason == "cycle" else ("should enter", REPAIR, [witness]))
    why = {"cycle": "the edges hold a cycle", "unjoined": "the edges leave joinable parts apart"}
    lead = f"<b>The claim fails</b>: {why.get(str(reason), 'one swap gives a better forest')}."
    return _card(graph, lead, _table(("edge", "weight", "fault"), rows, len(rows), "edge"), layers)


def _edge(graph: Graph, edge: int) -> tuple[str, str]:
    return " – ".join(text(graph.names[end[edge]]) for end in (graph.u, graph.v)), _number(graph.w[edge].item())


def _number(weight: Weight) -> str:
    return show(weight) if isinstance(weight, int) or len(show(weight)) <= 10 else f"≈{weight:.6g}"


def _table(heads: Sequence[str], rows: Sequence[Sequence[str]], count: int, noun: str) -> str:
    def line(tag: str, cells: Sequence[str]) -> str:
        sides = ("right" if head in ("weight", "increase", "loss") else "left" for head in heads)
        style = "padding: 0.25em 0.6em; text-align:"
        return "".join(f'<{tag} style="{style} {side}">{cell}</{tag}>' for cell, side in zip(cells, sides, strict=True))

    if not rows:
        return ""
    body = "".join(f"<tr>{line('td', row)}</tr>" for row in rows)
    more = f"<div>and {counted(count - len(rows), f'more {noun}')}</div>" if count > len(rows) else ""
    return f"<div><table><thead><tr>{line('th', heads)}</tr></thead><tbody>{body}</tbody></table>{more}</div>"


def _card(graph: Graph, lead: str, table: str, layers: Sequence[Layer]) -> str:
    """The classes keep a notebook from typesetting a name that has dollar signs."""
    notes = "".join(f"<p>Note: {html.escape(note.encode(errors='replace').decode())}</p>" for note in graph.notes)
    return (
        f'<div class="tex2jax_ignore mathjax_ignore"><p>{lead}</p>'
        f'<div style="display: flex; flex-wrap: wrap; gap: 1em 2em">{table}{picture(graph, layers)}</div>{notes}</div>'
    )
