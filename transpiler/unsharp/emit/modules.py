"""From rewritten core modules to formatted Python that CPython accepts."""

from __future__ import annotations

import threading
import warnings
from functools import partial
from typing import NamedTuple

from unsharp.core import faults
from unsharp.core import nodes as core
from unsharp.diagnostics import Report
from unsharp.diagnostics.translation import TOO_DEEP_FOR_PYTHON
from unsharp.emit.layout import laid_out
from unsharp.emit.source_map import source_map
from unsharp.emit.statements import Statements
from unsharp.options import Options
from unsharp.result import SourceLine
from unsharp.runner import Runner
from unsharp.source import NOWHERE, Span
from unsharp.tree import children

_WARNINGS_LOCK = threading.Lock()


class _Written(NamedTuple):
    python: str
    lines: dict[int, SourceLine]


def emit(
    modules: list[core.Module], options: Options, report: Report, runner: Runner | None = None
) -> tuple[dict[str, str], dict[str, dict[int, SourceLine]]]:
    """The text of each module by its path, and the source map."""
    files, maps = {}, {}
    results = (runner or Runner()).spread("Writing", partial(_write, options), modules)
    for module, written in zip(modules, results, strict=True):
        if written is None and _set_faults_aside(module.body, report):
            written = _formatted(*_draft(module), options)
        if written:
            files[module.path], maps[module.path] = written
        faults.report_faults(module, report)
    return files, maps


def _write(options: Options, module: core.Module) -> _Written | None:
    try:
        draft = _draft(module)
    except Exception:  # It is met again, and named, statement by statement.
        return None
    return _formatted(*draft, options)


def _draft(module: core.Module) -> tuple[str, Statements]:
    """libcst prints some code that CPython refuses, so this compiles it."""
    statements = Statements()
    python = statements.module(module).code
    with _WARNINGS_LOCK, warnings.catch_warnings(action="ignore"):
        compile(python, "<converted>", "exec", dont_inherit=True)
    return python, statements


def _formatted(draft: str, statements: Statements, options: Options) -> _Written:
    python = statements.tables.filled_in(laid_out(draft))
    return _Written(python, source_map(python, statements.spans) if options.source_map else {})


def _set_faults_aside(suite: list[core.Stmt], report: Report) -> bool:
    """Replace each member that cannot be written. False if one is too deep for Python."""
    is_mended = True
    for index, statement in enumerate(suite):
        if isinstance(statement, core.Class):
            is_mended &= _set_faults_aside(statement.body, report)
        try:
            _draft(core.Module("", None, [statement]))
        except Exception as fault:
            if _is_too_deep(fault):
                report.add(TOO_DEEP_FOR_PYTHON, _deepest_place(statement), what="this statement")
                is_mended = False
            elif isinstance(statement, core.Function):
                statement.body = [faults.stand_in(statement, fault)]
            else:
                suite[index] = faults.stand_in(statement, fault)
    return is_mended


def _is_too_deep(fault: Exception) -> bool:
    if isinstance(fault, SyntaxError):
        return fault.msg.startswith("too many")
    return isinstance(fault, RecursionError | MemoryError)


def _deepest_place(outermost: core.Stmt) -> Span:
    place, level = NOWHERE, [outermost]
    while level:
        place = next((statement.span for statement in level if statement.span), place)
        level = [inner for s in level for inner in children(s) if isinstance(inner, core.Stmt)]
    return place
