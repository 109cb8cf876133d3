"""Node-link JSON as networkx and d3 write it, and its close relatives from Cytoscape, vis.js and graphology."""

import json
from typing import Any

from mstviz.errors import InputError
from mstviz.formats.attributed.network import AttributedGraph
from mstviz.formats.context import Draft, Job, quoted
from mstviz.formats.limits import MAX_NESTING
from mstviz.formats.parsing import vocabulary
from mstviz.formats.parsing.numbers import Stored
from mstviz.formats.parsing.text import Text
from mstviz.formats.version import MARK, check_version

_WRAPPERS = ("data", "attributes", "metadata", "properties", "position")
_ID_KEYS = ("id", "key", "name", "label")


def read(text: Text, job: Job) -> Draft:
    document = _graph_object(_parse(text))
    job.progress(0.4)
    network = AttributedGraph(job)
    about = document.get("graph")
    if isinstance(about, dict) and MARK in about:
        check_version(about[MARK])
        network.saved = True
    nodes, edges = _records(document, "nodes", "vertices"), _records(document, "edges", "links", "arcs")
    ends = [_ends(edge, at) for at, edge in enumerate(edges)]
    keys = _keys(nodes, {end for pair in ends for end in pair[:2]})
    for key, node in zip(keys, nodes, strict=True):
        attributes = {name: _text(value) for name, value in node.items() if value is not None}
        if "id" in node and not network.saved:
            attributes.setdefault("name", attributes.get("id", ""))
        network.vertex(key, attributes)
    directed = document.get("directed")
    for at, (edge, (source, target, names)) in enumerate(zip(edges, ends, strict=True)):
        attributes = {name: _text(value) for name, value in edge.items() if name not in names}
        network.edge(source, target, attributes, directed if isinstance(directed, bool) else None)
        if not at % 2**16:
            job.progress(0.5 + at / len(edges) / 2)
    return network.draft()


def _parse(text: Text) -> Any:
    try:
        return json.loads(text.data, strict=False)
    except json.JSONDecodeError as error:
        raise InputError(f"this is not valid JSON at column {error.colno}: {error.msg}", error.lineno) from None
    except RecursionError:
        raise InputError(f"the file is nested deeper than the limit of {MAX_NESTING} levels") from None
    except ValueError:
        raise InputError("the file holds a number with thousands of digits") from None


def _graph_object(document: Any) -> dict[str, Any]:
    if isinstance(document, list):
        return {"edges": document}
    if isinstance(document, dict):
        for inner in (document, document.get("graph"), document.get("elements")):
            if isinstance(inner, dict) and not {"edges", "links", "arcs"}.isdisjoint(inner):
                return {**document, **inner}
    raise InputError('a graph in JSON needs a list called "edges" or "links", as in the node-link form')


def _records(document: dict[str, Any], *names: str) -> list[dict[str, Any]]:
    """The list under the first of these names, each item as one flat object."""
    name = next((name for name in names if document.get(name)), None)
    items = document[name] if name else []
    if isinstance(items, dict) and all(isinstance(item, dict) for item in items.values()):
        items = [{**item, "id": key} for key, item in items.items()]
    if not isinstance(items, list):
        raise InputError(f'"{name}" should be a list, but is {quoted(items)}')
    return [_flat(item, names[0] == "edges") for item in items]


def _flat(item: Any, is_edge: bool) -> dict[str, Any]:
    if isinstance(item, list) and is_edge:
        if len(item) == 3 and isinstance(item[2], dict):
            return {**item[2], "source": item[0], "target": item[1]}
        return dict(zip(("source", "target", "weight"), item, strict=False)) if len(item) <= 3 else {}
    if not isinstance(item, dict):
        return {"id": item}
    for wrapper in _WRAPPERS:
        if wrapper in item and isinstance(item[wrapper], dict):
            item = {**item[wrapper], **{name: value for name, value in item.items() if name != wrapper}}
    return item


def _text(value: Any) -> str:
    if isinstance(value, str):
        return value if value.isascii() else value.encode(errors="replace").decode()
    if type(value) in (int, float):
        return Stored(repr(value))
    try:
        return json.dumps(value)
    except RecursionError:
        raise InputError(f"the file is nested deeper than the limit of {MAX_NESTING} levels") from None


def _ends(edge: dict[str, Any], at: int) -> tuple[str, str, tuple[str, str]]:
    """An edge's source and target, and what it calls them."""
    names = "source", "target"
    if "source" not in edge and (found := vocabulary.named_ends(list(edge))):
        names = list(edge)[found[0]], list(edge)[found[1]]
    source, target = edge.get(names[0]), edge.get(names[1])
    if source is None or target is None:
        raise InputError(f"edge {at + 1} needs a source and a target")
    return _reference(source), _reference(target), names


def _reference(end: Any) -> str:
    if isinstance(end, dict):  # d3 puts the nodes themselves in place of their ids.
        end = next((end[key] for key in _ID_KEYS if key in end), end)
    return _text(int(end) if isinstance(end, float) and end.is_integer() else end)


def _keys(nodes: list[dict[str, Any]], ends: set[str]) -> list[str]:
    """What the edges call each node: its id, else its name, else its place in the list."""
    choices = [[_reference(node[key]) for node in nodes] for key in _ID_KEYS if all(key in node for node in nodes)]
    places = list(map(str, range(len(nodes))))
    by_place = all(isinstance(end, Stored) for end in ends)
    if by_place and not all("id" in node or "key" in node for node in nodes):
        choices.insert(0, places)
    elif by_place and not any(isinstance(key, Stored) for key in choices[0]):
        choices.append(places)
    choices = choices or [[_text(node.get("id", place)) for node, place in zip(nodes, places, strict=True)]]
    if not any("id" in node for node in nodes):
        choices.append(places)
    return next((keys for keys in choices if ends.issubset(keys)), choices[0])
