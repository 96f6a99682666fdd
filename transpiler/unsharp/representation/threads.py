"""Whether printing needs a lock."""

from __future__ import annotations

from unsharp.flow.control.threads import threaded_types
from unsharp.flow.graph.calls import Calls
from unsharp.flow.graph.functions import Functions
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.types import OBJECT, is_named
from unsharp.representation.tasks import needs_started_tasks
from unsharp.tree import walk


def prints_concurrently(program: Program) -> bound.Bound | None:
    """A use of the console by code that may run on another thread.

    Parallel loops run in order. A started task goes on where the one that it awaited has ended.
    """
    has_threads = any(not name.startswith("Parallel") for name in threaded_types(program))
    has_tasks = bool(program.nodes(bound.Await)) and program.fact(needs_started_tasks)
    if not (has_threads or has_tasks):
        return None
    code = program.fact(Functions).code
    started = [m for m in code if m.is_async and m is not program.entry_point]
    if has_threads:
        started += [made.method for made in program.nodes(bound.Lambda)]
        started += [made.method for made in program.nodes(bound.MethodGroup)]
    roots = (root for m in program.fact(Calls).reachable_from(started) for root in code.get(m, ()))
    uses = (
        use
        for use in walk(*roots)
        if isinstance(use, bound.Call | bound.MethodGroup | bound.PropertyAccess)
    )
    return next((use for use in uses if is_named(use.owner or OBJECT, "System.Console")), None)
