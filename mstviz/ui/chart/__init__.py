"""Plotly figures that are redrawn in place. Imports `ui/component`, and no page.

`st.plotly_chart` builds the chart anew whenever the figure changes, which blinks and loses the zoom, and it reports
clicks on points only. Here one component updates the chart, follows the theme, and reports a click anywhere on a line.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from html import escape
from pathlib import Path
from typing import Any

import pandas  # noqa: F401 (Plotly looks into pandas if it is there, and fails while another thread is importing it)
import plotly
import plotly.graph_objects as go
import streamlit as st
from streamlit.components.v1 import declare_component

from mstviz.ui.chart.clicks import Clicks
from mstviz.ui.component import component

Figure = Any
"""A Plotly figure. Its colours may be the player's variables, as in "var(--blue)", or a `Colour.css`."""


@dataclass(frozen=True)
class Chart:
    figure: Figure
    alt: str
    """What it shows, for screen readers."""
    tips: Sequence[str] = ()
    """What to say when the pointer is near a line. The `customdata` of a line's points is its position here."""
    ids: Sequence[int] = ()
    """Likewise, what to report of a click."""

    @cached_property
    def text(self) -> str:
        return self.figure.to_json()


def new_figure(traces: Sequence[Any], **layout: Any) -> Figure:
    """A figure in the app's style, with the legend below it."""
    figure = go.Figure(traces, layout={"template": _TEMPLATE})
    return figure.update_layout(layout)


def literal(text: str) -> str:
    """Users' text for a label, where Plotly would read some HTML."""
    return escape(text, quote=False)


def show_chart(
    chart: Chart, key: str, height: str, clicks: Clicks | None = None, lookout: dict[str, Any] | None = None
) -> None:
    """Draw the chart as wide as its container. `height` is a CSS length.

    With `clicks`, its lines can be clicked. With a `lookout`, as `lookout.js` describes it, it reports its "view".
    """
    # Declaring a component is how Streamlit is asked to serve a folder: here the one with Plotly's own script.
    folder = declare_component("plotly", path=Path(plotly.__file__).parent / "package_data")
    data = {
        "library": f"component/{folder.name}/plotly.min.js?{plotly.__version__}",
        "figure": chart.text,
        "tips": chart.tips,
        "ids": chart.ids,
        "alt": chart.alt,
        "height": height,
        "clicks": clicks and clicks.receipt,
        "lookout": lookout,
    }
    mount = component(Path(__file__).with_name("chart.js"), isolated=False)
    mount(key=key, data=data, on_clicks_change=lambda: None, on_view_change=lambda: None)


def reported(key: str, name: str) -> object:
    """What the component with this key last said under this name. It comes from the browser, and may be anything."""
    return (st.session_state.get(key) or {}).get(name)


_AXIS = {
    "gridcolor": "var(--wash)",
    "linecolor": "var(--rule)",
    "zeroline": False,
    "automargin": True,
    "fixedrange": True,
    "ticks": "outside",
    "tickcolor": "var(--rule)",
    "title": {"standoff": 8},
}
_TEMPLATE = {
    "layout": {
        "font": {"family": '"Source Sans", sans-serif', "size": 15, "color": "var(--ink)"},
        "paper_bgcolor": "rgba(0,0,0,0)",
        "plot_bgcolor": "rgba(0,0,0,0)",
        "margin": {"l": 8, "r": 16, "t": 12, "b": 8},
        "xaxis": _AXIS,
        "yaxis": _AXIS,
        "dragmode": False,
        "showlegend": True,
        "legend": {"orientation": "h", "yref": "container", "y": 0, "yanchor": "bottom", "font": {"size": 14}},
        "hovermode": "closest",
        "hoverlabel": {"bgcolor": "var(--card)", "bordercolor": "var(--grey)", "font": {"color": "var(--ink)"}},
        "modebar": {"bgcolor": "var(--card)", "color": "var(--soft)", "activecolor": "var(--blue)"},
    }
}
