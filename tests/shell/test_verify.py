"""`unsharp verify`, against the real .NET SDK where there is one."""

import shutil
from pathlib import Path

import pytest

from unsharp.cli.processes import Outcome
from unsharp.cli.verifying import first_difference

needs_sdk = pytest.mark.skipif(not shutil.which("dotnet"), reason="`dotnet` is not on PATH")

FACTORIAL = """int product = 1;
for (int n = 1; n <= 14; n++)
{
    product *= n;
    Console.WriteLine(product);
}
"""
ECHO = 'Console.WriteLine($"{args[0]} {Console.ReadLine()} {1.5:F} é"); return 4;'
UNHANDLED = Outcome("", "Unhandled exception. System.Exception: no", -6)


def test_without_an_sdk_it_says_how_to_get_one(unsharp, write, monkeypatch):
    write("A.cs", FACTORIAL)
    monkeypatch.setenv("PATH", "")
    ran = unsharp("verify", "A.cs")
    assert ran.code == 2 and "dotnet.microsoft.com" in ran.err


@pytest.mark.parametrize(
    ("on_dotnet", "in_python", "said"),
    [
        (UNHANDLED, Outcome("", "Traceback\nException: no", 1), ""),
        (UNHANDLED, Outcome("", "Traceback\nNameError: x", 1), "NameError: x"),
        (Outcome("a\n", "", 0), Outcome("a\n", "", 1), "exit code 1"),
        (Outcome("a\n", "", 0), Outcome("a", "", 0), "(no such line)"),
        (Outcome("a\n", "", 0), Outcome("", "", None), "time-out"),
    ],
)
def test_endings_are_compared_too(on_dotnet, in_python, said):
    difference = first_difference(on_dotnet, in_python)
    assert said in difference and bool(difference) == bool(said)


@needs_sdk
def test_both_get_the_same_arguments_and_input(unsharp, write):
    write("A.cs", ECHO)
    write("A.in", "typed\n")
    assert unsharp("verify", "A.cs", "--", "given")[:2] == (0, "same\n")


@needs_sdk
def test_it_finds_an_overflow_that_the_relaxed_form_misses(unsharp, write):
    write("A.cs", FACTORIAL)
    assert unsharp("verify", "A.cs")[:2] == (0, "same\n")
    assert unsharp("verify", "A.cs", "--relaxed")[:2] == (
        1,
        "different: line 13 of the output differs\n"
        "  .NET:    '1932053504'\n"
        "  Python:  '6227020800'\n"
        "Leaving out --relaxed removes the difference.\n",
    )


@needs_sdk
def test_recording(unsharp, write):
    write("A.cs", ECHO)
    write("typed.txt", "typed\n")
    assert unsharp("verify", "A.cs", "--record", "--input", "typed.txt", "--", "given").code == 0
    assert Path("A.out").read_text("utf-8") == "given typed 1.50 é\n"
    assert Path("A.exit").read_text() == "4\n"


@needs_sdk
def test_the_compilers_errors_are_shown(unsharp, write):
    write("A.cs", 'int a = "b";')
    ran = unsharp("verify", "A.cs")
    assert ran.code == 1 and "\nA.cs(1,9): error CS0029" in ran.err


@needs_sdk
def test_a_program_that_does_not_end_is_stopped(unsharp, write):
    write("A.cs", "Thread.Sleep(-1);")
    ran = unsharp("verify", "A.cs", "--time-limit", "1")
    assert ran.code == 1 and "more than 1 s" in ran.err


@needs_sdk
def test_recording_keeps_a_file_of_somebody_else(unsharp, write):
    write("a.cs", 'Console.WriteLine("new");')
    mine = write("a.out", "a compiled program")
    assert unsharp("verify", "a.cs", "--record").code == 2
    assert mine.read_text() == "a compiled program"
    assert unsharp("verify", "a.cs", "--record", "--force").code == 0
    assert mine.read_text() == "new\n"
