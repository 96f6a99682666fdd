import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

from tests.shell.servers import serving
from unsharp.cli.main import main

TIME_LIMIT = 300

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs links, modes or signals")


class Ran(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def write():
    def write_file(name: str, content: str | bytes) -> Path:
        path = Path(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write_file


@pytest.fixture
def unsharp(monkeypatch, capsys):
    """The command, in this process."""

    def run(*arguments: str) -> Ran:
        monkeypatch.setattr(sys, "argv", ["unsharp", *arguments])
        with pytest.raises(SystemExit) as ending:
            main()
        return Ran(ending.value.code, *capsys.readouterr())

    return run


@pytest.fixture
def python():
    """Python, in a process of its own."""

    def run(*arguments: str, stdin: bytes = b"") -> Ran:
        command = [sys.executable, *arguments]
        done = subprocess.run(command, input=stdin, capture_output=True, timeout=TIME_LIMIT)
        texts = (data.decode().replace(os.linesep, "\n") for data in (done.stdout, done.stderr))
        return Ran(done.returncode, *texts)

    return run


@pytest.fixture(scope="session")
def port():
    with serving() as number:
        yield number
