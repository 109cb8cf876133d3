"""The address at which other computers reach the app. It is read from the machine's interfaces: nothing is sent."""

import re
import socket
from ipaddress import IPv4Address, IPv6Address, ip_address
from urllib.parse import urlsplit

import psutil
import streamlit as st

from mstviz.errors import InputError

_VIRTUAL = re.compile(
    r"docker|podman|cni|lx[cd]|br-|bridge|veth|virbr|vmnet|vmware|vbox|virtualbox|u?tun|tap|wg|tailscale|zt|ppp",
    re.IGNORECASE,
)
"""How the names of containers', virtual machines' and tunnels' interfaces begin. A class is seldom behind those."""
_MOST_URL_CHARACTERS = 500

_public_url = ""


def set_public_url(url: str) -> None:
    """The address of a proxy in front of the app, which is then the only one handed out."""
    global _public_url
    if not _is_plain(url):
        raise InputError(f"the public URL is {url[:80]!r}, but must be a plain address such as https://example.org/mst")
    _public_url = url.rstrip("/")


def class_addresses() -> list[str]:
    """The likeliest first. Empty if only this computer can reach the app."""
    if _public_url:
        return [_public_url]
    host = st.get_option("server.address") or "0.0.0.0"
    if (address := _parsed(host)) and address.is_unspecified:
        return [url_of(name) for name in _interface_addresses(with_ipv6=address.version == 6)]
    return [] if _is_local(host) else [url_of(host)]


def address_to_share() -> str:
    """For a visitor who came from another computer, the address that has worked for them. Empty if there is none."""
    own = st.context.url or ""
    if not _public_url and _is_plain(own) and not _is_local(urlsplit(own).hostname or ""):
        return own.rstrip("/")
    return next(iter(class_addresses()), "")


def url_of(host: str) -> str:
    scheme = "https" if st.get_option("server.sslCertFile") else "http"
    path = st.get_option("server.baseUrlPath").strip("/")
    return f"{scheme}://{f'[{host}]' if ':' in host else host}:{st.get_option('server.port')}/{path}".rstrip("/")


def _is_plain(url: str) -> bool:
    """Whether it is a web address to which a query can be added, and fits in a QR code."""
    try:
        parts = urlsplit(url)
        whole = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0 and not parts.username
    except ValueError:
        return False
    return bool(whole) and not re.search(r"[\s?#]", url) and len(url) <= _MOST_URL_CHARACTERS


def _is_local(host: str) -> bool:
    """Whether this name means, on every computer, that computer itself."""
    if address := _parsed(host):
        return address.is_loopback or address.is_unspecified
    return host.lower().rstrip(".").rpartition(".")[2] == "localhost"


def _interface_addresses(with_ipv6: bool) -> list[str]:
    """Of the interfaces that are up: real before virtual ones, given before self-assigned, IPv4 before IPv6."""
    try:
        states, interfaces = psutil.net_if_stats(), psutil.net_if_addrs()
    except OSError:
        return []
    ranks = {}
    for name, entries in interfaces.items():
        if name in states and not states[name].isup:
            continue
        for entry in entries:
            address = _parsed(entry.address) if entry.family in (socket.AF_INET, socket.AF_INET6) else None
            if not address or address.is_loopback or address.is_unspecified:
                continue
            # A browser cannot open a link-local IPv6 address.
            if address.version == 4 or (with_ipv6 and not address.is_link_local):
                ranks[str(address)] = bool(_VIRTUAL.match(name)), address.is_link_local, address.version
    return sorted(ranks, key=ranks.__getitem__)


def _parsed(host: str) -> IPv4Address | IPv6Address | None:
    try:
        return ip_address(host)
    except ValueError:
        return None
