"""GraphML, with the labels and places that yEd draws. Nested graphs are read as one."""

from dataclasses import dataclass

from mstviz.errors import InputError
from mstviz.formats.attributed.network import LABEL, AttributedGraph
from mstviz.formats.context import Draft, Job
from mstviz.formats.escapes import unescape
from mstviz.formats.parsing.numbers import coordinate
from mstviz.formats.parsing.text import Text
from mstviz.formats.parsing.xml_events import parse, required
from mstviz.formats.version import MARK, check_version

_STRUCTURAL = ("id", "source", "target", "directed", "sourceport", "targetport")
_SYNONYMS = {"Edge Label": LABEL, "mainText": LABEL, "positionX": "x", "positionY": "y"}
_ARCS = {"directed": True, "true": True, "1": True, "undirected": False, "false": False, "0": False}


@dataclass
class _Element:
    """A graph, node or edge that has not closed yet."""

    tag: str
    line: int
    ids: tuple[str, ...]
    arcs: bool | None
    values: dict[str, str]


def read(text: Text, job: Job) -> Draft:
    reader = parse(text, _Reader(job))
    job.pick_graph(reader.graphs or 1)
    return reader.network.draft()


class _Reader:
    def __init__(self, job: Job) -> None:
        self.network, self.job = AttributedGraph(job), job
        self.names: dict[str, str] = {}
        self.open: list[_Element] = []
        self.key: tuple[str, bool] | None = None
        """The attribute whose <key> is open, and whether edges have it."""
        self.data: list[str] = []
        self.graphs = 0

    def opened(self, tag: str, attributes: dict[str, str], line: int) -> None:
        if tag == "data":
            self.data.append(attributes.get("key", ""))
        elif self.data:
            self._drawing(tag, attributes)
        elif tag in ("node", "edge", "graph"):
            self._open(tag, attributes, line)
        elif tag == "key":
            key = required(attributes, "id", tag, line)
            name = attributes.get("attr.name", "" if "yfiles.type" in attributes else key)
            self.names[key] = _SYNONYMS.get(name, name)
            self.key = self.names[key], attributes.get("for", "all") in ("edge", "all")
        elif tag == "hyperedge":
            raise InputError("a hyperedge joins more than two vertices, which an edge cannot", line)

    def _open(self, tag: str, attributes: dict[str, str], line: int) -> None:
        if tag == "graph" and not self.open:
            self.graphs += 1
        ids = tuple(
            required(attributes, name, tag, line)
            for name in {"node": ["id"], "edge": ["source", "target"]}.get(tag, ())
        )
        inherited = self.open[-1].arcs if self.open else None
        arcs = _ARCS.get(attributes.get("edgedefault" if tag == "graph" else "directed", ""), inherited)
        values = {_SYNONYMS.get(name, name): value for name, value in attributes.items() if name not in _STRUCTURAL}
        self.open.append(_Element(tag, line, ids, arcs, values))

    def _drawing(self, tag: str, attributes: dict[str, str]) -> None:
        if self.open and tag in ("Geometry", "RectD"):
            box = {name.lower(): coordinate(value) for name, value in attributes.items()}
            x, y = (box.get(axis, 0) + box.get(extent, 0) / 2 for axis, extent in (("x", "width"), ("y", "height")))
            self.open[-1].values.update(x=str(x), y=str(-y))  # yEd's y points down.
        elif tag == "Label":
            self._label(attributes.get("Text", ""))

    def _label(self, text: str) -> None:
        if self.open and text.strip():
            self.open[-1].values.setdefault(LABEL, text.strip())

    def closed(self, tag: str, text: str) -> None:
        if tag == "data":
            key = self.data.pop()
            self._value(self.names.get(key, key), text)
        elif self.data:
            if tag in ("NodeLabel", "EdgeLabel", "Label.Text"):
                self._label(text)
        elif tag in ("node", "edge", "graph"):
            self._close(self.open.pop())
        elif tag == "default" and self.key and all(self.key) and text.strip():
            self.network.defaults[self.key[0]] = text.strip()

    def _value(self, name: str, text: str) -> None:
        if not self.open or self.open[-1].tag == "graph":
            if name == MARK:
                check_version(text.strip())
                self.network.saved = True
            elif name == "crs":
                self.network.geographic = "4326" in text or "longlat" in text
        elif name and (text.strip() or name in ("name", "weight")):
            self.open[-1].values[name] = text

    def _close(self, element: _Element) -> None:
        if self.graphs and self.graphs != (self.job.asked.graph or 1):
            return
        if element.tag == "node":
            if self.network.saved and "name" in element.values:
                element.values["name"] = unescape(element.values["name"])
            self.network.vertex(element.ids[0], element.values, element.line)
        elif element.tag == "edge":
            self.network.edge(element.ids[0], element.ids[1], element.values, element.arcs, element.line)
