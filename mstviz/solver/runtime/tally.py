"""Operation counts, which show whether an algorithm is linear whatever the machine's caches do."""

from dataclasses import dataclass


@dataclass
class Tally:
    """A running count. One operation is one turn of any loop, or one element of any pass over an array.

    Loops whose length depends on the data count their own turns; the caller adds the lengths of the others.
    """

    operations: int = 0

    def add(self, operations: int) -> None:
        self.operations += int(operations)
