"""Whether a program may run on more than one thread."""

from unsharp.model import bound
from unsharp.model.program import Program

_STARTERS = {"Thread": ("Start",), "Task": ("Run", "Start", "ContinueWith")}
_ALWAYS_THREADED = ("Parallel", "ThreadPool", "TaskFactory", "ParallelEnumerable")


def uses_threads(program: Program) -> bool:
    methods = (call.method for call in program.nodes(bound.Call))
    return any(
        owner.name in _ALWAYS_THREADED or method.name in _STARTERS.get(owner.name, ())
        for method in methods
        if (owner := method.owner) and owner.is_library
    )
