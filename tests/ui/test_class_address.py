import socket
from types import SimpleNamespace

import psutil
import pytest
import streamlit as st

from mstviz.errors import InputError
from mstviz.ui import class_address
from mstviz.ui.class_address import address_to_share, class_addresses, set_public_url
from mstviz.ui.launch import welcome

INTERFACES = {
    "lo": ["127.0.0.1", "::1"],
    "docker0": ["172.17.0.1"],
    "eth1": ["169.254.3.4"],
    "down0": ["10.0.0.9"],
    "wlan0": ["fe80::1%wlan0", "2001:db8::7", "192.0.2.7"],
}


@pytest.fixture
def serving(monkeypatch):
    """Sets the host that is served and the address at which the visitor came, on a machine with `INTERFACES`."""

    def entry(address):
        return SimpleNamespace(family=socket.AF_INET6 if ":" in address else socket.AF_INET, address=address)

    def serve(host, visitor="http://localhost:8600/", interfaces=INTERFACES):
        options = {"server.address": host, "server.port": 8600, "server.baseUrlPath": ""}
        monkeypatch.setattr(st, "get_option", options.get)
        monkeypatch.setattr(st, "context", SimpleNamespace(url=visitor))
        monkeypatch.setattr(psutil, "net_if_addrs", lambda: {k: list(map(entry, v)) for k, v in interfaces.items()})
        monkeypatch.setattr(psutil, "net_if_stats", lambda: {k: SimpleNamespace(isup=k != "down0") for k in interfaces})

    monkeypatch.setattr(class_address, "_public_url", "")
    return serve


@pytest.mark.parametrize(
    ("host", "names"),
    [
        ("0.0.0.0", ["192.0.2.7", "169.254.3.4", "172.17.0.1"]),
        ("::", ["192.0.2.7", "[2001:db8::7]", "169.254.3.4", "172.17.0.1"]),
        ("172.17.0.1", ["172.17.0.1"]),
        ("lectern.example", ["lectern.example"]),
        ("127.0.0.1", []),
        ("localhost", []),
        ("::1", []),
    ],
)
def test_the_likeliest_address_is_printed_first_and_shared(serving, host, names):
    serving(host)
    addresses = [f"http://{name}:8600" for name in names]
    assert class_addresses() == addresses
    assert address_to_share() == (addresses[0] if names else "")
    assert (f"For your class:    {addresses[0]}" if names else "add --host 0.0.0.0") in welcome(host)


def test_a_machine_on_no_network_says_so(serving):
    serving("0.0.0.0", interfaces={"lo": ["127.0.0.1"]})
    assert address_to_share() == ""
    assert "on no network" in welcome("0.0.0.0")


def test_a_visitor_from_elsewhere_shares_the_address_they_came_by_unless_a_public_one_is_given(serving):
    serving("0.0.0.0", visitor="http://lectern.example:8600/")
    assert address_to_share() == "http://lectern.example:8600"
    set_public_url("https://example.org/mst/")
    assert [address_to_share()] == class_addresses() == ["https://example.org/mst"]


@pytest.mark.parametrize(
    "url", ["", "example.org", "javascript:x", "http://", "http://a:b", "http://a/?b", "http://[a"]
)
def test_a_public_url_that_is_no_plain_address_is_refused(serving, url):
    with pytest.raises(InputError, match="must be a plain address"):
        set_public_url(url)
