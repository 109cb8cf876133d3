"""The chapter in which the Euler tour finds the top of every path."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.euler_tour import Tour
from mstviz.algorithms.parallel import Climb, Split, Toured
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.topics.parallel.ledger import Clock
from mstviz.lessons.words import listing
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Chips, Code, Ruler
from mstviz.player.questions import Option, Question
from mstviz.wording import counted

_PATHS_PLAYED = 3
_COUNT_ROW, _REACH_ROW = 1, 2
"""While the stops are numbered, their counts stand under them, and under those what the last stop has counted."""


class TourTeller:
    def __init__(self, board: Board, clock: Clock, code: Code, tour: Tour, second: Sequence[Edge]) -> None:
        self.board, self.clock, self.tour = board, clock, tour
        self.waiting: Sequence[Climb] = ()
        story = board.story
        self.ruler = story.add(Ruler("The Euler tour", len(tour.stops), max(*tour.depths, _REACH_ROW) + 1))
        self.climbs = story.add(Chips("T′: one processor for each edge"))
        self._order = {label: order for order, label in enumerate(second, start=1)}
        for label, order in self._order.items():
            self.climbs.chip(label.id, Mark.SECOND, text=board.words.weighed(label), order=order)
        story.chapter(
            "Euler tour", top=[board.picture, board.hung], bottom=[self.ruler], right=[code, clock.facts, self.climbs]
        )

    def tell_tour(self, event: Toured) -> None:
        board, story, tour = self.board, self.board.story, self.tour
        names = [board.words.vertex(vertex) for vertex, _ in tour.stops]
        ticks = iter(event.processors)
        board.hang_tree()
        story.say(
            f"Hang T from {names[0]}. An edge of T′ can replace just the tree edges on the path between its ends. The "
            "processors work in lockstep, in rounds of a few steps each, and have no time to walk such a path.",
            "1a",
            at="hang",
        )

        self.clock.tick(next(ticks))
        for position, name in enumerate(names):
            self.ruler.span(position, Mark.PLAIN, start=position + 1, end=position + 1, row=0, text=name)
        self.ruler.glow(0, 1, 2)
        board.hung.glow(vertices=[vertex for vertex, _ in tour.stops[:3]])
        story.say(
            f"An Euler tour walks around the tree, down and up each edge: {', '.join(names[:3])} and so on. Each of "
            f"its {len(names):,} stops at a vertex gets a processor. One round tells each which stop comes just "
            "before it: the vertex's own edges decide that.",
            "1a",
            at="tour",
            beat=True,
        )
        self._count(tour.placed[0])
        board.hung.retitle(f"The rooted {board.noun}, with each vertex's first stop")
        self.ruler.retitle("The Euler tour: each stop, and under it its count")
        story.say(
            "We can see each stop's position, but its processor cannot. So each starts with a count of 1, for itself, "
            "and a pointer to the stop before it. Watch the last stop.",
            "1a",
            at="counts",
        )
        for index, (before, placed) in enumerate(pairwise(tour.placed)):
            self.clock.tick(next(ticks))
            self._count(placed)
            if index == 0:
                narration = (
                    "In a round, every stop adds the count of the stop that it points at, and takes over that stop's "
                    f"pointer. This is pointer jumping. The last stop has now counted {placed} stops."
                )
            elif placed < len(names):
                narration = (
                    f"Another round: the last stop has counted {before} + {before} = {placed}. The first {placed} "
                    "stops have counted back to the start, so their counts are their positions."
                )
            else:
                narration = (
                    f"After {index + 1} rounds of jumping, all {placed} stops have counted back to the start and know "
                    "their positions."
                )
            why = f"It adds the {placed - before} of the stop that it points at to its own {before}."
            question = Question("What will the last stop's count be after the next round?", str(placed), why)
            last = placed == len(names)
            story.say(narration, "1a", at="count", ask=question if index == 1 or last else None, beat=True)
        self.ruler.clear()

        remaining = list(ticks)
        self.clock.tick(*remaining)
        for position, (name, depth) in enumerate(zip(names, tour.depths, strict=True)):
            self.ruler.span(position, Mark.PLAIN, start=position + 1, end=position + 1, row=depth, text=name)
        self.ruler.retitle("The Euler tour: the deeper a vertex, the lower its stops")
        story.say(
            "The tour takes each edge twice, first down (+1) and later up (−1). Adding those up by pointer "
            f"jumping gives every stop its depth, in {counted(len(remaining), 'more round')}. The tour now traces the "
            "tree's outline.",
            "1a",
            at="depths",
            key=True,
            beat=True,
        )

    def _count(self, reach: int) -> None:
        """Every stop has counted `reach` stops, or all from the start up to itself."""
        ruler, last = self.ruler, len(self.tour.stops)
        for place, (vertex, _) in enumerate(self.tour.stops, start=1):
            key = f"count {place}"
            ruler.span(key, Mark.PLAIN, start=place, end=place, row=_COUNT_ROW, text=str(min(place, reach)))
            if place <= reach:
                ruler.glow(key, glow=Glow.PATH)
                if self.tour.first[vertex] == place - 1:
                    self.board.hung.vertex(vertex, note=f"#{place}")
        ruler.span("reach", Mark.PLAIN, start=last - reach + 1, end=last, row=_REACH_ROW, text=counted(reach, "stop"))
        ruler.glow("reach", f"count {last}")
        ruler.markers({"its pointer": last - reach} if reach < last else {})

    def tell_split(self, event: Split) -> None:
        story = self.board.story
        *tabling, asking = event.processors
        self.clock.tick(*tabling)
        stops, longest = self.tour.stops, 1 << len(tabling)
        stretch = range(len(stops) - 1)[-min(4, longest) :]
        shallowest = min(stretch, key=self.tour.depths.__getitem__)
        self.ruler.glow(*stretch, glow=Glow.PATH)
        self.ruler.glow(shallowest)
        lengths = f"2, 4, 8, … {longest}" if longest > 8 else listing(str(2 << j) for j in range(len(tabling)))
        story.say(
            f"Next we note the highest stop in every stretch of {lengths} stops, one round for each length. From "
            f"{stretch[0] + 1} to {stretch[-1] + 1}, say, it is {self.board.words.vertex(stops[shallowest][0])}. Two "
            "such notes, overlapping, answer for any stretch.",
            "1b",
            at="stretches",
            beat=True,
        )
        self.clock.tick(asking)
        story.legend_glow(Glow.PATH, "its path in T")
        forked = [label for label in event.top if sum(climb.label == label for climb in event.climbs) == 2]
        straight = [label for label in event.top if label not in forked]
        played = list(dict.fromkeys([*forked[:1], *straight[:1], *forked[1:], *straight[1:]]))[:_PATHS_PLAYED]
        for label in played:
            self._tell_path(label, event, first=label == played[0])
        self.ruler.markers({})
        self.list_climbs(event.climbs)
        story.say(
            f"All of T′ did that at once, in a single round with {counted(asking, 'processor')}. We are left with "
            f"{counted(len(event.climbs), 'climb')}. Each must bring its edge of T′, as a label, to every tree edge on "
            "its way.",
            "1b",
            at="climbs",
            beat=True,
        )

    def _tell_path(self, label: Edge, event: Split, first: bool) -> None:
        board, story, words, tour = self.board, self.board.story, self.board.words, self.tour
        a, b = sorted((label.u, label.v), key=tour.first.__getitem__)
        top = tour.stops[event.top[label]][0]
        board.hung.edge(label.id, Mark.SECOND, ends=(label.u, label.v))
        board.hung.glow(edges=[label.id])
        board.glow(edges=[label])
        self.ruler.markers({f"first[{words.vertex(end)}]": tour.first[end] + 1 for end in (a, b)})
        self.ruler.glow(tour.first[a], tour.first[b], glow=Glow.PATH)
        meaning = " Its path in T has one top vertex: the lowest common ancestor (LCA) of its ends."
        story.say(
            f"Watch the processor of {words.weighed(label)}.{meaning if first else ''} The tour first stops at "
            f"{words.vertex(a)} in position {tour.first[a] + 1}, and at {words.vertex(b)} in position "
            f"{tour.first[b] + 1}.",
            "1b",
            at="ends",
        )

        climbs = [climb for climb in event.climbs if climb.label == label]
        self.list_climbs(climbs)
        self.light(climbs)
        board.glow(Glow.PATH, edges=board.forest.path(a, b))
        board.glow(vertices=[top])
        self.ruler.glow(event.top[label])
        why = f"From {words.vertex(a)} to {words.vertex(b)}, the tour's highest stop is {words.vertex(top)}."
        wrong = dict.fromkeys(
            (a, b, board.forest.P[b]), "The tour goes higher than that between the markers, so it is not above both."
        )
        wrong |= {board.forest.P[top]: "That is above both, but a lower vertex is too.", top: ""}
        options = [Option(words.vertex(vertex), wrong[vertex]) for vertex in sorted(wrong, key=words.vertex)]
        prompt = f"Which vertex is the lowest common ancestor of {words.vertex(a)} and {words.vertex(b)}?"
        ways = listing(f"{counted(climb.length, 'edge')} up from {words.vertex(climb.vertex)}" for climb in climbs)
        story.say(
            f"{why} That is the LCA. By the depths, the path is {'two climbs' if climbs[1:] else 'one climb'}: {ways}.",
            "1b",
            at="lca",
            ask=Question(prompt, words.vertex(top), why, options),
            key=first,
        )
        board.hung.remove(edges=[label.id])

    def light(self, climbs: Iterable[Climb]) -> None:
        self.climbs.glow(*map(_key, climbs))

    def list_climbs(self, climbs: Sequence[Climb]) -> None:
        words, self.waiting = self.board.words, climbs
        self.climbs.retitle("Climbs: where, and how far to go")
        for climb in climbs:
            state = f"{words.vertex(climb.vertex)} ↑{climb.length}" if climb.length else "done"
            mark = Mark.SECOND if climb.length else Mark.FADED
            self.climbs.remove(climb.label.id)
            self.climbs.chip(
                _key(climb), mark, text=f"{words.weighed(climb.label)}: {state}", order=self._order[climb.label]
            )


def _key(climb: Climb) -> str:
    return f"{climb.label.id}.{climb.start}"
