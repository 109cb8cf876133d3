"""What the user is told of the compiler. It goes to the logger "mstviz", and so by default to standard error."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

COMPILING = "Compiling the solver for large graphs. This takes up to half a minute, and is kept for later runs."

_said: set[str] = set()
_waiting = ContextVar("waiting", default=True)


def say_once(topic: str, message: str) -> None:
    """Say the first message on a topic, and no later one."""
    if topic not in _said:
        _said.add(topic)
        logging.getLogger("mstviz").warning(message)


def say_compiling() -> None:
    if _waiting.get():
        say_once("compiling", COMPILING)


@contextmanager
def nobody_waiting() -> Iterator[None]:
    """Compile without a word."""
    token = _waiting.set(False)
    try:
        yield
    finally:
        _waiting.reset(token)
