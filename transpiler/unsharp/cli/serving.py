"""`unsharp serve`: find a port on the loopback, and hand it to the page's server."""

from __future__ import annotations

import socket
import threading
import webbrowser
from contextlib import suppress
from importlib.util import find_spec

import click

from unsharp.cli.problems import CommandError, file_access

LOOPBACK = "127.0.0.1"
USUAL_PORT = 8765


def serve_command(port: int | None, open_browser: bool) -> int:
    if not find_spec("nicegui"):
        raise CommandError(
            "serve needs the web extra. In the folder of unsharp's source, run: "
            'pip install ".[web]"'
        )
    from unsharp.web.server import serve

    with _listen(port) as listener:
        address = f"http://{LOOPBACK}:{listener.getsockname()[1]}/"
        click.echo(f"Serving on {address} (Ctrl+C stops it)")
        if open_browser:
            # A browser in the terminal would block until it is closed.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        with suppress(KeyboardInterrupt):
            serve(listener)
    return 0


def _listen(port: int | None) -> socket.socket:
    if port is None:
        with suppress(OSError):
            return socket.create_server((LOOPBACK, USUAL_PORT))
    with file_access("listen on port", port):
        return socket.create_server((LOOPBACK, port or 0))
