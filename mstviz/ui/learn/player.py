"""The player as a Streamlit component."""

import hashlib
import json
from collections.abc import Callable
from dataclasses import asdict, dataclass, replace
from typing import Any

import streamlit as st

from mstviz.errors import InputError
from mstviz.lessons.links import to_query
from mstviz.lessons.views import View
from mstviz.player.assets import STATIC, script, styles
from mstviz.ui.learn.state import Opening
from mstviz.ui.text import sentence


@dataclass(frozen=True)
class Prepared:
    """A lesson ready to send. It travels as text, which the browser parses only when `id` is new to it."""

    id: str
    run: str
    """The same at either pace, so that a change of pace keeps the visitor's place."""
    text: str
    link: dict[str, str]


def prepare(view: View) -> Prepared:
    text = json.dumps(view.built(), ensure_ascii=False, separators=(",", ":"))
    try:
        link = {"query": to_query(view)}
    except InputError as error:
        link = {"refusal": f"{sentence(error)} Use Download, and send the page instead."}
    graph = view.graph
    run = (
        view.lesson,
        replace(view.settings, pace="short"),
        list(graph.names),
        *(a.tolist() for a in (graph.u, graph.v, graph.w)),
    )
    return Prepared(_digest((text, link)), _digest(run), text, link)


def _digest(value: object) -> str:
    return hashlib.sha256(ascii(value).encode()).hexdigest()


def play(lesson: Prepared, opening: Opening | None, on_request: Callable[[dict[str, Any]], None]) -> None:
    component = st.components.v2.component("mstviz_player", css=styles(), js=script(STATIC / "embedded.js"))
    data = {
        "id": lesson.id,
        "run": lesson.run,
        "lesson": lesson.text,
        "link": lesson.link,
        "opening": opening and asdict(opening),
    }
    component(key="player", data=data, on_request_change=lambda: on_request(st.session_state.player.request or {}))
