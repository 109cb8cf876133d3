"""The chapter that cuts the tree into microsets, and reads their bit masks."""

from mstviz.algorithms.microsets import least_size
from mstviz.lessons.scenes.replacing.recap import vertex_options
from mstviz.lessons.topics.gabow_tarjan.masks import Masks
from mstviz.player.marks import Mark
from mstviz.player.panels import Notes, Table
from mstviz.player.questions import Idea, Question
from mstviz.wording import counted

_CUTS_PLAYED = 4


def tell_microsets(masks: Masks) -> None:
    board = masks.board
    story, forest = board.story, board.forest
    notes = story.add(Notes("Two words answer a find"))
    story.chapter("Microsets", top=[board.hung], right=[masks.table, notes])
    story.legend("group", Mark.PLAIN, "microset")
    least = least_size(board.graph.n)
    notes.note(
        "microset", "A microset", "is a few branches that hang from one vertex, its exit. It is fixed in advance."
    )
    story.say(
        "Since the unions are known, Gabow and Tarjan prepare for them. They cut the tree, once, into microsets: "
        f"pieces so small that one machine word has a bit for each member. Ours hold up to {2 * least - 1} vertices.",
        at="microsets",
    )
    _cut(masks, least)
    _read_masks(masks, notes, max(forest.preorder, key=lambda vertex: _suitability(masks, vertex)))
    exits = [microset.exit for microset in masks.sets.microsets if microset.exit is not None]
    if exits:
        story.scene(top=[board.hung], right=[masks.table, notes])
        board.hung.glow(vertices=exits)
        notes.note("exit", "No 1 left?", "Go to the exit, follow its macro pointer if it has one, and look again.")
        story.say(
            "When the AND leaves no 1, the set reaches above this microset, and find goes on at its exit. The "
            f"exits, here {board.words.vertices(dict.fromkeys(exits))}, have a second, separate union-find, the macro "
            "level. Its pointers will skip microsets that are linked right through.",
            at="exits",
        )


def _cut(masks: Masks, least: int) -> None:
    board, microsets, story = masks.board, masks.sets.microsets, masks.board.story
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
                    f"Work up from the leaves. Below each vertex, gather its branches one by one, and cut as soon as "
                    f"{least} or more vertices are gathered. So {masks.members(index)} become a microset. Every way up "
                    f"from it leads to {way_out}, its exit."
                )
        with story.folded(story.brief and index > 0):
            story.say(narration, key=index == len(microsets) - 1, at="cut")
    for index in range(played, len(microsets)):
        masks.shade(index)
    if played < len(microsets) or (story.brief and played > 1):
        story.say(
            f"The rest is cut in the same way, which makes {counted(len(microsets), 'microset')} in all. One that "
            "holds a root has no exit. Microsets never change, and are not the sets that the links will make.",
            key=True,
            at="cut-rest" if played < len(microsets) else "cut-all",
            ask=_exits_question(masks),
        )


def _exits_question(masks: Masks) -> Question | None:
    board, least = masks.board, least_size(masks.board.graph.n)
    name = board.words.vertex
    whys = {vertex: f"Fewer than {least} uncut vertices hang from {name(vertex)}." for vertex in range(board.graph.n)}
    exits = {microset.exit: index for index, microset in enumerate(masks.sets.microsets) if microset.exit is not None}
    whys |= {vertex: f"{masks.members(index)} are cut off below {name(vertex)}." for vertex, index in exits.items()}
    if not (options := vertex_options(board, whys)):
        return None
    return Question(
        f"Go on cutting whenever {least} or more vertices are gathered below a vertex. Mark all the exits.",
        tuple(sorted(map(name, exits))),
        "An exit is the vertex just above a microset.",
        options,
        Idea("The tree is cut into microsets, each with one exit", "cut"),
    )


def _ancestors_question(masks: Masks, vertex: int, above: list[int]) -> Question | None:
    board, name = masks.board, masks.board.words.vertex
    whys = {other: f"{name(other)} is in another microset, so it has no bit here." for other in range(board.graph.n)}
    for member in masks.sets.microsets[masks.sets.home[vertex]].members:
        whys[member] = f"{name(member)} is {'' if member in above else 'not '}on the way up from {name(vertex)}."
    if not (options := vertex_options(board, whys)):
        return None
    return Question(
        f"Mark where find({name(vertex)}) could ever end without leaving the microset of {name(vertex)}.",
        tuple(sorted(map(name, above))),
        f"A find only climbs, so it can end at {name(vertex)} itself or at a member above it.",
        options,
        Idea("A mask lists the members on the way up", "ancestors"),
    )


def _suitability(masks: Masks, vertex: int) -> tuple[bool, int]:
    """The best mask to explain has an ancestor's bit and a stranger's."""
    ones, size = masks.sets.ancestors[vertex].bit_count(), len(masks.sets.microsets[masks.sets.home[vertex]].members)
    return 1 < ones < size, size


def _read_masks(masks: Masks, notes: Notes, vertex: int) -> None:
    board, index = masks.board, masks.sets.home[vertex]
    members, mask = masks.sets.microsets[index].members, masks.sets.ancestors[vertex]
    name, bits = board.words.vertex(vertex), masks.bits(vertex, mask)
    above = [member for member in members if board.forest.contains(member, vertex)]
    masks.glow(index)
    board.hung.glow(vertices=[vertex])
    sums = board.story.add(Table(f"The microset of {name}, bit by bit", ["", *map(board.words.vertex, members)]))
    board.story.scene(top=[board.hung], bottom=[sums], right=[masks.table, notes])

    def spell(title: str, word: int) -> None:
        sums.row(title, [title, *masks.bits(vertex, word)])
        sums.glow(title)

    spell(f"ancestors[{name}]", mask)
    notes.note(
        "ancestors", "ancestors[v]", "has a 1 for v and each member on its way up. Higher ones stand further left."
    )
    board.story.say(
        "A mask is a word with one bit for each member, here in the order "
        f"{', '.join(map(board.words.vertex, members))}. Knowing the tree, we can write down now which members lie on "
        f"the way up from each vertex: ancestors[{name}] = {bits}, for {board.words.vertices(above)}.",
        at="ancestors",
        ask=_ancestors_question(masks, vertex, above),
    )

    masks.glow(index)
    full, cleared = masks.sets.unlinked[index], masks.sets.unlinked[index] ^ 1 << members.index(vertex)
    after = masks.bits(vertex, cleared)
    spell("unlinked", full)
    notes.note("unlinked", "unlinked", "has a 1 for each member not yet linked. link(v) clears the bit of v.")
    board.story.say(
        "A second mask, unlinked, has a 1 for each member that is not yet linked to its parent: now all of them. "
        "So link(v) only has to clear one bit.",
        at="unlinked",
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
    spell("unlinked", cleared)
    spell("AND", mask & cleared)
    notes.note(
        "and", "find(v)", "is the rightmost 1 of ancestors[v] AND unlinked: one look, of two machine instructions."
    )
    board.story.say(
        f"As a trial, link({name}) would leave {after}. Then find({name}) takes ancestors[{name}] AND unlinked, the "
        f"bits that are 1 in both: {bits} AND {after} = {masks.bits(vertex, mask & cleared)}. {outcome}",
        key=True,
        at="trial",
    )
    masks.show(index, full)
