"""Whatever text a program holds, it comes out as that text, and as nothing else."""

from __future__ import annotations

import ast
import random
import re
import sys
from types import ModuleType
from typing import Any
from unittest import mock

import pytest

import unsharp
import unsharp_support
from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.imports import SUPPORT
from unsharp.diagnostics import Report
from unsharp.emit.modules import emit
from unsharp.options import Options
from unsharp.rewrites.order import rewrite
from unsharp.source import Trivia

PIECES = [
    *"\"'\\{}#\n\r\t\0\f\x1a\x85\u2028\ud800\U0001f600é :!a",
    *[
        '"""',
        "'''",
        "\\N",
        "coding: utf-7",
        "fmt: off",
        "fmt: skip",
        "type: (",
        "\nraise Exception",
    ],
]


def printed(body: list[core.Stmt], header: Trivia | None = None, **flags: Any) -> str:
    options, report = Options(**flags), Report()
    modules = rewrite([core.Module("main.py", None, body, header=header)], options)
    return emit(modules, options, report)[0]["main.py"]


def variables_after(python: str) -> dict[str, Any]:
    module = ModuleType("emitted")
    with mock.patch.dict(sys.modules, emitted=module):  # dataclass looks for it there.
        exec(compile(python.encode(), "main.py", "exec", dont_inherit=True), vars(module))
    return vars(module)


def assigned(name: str, value: core.Expr) -> core.Assign:
    return build.assign(core.Name(core.Variable(name)), value)


def awkward_text(source: random.Random) -> str:
    return "".join(source.choices(PIECES, k=source.randint(1, 4)))


@pytest.mark.parametrize("seed", range(100))
def test_strings_keep_their_text(seed: int) -> None:
    source = random.Random(seed)
    first, second, third = (awkward_text(source) for _ in range(3))
    inner = core.FString(
        [build.constant(second), core.Formatted(build.call("str", build.constant(third)))]
    )
    outer = core.FString([build.constant(first), core.Formatted(build.call("str", inner))])
    data = first.encode("utf-8", "surrogatepass")
    values = build.display("list", build.constant(first), outer, build.constant(data))
    found = variables_after(printed([assigned("values", values)]))["values"]
    assert found == [first, first + second + third, data]


@pytest.mark.parametrize("seed", range(100))
def test_comments_and_docstrings_add_no_code(seed: int) -> None:
    source = random.Random(seed)
    statement = core.Return(
        build.constant("é"), trivia=Trivia([awkward_text(source)], [awkward_text(source)])
    )
    function = core.Function(
        core.Variable("f"), [], [statement], docstring=f"{awkward_text(source)}"
    )
    function.trivia = Trivia([awkward_text(source)])
    python = printed([function], Trivia([awkward_text(source)] * (seed % 2)))
    [definition] = ast.parse(python, type_comments=True).body
    assert isinstance(definition, ast.FunctionDef)
    assert [type(part) for part in definition.body] == [ast.Expr, ast.Return]
    assert variables_after(python)["f"]() == "é"


def test_every_helper_works_standalone_beside_names_of_the_program() -> None:
    names = sorted(unsharp_support.__all__)
    taken = [
        core.Class(core.Variable(name), [], []) for name in ("T", "Decimal", "Ref", "FormatError")
    ]
    helpers = build.display("list", *(core.Global(name, SUPPORT) for name in names))
    parsed = build.call("try_parse_int", build.constant("12"))
    python = printed(
        [*taken, assigned("helpers", helpers), assigned("parsed", parsed)], standalone=True
    )
    variables = variables_after(python)
    assert f"import {SUPPORT}" not in python and f"from {SUPPORT}" not in python
    assert variables["parsed"] == 12
    assert variables["helpers"][names.index("FormatError")] is not variables["FormatError"]
    assert [callable(helper) for helper in variables["helpers"]] == [
        callable(getattr(unsharp_support, name)) for name in names
    ]


def test_code_that_python_refuses_costs_only_its_function() -> None:
    broken = core.Function(core.Variable("broken"), [], [core.Break()])
    sound = core.Function(core.Variable("sound"), [], [core.Return(build.constant(1))])
    report = Report()
    files, _ = emit([core.Module("main.py", None, [broken, sound])], Options(), report)
    variables = variables_after(files["main.py"])
    assert [diagnostic.code for diagnostic in report.diagnostics] == ["US900"]
    assert variables["sound"]() == 1
    with pytest.raises(NotImplementedError):
        variables["broken"]()


def test_standalone_takes_only_what_is_used() -> None:
    python = unsharp.convert("Console.WriteLine(7 / 2.0);", standalone=True)
    assert re.findall(r"def (\w+)", python) == ["format_double"]
    assert len(python.splitlines()) <= 25
