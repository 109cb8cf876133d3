"""Union-find, by size and with path halving."""


class DisjointSets:
    def __init__(self, n: int) -> None:
        self._parent = list(range(n))
        self._size = [1] * n

    def find(self, x: int) -> int:
        """The representative of the set that holds x."""
        while self._parent[x] != x:
            self._parent[x] = self._parent[self._parent[x]]
            x = self._parent[x]
        return x

    def path(self, x: int) -> list[int]:
        """The way that `find` would take from x to its representative, both included. It changes no pointer."""
        way = [x]
        while self._parent[way[-1]] != way[-1]:
            way.append(self._parent[way[-1]])
        return way

    def size(self, x: int) -> int:
        """Of the set that holds x."""
        return self._size[self.path(x)[-1]]

    def union(self, a: int, b: int) -> bool:
        """Merge the sets of a and b. False if they were one set already."""
        a, b = self.find(a), self.find(b)
        if a == b:
            return False
        if self._size[a] < self._size[b]:
            a, b = b, a
        self._parent[b] = a
        self._size[a] += self._size[b]
        return True
