"""The converter and its output on the Windows build of CPython, and on the newest CPython.

`.ci/other-pythons FOLDER` installs both. UNSHARP_PYTHONS names that folder. With ALL=1, Windows
runs every golden that can print the same there, and not just a spread of them.
"""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from tests.goldens import ROOT
from tests.test_goldens import RECORDED, assert_behaves_as_recorded
from unsharp.requirements import required_by

PYTHONS = Path(os.environ.get("UNSHARP_PYTHONS", ROOT / "build" / "pythons"))
SUITE_TIME_LIMIT_S = 600
SYSTEM_DEPENDENT = re.compile(
    r"Recorded on Linux|\b(Path|Directory|DirectoryInfo|FileInfo|Process|Environment)\b[.(]"
)
CONVERTER_TESTS = (
    *(f"tests/shell/test_{name}.py" for name in ("convert", "outputs", "projects", "run")),
    *("tests/test_interface.py", "tests/test_large_programs.py", "tests/test_deep_flow.py"),
)


def installed(program):
    if not program.exists():
        pytest.skip(f"{program} is missing: run .ci/other-pythons")
    return str(program)


@pytest.fixture(scope="module")
def newest():
    return [installed(PYTHONS / "newest" / "bin" / "python")]


@pytest.fixture(scope="module")
def windows():
    if not shutil.which("wine"):
        pytest.skip("`wine` is not on PATH")
    program = installed(PYTHONS / "windows" / "python.exe")
    settings = ["env", f"WINEPREFIX={PYTHONS / 'wine'}", "WINEDEBUG=-all"]
    settings += ["WINEDLLOVERRIDES=winedbg.exe=d", "timeout", str(2 * SUITE_TIME_LIMIT_S)]
    # Wine takes seconds to start, unless one of its programs is running.
    holding = [*settings, "wine", program, "-c", "import sys; print(flush=True); sys.stdin.read()"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(holding, **pipes) as holder:
        holder.stdout.readline()
        yield [*settings, "wine", program]


def meets_windows(golden):
    """Whether its Python has anything that works in another way there."""
    python = "".join(golden.stored().values())
    marks = ("reconfigure", "run_with_deep_stack", "open(", "Path(", "datetime", "thread")
    return not golden.beside(".out").isascii() or any(mark in python for mark in marks)


def is_for_linux(golden):
    """.NET itself prints something else on Windows: other separators, line ends and settings."""
    return bool(SYSTEM_DEPENDENT.search("".join(golden.sources().values())))


def loads_in_wine(golden):
    """Wine 8 lacks a system library that the `cryptography` package needs."""
    return "cryptography" not in required_by(golden.stored().values())


def spread(goldens, count):
    return goldens if os.environ.get("ALL") else goldens[:: len(goldens) // count + 1]


STORED = [golden for golden in RECORDED if golden.path.is_dir() or golden.beside(".py")]
PORTABLE = [golden for golden in STORED if not is_for_linux(golden) and loads_in_wine(golden)]
ON_WINDOWS = [
    *spread([golden for golden in PORTABLE if meets_windows(golden)], 70),
    *spread([golden for golden in PORTABLE if not meets_windows(golden)], 30),
]


@pytest.mark.parametrize("golden", STORED, ids=str)
def test_a_golden_behaves_on_the_newest_python(golden, newest, tmp_path):
    assert_behaves_as_recorded(golden, golden.run(golden.stored(), tmp_path, python=newest))


@pytest.mark.parametrize("golden", ON_WINDOWS, ids=str)
def test_a_golden_behaves_on_windows(golden, windows, tmp_path):
    done = golden.run(golden.stored(), tmp_path, python=windows)
    assert_behaves_as_recorded(golden, done, line_end="\r\n")


def assert_converter_passes(python, search_path):
    done = subprocess.run(
        [*python, "-m", "pytest", "-q", "--tb=short", "-p", "no:cacheprovider", *CONVERTER_TESTS],
        cwd=ROOT,
        env={**os.environ, "PYTHONPATH": search_path, "PYTEST_ADDOPTS": ""},
        input=b"",
        capture_output=True,
        timeout=SUITE_TIME_LIMIT_S,
    )
    assert done.returncode == 0, (done.stdout + done.stderr).decode(errors="replace")


def test_the_converter_works_on_the_newest_python(newest):
    assert_converter_passes(newest, f"{ROOT / 'transpiler'}:{ROOT / 'support'}")


def test_the_converter_works_on_windows(windows):
    assert_converter_passes(windows, f"Z:{ROOT / 'transpiler'};Z:{ROOT / 'support'}")
