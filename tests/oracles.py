"""Slow, obvious answers that share no code with mstviz."""

from fractions import Fraction


def forest(graph, without=(), maximum=False):
    """The ids, ascending, of the minimum spanning forest under the order (weight, position)."""
    u, v, w = graph.u.tolist(), graph.v.tolist(), graph.w.tolist()
    colour = list(range(graph.n))
    kept = []
    for edge in sorted(range(graph.m), key=lambda e: (-w[e] if maximum else w[e], e)):
        a, b = colour[u[edge]], colour[v[edge]]
        if a != b and edge not in without:
            colour = [a if c == b else c for c in colour]
            kept.append(edge)
    return sorted(kept)


def replacements(graph, maximum=False):
    """For each forest edge, the edge that enters when it is deleted and the forest is built again; -1 if none does."""
    tree = forest(graph, maximum=maximum)
    return {edge: min(set(forest(graph, {edge}, maximum)) - set(tree), default=-1) for edge in tree}


def weight(graph, edges):
    """The exact sum of the weights as they are written."""
    return sum((Fraction(str(graph.w[edge].item())) for edge in edges), Fraction(0))


def rounded(exact, like):
    """An exact sum as mstviz hands it out for weights of this type: whole, or the nearest float if there is one."""
    return round(exact) if isinstance(like, int) or abs(exact) >= 2**1024 - 2**970 else float(exact)
