"""Graphviz's DOT language: chains of edges, subgraphs as ends, and defaults that hold within their braces."""

import html
import re
from dataclasses import dataclass
from itertools import pairwise, product

from mstviz.errors import InputError
from mstviz.formats.attributed.dot_tokens import END, HTML, ID, Tokens
from mstviz.formats.attributed.network import LABEL, AttributedGraph
from mstviz.formats.context import Draft, Job
from mstviz.formats.limits import MAX_ATTRIBUTES, MAX_GROUP_EDGES, check_nesting
from mstviz.formats.parsing.text import Text
from mstviz.formats.parsing.vocabulary import suggests_weight

Attributes = dict[str, str]
Group = dict[str, None]
"""Vertices in order, each once."""

_LINE_BREAK = re.compile(r"\\[nlr]")
_TAG = re.compile("<[^<>]*>")


@dataclass(frozen=True)
class _Scope:
    depth: int
    node: Attributes
    edge: Attributes
    members: Group


def read(text: Text, job: Job) -> Draft:
    return _Parser(text, job).graph()


class _Parser:
    def __init__(self, text: Text, job: Job) -> None:
        self.tokens, self.network, self.job = Tokens(text), AttributedGraph(job), job
        self.strict = self.tokens.accept("strict")
        self.directed = self.tokens.kind == "digraph"
        self.vertices: dict[str, Attributes] = {}
        self.subgraphs: dict[str, Group] = {}
        self.single_edges: dict[tuple[str, str], tuple[Attributes, int]] = {}
        """In a strict graph a repeated edge is the same edge, and may change its attributes."""
        self.group_edges = 0

    def graph(self) -> Draft:
        self.tokens.expect("graph", "digraph")
        self.tokens.accept(ID, HTML)
        self._block(_Scope(1, {}, {}, {}))
        self.tokens.accept(";")
        if self.tokens.kind in ("strict", "graph", "digraph"):
            self.job.note(f"Only the first graph was read, which ends before line {self.tokens.line}.")
        else:
            self.tokens.expect(END)
        for (source, target), (attributes, line) in self.single_edges.items():
            self.network.edge(source, target, attributes, self.directed, line)
        for name, attributes in self.vertices.items():
            label = _LINE_BREAK.sub(" ", attributes.get(LABEL, "")).replace("\\N", name)
            self.network.vertex(name, {**attributes, LABEL: label})
        return self.network.draft()

    def _block(self, scope: _Scope) -> None:
        check_nesting(scope.depth, self.tokens.line)
        self.tokens.expect("{")
        while not self.tokens.accept("}"):
            if self.tokens.kind == END:
                self.tokens.expect("}")
            if not self.tokens.accept(";"):
                self._statement(scope)

    def _statement(self, scope: _Scope) -> None:
        tokens, kind = self.tokens, self.tokens.kind
        if tokens.accept("graph", "node", "edge"):
            if tokens.kind != "[":
                tokens.expect("[")
            defaults = {"node": scope.node, "edge": scope.edge}.get(kind, {})
            defaults.update(self._attributes())
            self._check_attributes(defaults)
            return
        line = tokens.line
        first = tokens.name() if kind in (ID, HTML) else None
        if first is not None and tokens.accept("="):
            tokens.name()
            return
        groups = [self._group(scope, first)]
        while tokens.accept("--", "->"):
            groups.append(self._group(scope, None))
        attributes = self._attributes()
        if len(groups) == 1 and first is not None:
            for name in groups[0]:
                self.vertices[name].update(attributes)
        for sources, targets in pairwise(groups):
            self._imply(len(sources) * len(targets) - 1)
            for source, target in product(sources, targets):
                self._edge(source, target, scope, attributes, line)

    def _imply(self, count: int) -> None:
        self.group_edges += max(count, 0)
        if self.group_edges > MAX_GROUP_EDGES:
            cause = f"the groups of vertices imply more than the limit of {MAX_GROUP_EDGES:,} edges"
            raise InputError(cause, self.tokens.line)

    def _check_attributes(self, attributes: Attributes) -> None:
        if len(attributes) > MAX_ATTRIBUTES:
            raise InputError(f"there are more kinds of weight than the limit of {MAX_ATTRIBUTES}", self.tokens.line)

    def _edge(self, source: str, target: str, scope: _Scope, attributes: Attributes, line: int) -> None:
        if not self.strict:
            self.network.edge(source, target, scope.edge | attributes, self.directed, line)
            return
        ends = (target, source) if not self.directed and (target, source) in self.single_edges else (source, target)
        self.single_edges.setdefault(ends, (dict(scope.edge), line))[0].update(attributes)

    def _group(self, scope: _Scope, first: str | None) -> Group:
        """One end of an edge statement: a subgraph, or vertices with commas between them."""
        tokens = self.tokens
        if first is None and tokens.kind in ("subgraph", "{"):
            named = tokens.accept("subgraph") and tokens.kind in (ID, HTML)
            group = self.subgraphs.setdefault(tokens.name(), {}) if named else {}
            self._imply(len(group))
            if tokens.kind == "{" or not named:
                self._block(_Scope(scope.depth + 1, dict(scope.node), dict(scope.edge), group))
        else:
            group = {}
            while not group or tokens.accept(","):
                name, first = tokens.name() if first is None else first, None
                while tokens.accept(":"):
                    tokens.name()  # A port is a place on the same vertex.
                if name not in self.vertices:
                    self.vertices[name] = dict(scope.node)
                group[name] = None
        scope.members.update(group)
        return group

    def _attributes(self) -> Attributes:
        """Those of the attributes ahead that can matter here: labels, places and possible weights."""
        tokens, found = self.tokens, {}
        while tokens.accept("["):
            while not tokens.accept("]"):
                name, value = tokens.name(), "true"
                if tokens.accept("="):
                    is_html = tokens.kind == HTML
                    value = html.unescape(_TAG.sub(" ", tokens.name())) if is_html else tokens.name()
                if name in (LABEL, "xlabel", "name", "pos", "x", "y", self.job.asked.weight) or suggests_weight(name):
                    found[name] = value
                tokens.accept(",", ";")
        self._check_attributes(found)
        if "xlabel" in found:
            found.setdefault(LABEL, found.pop("xlabel"))
        return found
