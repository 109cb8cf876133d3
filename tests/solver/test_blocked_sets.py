import networkx as nx
import numpy as np

from mstviz.solver.blocked_sets import in_stages
from mstviz.solver.order import EdgeList


def test_stages_keep_the_order_and_drop_only_edges_within_a_set(kernel_mode):
    n, m = 300, 1500
    u, v = np.random.default_rng(3).integers(0, n, (2, m), dtype=np.int32)
    up = np.arange(n, dtype=np.uint32)
    sets, seen, joining = nx.utils.UnionFind(), [], []
    for ids, some_u, some_v in in_stages(EdgeList(np.arange(m, dtype=np.int32), u, v), up):
        assert (some_u.tolist(), some_v.tolist()) == (u[ids].tolist(), v[ids].tolist())
        seen += ids.tolist()
        for edge in ids.tolist():
            if sets[u[edge]] != sets[v[edge]]:
                joining.append(edge)
                sets.union(u[edge], v[edge])
        for members in sets.to_sets():
            up[list(members)] = min(members)

    whole = nx.MultiGraph((u[edge], v[edge], {"weight": edge}) for edge in range(m))
    assert joining == sorted(data["weight"] for *_, data in nx.minimum_spanning_edges(whole))
    assert seen == sorted(seen)
    assert len(seen) < m / 2
