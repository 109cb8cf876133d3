"""The chapter in which the certificate is peeled off, and each tree edge's replacements are listed."""

from collections.abc import Sequence

from mstviz.algorithms.edges import Edge
from mstviz.lessons.topics.k_most_vital.scene import FailureScene
from mstviz.lessons.words import listing
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Chips, Table
from mstviz.player.questions import Question
from mstviz.wording import counted

_MARKS = (Mark.TREE, Mark.SECOND, Mark.THIRD, Mark.FOURTH)


def tell_peeling(scene: FailureScene) -> Table:
    """Returns the table of replacements."""
    story, words, certificate, k = scene.story, scene.words, scene.certificate, scene.k
    chips = story.add(Chips("All edges, lightest first"))
    table = story.add(Table("Replacements, best first", ["tree edge", *(f"r{j + 1}" for j in range(k))]))
    story.chapter("Certificate", top=[scene.picture, table], right=[scene.code, chips])
    for edge in certificate.tree:
        table.row(edge.id, [words.weighed(edge), *["?"] * k])
    for edge in sorted([*certificate.tree, *certificate.spares, *certificate.rest]):
        chips.chip(edge.id, text=words.weighed(edge))
    story.legend("edge", Mark.PLAIN, "not yet peeled off")

    for index, (forest, mark) in enumerate(zip(certificate.forests, _MARKS, strict=False)):
        story.legend("edge", mark, f"forest T{index + 1}" if index else f"T1, the {scene.noun}")
        question = _first_left_out(scene, index) if index else None
        scene.rest(forest, mark)
        for edge in forest:
            chips.chip(edge.id, mark)
        if not index:
            narration = (
                f"First, which edges can matter at all? We peel the graph into {k + 1} layers, each a forest: a set of "
                f"edges with no cycle. The first layer, T1, is our {scene.noun}."
            )
        elif not forest:
            empty = listing(f"T{j + 1}" for j in range(index, k + 1))
            story.say(
                f"The next forest finds nothing left to take, so {empty} {'are' if index < k else 'is'} empty.",
                1,
                at="empty-forest",
            )
            break
        elif index == 1:
            narration = (
                "T2 is the minimum spanning forest of what is left: lightest first, take each edge that closes no "
                f"cycle within T2. It gets {counted(len(forest), 'edge')}."
            )
        else:
            narration = f"Peel that off too, and build T{index + 1} in the same way: {words.edges(forest)}."
        story.say(narration, 1, at="peel", ask=question, beat=True)

    scene.rest(certificate.rest, Mark.FADED)
    for edge in certificate.rest:
        chips.chip(edge.id, Mark.FADED)
    scene.light(certificate.rest[:3])
    fate = f"Here that drops {words.edges(certificate.rest, 3)}." if certificate.rest else "Here none is left over."
    story.say(
        f"T1 to T{k + 1} are called the certificate. An edge left over is the heaviest on a cycle in each forest, and "
        f"{k} failures cannot break all {k + 1} cycles. So it is never needed (Liang's Lemma 1). {fate}",
        1,
        at="certificate",
        key=True,
    )
    _tell_replacements(scene, table)
    scene.rest(certificate.spares, Mark.PLAIN)
    story.legend("edge", Mark.TREE, "tree edge")
    story.legend("edge", Mark.PLAIN, "spare in the certificate")
    return table


def _first_left_out(scene: FailureScene, index: int) -> Question | None:
    """Which of the edges left is the first to be passed over by the next forest."""
    certificate, words = scene.certificate, scene.words
    forest = certificate.forests[index]
    later = [
        edge for other in (*certificate.forests[index + 1 :], certificate.rest) for edge in other if edge.u != edge.v
    ]
    if not later:
        return None
    skipped, name = min(later), f"T{index + 1}"
    wrong = [(edge, f"{words.weighed(edge)} closes no cycle in {name}, so it is taken.") for edge in reversed(forest)]
    prompt = f"{name} takes the grey edges lightest first. Which is the first to close a cycle in it?"
    why = f"Earlier edges of {name} already join the ends of {words.weighed(skipped)}."
    return Question(prompt, words.edge(skipped), why, words.options(skipped, wrong))


def _tell_replacements(scene: FailureScene, table: Table) -> None:
    story, words, certificate, k = scene.story, scene.words, scene.certificate, scene.k
    lists = {edge: certificate.replacements_of(edge) for edge in certificate.tree}

    def fill(edge: Edge, spares: Sequence[Edge]) -> None:
        table.row(edge.id, [words.weighed(edge), *map(words.weighed, spares), *["none"] * (k - len(spares))])

    def smaller_side(edge: Edge) -> list[int]:
        rooted, top = certificate.rooted, certificate.rooted.lower_end(edge)
        other = [vertex for vertex in rooted.subtree(rooted.root[top]) if not rooted.contains(top, vertex)]
        return min(rooted.subtree(top), other, key=len)

    example = max(lists, key=lambda edge: (len(lists[edge]), min(len(smaller_side(edge)), 3)))
    side, spares = smaller_side(example), lists[example]
    if spares:
        story.legend("vertex", Mark.APART, "cut off")
        story.legend_glow(Glow.PATH, "its replacements")
        scene.fail([example])
        scene.light([example])
        for vertex in side:
            scene.picture.vertex(vertex, Mark.APART)
        story.say(
            f"A spare can fail too, so one replacement is not enough. Say {words.weighed(example)} fails, which cuts "
            f"off {words.vertices(side)}. We want the {k} lightest edges across, r1 {'and' if k == 2 else 'to'} r{k}.",
            2,
            at="across",
        )
        fill(example, spares)
        table.glow(example.id)
        scene.picture.glow(Glow.PATH, edges=[spare.id for spare in spares])
        named = listing(f"r{j} is {words.weighed(spare)}" for j, spare in enumerate(spares, start=1))
        story.say(
            f"In order, {named}{'' if len(spares) == k else ', and there is no other'}. The j-th replacement always "
            "lies in the first j + 1 forests (Liang's Lemma 2), so the certificate holds them all.",
            2,
            at="replacements",
            ask=_second_replacement(scene, example, spares),
            key=True,
        )
        scene.fail()
        for vertex in side:
            scene.picture.vertex(vertex, Mark.PLAIN)
    for edge, its_spares in lists.items():
        fill(edge, its_spares)
    narration = (
        f"Every tree edge gets its list: r1 steps in when it fails, r2 if r1 fails too{', and so on' * (k > 2)}."
    )
    if any(len(its_spares) < k for its_spares in lists.values()):
        narration += f" Where a list runs out, {k} failures or fewer can split the network."
    story.say(narration, 2, at="lists", beat=True)


def _second_replacement(scene: FailureScene, failing: Edge, spares: Sequence[Edge]) -> Question | None:
    if len(spares) < 2:
        return None
    words, rooted = scene.words, scene.certificate.rooted
    top = rooted.lower_end(failing)
    wrong = [(spares[0], f"{words.weighed(spares[0])} comes first of those across, so it is r1.")]
    for edge in scene.certificate.spares:
        if rooted.contains(top, edge.u) == rooted.contains(top, edge.v):
            wrong.append((edge, f"{words.edge(edge)} does not have one end on each side."))
    why = f"Of the edges across, {words.weighed(spares[1])} is next after {words.weighed(spares[0])}."
    prompt = f"Which edge is r2, the second choice to replace {words.edge(failing)}? Click it."
    return Question(prompt, words.edge(spares[1]), why, words.options(spares[1], wrong))
