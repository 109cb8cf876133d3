"""The tables of spanning tree methods and of replacement methods, by the names that users give."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from mstviz.errors import InputError
from mstviz.graph import Ids
from mstviz.solver.order import EdgeList, OrderedGraph
from mstviz.solver.replacement.gabow_tarjan import gabow_tarjan
from mstviz.solver.replacement.parallel import parallel
from mstviz.solver.replacement.path_halving import union_find
from mstviz.solver.replacement.ripple import ripple
from mstviz.solver.replacement.rooting import RootedForest
from mstviz.solver.spanning.boruvka import boruvka
from mstviz.solver.spanning.kkt import kkt
from mstviz.solver.spanning.kruskal import kruskal
from mstviz.solver.spanning.prim import prim

Method = TypeVar("Method")

TreeMethod = Callable[[OrderedGraph, int | None], Ids]
"""Takes the graph and a seed, and returns the ids of the forest's edges in any order."""

TREE_METHODS: dict[str, TreeMethod] = {"kruskal": kruskal, "prim": prim, "boruvka": boruvka, "kkt": kkt}

ReplacementMethod = Callable[[RootedForest, EdgeList], Ids]
"""Takes the forest and its `non_tree_edges`, and changes neither. Returns, for each vertex by its preorder number,
the id of the edge that replaces the one to its parent: -1 at a root and under a bridge."""

REPLACEMENT_METHODS: dict[str, ReplacementMethod] = {
    "union-find": union_find,
    "ripple": ripple,
    "gabow-tarjan": gabow_tarjan,
    "parallel": parallel,
}


def chosen(methods: Mapping[str, Method], name: str, kind: str) -> Method:
    """The method of this name. `kind` says what was asked for, in the message that refuses another name."""
    if not isinstance(name, str) or name not in methods:
        raise InputError(f"there is no {kind} {name!r}; choose from {', '.join(methods)}")
    return methods[name]
