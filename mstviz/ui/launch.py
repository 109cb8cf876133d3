"""Starting the server, with the same entry script and settings as `streamlit run app.py`."""

import socket
import threading
import time

from streamlit import net_util
from streamlit.runtime import Runtime, RuntimeState
from streamlit.web.cli import main_run

from mstviz.errors import InputError
from mstviz.paths import HOME
from mstviz.ui.class_address import class_addresses, set_public_url, url_of

_EVERY_INTERFACE = ("0.0.0.0", "::")


def launch(host: str, port: int | None, open_browser: bool, public_url: str | None = None) -> None:
    arguments = [str(HOME / "app.py"), f"--server.address={host}", "--logger.hideWelcomeMessage=true"]
    if public_url is not None:
        set_public_url(public_url)
        # A proxy may pass on another Host than the page's, and Streamlit would then refuse the page's connection.
        arguments.append(f"--server.corsAllowedOrigins={'/'.join(public_url.split('/')[:3])}")
    try:
        socket.create_server((host, port or 0), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
    except OSError as error:
        raise InputError(f"cannot serve on {host}{f', port {port}' if port else ''}: {error.strerror}") from None
    if port:
        arguments.append(f"--server.port={port}")
    if not open_browser:
        arguments.append("--server.headless=true")
    # Streamlit asks a web service for this machine's address: for its welcome, and when it meets an unknown origin.
    for lookup in "get_external_ip", "get_internal_ip":
        setattr(net_util, lookup, lambda: None)
    threading.Thread(target=_announce, args=[host], daemon=True).start()
    main_run(arguments, standalone_mode=False)


def _announce(host: str) -> None:
    """Only once the server runs is it known which port was free."""
    while not Runtime.exists() or Runtime.instance().state is RuntimeState.INITIAL:
        time.sleep(0.05)
    print(f"\n{welcome(host)}\n", flush=True)


def welcome(host: str) -> str:
    lines = [f"On this computer:  {url_of('localhost' if host in _EVERY_INTERFACE else host)}"]
    if addresses := class_addresses():
        lines.append(f"For your class:    {addresses[0]}")
        lines += [f"  or else:         {address}" for address in addresses[1:]]
        lines.append("Share, in a lesson, shows it as a QR code.")
    elif host in _EVERY_INTERFACE:
        lines.append("This computer is on no network, so no other can reach the app yet.")
    else:
        lines.append("No other computer can reach it. To serve a class, add --host 0.0.0.0.")
    return "\n".join(f"  {line}" for line in lines)
