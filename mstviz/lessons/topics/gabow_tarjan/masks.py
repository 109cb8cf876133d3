"""The microsets as a student sees them: shaded in the tree, and as bit masks in a table."""

from itertools import pairwise

from mstviz.algorithms.microsets import Probed, TreeSets
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.player.panels import Table


class Masks:
    """A mask is written with the microset's first member on the left, so a vertex's ancestors lie to its left."""

    def __init__(self, board: Board) -> None:
        self.board = board
        self.sets = TreeSets(board.forest)
        """As they are before the first link."""
        self.table = board.story.add(Table("Microsets", ["members", "unlinked", "exit"], share=1.5, snug=True))

    def members(self, index: int) -> str:
        return self.board.words.vertices(self.sets.microsets[index].members)

    def bits(self, vertex: int, mask: int) -> str:
        """A mask of the vertex's microset."""
        size = len(self.sets.microsets[self.sets.home[vertex]].members)
        return f"{mask:0{size}b}"[::-1]

    def conjunction(self, probe: Probed) -> str:
        """ "011 AND 101 = 001"."""
        masks = probe.ancestors, probe.unlinked, probe.ancestors & probe.unlinked
        return "{} AND {} = {}".format(*(self.bits(probe.vertex, mask) for mask in masks))

    def shade(self, index: int) -> None:
        microset, forest = self.sets.microsets[index], self.board.forest
        tops = [vertex for vertex in microset.members if forest.P[vertex] in (vertex, microset.exit)]
        inner = [forest.up[vertex].id for vertex in microset.members if vertex not in tops]
        self.board.hung.group(index, microset.members, along=inner, joins=pairwise(tops))
        self.show(index, self.sets.unlinked[index])

    def show(self, index: int, unlinked: int) -> None:
        microset, name = self.sets.microsets[index], self.board.words.vertex
        way_out = "none" if microset.exit is None else name(microset.exit)
        self.table.row(
            index, [", ".join(map(name, microset.members)), self.bits(microset.members[0], unlinked), way_out]
        )

    def glow(self, index: int) -> None:
        self.board.hung.glow(groups=[index])
        self.table.glow(index)
