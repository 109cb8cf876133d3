"""The network's figures, and the sentence above the picture."""

from fractions import Fraction
from pathlib import Path

from mstviz.lessons.words import number
from mstviz.picture.weak_spots import weak_spots
from mstviz.solver import Solution
from mstviz.solver.scenario import only_in
from mstviz.ui.component import component
from mstviz.ui.what_if.moves import Situation, SolvedNetwork, signed
from mstviz.ui.what_if.state import FAIL, WEIGH
from mstviz.weights import Weight, exact_total, nearest
from mstviz.wording import counted


def show_verdict(situation: Situation, mode: str) -> None:
    was, now = situation.original.solution, situation.now.solution
    split = now.components > was.components
    total = "Weight of what is left" if split else "Total weight"
    figures = [
        (total, _total(now.total_weight), "" if split else _change_of_total(now, was)),
        ("Tree edges", f"{len(now.tree):,}", ""),
        ("Components", f"{now.components:,}", _change(now.components, was.components)),
        ("Bridges", f"{len(now.bridges):,}", _change(len(now.bridges), len(was.bridges))),
        ("Failed edges", f"{len(situation.now.scenario.failed):,}", ""),
    ]
    sentence = situation.verdict or _invitation(situation.now, mode)
    component(Path(__file__).with_suffix(".js"))(key="verdict", data={"figures": figures, "sentence": sentence})


def _total(weight: Weight) -> str:
    short = weight if isinstance(weight, int) else float(f"{weight:.10g}")
    return ("" if short == weight else "≈") + number(short)


def _change(new: Weight, old: Weight) -> str:
    return "" if new == old else signed(new, old)


def _change_of_total(now: Solution, was: Solution) -> str:
    """From the edges that differ, since the rounding of a huge total could swallow the change."""
    if now is was:
        return ""
    reweighed = now.graph.w != was.graph.w

    def own_part(one: Solution, other: Solution) -> Fraction:
        edges = {*only_in(one, other), *one.tree[reweighed[one.tree]].tolist()}
        return exact_total(one.graph.w[list(edges)])

    return _change(nearest(own_part(now, was) - own_part(was, now), whole=now.graph.w.dtype.kind == "i"), 0)


def _invitation(network: SolvedNetwork, mode: str) -> str:
    if mode == WEIGH:
        return "Click an edge, in the picture or the table, to see how far its weight can move before the tree changes."
    if mode != FAIL:
        return (
            "Which k edges, failing together, make the tree heaviest while all stays connected? "
            "It is not always the k at the top of the table."
        )
    vital, bridges = network.solution.most_vital, len(network.solution.bridges)
    facts = ["Click an edge, in the picture or the table, to fail it."]
    if bridges:
        most = counted(int(weak_spots(network.solution).counts.max()), "vertex", "vertices")
        which = (
            f"the bridge, which cuts off {most}"
            if bridges == 1
            else f"the {bridges:,} bridges; the worst cuts off {most}"
        )
        facts.append(f"Nothing can replace {which}.")
    if vital is not None:
        cost = signed(network.weight(network.replacement(vital)), network.weight(vital))
        facts.append(f"The costliest {'of the others ' * bool(bridges)}to lose is {network.weighed(vital)}, at {cost}.")
    return " ".join(facts)
