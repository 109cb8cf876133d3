"""The chapter on why it is linear: few finds, few looks a find, one word a look, and few macro unions."""

from collections.abc import Sequence

from mstviz.algorithms.disjoint_sets import DisjointSets
from mstviz.algorithms.gabow_tarjan import Advanced, Checked
from mstviz.algorithms.microsets import Merged, Probed, least_size
from mstviz.lessons.scenes.cost import Race
from mstviz.lessons.scenes.replacing.walks import Spare
from mstviz.lessons.topics.gabow_tarjan.counting import running_totals
from mstviz.lessons.topics.gabow_tarjan.masks import Masks
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Notes, Plot, Table
from mstviz.player.questions import Idea, Question, reasons
from mstviz.player.story import Story
from mstviz.wording import counted

_SIZES = (16, 64, 256, 1024, 4096)
_EVERY = 100
_TABLED = (2**10, 2**20, 2**30)


def tell_cost(masks: Masks, spares: Sequence[Spare]) -> None:
    board, story = masks.board, masks.board.story
    notes = story.add(Notes("Where O(m + n) comes from"))
    story.chapter("Why linear", top=[board.hung], right=[notes])
    finds = [event for spare in spares for event in spare.events if isinstance(event, Checked | Advanced)]
    if finds:
        _count(masks, notes, spares, finds)
    _scale(masks, notes, [move for find in finds for move in find.moves if isinstance(move, Merged)])
    _measure(story, notes, _cost_question(spares))


def _count(masks: Masks, notes: Notes, spares: Sequence[Spare], finds: Sequence[Checked | Advanced]) -> None:
    board, story, name = masks.board, masks.board.story, masks.board.words.vertex
    claimed = [edge for spare in spares for edge in spare.claimed]
    moves = sum(spare.moves for spare in spares)
    board.hung.glow(edges=[edge.id for edge in claimed])
    notes.note("finds", "O(m + n) finds.", "A move claims an edge (n − 1 at most) or is a walk's first (2m walks).")
    story.say(
        "First count the finds. A find stops under an unfinished edge, so every move of a walk but its first claims "
        f"one. Here {counted(len(claimed), 'claim')} and {counted(moves - len(claimed), 'opening jump')} make "
        f"{counted(moves, 'move')}, with two finds each: {len(finds):,}.",
        at="finds",
    )

    longest = max(finds, key=lambda find: len(find.moves))
    looks = [move for move in longest.moves if isinstance(move, Probed)]
    every = [move for find in finds for move in find.moves]
    unions = sum(isinstance(move, Merged) for move in every)
    board.hung.glow(vertices=[look.vertex for look in looks])
    board.hung.glow(Glow.PATH, groups=[masks.sets.home[look.vertex] for look in looks])
    story.legend_glow(Glow.PATH, "looked into")
    notes.note("looks", "2 looks a find,", "and one more for each macro union. There are fewer of those than exits.")
    story.say(
        "A find looks into its own microset, and then one at an exit. Any further look follows a union of two exits, "
        f"which is never repeated. The longest, find({name(longest.vertex)}), took {counted(len(looks), 'look')}. In "
        f"all: {sum(isinstance(move, Probed) for move in every):,} looks and {counted(unions, 'union')}.",
        at="looks",
    )
    story.legend_glow(Glow.PATH, "its cycle")


def _scale(masks: Masks, notes: Notes, merges: Sequence[Merged]) -> None:
    """Why microsets of about log n members are neither too large nor too small."""
    story, hung = masks.board.story, masks.board.hung
    columns = ["vertices, n", "k", "in a microset", "bits for a number", "relabellings", "× exits", "= macro work"]
    table = story.add(Table("The most that each can be, here and in larger trees", columns))
    story.scene(top=[hung], bottom=[table], right=[notes])

    def fill(known: int) -> None:
        for n in masks.board.graph.n, *_TABLED:
            exits = n // least_size(n)
            doublings = max(exits.bit_length() - 1, 0)
            work = f"{exits * doublings / n:.1f} n"
            cells = [f"{n:,}", least_size(n), 2 * least_size(n) - 1, n.bit_length(), doublings, f"{exits:,}", work]
            table.row(n, cells[:known] + [""] * (len(cells) - known))

    hung.glow(groups=[0])
    fill(3)
    notes.note("size", "k to 2k − 1 members", "in a microset, if we cut at k. Only a root's may have fewer.")
    story.say(
        f"How large is a microset? We cut once k vertices are gathered, here k = {least_size(masks.board.graph.n)}. "
        "Before the last branch there were under k. That branch brings its top and its own uncut vertices, so at most "
        "k. So a microset has k to 2k − 1 members.",
        at="size",
    )
    fill(4)
    hung.glow(groups=[0])
    notes.note("word", "1 step a look.", "With k about ½ log₂ n, a mask is no longer than a vertex's number.")
    notes.note("setup", "O(n) to set up.", "One pass cuts. Inside a microset, a mask is the parent's and one more bit.")
    story.say(
        "We choose k near ½ log₂ n. Then a mask has no more bits than a vertex's number, so it fits a machine word. "
        "The AND of two words is one instruction, and so is finding the last 1. A look is one step.",
        at="word",
    )
    exits = {microset.exit for microset in masks.sets.microsets if microset.exit is not None}
    united, numbers = DisjointSets(masks.board.graph.n), dict[int, int]()
    for merge in merges:
        united.union(merge.lower, merge.upper)
    for vertex in sorted(exits):
        hung.vertex(vertex, note=f"label {numbers.setdefault(united.find(vertex), len(numbers) + 1)}")
    fill(5)
    hung.glow(vertices=exits)
    notes.note("relabel", "log n for each exit.", "It is relabelled only when its macro set at least doubles.")
    story.say(
        "Now the macro pointers. Each exit has a label, shown beside it, that names its set. Each set notes its top, "
        "so following a pointer is two look-ups. A union relabels the smaller set, so a relabelled exit's set at least "
        "doubles: log₂ n times at most.",
        at="relabel",
    )
    fill(7)
    hung.glow(vertices=exits)
    table.glow(*_TABLED)
    notes.note("macro", "2n / log n exits.", "So all macro unions together cost O(n).")
    story.say(
        "That log n would spoil everything if every vertex paid it. But each exit has a microset of at least ½ log₂ n "
        "vertices below it, so there are only 2n / log₂ n exits. The logs cancel: at most 2n steps, however large n "
        "is.",
        at="cancel",
        key=True,
    )
    for vertex in exits:
        hung.vertex(vertex, note="")


def _measure(story: Story, notes: Notes, question: Question) -> None:
    n = _SIZES[-1]
    totals = running_totals(n)
    race = Race(story, f"Steps so far at n = {n:,}", "Microsets", "Ripple", totals["ripple"][-1])
    table = story.add(
        Table(f"The stem and bush with {n:,} vertices: steps for each spare", ["spare", "Ripple", "microsets"])
    )
    story.scene(top=[table], right=[race.bars, notes])
    for index in range(0, len(totals["ripple"]) // 2, _EVERY):
        steps = [run[index] - (run[index - 1] if index else 0) for run in (totals["ripple"], totals["microsets"])]
        table.row(index, [f"number {index + 1:,}", *steps])
    race.add(totals["microsets"][index], totals["ripple"][index])
    story.say(
        "Now race them on a large stem and bush. We count each pointer followed, look and relabelling, but no setting "
        f"up. Ripple pays log₂ n = {n.bit_length() - 1} for every spare. Microsets pay {race.method / (index + 1):.1f} "
        f"on average, over these first {index + 1:,} spares.",
        at="race",
        ask=question,
    )

    plot = story.add(Plot("Measured on the stem and bush", "vertices, n", "steps for each spare"))
    story.scene(top=[plot], right=[race.bars, notes])

    def draw(method: str, mark: Mark, text: str) -> None:
        runs = ((size, running_totals(size)[method]) for size in _SIZES)
        plot.line(method, mark, [(size, run[-1] / len(run)) for size, run in runs], text)

    draw("ripple", Mark.RIVAL, "Ripple")
    draw("microsets", Mark.METHOD, "Microsets")
    race.add(totals["microsets"][-1] - race.method, totals["ripple"][-1] - race.rival)
    story.say(
        f"That race ends {race.method:,} to {race.rival:,}. Here it is at five sizes. On small trees Ripple's plain "
        "pointers win. But their cost rises by one whenever n doubles, while that of microsets levels off.",
        at="growth",
        key=True,
    )
    draw("union-find", Mark.THIRD, "Kruskal's union-find")
    plot.glow("union-find")
    story.say(
        "Kruskal's union-find looks flat too, since α(n) barely moves at any size that we can run. What microsets gain "
        "over it is the guarantee: O(m + n) for every n, once the spares are sorted.",
        at="guarantee",
    )


def _cost_question(spares: Sequence[Spare]) -> Question:
    """Its numbers differ from graph to graph, so that the answer cannot be learnt by heart."""
    bits = 16 + 2 * (sum(spare.edge.id * spare.moves for spare in spares) % 11)
    return reasons(
        "cost",
        f"In a tree with log₂ n = {bits}, a microset has at least {bits // 2} members. What bounds the macro unions' "
        "work?",
        f"n / {bits // 2} exits, each relabelled up to {bits} times: 2n",
        "Microsets of about log n members leave so few exits that the two logs cancel.",
        {
            f"n vertices, each relabelled up to {bits} times: {bits}n": (
                "Only exits are in macro sets. Other vertices have a bit."
            ),
            f"n / {bits // 2} unions, each one AND of two masks: n / {bits // 2}": (
                "Masks work only inside a microset. A macro union relabels the smaller set of exits."
            ),
            "n unions at α(n) steps each, and α(n) is a constant": (
                "α(n) grows without limit. This method does without it."
            ),
        },
        Idea("Few exits cancel the log n of relabelling", "cancel"),
    )
