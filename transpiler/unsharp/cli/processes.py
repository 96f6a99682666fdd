"""Running a program in a scratch folder, for a limited time."""

from __future__ import annotations

import os
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple


class Trial(NamedTuple):
    """What a program is given."""

    arguments: Sequence[str] = ()
    stdin: bytes = b""
    time_limit: float = 30
    # What it finds in its folder, by relative path.
    files: Mapping[str, bytes] = {}


class Outcome(NamedTuple):
    stdout: str
    stderr: str
    # None if the time ran out.
    exit_code: int | None


def write_scratch_files(folder: Path, files: Mapping[str, bytes]) -> None:
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


def run_trial(
    command: Sequence[str | Path], trial: Trial, environment: Mapping[str, str]
) -> Outcome:
    with tempfile.TemporaryDirectory(prefix="unsharp-") as folder:
        write_scratch_files(Path(folder), trial.files)
        try:
            done = subprocess.run(
                [*command, *trial.arguments],
                cwd=folder,
                env={**os.environ, **environment},
                input=trial.stdin,
                capture_output=True,
                timeout=trial.time_limit,
            )
        except subprocess.TimeoutExpired as expired:
            return Outcome(_text(expired.stdout), _text(expired.stderr), None)
    return Outcome(_text(done.stdout), _text(done.stderr), done.returncode)


def _text(data: bytes | None) -> str:
    return (data or b"").decode(errors="replace").replace(os.linesep, "\n")
