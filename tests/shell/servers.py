"""`unsharp serve` in a process of its own."""

import os
import re
import signal
import subprocess
import sys
from contextlib import contextmanager

import pytest

PATIENCE_S = 90


@contextmanager
def serving(port=0):
    """Gives the port. The server must print nothing but its address."""
    pytest.importorskip("nicegui", reason="the web extra is not installed")
    command = [sys.executable, "-m", "unsharp", "serve", "--port", str(port), "--no-browser"]
    # NiceGUI behaves differently when it sees that pytest is running.
    environment = {name: value for name, value in os.environ.items() if "PYTEST" not in name}
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with subprocess.Popen(command, env=environment, text=True, **pipes) as server:
        try:
            yield int(re.search(r"http://127\.0\.0\.1:(\d+)/", server.stdout.readline())[1])
        finally:
            server.send_signal(signal.SIGINT if os.name == "posix" else signal.SIGTERM)
        printed = server.stdout.read()
        assert not printed, printed
