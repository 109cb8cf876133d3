"""GEXF, Gephi's format, in any version."""

from array import array
from dataclasses import replace

import numpy as np

from mstviz.formats.attributed.network import LABEL, AttributedGraph
from mstviz.formats.context import Draft, Job
from mstviz.formats.parsing.text import Text
from mstviz.formats.parsing.xml_events import parse, required


def read(text: Text, job: Job) -> Draft:
    reader = parse(text, _Reader(job))
    return replace(
        reader.network.draft(), kinds=np.array(reader.kinds, np.int32) if len(reader.kind_numbers) > 1 else None
    )


class _Reader:
    def __init__(self, job: Job) -> None:
        self.network, self.job = AttributedGraph(job), job
        self.edge_type = "undirected"
        self.titles: dict[tuple[str, str], str] = {}
        """By "node" or "edge", and the attribute's id."""
        self.owner = self.title = ""
        self.kinds = array("i")
        self.kind_numbers: dict[str, int] = {}
        self.open: list[tuple[str, int, dict[str, str], dict[str, str]]] = []
        """The tag, line, XML attributes and values of each node or edge that has not closed yet."""

    def opened(self, tag: str, attributes: dict[str, str], line: int) -> None:
        if tag in ("node", "edge"):
            values = {name: attributes[name] for name in ("weight", LABEL) if attributes.get(name)}
            self.open.append((tag, line, attributes, values))
        elif tag == "attvalue" and self.open:
            owner, _, _, values = self.open[-1]
            key = attributes.get("for") or attributes.get("id", "")
            values[self.titles.get((owner, key), key)] = attributes.get("value", "")
        elif tag == "position" and self.open:
            self.open[-1][3].update(x=attributes.get("x", ""), y=attributes.get("y", ""))
        elif tag == "attributes":
            self.owner = attributes.get("class", "")
        elif tag == "attribute":
            key = required(attributes, "id", tag, line)
            self.title = self.titles[self.owner, key] = "weight" if key == "weight" else attributes.get("title", key)
        elif tag == "graph":
            self.edge_type = attributes.get("defaultedgetype", self.edge_type)
            if attributes.get("mode") == "dynamic":
                self.job.note(
                    "The graph changes over time. All its edges were read as one graph, with their last weights."
                )

    def closed(self, tag: str, text: str) -> None:
        if tag == "default" and self.owner == "edge":
            self.network.defaults[self.title] = text.strip()
        elif tag == "node":
            _, line, attributes, values = self.open.pop()
            self.network.vertex(required(attributes, "id", tag, line), values, line)
        elif tag == "edge":
            _, line, attributes, values = self.open.pop()
            if "weight" in values:
                self.network.defaults.setdefault("weight", "1")
            source, target = (required(attributes, end, tag, line) for end in ("source", "target"))
            self.network.edge(source, target, values, attributes.get("type", self.edge_type) == "directed", line)
            self.kinds.append(self.kind_numbers.setdefault(attributes.get("kind", ""), len(self.kind_numbers)))
