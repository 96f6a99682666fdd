"""`unsharp serve`: whom its server answers, and what."""

import http.client
import sys
from pathlib import Path

import pytest

import unsharp as library
from tests.shell.servers import PATIENCE_S

EXAMPLES = sorted((Path(library.__file__).parent / "web" / "examples").glob("*.cs"))
UPGRADE = {
    "Connection": "Upgrade",
    "Upgrade": "websocket",
    "Sec-WebSocket-Version": "13",
    "Sec-WebSocket-Key": "AAAAAAAAAAAAAAAAAAAAAA==",
}
SOCKET_PATH = "/_nicegui_ws/socket.io/?EIO=4&transport=websocket"


def status(port, method, path, headers):
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=PATIENCE_S)
    try:
        connection.request(method, path, headers=headers)
        return connection.getresponse().status
    finally:
        connection.close()


def test_without_the_extra_it_says_how_to_install_it(unsharp, monkeypatch):
    monkeypatch.setitem(sys.modules, "nicegui", None)
    ran = unsharp("serve")
    assert ran.code == 2 and 'pip install ".[web]"' in ran.err


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_converts_without_a_warning(example):
    assert "print(" in library.convert(example.read_text("utf-8"), strict=True, standalone=True)


def test_only_its_own_page_is_answered(port):
    foreign = {"Origin": "http://other.invalid"}
    assert status(port, "GET", "/", {}) == 200
    assert status(port, "GET", "/", {"Host": f"other.invalid:{port}"}) == 403
    assert status(port, "GET", "/", foreign) == 403
    assert status(port, "POST", "/convert", foreign) == 403
    assert status(port, "GET", SOCKET_PATH, UPGRADE) == 101
    assert status(port, "GET", SOCKET_PATH, UPGRADE | foreign) == 403
    assert status(port, "POST", "/", {"Content-Length": "2000000"}) == 413


def test_a_port_in_use_gets_one_line(unsharp, port):
    ran = unsharp("serve", "--port", str(port))
    assert ran.code == 2 and f"cannot listen on port {port}" in ran.err
