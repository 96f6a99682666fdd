"""Say aloud what is not translated faithfully: a warning, and a TODO at the place."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.diagnostics import Code, translation
from unsharp.diagnostics.translation import MAY_DIFFER, NOT_TRANSLATED
from unsharp.lowering.context import Context
from unsharp.source import Span


def warn(ctx: Context, code: Code, span: Span, /, **details: object) -> None:
    todo = f"TODO: {ctx.report.add(code, span, **details).message}"
    if todo not in ctx.todos:
        ctx.todos.append(todo)


def may_differ(ctx: Context, span: Span, what: str, why: str) -> None:
    warn(ctx, MAY_DIFFER, span, what=what, why=why)


def untranslated(ctx: Context, span: Span, what: str) -> core.Expr:
    """An expression that raises, with the C# kept above it."""
    warn(ctx, NOT_TRANSLATED, span, what=what)
    keep_source(ctx, span)
    return raising(build.call("NotImplementedError", build.constant(what)))


def report_fault(ctx: Context, span: Span, member: str, fault: Exception) -> None:
    """An error of our own costs only the member that it happened in."""
    description = translation.describe_fault(fault)
    warn(ctx, translation.INTERNAL_FAULT, span, what=f"'{member}'", fault=description)
    keep_source(ctx, span)


def keep_source(ctx: Context, span: Span) -> None:
    indent = span.column - 1
    first, *rest = span.text.splitlines() or [""]
    ctx.todos += [first, *(line[indent:] if line[:indent].isspace() else line for line in rest)]


def raising(exception: core.Expr) -> core.Expr:
    return core.Sequence([core.Raise(exception)], build.constant(None))
