"""The climbs that carry the labels up the tree, and why jumps and their halves cover exactly a climb's edges."""

from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.parallel import Climb
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.topics.parallel import ideas
from mstviz.lessons.words import label, listing
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Chips, Notes, Panel
from mstviz.player.questions import Option, Question
from mstviz.wording import counted

ARROW = "\N{NO-BREAK SPACE}→\N{NO-BREAK SPACE}"
_LONGEST_FOLLOWED = 7


class Climbs:
    """A chip for each edge of T′, and then for each of its climbs."""

    def __init__(self, board: Board, second: Sequence[Edge]) -> None:
        self._words = board.words
        self.chips = board.story.add(Chips("T′: one processor for each edge"))
        self.waiting: Sequence[Climb] = ()
        self._order = {edge: order for order, edge in enumerate(second, start=1)}
        for edge, order in self._order.items():
            self.chips.chip(edge.id, Mark.SECOND, text=board.words.weighed(edge), order=order)

    def light(self, climbs: Iterable[Climb]) -> None:
        self.chips.glow(*map(_key, climbs))

    def show(self, climbs: Sequence[Climb]) -> None:
        """A label is given by its weight, as it is on the jumps."""
        self.waiting = climbs
        self.chips.retitle("Climbs: label, where, and how far to go")
        for climb in climbs:
            state = f"{self._words.vertex(climb.vertex)} ↑{climb.length}" if climb.length else "done"
            mark = Mark.SECOND if climb.length else Mark.FADED
            self.chips.remove(climb.label.id)
            self.chips.chip(
                _key(climb), mark, text=f"{label(climb.label.weight)}: {state}", order=self._order[climb.label]
            )


def _key(climb: Climb) -> str:
    return f"{climb.label.id}.{climb.start}"


def follow_a_climb(board: Board, climbs: Climbs, side: Sequence[Panel]) -> None:
    """One label alone: on the jumps of its length's binary digits, and then on their halves."""
    story, words, hung = board.story, board.words, board.hung
    climb = max(
        climbs.waiting, key=lambda c: (c.length <= _LONGEST_FOLLOWED, c.length > 3, c.length.bit_count(), c.length)
    )
    way = [climb.vertex]
    for _ in range(climb.length):
        way.append(board.forest.P[way[-1]])
    notes = story.add(Notes(f"The jumps that hold {words.weighed(climb.label)}", share=0.85))
    story.scene(top=[notes, hung], right=side)
    story.legend_glow(Glow.PATH, "the edges under its jumps")
    hung.retitle("One label's jumps")
    edges = counted(climb.length, "edge")

    def draw(lengths: Sequence[int]) -> str:
        ends = list(pairwise(way[place] for place in accumulate(lengths, initial=0)))
        hung.remove(arrows=way)
        for start, end in ends:
            hung.arrow(start, Mark.POINTER, ends=(start, end), text=label(climb.label.weight))
        hung.glow(Glow.PATH, edges=[edge.id for edge in board.forest.climb(way[0], way[-1])])
        climbs.light([climb])
        total = " + ".join(map(str, lengths)) if len(lengths) <= _LONGEST_FOLLOWED else counted(len(lengths), "jump")
        named = (f"{words.vertex(start)}{ARROW}{words.vertex(end)}" for start, end in ends)
        notes.note(max(lengths), total, listing(named, _LONGEST_FOLLOWED))
        return total

    lengths = [1 << j for j in reversed(range(climb.length.bit_length())) if climb.length >> j & 1]
    total = draw(lengths)
    fit = f"here {total}" if lengths[1:] else "here just one"
    story.say(
        f"Follow {words.weighed(climb.label)}, which must climb {edges} from {words.vertex(way[0])}. Any number is a "
        f"sum of different powers of two, {fit}. Such jumps, end to end, cover its climb exactly, and stop at the LCA, "
        f"{words.vertex(way[-1])}.",
        "1e",
        at="binary",
        ask=_which_lengths(board, climb, lengths),
        key=True,
    )
    while (longest := max(lengths)) > 1:
        lengths = [part for length in lengths for part in ([length // 2] * 2 if length == longest else [length])]
        draw(lengths)
        if story.first_time("halves"):
            narration = (
                f"A jump of {longest} was built from two jumps of {longest // 2}. So it can hand the label to those "
                "two halves, and the edges under the label stay the same: none is gained, and none is lost."
            )
        else:
            narration = f"Each jump of {longest} hands the label to its halves in the same way."
        if longest == 2:
            narration += f" Now it sits on exactly the {edges} of its climb."
        story.say(narration, "1f", at="halves")
    hung.remove(arrows=way)


def _which_lengths(board: Board, climb: Climb, lengths: Sequence[int]) -> Question | None:
    if climb.length == 1:
        return None
    name, lower = board.words.vertex, climb.vertex
    starts, passed = [], {}
    for length in lengths:
        starts.append(lower)
        for _ in range(length):
            passed[lower], lower = length, board.forest.P[lower]
    if len(passed) > ideas.MOST_OPTIONS:
        return None
    prompt = (
        f"A label must climb exactly {climb.length} edges from {name(climb.vertex)}, always by the longest jump that "
        "fits. Mark where its jumps start."
    )
    why = f"Jumps have 1, 2, 4, … edges. The longest that fit are {listing(map(str, lengths))}."
    options = [Option(name(vertex), vertex=vertex) for vertex in sorted(passed, key=name)]
    return Question(prompt, tuple(map(name, starts)), why, options, ideas.BINARY)
