"""The chapter in which the certificate is peeled off, and each tree edge's replacements are listed."""

from collections.abc import Mapping, Sequence

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.rooting import RootedForest
from mstviz.lessons.topics.k_most_vital import ideas
from mstviz.lessons.topics.k_most_vital.scene import FailureScene
from mstviz.lessons.words import listing
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Chips, Notes, Table
from mstviz.player.questions import Question, reasons
from mstviz.weights import show
from mstviz.wording import counted

_MARKS = (Mark.TREE, Mark.SECOND, Mark.THIRD, Mark.FOURTH)


def tell_peeling(scene: FailureScene) -> None:
    story, words, certificate, k = scene.story, scene.words, scene.certificate, scene.k
    chips = story.add(Chips("All edges, lightest first"))
    story.chapter("Forests", top=[scene.picture], right=[scene.code, chips])
    for edge in sorted([*certificate.tree, *certificate.spares, *certificate.rest]):
        chips.chip(edge.id, text=words.weighed(edge))
    story.legend("edge", Mark.PLAIN, "not yet peeled off")

    for index, (forest, mark) in enumerate(zip(certificate.forests, _MARKS, strict=False)):
        story.legend("edge", mark, f"forest T{index + 1}" if index else f"T1, the {scene.noun}")
        question = _left_out(scene, index) if index else None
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

    story.legend("edge", Mark.PLAIN, "left over")
    notes = story.add(Notes(f"Why {k + 1} forests are enough"))
    story.scene(top=[scene.picture], right=[scene.code, notes])
    _tell_detours(scene, notes)
    scene.rest(certificate.rest, Mark.FADED)
    scene.light(certificate.rest[:3])
    notes.note("lemma", "Lemma 1", f"Whichever {k} edges fail, the new tree lies within T1 to T{k + 1}.")
    fate = f"Here that drops {words.edges(certificate.rest, 3)}." if certificate.rest else "Here no edge is left over."
    story.say(
        f"An edge left over by all {k + 1} forests has {k + 1} detours, so no {k} failures can ever bring it in. We "
        f"keep only T1 to T{k + 1}, called the certificate: k + 1 forests for k failures. {fate}",
        1,
        at="certificate",
        key=True,
    )
    notes.remove(*range(k + 1))
    _tell_replacements(scene, notes)
    scene.rest(certificate.spares, Mark.PLAIN)
    story.legend("edge", Mark.TREE, "tree edge")
    story.legend("edge", Mark.PLAIN, "spare in the certificate")


def _left_out(scene: FailureScene, index: int) -> Question | None:
    """Which of the edges left are passed over by the next forest."""
    certificate, name = scene.certificate, f"T{index + 1}"
    forest = certificate.forests[index]
    later = [edge for other in (*certificate.forests[index + 1 :], certificate.rest) for edge in other]

    def reply(edge: Edge) -> str:
        return f"{scene.words.weighed(edge)} closes {'no' if edge in forest else 'a'} cycle in {name}."

    options = scene.options([*forest, *later], reply)
    prompt = f"{name} takes the grey edges lightest first. Mark each that would close a cycle in it."
    why = f"An edge is left out when earlier edges of {name} already join its ends."
    answer = tuple(map(scene.words.edge, sorted(later)))
    return Question(prompt, answer, why, options, ideas.PEELING) if options and later else None


def _tell_detours(scene: FailureScene, notes: Notes) -> None:
    """Follow an edge of the last layer: every forest before it has a path between its ends."""
    story, words, certificate, k = scene.story, scene.words, scene.certificate, scene.k
    layers = [*certificate.forests, [edge for edge in certificate.rest if edge.u != edge.v]]
    passed = max(index for index, layer in enumerate(layers) if layer)
    if not passed:
        return
    forests = [RootedForest(scene.graph.n, forest) for forest in layers[:passed]]
    edge = min(layers[passed], key=lambda edge: sum(len(forest.path(edge.u, edge.v)) for forest in forests))
    detours = [forest.path(edge.u, edge.v) for forest in forests]
    name = words.edge(edge)
    for index, detour in enumerate(detours):
        story.legend_glow(Glow.PATH, f"its detour in T{index + 1}")
        scene.picture.glow(Glow.PATH, edges=[step.id for step in detour])
        scene.light([edge])
        notes.note(index, f"Detour in T{index + 1}", f"{words.edges(detour, 5)}.", _MARKS[index])
        if index:
            narration = (
                f"T{index + 1} passed {name} over as well. So it has another detour, {words.edges(detour)}, again with "
                "no heavier edge. It lies in another forest, so it shares no edge with an earlier one."
            )
        else:
            narration = (
                f"Why {k + 1} forests? Follow {words.weighed(edge)}. T1 passed it over, so edges of T1 that are no "
                f"heavier already join its ends: {words.edges(detour)}. We call that a detour."
            )
        options = scene.options(layers[index], lambda edge: "")
        prompt = f"T{index + 1} passed over {words.weighed(edge)}. Mark the path in T{index + 1} between its ends."
        why = f"The one path between them in T{index + 1} is {words.edges(detour, 6)}."
        question = Question(prompt, tuple(map(words.edge, detour)), why, options, ideas.DETOUR)
        story.say(narration, 1, at="detour", ask=question if options and index < 2 else None)

    broken = [max(detour) for detour in detours[:k]]
    scene.fail(broken)
    scene.light([edge])
    if passed > k:
        story.legend_glow(Glow.PATH, "a detour that survives")
        scene.picture.glow(Glow.PATH, edges=[step.id for step in detours[k]])
        narration = (
            f"A failure breaks at most one detour, so of {k + 1} at least one survives {k} failures. Here "
            f"{words.edges(broken)} fail, and T{k + 1}'s is whole. {name} is the heaviest edge of that cycle, so "
            "Kruskal skips it."
        )
    else:
        narration = (
            f"While a detour is whole, {name} is the heaviest edge of a cycle, and stays out of the tree. A failure "
            f"breaks at most one detour. But {name} has only {passed}, and losing {words.edges(broken)} leaves none, "
            "so we keep it."
        )
    story.say(narration, 1, at="storm", ask=_why_enough(k, name, passed > k), key=True)
    scene.fail()


def _why_enough(k: int, name: str, dropped: bool) -> Question:
    case = (
        f"All {k + 1} forests passed over {name}. Why can"
        if dropped
        else f"Had all {k + 1} forests passed over {name}, why could"
    )
    return reasons(
        "why",
        f"{case} no {k} failures ever bring it into the tree?",
        "It has more separate, lighter detours than there are failures",
        f"Each forest gives it a detour, no two share an edge, and {k} failures break at most {k} of the {k + 1}.",
        {
            "It is heavier than every edge of the forests": "It need not be: it only has to outweigh its own detours.",
            "One forest stays whole, and becomes the new tree": "The new tree mixes forests, and keeps most of T1.",
            "Its lighter detour in T1 is enough to keep it out": (
                "One failure can break that. Every spare has such a detour."
            ),
        },
        ideas.CERTIFICATE,
    )


def _tell_replacements(scene: FailureScene, notes: Notes) -> None:
    story, words, certificate, k = scene.story, scene.words, scene.certificate, scene.k
    table = story.add(Table("Replacements, best first", ["tree edge", *(f"r{j + 1}" for j in range(k))], share=0.4 * k))
    story.scene(top=[scene.picture, table], right=[scene.code, notes])
    for edge in certificate.tree:
        table.row(edge.id, [words.weighed(edge), *["?"] * k])
    lists = {edge: certificate.replacements_of(edge) for edge in certificate.tree}

    def fill(edge: Edge, spares: Sequence[Edge]) -> None:
        table.row(edge.id, [words.weighed(edge), *map(words.weighed, spares), *["none"] * (k - len(spares))])

    example = max(lists, key=lambda edge: (len(lists[edge]), min(len(scene.cut_off(certificate.rooted, edge)), 3)))
    side, spares = scene.cut_off(certificate.rooted, example), lists[example]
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
        notes.note("lists", "Lemma 2", "The j-th replacement of a tree edge lies in the first j + 1 forests.")
        named = listing(f"r{j} is {words.weighed(spare)}" for j, spare in enumerate(spares, start=1))
        story.say(
            f"In order, {named}{'' if len(spares) == k else ', and there is no other'}. Each forest takes the "
            f"lightest edge across that is still left, so r1 is in T2, and r{k} is in T{k + 1} at the latest.",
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
    _tell_stand_in(scene, table, {edge: spares for edge, spares in lists.items() if spares[1:] and edge != example})


def _tell_stand_in(scene: FailureScene, table: Table, lists: Mapping[Edge, Sequence[Edge]]) -> None:
    """What a list is for: the price of losing a tree edge and its first replacement."""
    if not lists:
        return
    edge, words = max(lists), scene.words
    first, second, *_ = lists[edge]
    failure = scene.certificate.failure((edge, first))
    assert failure
    scene.fail(failure.removed, failure.entering)
    scene.light([edge, first, second])
    table.glow(edge.id)
    prompt = f"If {words.weighed(edge)} fails together with its r1, how far does the total rise?"
    why = f"Then r2 enters: {scene.sum(failure)}. The weight of r1 was never part of the total."
    scene.story.say(
        f"So a list prices two failures at a glance. If {words.weighed(edge)} fails together with its r1, "
        f"{words.edge(first)}, then its r2, {words.weighed(second)}, enters, and the total rises by "
        f"{scene.sum(failure)}.",
        2,
        at="stand-in",
        ask=Question(prompt, show(scene.weight(failure.increase)), why, idea=ideas.SECOND_CHOICE),
    )
    scene.fail()


def _second_replacement(scene: FailureScene, failing: Edge, spares: Sequence[Edge]) -> Question | None:
    if len(spares) < 2:
        return None
    words, rooted = scene.words, scene.certificate.rooted
    top = rooted.lower_end(failing)

    def reply(edge: Edge) -> str:
        if rooted.contains(top, edge.u) == rooted.contains(top, edge.v):
            return f"{words.edge(edge)} does not have one end on each side."
        return f"{words.weighed(edge)} comes first of those across, so it is r1." if edge == spares[0] else ""

    options = scene.options(scene.certificate.spares, reply)
    why = f"Of the edges across, {words.weighed(spares[1])} is next after {words.weighed(spares[0])}."
    prompt = f"Which edge is r2, the second choice to replace {words.edge(failing)}? Click it."
    return Question(prompt, words.edge(spares[1]), why, options, ideas.SECOND_CHOICE) if options else None
