"""The caller's own nodes, keys and attributes behind a graph, so that answers can be given back in them."""

import pickle
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import Any

from mstviz.wording import counted

Attributes = Mapping[Any, Any]

_NAMES_SHOWN = 8


@dataclass(frozen=True, eq=False)
class Origin:
    """Each sequence is indexed by vertex or by edge id, and is None where the caller gave no such thing."""

    nodes: Sequence[Hashable]
    weight: Hashable = "weight"
    """The attribute that holds an edge's weight."""
    node_data: Sequence[Attributes] | None = None
    edge_data: Sequence[Attributes] | None = None
    keys: Sequence[Hashable] | None = None
    """A multigraph's."""
    graph_data: Attributes = field(default_factory=dict)

    def only(self, edges: Sequence[int]) -> "Origin":
        """For the graph that is left with these edges."""
        data = self.edge_data and [self.edge_data[edge] for edge in edges]
        keys = self.keys and [self.keys[edge] for edge in edges]
        return replace(self, edge_data=data, keys=keys)

    def __reduce__(self) -> tuple[Any, ...]:
        """A graph can be pickled whatever the caller's objects are. What cannot go with it is left behind."""
        for fields in (vars(self), {"nodes": self.nodes, "weight": self.weight, "keys": self.keys}):
            try:
                return _unpickled, (pickle.dumps(fields),)
            except Exception:  # An object may refuse with any error.
                continue
        return type(None), ()


def _unpickled(fields: bytes) -> Origin:
    return Origin(**pickle.loads(fields))


def of_networkx(G: Any) -> tuple[list[int], list[int], Origin]:
    """The ends of a networkx graph's edges, as positions among its nodes, and everything else about it."""
    index = {node: at for at, node in enumerate(G)}
    u, v, keys, data = [], [], [], []
    for edge in G.edges(data=True, keys=True) if G.is_multigraph() else G.edges(data=True):
        u.append(index[edge[0]])
        v.append(index[edge[1]])
        keys.append(edge[2])
        data.append(edge[-1])
    node_data = [attributes for _, attributes in G.nodes(data=True)]
    return u, v, Origin(list(index), "weight", node_data, data, keys if G.is_multigraph() else None, dict(G.graph))


def names_of(nodes: Sequence[Hashable]) -> list[str]:
    """The nodes as text. Those that print alike, such as 1 and "1", have their type added, or else a number."""
    names = list(map(str, nodes))
    if len(set(names)) == len(names):
        return names
    uses, taken = Counter(names), set(names)
    for at, name in enumerate(names):
        if uses[name] > 1:
            typed = f"{name} ({type(nodes[at]).__name__})"
            while typed in taken:
                typed = f"{typed} #{at}"
            names[at] = typed
            taken.add(typed)
    return names


def attribute_names(data: Iterable[Attributes]) -> list[Hashable]:
    return list(dict.fromkeys(chain.from_iterable(data)))


def attribute_values(data: Sequence[Attributes], name: Hashable) -> tuple[list[Any], list[str]]:
    """Each edge's value of the attribute, or 1 as in networkx, with a note if any lacks it."""
    values = [attributes.get(name, 1) for attributes in data]
    lacking = [attributes for attributes in data if name not in attributes]
    if not lacking:
        return values, []
    names = attribute_names(lacking)
    shown = ", ".join(f"{other!r:.60}" for other in names[:_NAMES_SHOWN]) + ", ..." * (len(names) > _NAMES_SHOWN)
    if len(lacking) == len(data):
        others = f"The edges have {shown}." if names else "The edges have no attributes."
        return values, [f"No edge has the attribute {name!r}, so every edge weighs 1. {others}"]
    note = f"The attribute {name!r} is missing on {len(lacking):,} of {counted(len(data), 'edge')}, "
    return values, [note + "where it was taken to be 1." + (f" Found there: {shown}." if names else "")]
