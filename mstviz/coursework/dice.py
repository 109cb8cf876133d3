"""Seeded random choices that are the same in every release of Python and numpy."""

from collections.abc import Iterable, Sequence
from random import Random
from typing import TypeVar

T = TypeVar("T")


class Dice:
    """Built on `Random.random` alone: Python promises to keep its stream, and not that of `shuffle` or `randrange`."""

    def __init__(self, seed: str) -> None:
        generator = Random()
        generator.seed(seed, version=2)
        self._random = generator.random

    def below(self, bound: int) -> int:
        return int(self._random() * bound)

    def pick(self, items: Sequence[T]) -> T:
        return items[self.below(len(items))]

    def sample(self, items: Sequence[T], count: int) -> list[T]:
        """The first `count` steps of a Fisher–Yates shuffle, in O(count) time however long `items` is."""
        moved: dict[int, int] = {}
        chosen = []
        for index in range(count):
            other = index + self.below(len(items) - index)
            chosen.append(items[moved.get(other, other)])
            moved[other] = moved.get(index, index)
        return chosen

    def shuffled(self, items: Iterable[T]) -> list[T]:
        listed = list(items)
        return self.sample(listed, len(listed))
