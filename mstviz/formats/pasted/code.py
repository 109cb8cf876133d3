"""Finding the graph in pasted source code: a literal, `addEdge` calls, or assignments such as `g[0][1] = 7`."""

import re
from dataclasses import dataclass, field
from typing import Any

from mstviz.errors import InputError
from mstviz.formats.context import Draft, Job
from mstviz.formats.limits import check_vertices
from mstviz.formats.parsing.numbers import Stored, coordinate, is_count
from mstviz.formats.parsing.text import Text
from mstviz.formats.parsing.vocabulary import words
from mstviz.formats.pasted.brackets import Group, Items, Word, is_mark, parse, split, value_of
from mstviz.formats.pasted.values import graphs_in, is_flat, named_points, read_value
from mstviz.formats.tables.table import VertexList

_GAP = r"(?:\s|(?:#|//)[^\n]*+)*+"
_OPENING = r"^[ \t]*+(?:[^\n\"'#]{0,120}?(?:=|<-|\w\(|return |\])\s*+(?:new [^\n{]{0,40})?(?:[\w.]++\()?)?"
_CODE = re.compile(
    rf"{_OPENING}(?:[\[{{]{_GAP}(?:new )?[\w.<>]*+[\[{{(]|\({_GAP}[\[(]|\[[-\w. \t,]*+[;\n]"
    rf"|\{{{_GAP}(?:\"[^\"\n]*+\"|'[^'\n]*+'|[\w.]++)[ \t]*+[:=])"
    r"|^[ \t]*+(?:[^\n\"',;#]{0,80}?[Ee]dge\w*+(?:\.\w++)? ?[({]"
    r"|\w++\[[^\]\n]++\](?:\[[^\]\n]++\] ?=|\.\w++\(| ?= ?[\[{])"
    r"|\w++ ?= ?\[)",
    re.MULTILINE,
)
_ADDS = re.compile(r"add|append|push|emplace|insert|connect|new|make|set|^edge$|^\w*Edge$", re.IGNORECASE)
_ADDS_VERTEX = re.compile(r"add_?(?:node|vertex)$|add_nodes_from$", re.IGNORECASE)
_DEFINE = re.compile(r"^[ \t]*#[ \t]*define[ \t]+(\w+)[ \t]+(\S+)", re.MULTILINE)
_VERTEX_WORDS = {"names", "labels", "nodes", "vertices", "cities", "towns", "v", "pos", "positions", "coords"}
_COUNT_NAMES = {"n", "V", "N", "vertices", "numVertices", "num_vertices", "num_nodes"}
_GRAPH_WORDS = {"graph", "g", "edges", "adj", "adjacency", "matrix", "roads", "connections", "dist", "cost", "e"}
_DEFINITIONS = ("def", "void", "function", "func", "fn", "class")
_COMPUTED = re.compile(r"^[ijuv]$|[-+*.]")
_HUGE = 999


@dataclass
class _Findings:
    literals: list[tuple[str, Any]] = field(default_factory=list)
    """Each with the name that it is assigned to."""
    edges: list[Any] = field(default_factory=list)
    lists: dict[str, dict[Any, Any]] = field(default_factory=dict)
    """What is assigned to `name[vertex]`."""
    vertices: list[str] = field(default_factory=list)
    constants: dict[str, str] = field(default_factory=dict)
    unread: int | None = None
    """The first line with a literal or a call that is more than values."""


def read_code(text: Text, job: Job) -> Draft | None:
    """None if the text is no code, or has no graph in it."""
    head = text.head(2**14)
    if not any(bracket in head for bracket in "([{") or not _CODE.search(head):
        return None
    found = _Findings(constants=dict(_DEFINE.findall(head)))
    _search(parse(text), found)
    flat = {name: value for name, value in found.literals if is_flat(value)}
    rest = [(name, value) for name, value in found.literals if not is_flat(value)] + list(found.lists.items())
    records = [value for name, value in rest if not name and isinstance(value, dict) and is_flat(list(value.values()))]
    rows = [value for name, value in found.literals if not name and is_flat(value)]
    rest = [("", records)] if len(records) > 1 else [*rest, ("", rows if len(rows) > 1 else []), ("", _columns(flat))]
    graphs = [(name, graph) for name, value in rest for graph in graphs_in(value)]
    graphs.sort(key=lambda named: _GRAPH_WORDS.isdisjoint(words(named[0])))
    graphs = [("", found.edges)] * bool(found.edges) + graphs
    if found.unread is not None and (not graphs or found.edges):
        raise InputError("this is not just names and numbers, and code is never run; paste its result", found.unread)
    if not graphs:
        return None
    vertices = _vertices(found, flat, graphs, len(text.data))
    return read_value(_with_constants(graphs[job.pick_graph(len(graphs))][1], found.constants, job), job, vertices)


def _columns(flat: dict[str, Any]) -> dict[str, Any]:
    """Lists of one length, as the s, t and weights of MATLAB's graph(s, t, weights)."""
    lengths = [len(value) for value in flat.values()]
    length = max(lengths, key=lengths.count, default=0) if len(lengths) < 50 else 0
    spelled = {"s": "source", "t": "target"}
    return {spelled.get(name, name): value for name, value in flat.items() if name and len(value) == length}


def _vertices(found: _Findings, flat: dict[str, Any], graphs: list[tuple[str, Any]], size: int) -> VertexList | None:
    """What the code says of the vertices beside the graph. Their places are taken out of `graphs`."""
    for at, (name, value) in enumerate(graphs[1:], 1):
        if not _VERTEX_WORDS.isdisjoint(words(name)) and (places := named_points(value)):
            del graphs[at]
            return places
    lists = [value for name, value in flat.items() if not _VERTEX_WORDS.isdisjoint(words(name))]
    if names := next(filter(None, [found.vertices, *lists]), []):
        return VertexList(list(dict.fromkeys(names)), optional=True)
    count = next((value for name, value in found.constants.items() if name in _COUNT_NAMES and is_count(value)), "0")
    check_vertices(int(count), size, None)
    return VertexList(None, [""] * int(count), optional=True) if int(count) else None


def _with_constants(value: Any, constants: dict[str, str], job: Job) -> Any:
    """With `inf` for each name in a matrix that the code sets to infinity, or to a number that stands for it."""
    huge = {name for name, number in constants.items() if number == "inf" or coordinate(number) >= _HUGE}
    for row in value if huge and isinstance(value, list) else ():
        if isinstance(row, list):
            row[:] = ["inf" if type(cell) is Word and cell in huge else cell for cell in row]
    return value


def _search(block: Group, found: _Findings) -> None:
    for statement in split(block.parts, ";\n"):
        if statement[0] in _DEFINITIONS:
            # A signature is no call. The body, if that is in braces, may hold the graph.
            for part in statement:
                if isinstance(part, Group) and part.opener == "{":
                    _search(part, found)
        elif not _assigns_by_index(statement, found):
            _search_statement(statement, found)


def _search_statement(statement: list[str | Group], found: _Findings) -> None:
    name = last_name = ""
    for at, part in enumerate(statement):
        before = statement[at - 1] if at else ""
        if is_mark(part, "=") or part == "<-":
            name = last_name
        elif isinstance(part, Word):
            last_name = part
            if is_mark(before, "=") and at == len(statement) - 1:
                found.constants[name] = str(value_of(part))
        elif isinstance(part, Group):
            if part.opener == "[" and (
                part.name or (isinstance(before, Group) and before.name and before.opener == "[")
            ):
                last_name = part.name or last_name  # The sizes in `int graph[5][5]`.
                if not part.name.endswith("!"):
                    continue
            _take(part, name, bool(name) or not at or isinstance(before, Group), found)


def _take(group: Group, name: str, expected: bool, found: _Findings) -> None:
    """`expected` is whether a literal would stand here."""
    value, called = group.value, group.name.rpartition(".")[2]
    if _ADDS_VERTEX.search(called):
        names = value if is_flat(value) else []
        found.vertices += names if called.endswith("from") else names[:1]
    elif "edge" in group.name.casefold() and _ADDS.search(called) and not called.endswith(("from", "s")):
        _take_edge(group, found)
    elif isinstance(value, str):
        found.constants[name] = value
    elif called.casefold().endswith("graph") and is_flat(value):
        found.constants |= {"n": value[0]}
    elif value is not None and (not is_flat(value) or group.opener != "(" or not group.name):
        found.literals.append((name or called, value))
    elif value is None and group.opener != "(" and not _is_block(group):
        found.unread = found.unread or (group.line if expected and "for" not in group.parts else None)
    elif value is None:
        _search(group, found)


def _is_block(group: Group) -> bool:
    """Whether braces hold statements, at any depth."""
    inner = (part for part in group.parts if isinstance(part, Group) and part.opener == "{")
    return group.opener == "{" and (any(is_mark(part, ";") for part in group.parts) or any(map(_is_block, inner)))


def _take_edge(call: Group, found: _Findings) -> None:
    """`addEdge(0, 1, 7)`, `addEdge(graph, 0, 1, 7)`, `edges.add(new Edge(0, 1, 7))` or `edges.push({7, {0, 1}})`."""
    value = call.value
    if isinstance(value, list) and len(value) == 1 and isinstance(value[0], list):
        value = value[0]
    if isinstance(value, dict) and not any(type(each) is Word for each in value.values()):
        found.edges.append(value)
    if not isinstance(value, list) or len(value) < 2:
        return
    if len(value) > 2 and type(value[0]) is Word and (type(value[1]) is not Word or len(value) > 3):
        del value[0]  # The graph itself.
    if type(value[-1]) is Word and value[-1].casefold() in ("true", "false"):
        del value[-1]
    atoms = [atom for each in value for atom in (each if isinstance(each, list) else [each])]
    variables = [atom for atom in atoms if type(atom) is Word]
    if variables and len(variables) == len(atoms):
        return  # A loop or a function that passes edges on.
    if variables and (len(variables) == 1 or any(_COMPUTED.search(each) for each in variables)):
        found.unread = found.unread or call.line
    found.edges.append(value)


def _assigns_by_index(statement: list[str | Group], found: _Findings) -> bool:
    """`g[0][1] = 7`, `adj[0] = [(1, 7)]` and `adj[0].append((1, 7))`."""
    first, last = statement[0], statement[-1]
    if not (isinstance(first, Group) and first.opener == "[" and first.name and first.parts and len(statement) > 1):
        return False
    indices = [part.value for part in statement[:2] if isinstance(part, Group) and part.opener == "["]
    row, value = Items(key for index in indices if is_flat(index) for key in index), value_of(last)
    row.line = first.line
    if any(type(key) is Word for key in row):
        return True
    if len(row) == 2 and isinstance(value, Stored):
        row.append(value)
        found.edges.append(row)
    elif len(row) == 1 and isinstance(last, Group) and last.name.startswith("."):
        if _ADDS.search(last.name) and is_flat(value):
            row += value
            found.edges.append(row)
    elif len(row) == 1 and isinstance(value, list | dict):
        found.lists.setdefault(first.name, {})[row[0]] = value
    return True
