"""WebKit, the engine of Safari and of every browser on an iPad, driven through WebDriver on a screen of its own."""

import json
import os
import shutil
import signal
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from http.client import HTTPConnection
from typing import Any

from scripts.server import await_port, free_port

PROGRAMS = {"WebKitWebDriver": "webkit2gtk-driver", "Xvfb": "xvfb"}
"""What it needs, with the Debian package of each."""
_PATIENCE_SECONDS = 60
_CONTROL = "\ue009"


def installed() -> bool:
    return all(map(shutil.which, PROGRAMS))


class WebKit:
    """One window. Clicks and keys are real ones, which matters wherever a browser asks for a user's gesture."""

    def __init__(self, port: int) -> None:
        self._port, self._session = port, ""
        self._session = "/" + self.call("", capabilities={})["sessionId"]
        self.call("/window/rect", width=1366, height=768)

    def call(self, command: str, method: str = "POST", **parameters: object) -> Any:
        connection = HTTPConnection("127.0.0.1", self._port, timeout=_PATIENCE_SECONDS)
        try:
            body = json.dumps(parameters) if method == "POST" else None
            connection.request(method, f"/session{self._session}{command}", body)
            response = connection.getresponse()
            value = json.load(response)["value"]
        finally:
            connection.close()
        if response.status != 200:
            raise RuntimeError(f"WebKit refused {command}: {value}")
        return value

    def run(self, script: str, *arguments: object) -> Any:
        return self.call("/execute/sync", script=script, args=arguments)

    def until(self, script: str, *arguments: object) -> Any:
        """The script's result, as soon as that is true."""
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while not (result := self.run(script, *arguments)):
            if time.monotonic() > deadline:
                raise TimeoutError(f"never true in WebKit: {script} {arguments}")
            time.sleep(0.1)
        return result

    def click(self, x: float, y: float) -> None:
        moves = [{"type": "pointerMove", "x": round(x), "y": round(y)}]
        presses = [{"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp")]
        self.call("/actions", actions=[{"type": "pointer", "id": "mouse", "actions": [*moves, *presses]}])

    def paste(self) -> None:
        keys = ("keyDown", _CONTROL), ("keyDown", "v"), ("keyUp", "v"), ("keyUp", _CONTROL)
        presses = [{"type": kind, "value": key} for kind, key in keys]
        self.call("/actions", actions=[{"type": "key", "id": "keyboard", "actions": presses}])


@contextmanager
def _running(command: list[str], **options: Any) -> Iterator["subprocess.Popen[bytes]"]:
    """A process, which ends with the block together with those that it started."""
    with subprocess.Popen(command, stderr=subprocess.DEVNULL, start_new_session=True, **options) as process:
        try:
            yield process
        finally:
            os.killpg(process.pid, signal.SIGTERM)


@contextmanager
def webkit() -> Iterator[WebKit]:
    screen = ["Xvfb", "-displayfd", "1", "-screen", "0", "1400x900x24", "-nolisten", "tcp"]
    with _running(screen, stdout=subprocess.PIPE) as xvfb:
        assert xvfb.stdout
        display = {"DISPLAY": f":{int(xvfb.stdout.readline())}", "GDK_BACKEND": "x11"}
        # There is no graphics card behind this screen.
        environment, port = os.environ | display | {"WEBKIT_DISABLE_COMPOSITING_MODE": "1"}, free_port()
        with _running(["WebKitWebDriver", f"--port={port}"], env=environment, stdout=subprocess.DEVNULL) as driver:
            await_port(port, driver)
            yield WebKit(port)
