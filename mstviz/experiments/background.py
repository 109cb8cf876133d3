"""Background jobs: long work on a thread of its own, bounded in time and in how many run at once."""

import logging
import threading
import time
from collections.abc import Callable
from enum import Enum, auto
from typing import Generic, TypeVar

from mstviz.errors import InputError

R = TypeVar("R")

Report = Callable[[float, str, R], None]
"""Work calls this often, with the fraction done, what it is doing, and its result so far. It raises to end the work."""

PATIENCE_SECONDS = 15.0
"""How long a job goes on when nobody is watching."""


class Ending(Enum):
    FINISHED = auto()
    STOPPED = auto()
    ABANDONED = auto()
    OUT_OF_TIME = auto()
    FAILED = auto()


class _Ended(Exception):
    pass


class Lane:
    """A queue that all visitors share. The first `places` jobs in it run, each for about `seconds` at most."""

    def __init__(self, places: int, seconds: float) -> None:
        self.places, self.seconds = places, seconds
        self._queue: list[object] = []
        self._moved = threading.Condition()

    def join(self, job: object) -> None:
        with self._moved:
            self._queue.append(job)

    def leave(self, job: object) -> None:
        with self._moved:
            self._queue.remove(job)
            self._moved.notify_all()

    def wait(self, job: object, seconds: float) -> int:
        """Wait so long for a place. Returns how many jobs must still end before there is one."""
        with self._moved:
            self._moved.wait_for(lambda: self._queue.index(job) < self.places, seconds)
            return max(self._queue.index(job) + 1 - self.places, 0)


class BackgroundJob(Generic[R]):
    """Starts at once, or when the lane has room. Once it has an `ending`, its `result` no longer changes."""

    def __init__(self, work: Callable[[Report[R]], R], lane: Lane, patience: float = PATIENCE_SECONDS) -> None:
        self.lane = lane
        self.done, self.doing = 0.0, "Starting"
        self.result: R | None = None
        self.ending: Ending | None = None
        self.error = ""
        self._patience, self._deadline, self._watched = patience, float("inf"), time.monotonic()
        self._changing = threading.RLock()
        self._thread = threading.Thread(target=self._run, args=(work,), name="mstviz-job", daemon=True)
        lane.join(self)
        self._thread.start()

    def watch(self, seconds: float = 0) -> None:
        """Say that somebody still wants the result, and wait so long for the work to leave its lane."""
        self._watched = time.monotonic()
        self._thread.join(seconds)

    def stop(self, ending: Ending = Ending.STOPPED) -> None:
        """End the job now. Its thread keeps its place in the lane until the work next reports."""
        with self._changing:
            self.ending = self.ending or ending

    def _run(self, work: Callable[[Report[R]], R]) -> None:
        try:
            while ahead := self.lane.wait(self, 0.2):
                self._report(0, f"The server is busy with other runs. Yours is number {ahead} in the queue", None)
            self._deadline = time.monotonic() + self.lane.seconds
            self._report(0, "Starting", None)
            result = work(self._report)
            with self._changing:
                if self.ending is None:
                    self.result, self.done, self.ending = result, 1, Ending.FINISHED
        except _Ended:
            pass
        except Exception as error:
            if not isinstance(error, InputError):
                logging.getLogger(__name__).exception("A job failed")
            self.error = str(error) if isinstance(error, InputError) else "the server's log has the cause"
            self.stop(Ending.FAILED)
        finally:
            self.lane.leave(self)

    def _report(self, done: float, doing: str, result: R | None) -> None:
        with self._changing:
            if self.ending is None:
                self.done, self.doing, self.result = done, doing, result
            if time.monotonic() > self._watched + self._patience:
                self.stop(Ending.ABANDONED)
            if time.monotonic() > self._deadline:
                self.stop(Ending.OUT_OF_TIME)
            if self.ending:
                raise _Ended
