"""Ported tests pass, fail and are skipped as their names and attributes say.

Each file of `suites/` tests `Shop.cs`. A test whose name starts with `Fails` must fail.
"""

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
        ("XunitTests.cs", 18, 8, 2, ["US101", "US101", "US105"]),
        ("NunitTests.cs", 23, 6, 1, []),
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
