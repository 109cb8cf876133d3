"""Small programs as students write them: right ones, and ones with one classic slip each."""

import heapq


def kruskal(n, edges, key=lambda edge: edge[2]):
    parent = list(range(n))

    def find(x):
        while parent[x] != x:
            parent[x] = parent[parent[x]]
            x = parent[x]
        return x

    forest = []
    for u, v, w in sorted(edges, key=key):
        a, b = find(u), find(v)
        if a != b:
            parent[a] = b
            forest.append((u, v, w))
    return forest


def prim(n, edges, starts=None, priority=lambda reached, w: w):
    around = [[] for _ in range(n)]
    for u, v, w in edges:
        around[u].append((v, w))
        around[v].append((u, w))
    inside, forest = set(), []
    for start in reversed(range(n)) if starts is None else starts:
        queue = [(0, start, None, 0)]
        while queue:
            reached, vertex, source, weight = heapq.heappop(queue)
            if vertex not in inside:
                inside.add(vertex)
                forest += [] if source is None else [(source, vertex, weight)]
                for other, w in around[vertex]:
                    heapq.heappush(queue, (priority(reached, w), other, vertex, w))
    return forest


def total(forest):
    return sum(w for _, _, w in forest)


def sorts_as_text(n, edges):
    return kruskal(n, edges, key=lambda edge: str(edge[2]))


def takes_zero_for_no_edge(n, edges):
    return kruskal(n, [edge for edge in edges if edge[2]])


def sorts_by_magnitude(n, edges):
    return kruskal(n, edges, key=lambda edge: abs(edge[2]))


def overwrites_parallel_edges(n, edges):
    return kruskal(n, {frozenset(edge[:2]): edge for edge in edges}.values())


def keys_edges_by_weight(n, edges):
    return kruskal(n, {edge[2]: edge for edge in edges}.values())


def grows_one_tree(n, edges):
    return prim(n, edges, starts=[0])


def is_dijkstra(n, edges):
    return prim(n, edges, priority=lambda reached, w: reached + w)


def unpacks_a_set_of_ends(n, edges):
    return kruskal(n, [(a, b, w) for u, v, w in edges for a, b in [{u, v}]])


def takes_seen_for_joined(n, edges):
    seen, forest = set(), []
    for u, v, w in sorted(edges, key=lambda edge: edge[2]):
        if u != v and not {u, v} <= seen:
            seen |= {u, v}
            forest.append((u, v, w))
    return forest


def relabels_one_vertex(n, edges):
    label, forest = list(range(n)), []
    for u, v, w in sorted(edges, key=lambda edge: edge[2]):
        if label[u] != label[v]:
            label[u] = label[v]
            forest.append((u, v, w))
    return forest


def finds_recursively(n, edges):
    parent = list(range(n))

    def find(x):
        if parent[x] != x:
            parent[x] = find(parent[x])
        return parent[x]

    weight = 0
    for u, v, w in sorted(edges, key=lambda edge: edge[2]):
        if find(u) != find(v):
            parent[find(u)] = find(v)
            weight += w
    return weight


def replacements(n, edges, spares=lambda rest: rest):
    """Each spare, heaviest first, writes its price on the tree edges of its cycle."""
    forest = prim(n, edges)
    rest = sorted(edges, key=lambda edge: edge[2])
    above = {child: (source, w) for source, child, w in forest}
    depth = dict.fromkeys(range(n), 0)
    for source, child, w in forest:
        depth[child] = depth[source] + 1
        rest.remove((source, child, w) if (source, child, w) in rest else (child, source, w))
    weight, without = total(forest), {(frozenset((u, v)), w): "bridge" for u, v, w in forest}
    for u, v, spare in reversed(spares(rest)):
        while u != v:
            u, v = (u, v) if depth[u] > depth[v] else (v, u)
            source, w = above[u]
            without[frozenset((u, source)), w] = weight - w + spare
            u = source
    return [without.get((frozenset((u, v)), w), weight) for u, v, w in edges]
