"""GML: nested lists of keys and values, `graph [ node [ id 1 ] edge [ source 1 target 1 ] ]`."""

import html
import re
from dataclasses import dataclass, field, replace

from mstviz.errors import InputError
from mstviz.formats.attributed.network import LABEL, AttributedGraph
from mstviz.formats.context import Draft, Job, quoted
from mstviz.formats.limits import check_nesting
from mstviz.formats.parsing.numbers import coordinate
from mstviz.formats.parsing.scanner import Scanner
from mstviz.formats.parsing.text import Text

_GAP = r"(?:\s++|#[^\n]*+)*+"
_ENTRY = re.compile(rf'{_GAP}(?:(\])|([^\s\[\]"]++){_GAP}(?:(\[)|"([^"]*+)"|([^\s\[\]"]++))|(\Z)|(.))')
_GRAPH = re.compile(r"\bgraph\s*\[")
_ENTITY = re.compile(r"&#?\w{1,30};")


@dataclass
class _List:
    key: str
    line: int
    values: dict[str, str] = field(default_factory=dict)


def read(text: Text, job: Job) -> Draft:
    scanner, network = Scanner(text), AttributedGraph(job)
    open_lists, graphs = [_List("", 1)], 0
    for entry in _ENTRY.finditer(scanner.source):
        closing, key, opening, string, bare, end, stray = entry.groups()
        if opening:
            open_lists.append(_List(key.lower(), scanner.line(entry.start(2))))
            check_nesting(len(open_lists), open_lists[-1].line)
        elif key:
            open_lists[-1].values.setdefault(key, bare or _ENTITY.sub(lambda found: html.unescape(found[0]), string))
        elif closing and len(open_lists) > 1:
            done = open_lists.pop()
            if done.key == "graph" and len(open_lists) == 1:
                graphs += 1
                if graphs == (job.asked.graph or 1):
                    job.pick_graph(graphs + len(_GRAPH.findall(scanner.source, entry.end())))
                    return replace(network.draft(), arcs=done.values.get("directed") == "1")
                network = AttributedGraph(job)
            _close(done, open_lists, network)
        elif end is None:
            at = entry.start(7 if stray else 1)
            raise InputError(
                f"a key and its value should stand at {quoted(scanner.source[at : at + 20])}", scanner.line(at)
            )
    if len(open_lists) > 1:
        raise InputError(f"the list {quoted(open_lists[-1].key)} opens here and never closes", open_lists[-1].line)
    job.pick_graph(graphs or 1)
    raise InputError("a GML file needs a list called graph")


def _close(done: _List, outer: list[_List], network: AttributedGraph) -> None:
    values, parent = done.values, outer[-1]
    if parent.key == "graph" and done.key in ("node", "edge"):
        needed = ("id",) if done.key == "node" else ("source", "target")
        if missing := [key for key in needed if key not in values]:
            raise InputError(f"this {done.key} has no {missing[0]}", done.line)
        if done.key == "node":
            network.vertex(values.pop("id"), values, done.line)
        else:
            network.edge(values.pop("source"), values.pop("target"), values, None, done.line)
    elif done.key == "labelgraphics" and "text" in values:
        parent.values.setdefault(LABEL, values["text"])
    elif done.key in ("graphics", "center") and "x" in values and "y" in values and parent.key != "edge":
        down = done.key == "graphics" and outer[0].values.get("Creator") == "yFiles"
        parent.values.update(x=values["x"], y=str(-coordinate(values["y"])) if down else values["y"])
