"""The chapter in which pointer jumping numbers the Euler tour, and gives each stop its depth."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from mstviz.algorithms.euler_tour import Tour
from mstviz.algorithms.parallel import Toured
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.topics.parallel import ideas
from mstviz.lessons.topics.parallel.ledger import Clock
from mstviz.lessons.words import listing
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Panel, Ruler
from mstviz.player.questions import Option, Question
from mstviz.wording import counted

_COUNT_ROW, _REACH_ROW = 1, 2
"""While the stops are numbered, their counts stand under them, and under those what the last stop has counted."""
_SIGNS = {1: "+1", -1: "−1", 0: "0"}


class TourTeller:
    """`side` is the right-hand column, which the next two chapters keep."""

    def __init__(self, board: Board, clock: Clock, tour: Tour, side: Sequence[Panel]) -> None:
        self.board, self.clock, self.tour, self.side = board, clock, tour, side
        self.names = [board.words.vertex(vertex) for vertex, _ in tour.stops]
        self._list = board.story.add(Ruler("The Euler tour", len(tour.stops), _REACH_ROW + 1))
        title = "The Euler tour: the deeper a vertex, the lower its stops"
        self.ruler = board.story.add(Ruler(title, len(tour.stops), max(tour.depths) + 1))

    def tell(self, event: Toured) -> None:
        board, story, tour, names = self.board, self.board.story, self.tour, self.names
        story.chapter("Euler tour", top=[board.picture, board.hung], right=self.side)
        board.hang_tree()
        story.say(
            f"Hang T from {names[0]}. The processors share one memory and move in lockstep, in rounds of a few steps "
            "each. Time is the number of rounds, and work adds up the processors busy in them. Walking a long path "
            "would take too many rounds.",
            "1a",
            at="hang",
        )

        story.scene(top=[board.picture, board.hung], bottom=[self._list], right=self.side)
        self.clock.tick(event.processors[0])
        for position, name in enumerate(names):
            self._list.span(position, Mark.PLAIN, start=position + 1, end=position + 1, row=0, text=name)
        self._list.glow(0, 1, 2)
        board.hung.glow(vertices=[vertex for vertex, _ in tour.stops[:3]])
        story.say(
            f"So we lay the tree out as a list. An Euler tour walks around it, down and up each edge: "
            f"{', '.join(names[:3])} and so on. Each arrival at a vertex is a stop, and each of the {len(names):,} "
            "stops gets a processor.",
            "1a",
            at="tour",
            beat=True,
        )
        self._tell_rule()
        self._tell_counts(event.processors[1 : len(tour.placed)])
        self._tell_depths(event.processors[len(tour.placed) :])

    def _tell_rule(self) -> None:
        """At the vertex that is nearest to having three edges."""
        board, forest, stops, name = self.board, self.board.forest, self.tour.stops, self.board.words.vertex
        degree = Counter(vertex for vertex, edge in stops if edge)
        vertex = min(degree, key=lambda v: (abs(degree[v] - 3), v not in forest.up))
        places = [place for place, (other, edge) in enumerate(stops) if other == vertex and edge]
        ring = [edge for place in places if (edge := stops[place][1])]
        turns = (
            f"from {name(edge.other(vertex))} on to {name(following.other(vertex))}"
            for edge, following in pairwise([*ring, ring[0]])
        )
        board.hung.glow(vertices=[vertex], edges=[edge.id for edge in ring])
        self._list.glow(*places)
        board.story.say(
            "Nobody has to walk it. Each vertex keeps its edges in a ring, and the tour leaves by the edge after the "
            f"one that it came by. At {name(vertex)} it goes {listing(turns, 3)}. So in one round every stop knows the "
            "one "
            "before it.",
            "1a",
            at="ring",
        )

    def _tell_counts(self, processors: Sequence[int]) -> None:
        story, tour = self.board.story, self.tour
        self._count(tour.placed[0])
        self.board.hung.retitle(f"The rooted {self.board.noun}, with each vertex's first stop")
        self._list.retitle("The Euler tour: each stop, and under it its count")
        story.say(
            "We can see each stop's position, but its processor cannot. So each starts with a count of 1, for itself, "
            "and a pointer to the stop before it. Watch the last stop.",
            "1a",
            at="counts",
        )
        for index, (before, placed) in enumerate(pairwise(tour.placed)):
            self.clock.tick(processors[index])
            self._count(placed)
            last = placed == len(tour.stops)
            if index == 0:
                narration = (
                    "In a round, every stop adds the count of the stop that it points at, and takes over that stop's "
                    f"pointer. This is pointer jumping. The last stop has now counted {placed} stops."
                )
            elif not last:
                narration = (
                    f"Another round: the last stop has counted {before} + {before} = {placed}, and every pointer "
                    f"reaches twice as far. The first {placed} stops have counted back to the start, so their counts "
                    "are their positions."
                )
            else:
                narration = (
                    f"The reach doubles each time. So after just {index + 1} rounds of jumping, all {placed} stops "
                    "have counted back to the start and know their positions."
                )
            with story.folded(story.brief and index > 1 and not last):
                story.say(narration, "1a", at="count", ask=self._next_pointer() if index == 1 else None, beat=True)

    def _next_pointer(self) -> Question | None:
        """Asked when every pointer reaches two stops back."""
        late = range(5, len(self.tour.stops) + 1)
        if not late:
            return None
        stop = late[sum(edge.id for edge in self.board.tree) % len(late)]
        prompt = f"Stop {stop} points at stop {stop - 2}. At which stop will it point after the next round?"
        why = f"It takes over the pointer of stop {stop - 2}, which points at stop {stop - 4}."
        return Question(prompt, str(stop - 4), why, idea=ideas.JUMPING)

    def _tell_depths(self, processors: Sequence[int]) -> None:
        story, tour, ruler = self.board.story, self.tour, self._list
        ruler.clear()
        ruler.retitle("The Euler tour: each stop, and whether it is reached going down or up")
        for position, (before, depth) in enumerate(pairwise([0, *tour.depths])):
            place = position + 1
            ruler.span(position, Mark.PLAIN, start=place, end=place, row=0, text=self.names[position])
            ruler.span(f"sign {place}", Mark.PLAIN, start=place, end=place, row=_COUNT_ROW, text=_SIGNS[depth - before])
        self.clock.tick(processors[0])
        story.say(
            "The tour takes each edge twice: down at the earlier position, and up at the later one. So in one round, "
            "every stop can note +1 if it is reached going down, and −1 if going up.",
            "1a",
            at="signs",
            beat=True,
        )

        ruler = self.ruler
        story.scene(top=[self.board.picture, self.board.hung], bottom=[ruler], right=self.side)
        for position, (name, depth) in enumerate(zip(self.names, tour.depths, strict=True)):
            ruler.span(position, Mark.PLAIN, start=position + 1, end=position + 1, row=depth, text=name)
        self.clock.tick(*processors[1:])
        stop = len(tour.stops) * 2 // 3
        vertex, name, depth = tour.stops[stop][0], self.names[stop], tour.depths[stop]
        ruler.glow(stop)
        self.board.hung.glow(vertices=[vertex])
        story.say(
            f"The signs up to a stop add up to its depth: {depth} for {name} at stop {stop + 1}. Pointer jumping finds "
            f"all these sums in {counted(len(processors) - 1, 'more round')}. Drawn by depth, the tour traces the "
            "tree's outline.",
            "1a",
            at="depths",
            ask=self._at_depth(depth),
            key=True,
            beat=True,
        )

    def _at_depth(self, depth: int) -> Question | None:
        forest, name = self.board.forest, self.board.words.vertex
        if len(forest.P) > ideas.MOST_OPTIONS:
            return None
        vertices = sorted(forest.preorder, key=name)
        options = [Option(name(v), f"At {name(v)} the sum is {forest.depth[v]}.", vertex=v) for v in vertices]
        prompt = f"Add up the signs from the left. Mark every vertex at which the sum is {depth}."
        why = "An edge gone down and up again cancels out, so the sum at a vertex is always its depth."
        return Question(prompt, tuple(name(v) for v in vertices if forest.depth[v] == depth), why, options, ideas.DEPTH)

    def _count(self, reach: int) -> None:
        """Every stop has counted `reach` stops, or all from the start up to itself."""
        ruler, last = self._list, len(self.tour.stops)
        for place, (vertex, _) in enumerate(self.tour.stops, start=1):
            key = f"count {place}"
            ruler.span(key, Mark.PLAIN, start=place, end=place, row=_COUNT_ROW, text=str(min(place, reach)))
            if place <= reach:
                ruler.glow(key, glow=Glow.PATH)
                if self.tour.first[vertex] == place - 1:
                    self.board.hung.vertex(vertex, note=f"#{place}")
        ruler.span(
            "reach",
            Mark.PLAIN,
            start=last - reach + 1,
            end=last,
            row=_REACH_ROW,
            text=f"{reach} stops" * (reach > 1) or "1",
        )
        ruler.glow("reach", f"count {last}")
        ruler.markers({"its pointer": last - reach} if reach < last else {})
