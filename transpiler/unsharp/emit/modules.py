"""From rewritten core modules to formatted Python that CPython accepts."""

from __future__ import annotations

import threading
import warnings
from functools import partial
from typing import NamedTuple

import black
from black.mode import TargetVersion

from unsharp.core import nodes as core
from unsharp.core.width import LINE_LENGTH
from unsharp.diagnostics import Report
from unsharp.diagnostics.translation import TOO_DEEP_FOR_PYTHON
from unsharp.emit.source_map import source_map
from unsharp.emit.statements import Statements
from unsharp.options import Options
from unsharp.result import SourceLine
from unsharp.runner import Runner
from unsharp.source import NOWHERE, Span
from unsharp.tree import children

_MODE = black.Mode({TargetVersion.PY311}, LINE_LENGTH)
# `format_str` goes over the text again if it changed anything. On our drafts that second pass
# has nothing left to do, as a test of the goldens checks, and it takes half of the time.
_format = getattr(black, "_format_str_once", black.format_str)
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
        if written:
            files[module.path], maps[module.path] = written
        else:
            report.add(TOO_DEEP_FOR_PYTHON, _deepest_place(module), what="this statement")
    return files, maps


def _write(options: Options, module: core.Module) -> _Written | None:
    statements = Statements()
    draft = statements.module(module).code
    if not _compiles(draft):
        return None
    python = _format(draft, mode=_MODE)
    return _Written(python, source_map(python, statements.spans) if options.source_map else {})


def _deepest_place(module: core.Module) -> Span:
    place, level = NOWHERE, module.body
    while level:
        place = next((statement.span for statement in level if statement.span), place)
        level = [inner for s in level for inner in children(s) if isinstance(inner, core.Stmt)]
    return place


def _compiles(python: str) -> bool:
    """black accepts nesting that CPython refuses. Any other refusal is our own fault."""
    try:
        with _WARNINGS_LOCK, warnings.catch_warnings(action="ignore"):
            compile(python, "<converted>", "exec", dont_inherit=True)
    except (SyntaxError, RecursionError, MemoryError) as error:
        if isinstance(error, SyntaxError) and not error.msg.startswith("too many"):
            raise
        return False
    return True
