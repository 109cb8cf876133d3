"""The chapter on sensitivity: the range of weights over which each edge leaves the tree as it is."""

from collections.abc import Sequence
from fractions import Fraction

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.most_vital import Free, Limited
from mstviz.lessons.scenes.increases import fraction, subtraction
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.topics.most_vital.thresholds import ceiling_question, floor_question
from mstviz.lessons.words import label, listing, number
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Bars, Code

_CYCLES_PLAYED = 3
_CEILINGS_PLAYED = 2
_MARGIN = 0.1
"""The part of a bar's track on each side that lies beyond all weights."""


class RangeTeller:
    def __init__(self, board: Board, code: Code, increases: Bars, limits: Sequence[Limited | Free]) -> None:
        self.board, self.story, self.words = board, board.story, board.words
        weights = [Fraction(limit.edge.weight) for limit in limits]
        self._lightest, self._heaviest = min(weights), max(weights)
        self.bars = self.story.add(Bars("Weights at which the tree stays minimal", share=0.95))
        self.story.chapter("Ranges", top=[board.picture, self.bars], right=[code, increases])
        for edge in board.tree:
            board.picture.edge(edge.id, Mark.TREE if board.replacements[edge] else Mark.BRIDGE)
        for limit in limits:
            self._draw(limit, known=False)

    def tell_tree_edges(self, limits: Sequence[Limited | Free], example: Limited | None) -> None:
        """`example` is the edge whose weight is seen to rise."""
        if example:
            self._raise(example)
            others = [limit for limit in limits if isinstance(limit, Limited) and limit.swap != example.swap]
            for other in list({limit.swap: limit for limit in others}.values())[:_CEILINGS_PLAYED]:
                self._raise_again(other)
        for limit in limits:
            self._draw(limit)
        if not limits:
            return
        narration = "So a tree edge may get as light as it likes, and as heavy as its replacement." if example else ""
        if bridges := [limit.edge for limit in limits if isinstance(limit, Free)]:
            narration += f" A bridge, such as {self.words.edge(bridges[0])}, has no rival: it stays at any weight."
        elif example:
            narration += " From its notch to the end of its bar is exactly its increase."
        self.story.say(narration.strip(), 7, at="tree-ranges", key=True, beat=True)

    def _raise(self, limit: Limited) -> None:
        board, story, words, edge, swap = self.board, self.story, self.words, limit.edge, limit.swap
        name, most = words.edge(edge), label(swap.weight)
        self._light(edge)
        story.say(
            "Now no edge fails, but one weight drifts while all others stay: sensitivity analysis. Each notch marks an "
            f"edge's weight. If {words.weighed(edge)} gets lighter, the tree only gains. But how heavy can it get?",
            7,
            at="drift",
            beat=True,
        )
        self._draw(limit, tick=self._place(swap))
        board.picture.edge(edge.id, text=most)
        board.picture.edge(swap.id, Mark.CANDIDATE)
        story.legend("edge", Mark.CANDIDATE, "its rival")
        story.legend("vertex", Mark.APART, "one side of its cut")
        self._light(edge)
        why = f"Its cheapest rival is its replacement, {words.weighed(swap)}."
        story.say(
            f"{why} Up to {most}, no edge across its cut is lighter than {name}, so the cut rule keeps it in the tree.",
            7,
            at="ceiling",
            ask=ceiling_question(board, limit, first=True),
        )
        self._swap(limit, leaving=edge, entering=swap, weight=f"> {most}", tick=self._place(swap) + _MARGIN / 2)
        story.say(
            f"Any heavier, and the two trade places: {words.edge(swap)} enters the tree and {name} leaves it.",
            7,
            at="trade",
            key=True,
        )
        self._undo(limit, leaving=edge, entering=swap)

    def _raise_again(self, limit: Limited) -> None:
        board, words = self.board, self.words
        side = board.forest.subtree(board.forest.lower_end(limit.edge))
        for vertex in side:
            board.picture.vertex(vertex, Mark.APART)
        board.picture.edge(limit.swap.id, Mark.CANDIDATE)
        self._draw(limit)
        self._light(limit.edge)
        self.story.say(
            f"Likewise {words.weighed(limit.edge)}. The lightest other edge across its cut is "
            f"{words.weighed(limit.swap)}, so it can rise to {label(limit.swap.weight)} before the tree changes.",
            7,
            at="another-ceiling",
            ask=ceiling_question(board, limit, first=False),
            beat=True,
        )
        board.picture.edge(limit.swap.id, Mark.PLAIN)
        for vertex in side:
            board.picture.vertex(vertex, Mark.PLAIN)

    def tell_other_edges(self, limits: Sequence[Limited | Free]) -> None:
        cycles = [limit for limit in limits if isinstance(limit, Limited)]
        lengths = {limit: len(self.board.forest.path(limit.edge.u, limit.edge.v)) for limit in cycles}
        telling = sorted(cycles, key=lambda limit: not 3 <= lengths[limit] <= 5)[:_CYCLES_PLAYED]
        for limit in telling:
            self._lower(limit, first=limit is telling[0])
        rest = [limit for limit in limits if limit not in telling]
        for unplayed in rest:
            self._draw(unplayed)
        if not rest:
            return
        self.bars.glow(*(limit.edge.id for limit in rest[:3]))
        narration = ""
        if others := [limit.edge for limit in rest if isinstance(limit, Limited)]:
            narration = (
                f"The same rule gives the {'ranges' if others[1:] else 'range'} of {self.words.edges(others, 3)}."
            )
        if loops := [limit.edge for limit in rest if isinstance(limit, Free)]:
            narration += f" A loop, such as {self.words.edge(loops[0])}, joins nothing: it stays out at any weight."
        self.story.say(narration.strip(), (8, 9), at="other-ranges", beat=True)

    def _lower(self, limit: Limited, first: bool) -> None:
        board, story, words, edge, swap = self.board, self.story, self.words, limit.edge, limit.swap
        cycle, least = board.forest.path(edge.u, edge.v), label(swap.weight)

        def light() -> None:
            board.picture.glow(Glow.PATH, edges=[on.id for on in cycle])
            self._light(edge)

        light()
        opening = "A non-tree edge may get as heavy as it likes, but how light? With the tree," if first else "Next,"
        closes = f"{opening} {words.weighed(edge)} closes a cycle through {listing(map(words.weighed, cycle))}."
        with story.folded(story.brief and not first):
            push = f"To get in, it must push {'one of those' if cycle[1:] else 'that edge'} out."
            story.say(f"{closes} {push}", 8, at="cycle", beat=True)
            opening = f"{closes} " if story.folding else ""
        self._draw(limit)
        light()
        board.picture.glow(edges=[swap.id])
        reason = f"The heaviest of those is {words.weighed(swap)}."
        if first:
            reason += f" Above that, {words.edge(edge)} is the heaviest on a cycle, which no minimum tree needs."
        story.say(
            f"{opening}{reason} So the tree stays minimal while {words.edge(edge)} weighs {least} or more: it can fall "
            f"by {subtraction(edge, swap)}.",
            (8, 9),
            at="floor",
            ask=floor_question(board, limit, first),
            beat=bool(opening),
            key=first,
        )
        if first:
            self._swap(limit, leaving=swap, entering=edge, weight=f"< {least}", tick=self._place(swap) - _MARGIN / 2)
            story.say(
                f"Any lighter, and {words.edge(edge)} enters the tree, while {words.edge(swap)} leaves it.",
                9,
                at="enter",
            )
            self._undo(limit, leaving=swap, entering=edge)

    def tell_closest_call(self, limits: Sequence[Limited | Free]) -> None:
        bounded = [limit for limit in limits if isinstance(limit, Limited)]
        if not bounded:
            return
        closest = min(bounded, key=lambda limit: limit.margin)
        inside, outside = sorted((closest.edge, closest.swap))
        self._light(closest.edge, closest.swap)
        pair = f"{self.words.weighed(inside)} and {self.words.weighed(outside)}"
        if closest.margin:
            narration = (
                f"The closest call is between {pair}. Any single weight can move by {number(closest.margin)}, and "
                "the tree stays minimal."
            )
        else:
            narration = f"{pair} tie, so a second tree is just as cheap, and the least change can tip the balance."
        self.story.say(f"Now every edge has its range. {narration}", (7, 9), at="closest", key=True)

    def _swap(self, limit: Limited, leaving: Edge, entering: Edge, weight: str, tick: float) -> None:
        picture = self.board.picture
        self._draw(limit, tick=tick)
        picture.edge(limit.edge.id, text=weight)
        picture.edge(leaving.id, Mark.PLAIN)
        picture.edge(entering.id, Mark.TREE)
        picture.glow(edges=[leaving.id, entering.id])
        self.bars.glow(limit.edge.id)

    def _undo(self, limit: Limited, leaving: Edge, entering: Edge) -> None:
        self._draw(limit)
        self.board.picture.edge(limit.edge.id, text=label(limit.edge.weight))
        self.board.picture.edge(leaving.id, Mark.TREE)
        self.board.picture.edge(entering.id, Mark.PLAIN)
        self._light(limit.edge)
        self.story.say(
            f"We put {self.words.edge(limit.edge)} back to {label(limit.edge.weight)}, and the old tree returns. Its "
            "bar shows the weights that it may take, as long as no other weight moves.",
            at="restored",
        )

    def _light(self, *edges: Edge) -> None:
        self.board.picture.glow(edges=[edge.id for edge in edges])
        self.bars.glow(*(edge.id for edge in edges))

    def _place(self, edge: Edge) -> float:
        """Where the edge's weight lies on the scale that all bars share."""
        along = fraction(Fraction(edge.weight) - self._lightest, self._heaviest - self._lightest)
        return _MARGIN + (1 - 2 * _MARGIN) * along

    def _draw(self, limit: Limited | Free, known: bool = True, tick: float | None = None) -> None:
        edge, in_tree = limit.edge, limit.edge in self.board.replacements
        mark = Mark.TREE if in_tree else Mark.PLAIN
        tick = self._place(edge) if tick is None else tick
        if not known:
            start, end, value = tick, tick, "?"
        elif isinstance(limit, Free):
            start, end, value, mark = 0, 1, "any weight", Mark.BRIDGE if in_tree else mark
        elif in_tree:
            start, end, value = 0, self._place(limit.swap), f"up to {label(limit.swap.weight)}"
        else:
            start, end, value = self._place(limit.swap), 1, f"{label(limit.swap.weight)} or more"
        self.bars.bar(edge.id, mark, text=self.words.weighed(edge), value=value, start=start, end=end, tick=tick)
