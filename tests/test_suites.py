"""Ported tests pass, fail and are skipped as their names and attributes say.

Each file of `suites/` tests `Shop.cs`. A test whose name starts with `Fails` must fail.
"""

import ast
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

from tests.goldens import write_files
from unsharp import convert_files

SUITES = Path(__file__).with_name("suites")


@pytest.mark.parametrize(
    ("name", "passed", "failed", "skipped", "warnings"),
    [
        ("XunitTests.cs", 20, 8, 2, ["US101", "US101", "US105"]),
        ("NunitTests.cs", 25, 6, 1, []),
        ("MsTests.cs", 3, 2, 1, []),
        ("FluentTests.cs", 3, 5, 0, ["US101"]),
    ],
)
def test_outcomes(name, passed, failed, skipped, warnings, tmp_path):
    result = convert_files({each: (SUITES / each).read_text() for each in ("Shop.cs", name)})
    write_files({tmp_path / "shop" / path: text for path, text in result.files.items()})
    command = [sys.executable, "-m", "pytest", "-v", "--tb=short", "-p", "no:cacheprovider"]
    report = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    outcomes = re.findall(r"::(test_\w+)\S*(?: [a-z ]+\])? ([A-Z]+)\b", report)
    surprises = [t for t, ending in outcomes if (ending == "FAILED") != t.startswith("test_fails")]
    assert not surprises, report
    wanted = Counter(PASSED=passed, FAILED=failed, SKIPPED=skipped)
    assert Counter(ending for _, ending in outcomes) == wanted, report
    assert sorted(diagnostic.code for diagnostic in result.diagnostics) == warnings
    # A test must fail by its assertion, and not by a mistake in the Python.
    kinds = set(re.findall(r"^E +(\w+Error)\b", report, re.MULTILINE))
    assert not kinds & {"NameError", "AttributeError", "ImportError"}, report


def public_signatures(python):
    """Without their hints, which show where null flows."""
    return [
        (class_.name, len(class_.decorator_list), member.name, [a.arg for a in member.args.args])
        for class_ in ast.parse(python).body
        if isinstance(class_, ast.ClassDef)
        for member in class_.body
        if isinstance(member, ast.FunctionDef) and not re.match("_[a-z]", member.name)
    ]


def test_a_library_is_the_same_with_and_without_its_callers():
    library = """public class Tank {
        public int Level; public string Name { get; set; } public int Half() => Level / 2; }
    public class Pipe {
        public Pipe(int width, int length) { } public Pipe(string kind, bool isBent) { }
        public int Flow(int rate) => Flow(rate, 2);
        public int Flow(int rate, int time) => time; }"""
    caller = """class Plumber { int Work() =>
        new Tank { Level = 1 }.Half() + new Pipe("lead", true).Flow(1)
        + new Pipe("", false).Flow(2); }"""
    alone = convert_files({"Water.cs": library, "Other.cs": ""}).files["water.py"]
    together = convert_files({"Water.cs": library, "Other.cs": caller}).files["water.py"]
    assert len(public_signatures(alone)) > 4
    assert public_signatures(alone) == public_signatures(together)
