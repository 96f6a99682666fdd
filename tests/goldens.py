"""Find the goldens, convert one, and run its Python.

Beside `golden/TOPIC/NAME.cs`, or a folder `NAME/` of a project, stand:

    NAME.py       the Python that we expect (`NAME.package/` for a project)
    NAME.out      what .NET printed, with NAME.in as its input
    NAME.exit     its exit code or its unhandled exception, unless it ended with 0
    NAME.errors   the C# compiler's errors, for invalid C#
    NAME.check    assertions to run after the Python of a snippet, which .NET cannot run
"""

import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from unsharp.cli.inputs import read_input
from unsharp.options import Options
from unsharp.pipeline import run
from unsharp.requirements import required_by

ROOT = Path(__file__).resolve().parent.parent
GOLDEN = ROOT / "golden"
COMPANIONS = (".py", ".package", ".out", ".in", ".exit", ".errors", ".check")

_TIME_LIMIT_S = 120
_START = """
import os, runpy, sys
if sys.platform == "linux":
    import resource
    resource.setrlimit(resource.RLIMIT_AS, (8 << 30, 8 << 30))
sys.path.insert(0, sys.argv.pop())
if not os.environ.get("PYTHONPATH"):
    sys.modules["unsharp_support"] = None
runpy.run_module("app", run_name="__main__", alter_sys=True)
"""


class Golden(NamedTuple):
    path: Path

    def __str__(self):
        return f"{self.path.parent.name}/{self.path.stem}"

    def beside(self, suffix):
        file = self.path.with_suffix(suffix)
        return file.read_bytes().decode() if file.exists() else None

    def sources(self):
        return read_input([str(self.path)]).sources

    def convert(self, **options):
        given = read_input([str(self.path)])
        return run(given.sources, given.options(Options(**options)))

    def stored(self):
        """The expected Python, as `convert` gives its files."""
        if not self.path.is_dir():
            return {"app.py": self.beside(".py")}
        base = self.path.with_suffix(".package")
        paths = (path for path in base.rglob("*") if path.is_file())
        return {path.relative_to(base).as_posix(): path.read_bytes().decode() for path in paths}

    def placed(self, files, base):
        """Where each converted file goes: `base.py`, or inside the folder `base`."""
        if self.path.is_dir():
            return {base / name: text for name, text in files.items()}
        [text] = files.values()
        return {base.with_suffix(".py"): text}

    def run(
        self, files, folder, appended="", with_support=True, python=(sys.executable,), prelude=""
    ):
        write_files({p: t + appended for p, t in self.placed(files, folder / "app").items()})
        for name, data in read_input([str(self.path)]).data.items() if self.path.is_dir() else ():
            (folder / "app" / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / "app" / name).write_bytes(data)
        (folder / "work").mkdir()
        search_path = str(ROOT / "support") if with_support else ""
        # Without site-packages, a program fails if it needs a package that it does not declare.
        isolation = [] if required_by(files.values()) else ["-S"]
        return subprocess.run(
            [*python, *isolation, "-c", prelude + _START, str(folder)],
            cwd=folder / "work",
            env={**os.environ, "PYTHONPATH": search_path},
            input=(self.beside(".in") or "").encode(),
            capture_output=True,
            timeout=_TIME_LIMIT_S,
        )


def write_files(files):
    for path, text in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode())


def all_goldens():
    paths = sorted(GOLDEN.glob("*/*"))
    return [Golden(p) for p in paths if p.suffix == ".cs" or (p.is_dir() and not p.suffix)]
