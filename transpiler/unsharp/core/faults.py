"""A fault of our own costs the function that it happens in, not the file."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.diagnostics import Report, translation
from unsharp.source import NOWHERE, Trivia
from unsharp.tree import walk


@contextmanager
def confined_to(function: core.Function) -> Iterator[None]:
    try:
        yield
    except (RecursionError, MemoryError):
        raise
    except Exception as fault:
        function.body = [stand_in(function, fault)]


def stand_in(lost: core.Stmt, fault: Exception) -> core.Fault:
    error = build.call("NotImplementedError")
    description = translation.describe_fault(fault)
    kept = lost.span.text.splitlines() if lost.span else []
    notes = Trivia([f"TODO: a fault in unsharp left this untranslated ({description})", *kept])
    return core.Fault(error, description=description, span=lost.span, trivia=notes)


def report_faults(module: core.Module, report: Report) -> None:
    for found in walk(module, stop_at=core.Expr):
        if isinstance(found, core.Fault):
            place = found.span or NOWHERE
            report.add(translation.INTERNAL_FAULT, place, what="this", fault=found.description)
