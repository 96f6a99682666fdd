"""The examples of docs/command-line.md. `$ cat FILE` stands for writing that file."""

import doctest
import re
import shlex
import shutil
from pathlib import Path

import pytest

PAGE = (Path(__file__).parents[2] / "docs" / "command-line.md").read_text("utf-8")
SESSIONS = re.findall(r"```console\n(.*?)```", PAGE, re.DOTALL)
SILENCED = " 2>/dev/null"


@pytest.mark.parametrize("session", SESSIONS, ids=lambda session: session.split()[2])
def test_terminal_session(session, python, write):
    if "unsharp verify" in session and not shutil.which("dotnet"):
        pytest.skip("`dotnet` is not on PATH")
    for step in re.split(r"(?m)^\$ ", session)[1:]:
        command, _, shown = step.partition("\n")
        program, *arguments = shlex.split(command.removesuffix(SILENCED))
        if program == "cat":
            write(arguments[0], shown)
            continue
        ran = python(*([] if program == "python" else ["-m", program]), *arguments)
        assert ("" if command.endswith(SILENCED) else ran.err) + ran.out == shown


def test_library_examples():
    examples = doctest.DocTestParser().get_doctest(PAGE, {}, "command-line.md", None, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted and not failed
