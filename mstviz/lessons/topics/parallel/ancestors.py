"""The chapter in which the highest stop of a stretch of the tour is a lowest common ancestor, found in one round."""

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.euler_tour import Shallowest
from mstviz.algorithms.parallel import Climb, Split
from mstviz.lessons.topics.parallel import ideas
from mstviz.lessons.topics.parallel.climbing import Climbs
from mstviz.lessons.topics.parallel.touring import TourTeller
from mstviz.lessons.words import listing
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Notes, Ruler
from mstviz.player.questions import Option, Question, reasons
from mstviz.wording import counted

_PATHS_PLAYED = 3
_WHY_NO_HIGHER = reasons(
    "why",
    "Between the first stops of two vertices, why does the tour never get higher than their LCA?",
    "It leaves a subtree only when it has walked all of it",
    "The edge above the LCA is taken once down and once up, and both first stops lie between those two times.",
    {
        "It takes the shortest way from one to the other": "It does not: it walks every side branch that it meets.",
        "T is minimal, so the edges higher up are heavier": "The tour ignores weights, and any vertex can be the root.",
        "Between two first stops it only ever goes down": "It must come back up from one branch to go down the next.",
    },
    ideas.LCA,
)


class AncestorTeller:
    def __init__(self, touring: TourTeller, climbs: Climbs, split: Split) -> None:
        self.touring, self.climbs, self.split = touring, climbs, split
        self.board, self.tour, self.ruler = touring.board, touring.tour, touring.ruler
        self.story, self.words = self.board.story, self.board.words
        self.notes = self.story.add(Notes("Finding the top of a path", share=0.9))

    def tell(self) -> None:
        story, split, hung = self.story, self.split, self.board.hung
        story.chapter("LCAs", top=[hung, self.notes], bottom=[self.ruler], right=self.touring.side)
        forked = [label for label in split.top if len(self._climbs(label)) == 2]
        straight = [label for label in split.top if label not in forked]
        played = list(dict.fromkeys([*forked[:1], *straight[:1], *forked[1:], *straight[1:]]))[:_PATHS_PLAYED]

        def clarity(label: Edge) -> tuple[bool, bool, bool, int]:
            low, high = self._stretch(label)
            below_root = self._top(label) in self.board.forest.up
            return label in forked, below_root, (high - low + 1).bit_count() > 1, -abs(high - low - 6)

        shown = max(split.top, key=clarity)
        self._tell_why(shown)
        self._tell_table(shown)
        story.scene(top=[hung, self.notes], bottom=[self.ruler], right=self.touring.side)
        self.touring.clock.tick(split.processors[-1])
        story.legend_glow(Glow.PATH, "its path in T")
        for label in played:
            with story.folded(story.brief and label != played[0]):
                self._tell_path(label)
        self.ruler.markers({})
        self.climbs.show(split.climbs)
        self.notes.note("climbs", "Climbs", "An end's depth, less the LCA's, is how many edges that end must climb.")
        story.say(
            f"All of T′ did that at once, in a single round with {counted(split.processors[-1], 'processor')}. We are "
            f"left with {counted(len(split.climbs), 'climb')}. Each must bring its edge of T′, as a label, to every "
            "tree edge on its way. We write a label as its weight.",
            "1b",
            at="climbs",
            beat=True,
        )

    def _tell_why(self, label: Edge) -> None:
        """The tour gets to the LCA between the two ends, and no higher."""
        board, story, forest, notes = self.board, self.story, self.board.forest, self.notes
        (low, high), top, place = self._stretch(label), self._top(label), self.split.top[label]
        a, b, lca = (self.touring.names[stop] for stop in (low, high, place))
        path = [edge.id for edge in forest.path(label.u, label.v)]
        story.legend_glow(Glow.PATH, "its path in T")
        board.hung.edge(label.id, Mark.SECOND, ends=(label.u, label.v))
        board.hung.glow(Glow.PATH, edges=path)
        board.hung.glow(vertices=[top])
        self.climbs.chips.glow(label.id)
        notes.note("lca", "LCA", "The lowest vertex that has both ends in its subtree: the top of their path.")
        story.say(
            f"Take {self.words.weighed(label)}. Its path in T has one top vertex, {lca}: the lowest common ancestor "
            "(LCA) of its ends. Knowing it, each end need only climb to there. But how can a processor find it without "
            "walking?",
            "1b",
            at="meaning",
        )

        self._mark_ends(label)
        board.hung.glow(vertices=[label.u, label.v])
        self.ruler.glow(low, high)
        story.say(
            f"Look at the tour. It first stops at {a} in position {low + 1}, and at {b} in position {high + 1}. The "
            f"stretch [{low + 1}, {high + 1}] is a walk from {a} to {b} along tree edges: "
            f"{listing(self.touring.names[low : high + 1], 9)}.",
            "1b",
            at="between",
        )

        board.hung.glow(Glow.PATH, edges=path)
        board.hung.glow(vertices=[top])
        self.ruler.glow(place)
        notes.note("passes", "It gets there", "A walk from one end to the other must use their whole path.")
        story.say(
            f"A tree has only one path from {a} to {b}. A walk may add side trips, but it cannot avoid that path. So "
            f"the stretch has to pass through the LCA: {lca} is stop {place + 1}.",
            "1b",
            at="passes",
        )

        members = forest.subtree(top)
        inside = [stop for stop, (vertex, _) in enumerate(self.tour.stops) if forest.contains(top, vertex)]
        story.legend("group", Mark.PLAIN, "the LCA's subtree")
        story.legend_glow(Glow.PATH, "the tour inside it")
        board.hung.group("subtree", members, along=[forest.up[vertex].id for vertex in members[1:]])
        self.ruler.glow(*inside, glow=Glow.PATH)
        self.ruler.glow(place)
        visit = f"[{inside[0] + 1}, {inside[-1] + 1}]"
        if top in forest.up:
            board.hung.glow(edges=[forest.up[top].id])
            door = (
                f"The only way into {lca}'s subtree is {self.words.edge(forest.up[top])}, taken once down and once up."
            )
        else:
            door = f"The tour enters a subtree just once, and walks all of it. Here {lca} is a root."
        notes.note(
            "stays", "It goes no higher", "The tour visits the LCA's subtree in one piece, with both ends in it."
        )
        story.say(
            f"{door} So the subtree is one piece of the tour, {visit}, with our stretch inside it. All else in there "
            f"is deeper than {lca}. So the stretch's highest stop is the LCA.",
            "1b",
            at="stays",
            ask=_WHY_NO_HIGHER,
            key=True,
        )
        board.hung.remove(edges=[label.id], groups=["subtree"])

    def _tell_table(self, label: Edge) -> None:
        """A sparse table. Of each row, only the entries that lie end to end are drawn."""
        story, names, rows = self.story, self.touring.names, Shallowest(self.tour).rows
        table = story.add(
            Ruler(
                "The table: the highest stop of each stretch (overlapping ones are not drawn)",
                len(names),
                len(rows) - 1,
                2,
            )
        )

        def entry(j: int, start: int, row: int) -> str:
            key = f"{j}.{start}"
            table.span(key, Mark.PLAIN, start=start + 1, end=start + (1 << j), row=row, text=names[rows[j][start]])
            return key

        story.scene(top=[self.ruler], bottom=[table], right=self.touring.side)
        self.touring.clock.tick(*self.split.processors[:-1])
        self.ruler.markers({})
        for j in range(1, len(rows)):
            for start in range(0, len(rows[j]), 1 << j):
                entry(j, start, j - 1)
        j = min(3, len(rows) - 1)
        table.glow(f"{j}.0")
        story.legend_glow(Glow.PATH, "its two halves")
        if j > 1:
            table.glow(f"{j - 1}.0", f"{j - 1}.{1 << j - 1}", glow=Glow.PATH)
        lengths = f"2, 4, 8, … {1 << len(rows) - 1}" if j > 2 else listing(str(2 << i) for i in range(j))
        story.say(
            "Reading a stretch stop by stop is too slow. So a table holds the highest stop of every stretch of "
            f"{lengths} stops, wherever it starts. Each entry compares its two halves, so each length takes one round: "
            f"{counted(len(rows) - 1, 'round')} in all.",
            "1b",
            at="stretches",
            beat=True,
        )

        low, high = self._stretch(label)
        j = (high - low + 1).bit_length() - 1
        size, later = 1 << j, high + 1 - (1 << j)
        table.clear()
        table.retitle(f"The table: the entries that cover [{low + 1}, {high + 1}]")
        table.glow(*(entry(j, start, row) for row, start in enumerate(dict.fromkeys((low, later)))))
        self._mark_ends(label)
        self.ruler.glow(self.split.top[label])
        self.notes.note("table", "One look-up", "Two overlapping entries of the table cover any stretch.")
        if later == low:
            answer = "Here one entry will do"
        else:
            answer = (
                f"Here [{low + 1}, {low + size}] gives {names[rows[j][low]]}, and [{later + 1}, {high + 1}] gives "
                f"{names[rows[j][later]]}"
            )
        prompt = (
            f"Two entries of {size} stops are to cover just [{low + 1}, {high + 1}]. At which stop does the second "
            "start?"
        )
        why = (
            f"It must end at stop {high + 1}, so it is [{later + 1}, {high + 1}]. Overlap does not change which stop "
            "is highest."
        )
        story.say(
            f"For any stretch, take the longest length that fits: {size} of {high - low + 1}. That is over half, so "
            f"two entries, one from each end, cover it. {answer}. So the LCA is {names[self.split.top[label]]}, after "
            "one comparison, however long the path is.",
            "1b",
            at="lookup",
            ask=Question(prompt, str(later + 1), why, idea=ideas.LOOKUP) if later != low else None,
            key=True,
        )

    def _tell_path(self, label: Edge) -> None:
        board, story, words = self.board, self.story, self.words
        (low, high), top, climbs = self._stretch(label), self._top(label), self._climbs(label)
        a, b = self.tour.stops[low][0], self.tour.stops[high][0]
        board.hung.edge(label.id, Mark.SECOND, ends=(label.u, label.v))
        board.hung.glow(edges=[label.id])
        self.climbs.chips.glow(label.id)
        self._mark_ends(label)
        story.say(
            f"Every edge of T′ makes its own look-up, all in one round. Watch {words.weighed(label)}: the tour first "
            f"stops at {words.vertex(a)} in position {low + 1}, and at {words.vertex(b)} in position {high + 1}.",
            "1b",
            at="ends",
        )

        self.climbs.show(climbs)
        self.climbs.light(climbs)
        board.hung.glow(Glow.PATH, edges=[edge.id for edge in board.forest.path(a, b)])
        board.hung.glow(vertices=[top])
        self.ruler.glow(self.split.top[label])
        why = f"In [{low + 1}, {high + 1}], the tour's highest stop is {words.vertex(top)}."
        forest = board.forest
        offered = forest.preorder if len(forest.P) <= ideas.MOST_OPTIONS else {a, b, forest.P[b], top, forest.P[top]}
        replies = {True: "That is above both, but a lower vertex is too.", False: "That is not above both of them."}
        options = [
            Option(words.vertex(v), replies[forest.contains(v, top)] * (v != top), vertex=v)
            for v in sorted(offered, key=words.vertex)
        ]
        prompt = f"Which vertex is the lowest common ancestor of {words.vertex(a)} and {words.vertex(b)}? Click it."
        ways = listing(f"{counted(climb.length, 'edge')} up from {words.vertex(climb.vertex)}" for climb in climbs)
        shape = (
            "By the depths, the path is two climbs" if climbs[1:] else "It is one of the ends, so there is one climb"
        )
        story.say(
            f"{why} That is the LCA. {shape}: {ways}.",
            "1b",
            at="lca",
            ask=Question(prompt, words.vertex(top), why, options, ideas.LCA),
        )
        board.hung.remove(edges=[label.id])

    def _mark_ends(self, label: Edge) -> None:
        self.ruler.markers({f"first[{self.touring.names[stop]}]": stop + 1 for stop in self._stretch(label)})

    def _stretch(self, label: Edge) -> tuple[int, int]:
        low, high = sorted((self.tour.first[label.u], self.tour.first[label.v]))
        return low, high

    def _top(self, label: Edge) -> int:
        return self.tour.stops[self.split.top[label]][0]

    def _climbs(self, label: Edge) -> list[Climb]:
        return [climb for climb in self.split.climbs if climb.label == label]
