"""Solves a sheet as a student would: from its printed text and its graph, by the definitions, with networkx.

Each function yields the answers in the order of the key.
"""

import re
from html import unescape
from itertools import combinations, pairwise

import networkx as nx


class Printed:
    def __init__(self, html):
        self.text = unescape(re.sub(r"<[^>]*>", " ", html.partition("<body>")[2]))
        listed = re.findall(r"([a-z])–([a-z])\s\((\d+)\)", self.text)
        self.graph = nx.Graph([(u, v, {"weight": int(w)}) for u, v, w in listed])
        self.edges = self.by_weight(self.graph.edges)
        self.vertices = sorted(self.graph)
        self.tree = self.forest(self.edges)
        self.others = [edge for edge in self.edges if edge not in self.tree]
        self.total = self.weigh(self.tree)
        self.coins = [coin == "H" for coin in re.findall(r"<td>([HT])</td>", html)]
        if start := re.search(r"the (?:root|vertex) ([a-z]) \.", self.text):
            self.root = start[1]
            self.hang()

    def weight(self, edge):
        return self.graph.edges[edge]["weight"]

    def weigh(self, edges):
        return sum(map(self.weight, edges))

    def by_weight(self, edges):
        return sorted((tuple(sorted(edge)) for edge in edges), key=self.weight)

    def spanned(self, edges):
        graph = nx.empty_graph(self.vertices)
        graph.add_edges_from(edges)
        return graph

    def forest(self, edges):
        return self.by_weight(nx.minimum_spanning_tree(self.graph.edge_subgraph(edges)).edges)

    def path(self, forest, edge):
        return self.by_weight(pairwise(nx.shortest_path(self.spanned(forest), *edge)))

    def heavy(self, forest, edge):
        return nx.has_path(self.spanned(f for f in forest if self.weight(f) < self.weight(edge)), *edge)

    def across(self, edge):
        """The other edges across a tree edge's cut, lightest first."""
        side = nx.node_connected_component(self.spanned(set(self.tree) - {edge}), edge[0])
        return [(u, v) for u, v in self.others if (u in side) != (v in side)]

    def increase(self, *failed):
        forest = self.forest([edge for edge in self.edges if edge not in failed])
        return self.weigh(forest) - self.total if len(forest) == len(self.tree) else -1

    def hang(self):
        self.parent, self.tour, self.visits = {self.root: self.root}, [], []

        def visit(vertex):
            self.tour.append(vertex)
            self.visits.append(vertex)
            for child in (v if u == vertex else u for u, v in self.tree if vertex in (u, v)):
                if child not in self.parent:
                    self.parent[child] = vertex
                    visit(child)
                    self.tour.append(vertex)
            self.visits.append(vertex)

        visit(self.root)
        self.up = {v: tuple(sorted((v, self.parent[v]))) for v in self.vertices if v != self.root}
        self.ancestors = {v: nx.shortest_path(self.spanned(self.tree), v, self.root) for v in self.vertices}
        self.replacement = {v: self.across(edge)[0] for v, edge in self.up.items()}
        self.scanned = self.others[: 1 + max(map(self.others.index, self.replacement.values()))]

    def contracted(self):
        """After a Borůvka phase: each vertex's mark and group, and the edges between groups."""
        marks = {v: next(edge for edge in self.edges if v in edge) for v in self.vertices}
        group = {v: min(part) for part in nx.connected_components(self.spanned(marks.values())) for v in part}
        between = {}
        for u, v in self.edges:
            if group[u] != group[v]:
                between.setdefault(frozenset((group[u], group[v])), []).append((u, v))
        return marks, group, between


def spelled(answer):
    if isinstance(answer, bool):
        return "yes" if answer else "no"
    if isinstance(answer, tuple):
        return "-".join(answer)
    if isinstance(answer, set | list):
        return " ".join(sorted(answer) if isinstance(answer, set) else answer) or "none"
    return "none" if answer is None else str(answer)


def kruskal(s):
    looked_at = s.edges[: s.edges.index(s.tree[-1]) + 1]
    for edge in looked_at:
        yield from (edge, "keep" if edge in s.tree else "reject")
    yield set(nx.shortest_path(s.spanned(s.tree), *[edge for edge in looked_at if edge in s.others][-1]))
    leader = {vertex: vertex for vertex in s.vertices}
    for edge in s.tree:
        larger, smaller = sorted(map(leader.get, edge), key=lambda one: -list(leader.values()).count(one))
        leader = {vertex: larger if one == smaller else one for vertex, one in leader.items()}
    yield from (nx.node_connected_component(s.spanned(s.tree[:-1]), "a"), leader["a"], s.total)


def prim(s):
    inside, queue = [s.root], s.by_weight(s.graph.edges(s.root))
    while len(inside) < len(s.vertices):
        edge, *queue = s.by_weight(queue)
        new = [end for end in edge if end not in inside]
        yield from (edge, new)
        inside += new
        queue += [(u, v) for u, v in s.graph.edges(new) if v not in inside]
    cut = s.by_weight(nx.edge_boundary(s.graph, inside[:4]))
    yield from (len(cut), cut[-1], s.total)


def boruvka(s):
    marks, group, between = s.contracted()
    for vertex in s.vertices:
        yield from (marks[vertex], group[vertex])
    second = {next(edges[0] for ends, edges in between.items() if name in ends) for name in group.values()}
    for edge, *_ in between.values():
        yield from (edge, edge in second)
    crossing = sum(map(len, between.values()))
    yield from (len(s.edges) - crossing - len(set(marks.values())), crossing - len(between), s.total)


def verify(s):
    forest = re.findall(r"([a-z])–([a-z])", s.text.partition("In F:")[2].partition(".")[0])
    for edge in sorted(set(s.edges) - set(forest)):
        yield from (s.path(forest, edge)[-1], "heavy" if s.heavy(forest, edge) else "light")
    yield from (*set(s.tree) - set(forest), *set(forest) - set(s.tree), s.total)


def sampling(s):
    forest = s.forest([edge for edge, heads in zip(s.edges, s.coins, strict=True) if heads])
    for edge in s.edges:
        yield from (not s.heavy(forest, edge), edge in forest)
    yield from (sum(not s.heavy(forest, edge) for edge in s.edges), len(forest), len(s.tree), s.total)


def kkt(s):
    marks, _, between = s.contracted()
    yield from marks.values()
    G1, C = sorted(edges[0] for edges in between.values()), set(marks.values())
    for edge in C:  # Contracted, in effect.
        s.graph.edges[edge]["weight"] = 0
    F2 = s.forest([*C, *(edge for edge, heads in zip(G1, s.coins, strict=True) if heads)])
    for edge in G1:
        yield from (edge, edge in F2, s.heavy(F2, edge), edge in s.tree)
    yield s.total


def ripple(s):
    for v in s.vertices:
        yield from (s.parent[v], *(time for time, visited in enumerate(s.visits, 1) if visited == v))
    pointer = dict(s.parent)
    for edge in s.scanned:
        yield edge
        for start, target in edge, edge[::-1]:
            walk = [start]
            while walk[-1] not in s.ancestors[target]:
                walk.append(pointer[walk[-1]])
            pointer |= dict.fromkeys(walk[:-1], walk[-1])
            side = "LEFT" if s.visits.index(start) < s.visits.index(target) else "RIGHT"
            yield from ("ANC" if target in s.ancestors[start] else side, walk) if walk[1:] else (None, None)
    for v in s.up:
        yield from (s.replacement[v], pointer[v])
    yield s.total


def gabow_tarjan(s):
    home = {}

    def still_hanging(vertex):
        hanging = set()
        for child in dict.fromkeys(v for v in s.tour if v in s.up and s.parent[v] == vertex):
            hanging = hanging | {child} | still_hanging(child)
            if len(hanging) >= 2:
                home.update(dict.fromkeys(hanging, (hanging, vertex)))
                hanging = set()
        return hanging

    top = {s.root} | still_hanging(s.root)
    home |= dict.fromkeys(top, (top, None))
    for v in s.vertices:
        yield from (s.parent[v], *home[v])
    for edge in s.scanned:
        yield from (edge, {v for v in s.up if s.replacement[v] == edge})
    for v in s.vertices:
        label = next(above for above in s.ancestors[v] if s.replacement.get(above) not in s.scanned[:2])
        yield from (label if label in home[v][0] else None, label)
    yield s.total


def parallel(s):
    yield from (s.total, s.tour)
    for u, v in s.forest(s.others):
        top = next(above for above in s.ancestors[u] if above in s.ancestors[v])
        yield from ((u, v), top, max(s.ancestors[u].index(top), s.ancestors[v].index(top)))
    for v, edge in s.up.items():
        yield from (s.ancestors[v][2:3], s.replacement[v], s.increase(edge))
    yield only_worst(s.tree, s.increase)


def only_worst(choices, increase):
    increases = {choice: increase(choice) for choice in choices}
    (worst,) = [choice for choice in increases if increases[choice] == max(increases.values())]
    return worst


def most_vital(s):
    for edge in s.tree:
        yield from (edge, s.across(edge)[0], s.increase(edge)) if s.across(edge) else (edge, None, None)
    for edge in s.others:
        leaving = s.path(s.tree, edge)[-1]
        yield from (edge, s.weight(leaving), leaving)
    yield from (s.total, only_worst(s.tree, s.increase))


def k_most_vital(s):
    second = s.forest(s.others)
    third = s.forest([edge for edge in s.others if edge not in second])
    for edge in sorted(s.edges):
        yield next((number for number, forest in enumerate((s.tree, second, third), 1) if edge in forest), None)
    for edge in s.tree:
        yield from (edge, *[*s.across(edge), None][:2])
    first = only_worst(s.edges, s.increase)
    then = only_worst(set(s.edges) - {first}, lambda edge: s.increase(first, edge))
    pair = only_worst(combinations(s.edges, 2), lambda pair: s.increase(*pair))
    yield from (s.total, first, then, s.increase(first, then), *pair, s.increase(*pair))


def answers(lesson, html):
    return [spelled(answer) for answer in globals()[lesson.replace("-", "_")](Printed(html))]
