"""Starting the server, with the same entry script and settings as `streamlit run app.py`."""

import socket

from streamlit.web.cli import main_run

from mstviz.errors import InputError
from mstviz.paths import HOME


def launch(host: str, port: int | None, open_browser: bool) -> None:
    try:
        socket.create_server((host, port or 0), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
    except OSError as error:
        raise InputError(f"cannot serve on {host}{f', port {port}' if port else ''}: {error.strerror}") from None
    arguments = [str(HOME / "app.py"), f"--server.address={host}"]
    if port:
        arguments.append(f"--server.port={port}")
    if not open_browser:
        arguments.append("--server.headless=true")
    main_run(arguments, standalone_mode=False)
