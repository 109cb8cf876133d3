"""Running an experiment in a process of its own.

There it shares no interpreter lock with the visitors, so neither disturbs the other, it can be ended in the middle of a
kernel, and its memory goes with it. `multiprocessing` would start the whole app again in the child.
"""

import os
import pickle
import queue
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import IO, Any, TypeVar

from mstviz.experiments.background import Report

R = TypeVar("R")

_REPORT_SECONDS = 0.2


def in_own_process(work: Callable[[Report[R]], R], report: Report[Any]) -> R:
    """Do work that can be pickled. Its latest report is repeated five times a second, so that `report` can end it."""
    path = os.pathsep.join(filter(None, [str(Path(__file__).parents[2]), os.environ.get("PYTHONPATH")]))
    command, messages = [sys.executable, "-P", "-m", __name__], queue.SimpleQueue[Any]()
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=os.environ | {"PYTHONPATH": path}
    ) as process:
        listener = threading.Thread(target=_listen, args=(process.stdout, messages), daemon=True)
        listener.start()
        try:
            assert process.stdin
            pickle.dump(work, process.stdin)
            process.stdin.flush()
            latest: Any = 0.0, "Starting", None
            while True:
                with suppress(queue.Empty):
                    latest = messages.get(timeout=_REPORT_SECONDS)
                if latest is None:
                    raise ChildProcessError("the experiment's process ended without a result")
                if latest[1] is None:
                    return latest[2]
                report(*latest)
        finally:
            process.kill()
            listener.join()


def _listen(pipe: IO[bytes], messages: "queue.SimpleQueue[Any]") -> None:
    """Pass on each (done, doing, result), where the last has no `doing`; then None."""
    with suppress(EOFError, pickle.UnpicklingError):
        while True:
            messages.put(pickle.load(pipe))
    messages.put(None)


def _serve() -> None:
    """If the server has gone, the next report meets a broken pipe and ends this process."""
    pipe, sys.stdout = sys.stdout.buffer, sys.stderr

    def send(*message: Any) -> None:
        pickle.dump(message, pipe)
        pipe.flush()

    with suppress(BrokenPipeError, KeyboardInterrupt):
        send(1.0, None, pickle.load(sys.stdin.buffer)(send))


if __name__ == "__main__":
    _serve()
