"""Calls that C# leaves out, with their arguments, unless a symbol is defined.

`Debug.Assert(Check());` without DEBUG is bound as `if (DEBUG) Debug.Assert(Check());`, so the call
stays in the output, and no analysis counts on its having run.
"""

from __future__ import annotations

from unsharp.binding.context import Context
from unsharp.model import bound
from unsharp.model.symbols import Member
from unsharp.model.types import BOOL, VOID
from unsharp.source import NOWHERE, Span

_LIBRARY_SYMBOLS = {"System.Diagnostics.Debug": "DEBUG", "System.Diagnostics.Trace": "TRACE"}


def as_statement(ctx: Context, value: bound.Expr, span: Span = NOWHERE) -> bound.Stmt:
    statement = bound.Evaluate(value, span=span)
    symbols = _symbols(value.method) if isinstance(value, bound.Call) else []
    if not symbols or ctx.compilation.program.defines[value.span.file].intersection(symbols):
        return statement
    statement.span = value.span
    switch = bound.UnboundName(symbols[0], is_switch=True, type=BOOL, span=value.span)
    return bound.If(switch, statement, None, span=span)


def _symbols(method: Member) -> list[str]:
    """Any one of them switches the method on."""
    while method.overrides:
        method = method.overrides
    if method.is_library and method.owner:
        symbol = _LIBRARY_SYMBOLS.get(method.owner.full_name)
        if method.owner.name == "TraceSource" and method.name.startswith("Trace"):
            symbol = "TRACE"
        return [symbol] if symbol and method.type == VOID and method.name != "Refresh" else []
    markers = method.attributes.get("Conditional", [])
    return [value.constant for marker in markers for value in marker.arguments if value.constant]
