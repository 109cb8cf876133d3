"""The app, served on a loopback port for as long as a `with` block lasts."""

import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

APP = (sys.executable, "-m", "mstviz", "app")
_PATIENCE_SECONDS = 90


@contextmanager
def served(command: Sequence[str] = APP, port: int | None = None, **process_options: Any) -> Iterator[str]:
    """Run `mstviz app`, or another spelling of it, on `port` or a free one, and yield its address."""
    port = port or free_port()
    arguments = [*command, "--port", str(port), "--no-browser"]
    with subprocess.Popen(arguments, **{"stdout": subprocess.DEVNULL, **process_options}) as process:
        try:
            await_port(port, process)
            yield f"http://127.0.0.1:{port}"
        finally:
            process.kill()


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def await_port(port: int, process: "subprocess.Popen[Any]") -> None:
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while not _listening(port):
        if process.poll() is not None or time.monotonic() > deadline:
            raise RuntimeError(f"this did not start: {process.args!r}")
        time.sleep(0.1)


def _listening(port: int) -> bool:
    with socket.socket() as client:
        return client.connect_ex(("127.0.0.1", port)) == 0
