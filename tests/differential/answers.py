"""What a program does, and what it does once it is converted."""

from __future__ import annotations

import difflib
import subprocess
import sys
from contextlib import nullcontext
from typing import NamedTuple

import unsharp
from tests.asserted_proofs import PRELUDE, asserting_proofs

# Ends the output of a program that an exception stops.
STOPPED = "\n(stopped)\n"
_OUR_FAULTS = ("AssertionError", "NameError", "UnboundLocalError", "ImportError", "SyntaxError")
_SECONDS = 20
_CAPPED = """
import sys
if sys.platform == "linux":
    import resource
    resource.setrlimit(resource.RLIMIT_AS, (2**31, 2**31))
exec(compile(sys.stdin.read(), "converted.py", "exec"), {"__name__": "__main__"})
"""


class Answer(NamedTuple):
    """A program has either errors, each as `CODE LINE`, or output."""

    errors: list[str]
    output: str


def converted_answer(source: str, *, exact: bool = True, assert_proofs: bool = False) -> Answer:
    try:
        with asserting_proofs() if assert_proofs else nullcontext():
            python = unsharp.convert(source, exact=exact)
    except unsharp.ConversionError as refusal:
        errors = {f"{d.code} {d.line}" for d in refusal.diagnostics if d.severity == "error"}
        return Answer(sorted(errors), "")
    command = [sys.executable, "-X", "utf8", "-c", PRELUDE + _CAPPED]
    try:
        done = subprocess.run(
            command, input=python, capture_output=True, encoding="utf-8", timeout=_SECONDS
        )
    except subprocess.TimeoutExpired:
        return Answer([], "(timed out)")
    return Answer([], done.stdout + (STOPPED + done.stderr if done.returncode else ""))


def difference(wanted: Answer, got: Answer) -> str:
    """Empty when they agree."""
    if wanted.output.endswith(STOPPED) and got.output.startswith(wanted.output):
        # Where no C# code can catch, Python may stop with an exception of its own.
        is_ours = got.output.splitlines()[-1].startswith(_OUR_FAULTS)
        got = got if is_ours else wanted
    first, second = ([*answer.errors, *answer.output.split("\n")] for answer in (wanted, got))
    return "\n".join(difflib.unified_diff(first, second, ".NET", "Python", n=1, lineterm=""))
