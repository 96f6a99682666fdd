"""Each line of errors/*.cs ends with the codes that the C# compiler gives it, if any.

A code in parentheses follows from another, and only the C# compiler gives it.
"""

import re
from pathlib import Path

import pytest

from tests.binding.programs import bind_text
from unsharp.cli.dotnet import CompilationError, find_sdk
from unsharp.diagnostics import Code, calls, declarations, expressions, places, statements

FILES = sorted(Path(__file__).with_name("errors").glob("*.cs"))
each_file = pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)


def marked(path: Path, pattern: str = r"(?<= )CS\d{4}") -> set[tuple[int, str]]:
    lines = enumerate(path.read_text("utf-8").splitlines(), 1)
    return {(number, code) for number, line in lines for code in re.findall(pattern, line)}


@each_file
def test_just_the_marked_errors_are_reported(path):
    _, diagnostics = bind_text(path.read_text("utf-8"))
    assert {(found.line, found.code) for found in diagnostics} == marked(path)
    assert all(found.hint for found in diagnostics)


@each_file
def test_the_marks_are_what_the_compiler_says(path, tmp_path):
    sdk = find_sdk()
    if sdk is None:
        pytest.skip("no .NET SDK")
    with pytest.raises(CompilationError) as refusal:
        sdk.compile({path.name: path.read_text("utf-8")}, tmp_path)
    assert {(error.line, error.code) for error in refusal.value.errors} == marked(path, r"CS\d{4}")


def test_every_code_is_marked_somewhere():
    catalogues = (calls, declarations, expressions, places, statements)
    codes = {
        code.id for each in catalogues for code in vars(each).values() if isinstance(code, Code)
    }
    # Where the compiler gives CS8185, the parser has already refused the declaration.
    assert codes - {code for path in FILES for _, code in marked(path)} == {"CS8185"}
