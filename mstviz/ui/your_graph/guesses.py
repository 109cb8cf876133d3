"""How a file was read, with a control that overrules each guess."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from html import escape
from typing import Any

import streamlit as st

from mstviz.errors import InputError
from mstviz.formats import DISTANCE, FORMATS, RANDOM, UNIT, Reading, ReadOptions
from mstviz.formats.options import NO_NUMBER
from mstviz.formats.readings import READINGS
from mstviz.ui import session
from mstviz.ui.text import notice, sentence
from mstviz.ui.your_graph.files import Attempt, inbox
from mstviz.wording import counted

_MADE_WEIGHTS = {UNIT: "1 for every edge", DISTANCE: "Distances", RANDOM: "Random"}
_NUMBERED_COLUMNS = tuple("123456")
_SPELLING: dict[str, tuple[str, Mapping[Any, str]]] = {
    "header": ("Header", {True: "Yes", False: "No"}),
    "separator": ("Separator", {",": "Comma", ";": "Semicolon", "\t": "Tab", " ": "Spaces", "|": "Bar"}),
    "decimal": ("Decimal mark", {".": "Point", ",": "Comma"}),
    "encoding": ("Encoding", {name: name for name in ("utf-8", "utf-16", "cp1252", "cp1250", "cp1251", "shift_jis")}),
    "mirrors": ("Mirrors", {True: "One edge", False: "Two edges"}),
    "zeros": ("Zeros in a matrix", {True: "Edges", False: "No edges"}),
    "no_edge": ("Number for no edge", {NO_NUMBER: "None", "-1": "−1", "999": "999", "9999": "9999"}),
}
_FREE_TEXT = {"weight", "separator", "encoding", "sheet", "no_edge"}
_JOINING = {False: "All pairs", True: "Delaunay neighbours"}
_RENAME_COLUMNS = {"format", "graph", "sheet", "header", "separator", "encoding"}


def heading(text: str) -> None:
    st.html(f"<h2 class='side-heading'>{text}</h2>")


def show_failure() -> None:
    if failure := inbox().failure:
        notice(f"{failure.attempt.title} could not be read. {failure.message} The current graph stays.", "error")
        notice("Mend it and try again, or say here how to read it.", "caption")
        _Controls(failure.attempt, None, failure.columns or _NUMBERED_COLUMNS).show()
        if st.button("Dismiss"):
            inbox().failure = None
            st.rerun()


def show_reading(current: session.Current) -> None:
    if (upload := current.upload) and not inbox().failure:
        controls = _Controls(
            Attempt(upload.data, upload.filename, upload.options), upload.reading, upload.reading.columns
        )
        heading("How it was read")
        _findings(upload.reading)
        controls.offer_rivals()
        controls.offer_weights()
        controls.show()


def _findings(reading: Reading) -> None:
    counts = (
        f"{counted(reading.loops, 'self-loop')}, {counted(reading.parallel_edges, 'parallel edge')}, "
        f"{counted(reading.mirrors_merged, 'mirror')} merged (a–b listed again as b–a)."
    )
    # The note on missing weights spells out an option for the command line. Here buttons stand for it.
    notes = [note for note in reading.notes if f"{RANDOM} for" not in note]
    items = "".join(f"<li>{escape(line)}</li>" for line in [counts, *notes])
    st.html(f"<ul class='findings'>{items}</ul>")


def _quoted(names: Iterable[str]) -> dict[str, str]:
    return {name: f"“{name}”" for name in names}


class _Controls:
    """Each shows the value that was used. Choosing another reads the file again."""

    def __init__(self, attempt: Attempt, reading: Reading | None, columns: tuple[str, ...]) -> None:
        self._attempt, self._reading, self._columns = attempt, reading, columns
        self._asked = attempt.options
        self._used = reading.used if reading else attempt.options
        self._key = f"{inbox().turn} {id(reading)}"
        self._placed = reading is not None and reading.graph.positions is not None

    def offer_rivals(self) -> None:
        """One click for each other reading that fits the file."""
        if self._reading and self._reading.rivals:
            with st.container(horizontal=True, gap="xsmall"):
                for name in self._reading.rivals:
                    if st.button(f"Read as {READINGS[name].title}"):
                        self._overrule(format=name)

    def offer_weights(self) -> None:
        if self._used.weight == UNIT and self._asked.weight is None:
            notice("No weights were found, so every edge weighs 1.", "warning")
            with st.container(horizontal=True, gap="xsmall"):
                if self._placed and st.button("Use distances"):
                    self._overrule(weight=DISTANCE)
                if st.button("Use random weights"):
                    self._overrule(weight=RANDOM)

    def show(self) -> None:
        with st.container(key="guesses", gap="xsmall"):
            self._option("format", "Format", FORMATS)
            self._weight()
            if self._columns and self._used.format in (None, "edges"):
                self._ends()
            if self._used.delaunay is not None:
                self._option("delaunay", "Points joined", _JOINING)
            if self._reading and self._reading.graphs > 1:
                self._graph_number(self._reading.graphs)
            may_be_workbook = not self._reading and self._attempt.data.startswith(b"PK")
            if self._used.sheet is not None or may_be_workbook:
                self._option("sheet", "Sheet", _quoted(self._reading.sheets if self._reading else ()))
        with st.expander("More options"), st.container(key="more-guesses", gap="xsmall"):
            for name, (label, choices) in _SPELLING.items():
                if self._applies(name):
                    self._option(name, label, choices)
        if self._asked != ReadOptions() and st.button("Go back to the guesses"):
            self._read_again(ReadOptions())

    def _applies(self, option: str) -> bool:
        in_text_table = self._used.separator is not None and option in ("header", "decimal")
        return not self._reading or in_text_table or getattr(self._used, option) is not None

    def _weight(self) -> None:
        kind, _, seed = (self._used.weight or "").partition("=")
        choices = _quoted(self._reading.weights if self._reading else self._columns) | _MADE_WEIGHTS
        if self._reading and not self._placed:
            del choices[DISTANCE]
        chosen = self._menu("Weight", choices, RANDOM if kind == RANDOM else self._used.weight, free_text=True)
        if chosen is not None:
            self._overrule(weight=chosen)
        if kind == RANDOM:
            used = int(seed) if seed.isdecimal() and len(seed) < 10 else 0
            if (number := st.number_input("Seed of the weights", 0, 10**9 - 1, used, key=f"seed {self._key}")) != used:
                self._overrule(weight=f"{RANDOM}={number}")

    def _graph_number(self, count: int) -> None:
        used = self._used.graph or 1
        if (number := st.number_input(f"Graph, of {count:,}", 1, count, used, key=f"graph {self._key}")) != used:
            self._overrule(graph=number)

    def _ends(self) -> None:
        for side, label in enumerate(["Ends: from", "Ends: to"]):
            used = self._used.ends[side] if self._used.ends else None
            if (chosen := self._menu(label, _quoted(self._columns), used)) is not None:
                candidates = [*(self._used.ends or ())[:: 1 if side else -1], *self._columns]
                other = next((column for column in candidates if column != chosen), chosen)
                self._overrule(ends=(other, chosen) if side else (chosen, other))

    def _option(self, name: str, label: str, choices: Mapping[Any, str]) -> None:
        if (chosen := self._menu(label, choices, getattr(self._used, name), name in _FREE_TEXT)) is not None:
            self._overrule(**{name: chosen})

    def _menu(self, label: str, choices: Mapping[Any, str], used: Any, free_text: bool = False) -> Any:
        """The visitor's choice, or None while the menu shows what was used."""
        labels = dict(choices) if used is None or used in choices else _quoted([used]) | dict(choices)
        chosen = st.selectbox(
            label,
            list(labels),
            index=None if used is None else list(labels).index(used),
            format_func=lambda value: labels.get(value, value),
            placeholder="Automatic",
            accept_new_options=free_text,
            key=f"{label} {self._key}",
        )
        return None if chosen == used else chosen

    def _overrule(self, **changes: Any) -> None:
        if changes.keys() & _RENAME_COLUMNS:
            made = (self._asked.weight or "").partition("=")[0] in _MADE_WEIGHTS
            changes |= {"ends": None, "weight": self._asked.weight if made else None}
        try:
            self._read_again(replace(self._asked, **changes))
        except InputError as error:
            notice(sentence(error), "error")

    def _read_again(self, options: ReadOptions) -> None:
        inbox().waiting = replace(self._attempt, options=options)
        st.rerun()
