"""Binds C# text, for the tests of this folder."""

from unsharp.binding.binder import bind
from unsharp.diagnostics import Diagnostic, Report
from unsharp.library import catalog
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.source import SourceFile
from unsharp.syntax.parse import parse


def bind_text(text: str) -> tuple[Program, list[Diagnostic]]:
    report = Report()
    unit = parse(SourceFile("Test.cs", text), frozenset(), report)
    return bind([unit], catalog(), report), report.diagnostics


def bind_valid(text: str) -> Program:
    program, diagnostics = bind_text(text)
    assert diagnostics == []
    return program


def value_of(program: Program, variable: str = "result") -> bound.Expr:
    """The initializer of a local."""
    (found,) = (each for each in program.nodes(bound.Declare) if each.variable.name == variable)
    assert found.value is not None
    return found.value
