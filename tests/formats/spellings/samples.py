"""Random graphs, and the register of the writers that spell one, choosing the details at random."""

import math
from dataclasses import dataclass
from itertools import combinations
from random import Random

TOWNS = ["Ayr", "Bath", "Cork", "Derby", "Ely", "Fife", "Goole", "Hull", "Ilkley", "Jarrow", "Köln", "Leeds"]
NUMBERS, LETTERS, ANY = ("from 0", "from 1"), ("letters",), ("from 0", "from 1", "letters", "towns", "v1")


@dataclass
class Sample:
    """A connected graph with places. A writer may set `edges` to those that its form implies."""

    names: list[str]
    edges: list[tuple[str, str, float]]
    places: list[tuple[float, float]]
    rng: Random

    @property
    def n(self):
        return len(self.names)

    def pick(self, *choices):
        return self.rng.choice(choices)

    def lines(self, form, rows=None):
        return "".join(form.format(*row) + "\n" for row in (self.edges if rows is None else rows))

    def lists(self):
        """Each vertex with its neighbours and their weights: from both ends, or from one."""
        lists, both = {name: [] for name in self.names}, self.pick(True, True, False)
        for u, v, w in self.edges:
            lists[u].append((v, w))
            if both:
                lists[v].append((u, w))
        return lists

    def matrix(self, none):
        weights = {frozenset((u, v)): w for u, v, w in self.edges}
        return [[0 if u == v else weights.get(frozenset((u, v)), none) for v in self.names] for u in self.names]

    def quoted(self, name, quote="'"):
        return name if name.isdecimal() else quote + name + quote

    def join_all_pairs(self):
        pairs = combinations(zip(self.names, self.places, strict=True), 2)
        self.edges = [(u, v, math.dist(a, b)) for (u, a), (v, b) in pairs]
        return [(name, *place) for name, place in zip(self.names, self.places, strict=True)]


def sample(seed, styles, most=12):
    rng = Random(seed)
    style = rng.choice(styles)
    n = rng.randint(5, min(most, 26) if style == "letters" else most)
    spell = {
        "from 0": str,
        "from 1": lambda i: str(i + 1),
        "letters": lambda i: chr(65 + i),
        "towns": lambda i: TOWNS[i % 12] + "x" * (i // 12),
        "v1": lambda i: f"v{i + 1}",
    }
    names = [spell[style](i) for i in range(n)]
    pairs = {(rng.randrange(v), v) for v in range(1, n)}
    while len(pairs) < n + 2:
        pairs.update(tuple(sorted(rng.sample(range(n), 2))) for _ in range(rng.randint(1, n)))
    scale, order = rng.choice([1, 1, 4]), sorted(pairs)
    if rng.random() < 0.5:
        rng.shuffle(order)
    weights = rng.sample(range(2, 50 + 3 * len(pairs)), len(pairs))
    edges = [(names[u], names[v], w if scale == 1 else w / 4) for (u, v), w in zip(order, weights, strict=True)]
    places = [tuple(rng.randrange(20 * n) if scale == 1 else rng.randrange(8000) / 4 for _ in "xy") for _ in names]
    return Sample(names, edges, places, rng)


WRITERS = {}


def writer(styles):
    def register(write):
        WRITERS[write.__name__] = write, styles
        return write

    return register


def table(rows, separator):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)
