"""The chapter that brings in makeset, find and link, and cuts the tree into microsets."""

from mstviz.algorithms.microsets import least_size
from mstviz.lessons.topics.gabow_tarjan.masks import Masks
from mstviz.player.marks import Mark
from mstviz.player.panels import Code, Table
from mstviz.player.questions import Option, Question
from mstviz.wording import counted

_CUTS_PLAYED = 4

_LISTING = """
25|Root the tree T, storing parents in P[·]
26|P[root] ← root
27|Run DFS on T, setting IN[·] and OUT[·]
28|for all vertices v do
29|  makeset(v)
a|Cut T into microsets
b|link(v): clear the bit of v in unlinked
c|find(v): ancestors[v] AND unlinked;
d|  with no 1 left, go on at the exit
"""


def tell_sets(masks: Masks) -> None:
    board = masks.board
    story, forest, name = board.story, board.forest, board.words.vertex
    code = story.add(Code("Before the scan", _LISTING))
    table = story.add(Table("Each vertex", ["v", "P[v]", "IN–OUT", "ancestors"], share=1.05))
    story.chapter("Microsets", top=[board.picture, board.hung], bottom=[board.ruler, masks.table], right=[code, table])
    story.legend("group", Mark.PLAIN, "microset")

    def list_vertex(vertex: int, ancestors: str) -> None:
        table.row(
            vertex, [name(vertex), name(forest.P[vertex]), f"{forest.IN[vertex]}–{forest.OUT[vertex]}", ancestors]
        )

    board.hang_tree()
    for vertex in forest.preorder:
        board.show_interval(vertex)
        list_vertex(vertex, "")
    story.say(
        f"Back to our graph, hung from {name(forest.preorder[0])}. P[v] is the parent of v. A depth-first search (DFS) "
        "numbers its entry to v, IN[v], and its leaving, OUT[v]. That interval holds those of all vertices below v.",
        (25, 26, 27),
    )
    story.say(
        "In place of pointers we keep sets: vertices joined by finished edges, those with a replacement. makeset(v) "
        "starts v in a set of its own, link(v) joins its set to its parent's, and find(v) returns the set's top.",
        (28, 29),
    )
    least = least_size(board.graph.n)
    story.say(
        "Every link follows a tree edge, so Gabow and Tarjan can prepare. They cut the tree into microsets, so small "
        f"that one integer has a bit for each member. Ours hold up to {2 * least - 1} vertices.",
        "a",
    )
    _cut(masks, least)

    for vertex in forest.preorder:
        list_vertex(vertex, masks.bits(vertex, masks.sets.ancestors[vertex]))
    example = max(forest.preorder, key=lambda vertex: _suitability(masks, vertex))
    table.glow(example)
    _read_masks(masks, example)
    exits = [microset.exit for microset in masks.sets.microsets if microset.exit is not None]
    if exits:
        board.hung.glow(vertices=exits)
        story.say(
            "When the AND leaves no 1, find goes on at the microset's exit. Only the exits, here "
            f"{board.words.vertices(dict.fromkeys(exits), 3)}, take part in the macro level: larger sets, whose "
            "pointers will let find skip whole microsets.",
            "d",
        )


def _cut(masks: Masks, least: int) -> None:
    board, microsets = masks.board, masks.sets.microsets
    played = len(microsets) if len(microsets) <= _CUTS_PLAYED + 1 else _CUTS_PLAYED
    for index, microset in enumerate(microsets[:played]):
        masks.shade(index)
        masks.glow(index)
        if microset.exit is None:
            narration = (
                f"At the root {board.words.vertex(microset.members[0])}, what is left of its tree is one more "
                f"microset: {masks.members(index)}. Nothing lies above it, so it has no exit."
            )
        else:
            way_out = board.words.vertex(microset.exit)
            board.hung.glow(vertices=[microset.exit])
            narration = (
                f"Next, {masks.members(index)} hang from {way_out}. They are a microset with the exit {way_out}."
            )
            if all(earlier.exit is None for earlier in microsets[:index]):
                narration = (
                    f"Work up from the leaves, and cut whenever {least} or more uncut vertices hang from one vertex. "
                    f"So {masks.members(index)} become a microset. Every way up from it leads to {way_out}, its exit."
                )
        board.story.say(narration, "a", key=index == len(microsets) - 1)
    if played < len(microsets):
        for index in range(played, len(microsets)):
            masks.shade(index)
        narration = f"The rest is cut in the same way, which makes {counted(len(microsets), 'microset')} in all."
        board.story.say(f"{narration} One that holds a root has no exit.", "a", key=True)


def _suitability(masks: Masks, vertex: int) -> tuple[bool, int]:
    """The best mask to explain has an ancestor's bit and a stranger's."""
    ones, size = masks.sets.ancestors[vertex].bit_count(), len(masks.sets.microsets[masks.sets.home[vertex]].members)
    return 1 < ones < size, size


def _read_masks(masks: Masks, vertex: int) -> None:
    board, index = masks.board, masks.sets.home[vertex]
    members, mask = masks.sets.microsets[index].members, masks.sets.ancestors[vertex]
    name, bits = board.words.vertex(vertex), masks.bits(vertex, mask)
    above = [member for member in members if board.forest.contains(member, vertex)]
    masks.glow(index)
    board.hung.glow(vertices=[vertex])
    board.story.say(
        "A mask is a row of bits, one for each member as the table lists them. The mask ancestors[v] has a 1 for v "
        f"and for the members above it. So ancestors[{name}] = {bits} stands for "
        f"{board.words.vertices(above)}.",
        "c",
    )

    masks.glow(index)
    full, cleared = masks.sets.unlinked[index], masks.sets.unlinked[index] ^ 1 << members.index(vertex)
    after = masks.bits(vertex, cleared)
    why = f"{name} is member {members.index(vertex) + 1} of its microset, and link clears only its own bit."
    wrong = {masks.bits(vertex, other) for other in (full ^ mask, full ^ 1, full ^ cleared, 0)}
    board.story.say(
        "A second mask, unlinked, has a 1 for each member that is not yet linked to its parent: now all of them. "
        "So link(v) only has to clear one bit.",
        "b",
    )
    if vertex not in board.forest.up:
        return
    masks.show(index, cleared)
    masks.glow(index)
    board.hung.glow(edges=[board.forest.up[vertex].id])
    if len(above) > 1:
        outcome = f"Its rightmost 1 is the nearest unlinked ancestor, {board.words.vertex(above[-2])}: the set's top."
    else:
        outcome = "With no 1 left, the set's top lies outside the microset."
    board.story.say(
        f"As a trial, link({name}) would leave {after}. Then find({name}) takes ancestors[{name}] AND unlinked, the "
        f"bits that are 1 in both: {bits} AND {after} = {masks.bits(vertex, mask & cleared)}. {outcome}",
        ("b", "c"),
        ask=Question(
            f"What would link({name}) make of the mask {masks.bits(vertex, full)}?",
            after,
            why,
            [Option(text) for text in sorted(wrong | {after})],
        ),
        key=True,
    )
    masks.show(index, full)
