"""From rewritten core modules to formatted Python that CPython accepts."""

from __future__ import annotations

import threading
import warnings

import black

from unsharp.core import nodes as core
from unsharp.diagnostics import Report
from unsharp.diagnostics.translation import TOO_DEEP_FOR_PYTHON
from unsharp.emit.source_map import source_map
from unsharp.emit.statements import LINE_LENGTH, Statements
from unsharp.options import Options
from unsharp.result import SourceLine
from unsharp.source import NOWHERE, Span

_MODE = black.Mode({black.TargetVersion.PY311}, LINE_LENGTH)
_WARNINGS_LOCK = threading.Lock()


def emit(
    modules: list[core.Module], options: Options, report: Report
) -> tuple[dict[str, str], dict[str, dict[int, SourceLine]]]:
    """The text of each module by its path, and the source map."""
    files, maps = {}, {}
    for module in modules:
        statements = Statements()
        draft = statements.module(module).code
        if _compiles(draft, module, report):
            files[module.path] = python = black.format_str(draft, mode=_MODE)
            maps[module.path] = source_map(python, statements.spans)
    return files, maps


def _compiles(python: str, module: core.Module, report: Report) -> bool:
    """black accepts nesting that CPython refuses. Any other refusal is our own fault."""
    try:
        with _WARNINGS_LOCK, warnings.catch_warnings(action="ignore"):
            compile(python, "<converted>", "exec", dont_inherit=True)
    except (SyntaxError, RecursionError, MemoryError) as error:
        if isinstance(error, SyntaxError) and not error.msg.startswith("too many"):
            raise
        place = Span(module.source, 0, 0) if module.source else NOWHERE
        report.add(TOO_DEEP_FOR_PYTHON, place, what="some code")
        return False
    return True
