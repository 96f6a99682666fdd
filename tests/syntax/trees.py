"""Parsing for the tests, and a short notation for syntax trees."""

from dataclasses import fields

from unsharp.diagnostics import Diagnostic, Report
from unsharp.headroom import with_headroom
from unsharp.source import SourceFile
from unsharp.syntax import nodes
from unsharp.syntax.parse import parse

UNSHOWN = ("span", "name_span", "label_span", "trivia")


def parse_text(text: str, *defines: str) -> tuple[nodes.CompilationUnit, list[Diagnostic]]:
    report = Report()
    unit = with_headroom(lambda: parse(SourceFile("Test.cs", text), frozenset(defines), report))
    return unit, report.diagnostics


def parse_valid(text: str, *defines: str) -> nodes.CompilationUnit:
    unit, diagnostics = parse_text(text, *defines)
    assert list(map(str, diagnostics)) == []
    return unit


def parse_expression(text: str) -> nodes.Expression:
    [statement] = parse_valid(f"return {text};").members
    assert isinstance(statement, nodes.Return) and statement.value
    return statement.value


def sketch(value: object) -> str:
    """`Class(fields)`, without the empty fields. Leaves and arguments are shown bare."""
    match value:
        case list():
            return f"[{' '.join(map(sketch, value))}]"
        case nodes.Name(type_arguments=[]) | nodes.Literal() | nodes.PredefinedType():
            return value.span.text
        case nodes.VariableDesignation():
            return value.name
        case nodes.Argument(name=None, modifier=None) | nodes.ConstantPattern():
            return sketch(value.value)
        case nodes.Binary() | nodes.BinaryPattern():
            return f"({sketch(value.left)} {value.operator} {sketch(value.right)})"
        case nodes.Syntax():
            parts = [getattr(value, f.name) for f in fields(value) if f.name not in UNSHOWN]
            return f"{type(value).__name__}({' '.join(sketch(part) for part in parts if part)})"
    return str(value)
