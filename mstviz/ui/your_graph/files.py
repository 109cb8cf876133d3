"""Reading a visitor's file into the current graph, and remembering the one that could not be read."""

from dataclasses import dataclass, field, replace
from uuid import uuid4

import streamlit as st

from mstviz.errors import InputError
from mstviz.formats import UNIT, ReadOptions, load
from mstviz.ui import session
from mstviz.ui.text import sentence

_PROGRESS_FROM_BYTES = 200_000
_HEAD_BYTES = 50_000


@dataclass(frozen=True, eq=False)
class Attempt:
    data: bytes
    filename: str
    """Empty for pasted text."""
    options: ReadOptions = field(default_factory=ReadOptions)

    @property
    def title(self) -> str:
        return self.filename or "Pasted graph"


@dataclass(frozen=True)
class UnreadFile:
    attempt: Attempt
    message: str
    columns: tuple[str, ...]
    """Those of the file's first rows, if they make a table."""
    beside: session.Current
    """The graph that stayed. The message goes when it does."""


@dataclass
class Inbox:
    waiting: Attempt | None = None
    failure: UnreadFile | None = None
    turn: str = ""
    """Changes with each reading. The controls for the options carry it in their keys, and so start afresh."""


def inbox() -> Inbox:
    return st.session_state.setdefault("inbox", Inbox())


def read_waiting_file() -> None:
    """Make the waiting file the current graph. It keeps waiting if the run is cut short, and the next run reads it."""
    files, place = inbox(), st.empty()
    if files.failure and (files.waiting or files.failure.beside is not session.current()):
        files.failure = None
    if not (attempt := files.waiting):
        return

    def progress(share: float) -> None:
        if len(attempt.data) >= _PROGRESS_FROM_BYTES:
            place.progress(share, f"Reading {len(attempt.data) / 1e6:,.1f} MB: {share:.0%}")

    progress(0)
    try:
        reading = load(attempt.data, attempt.filename, attempt.options, progress, rounded=True)
    except InputError as error:
        files.failure = UnreadFile(attempt, sentence(error), _columns(attempt), session.current())
    else:
        upload = session.Upload(attempt.data, attempt.filename, attempt.options, reading)
        slot = "own" if attempt.filename else "pasted"
        session.choose(session.Current(reading.graph, attempt.title, slot=slot, upload=upload))
    files.waiting, files.turn = None, uuid4().hex
    place.empty()


def _columns(attempt: Attempt) -> tuple[str, ...]:
    head = attempt.data if len(attempt.data) <= _HEAD_BYTES else attempt.data[:_HEAD_BYTES].rpartition(b"\n")[0]
    try:
        return load(head, attempt.filename, replace(attempt.options, format="edges", weight=UNIT, ends=None)).columns
    except InputError:
        return ()
