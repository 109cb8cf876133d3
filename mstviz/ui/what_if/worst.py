"""Searching for the k edges that are worst to lose together."""

from dataclasses import replace

import streamlit as st

from mstviz.experiments.background import Ending, Report
from mstviz.picture.costs import amount
from mstviz.solver import VitalEdges, most_vital_edges
from mstviz.ui import running
from mstviz.ui.what_if.moves import SolvedNetwork, fail_together
from mstviz.ui.what_if.state import Playing, WorstSearch
from mstviz.wording import counted

_MOST_K = 8


def show_search(state: Playing) -> None:
    search = state.search
    if search and search.job.ending is None:
        running.live(lambda: running.progress(search.job))
        return
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        st.markdown("k =", width="content")
        st.session_state.setdefault("worst_k", state.k)
        state.k = st.number_input("k", 1, _MOST_K, key="worst_k", label_visibility="collapsed", width=130)
        st.button("Find the worst", type="primary", on_click=lambda: _start(state, st.session_state.worst_k))
        found = search and search.job.result
        if search and found and found.cut is not None:
            if state.latest().now.scenario.failed == tuple(found.cut.tolist()):
                st.button("Show the worst", on_click=_show_worst, args=(state, search))
            else:
                st.button("Show the cut", on_click=_show_cut, args=(state, search, found.cut.tolist()))


def take_result(state: Playing) -> None:
    """Put the set that a search has found on the network, once."""
    search = state.search
    if search and search.job.ending and not search.shown:
        search.shown = True
        _show_worst(state, search)


def _start(state: Playing, k: int) -> None:
    intact = replace(state.latest().now.scenario, failed=())

    def work(report: Report[VitalEdges]) -> VitalEdges:
        def tell(done: float, best: VitalEdges) -> None:
            report(done, f"Searching. The worst set so far costs +{amount(best.increase)}", best)

        return most_vital_edges(intact.network(), k, progress=tell)

    state.search = WorstSearch(running.start(work, running.OWN_GRAPH), k, intact)


def _show_worst(state: Playing, search: WorstSearch) -> None:
    found = search.job.result
    removed = [] if found is None else found.removed.tolist()
    state.move(
        lambda situation: fail_together(situation, search.intact, removed, lambda after: _verdict(search, after))
    )


def _verdict(search: WorstSearch, network: SolvedNetwork) -> str:
    found, k = search.job.result, search.k
    removed = [] if found is None else found.removed.tolist()
    if found is None or search.job.ending is not Ending.FINISHED:
        best = (
            f"The worst set so far is {network.weighed(*removed)}: +{amount(found.increase)}."
            if found and removed
            else ""
        )
        best = best or "No costly set was found yet."
        return f"{running.why_it_ended(search.job)} {best} Not proven: a worse set may exist."
    if removed:
        together = " together" * (len(removed) > 1)
        worst = (
            f"Losing {network.weighed(*removed)}{together} costs +{amount(found.increase)}. "
            f"No set of up to {counted(k, 'edge')} that keeps the network connected is worse."
        )
    else:
        worst = f"No set of up to {counted(k, 'edge')} makes the tree heavier without splitting the network."
    if found.cut is None:
        return f"{worst} No such set can split it."
    return f"{worst} But losing {network.weighed(*found.cut.tolist())} would split it."


def _show_cut(state: Playing, search: WorstSearch, cut: list[int]) -> None:
    def verdict(network: SolvedNetwork) -> str:
        fewest = " No fewer edges can do that." * (len(cut) > 1)
        return f"Losing {network.weighed(*cut)} cuts off the side that is filled in.{fewest}"

    state.move(lambda situation: fail_together(situation, search.intact, cut, verdict))
