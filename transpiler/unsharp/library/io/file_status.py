"""A `FileInfo` looks at the disk once, and then remembers until it is refreshed.

    if (!info.Exists) File.WriteAllText(path, "");
    Console.WriteLine(info.Exists);                     // False

A `Path` looks each time. That will do unless a file is changed between two questions.
"""

from __future__ import annotations

from collections.abc import Callable

from unsharp.flow.values.places import symbol_of
from unsharp.lowering.interface import LibraryCall
from unsharp.model import bound
from unsharp.model.catalog import Translation
from unsharp.model.program import Program
from unsharp.model.types import find_supertype


def asking(fresh: str, remembered: str) -> Translation:
    return lambda call: f"first_status({{self}}).{remembered}" if call.ctx.fact(_shows) else fresh


def refreshing(python: Translation) -> Callable[[LibraryCall], str]:
    """For a method after which the object looks again."""

    def rule(call: LibraryCall) -> str:
        template = python if isinstance(python, str) else python(call)
        return "forget_status({self})\n" * call.ctx.fact(_shows) + str(template)

    return rule


def _shows(program: Program) -> bool:
    """Whether one variable is asked twice, with something that may change a file in between."""
    questions: dict[object, list[bound.PropertyAccess]] = {}
    for use in program.nodes(bound.PropertyAccess):
        is_status = use.member.is_library and use.member.name in ("Exists", "Length")
        if is_status and use.receiver and find_supertype(use.owner, "System.IO.FileSystemInfo"):
            questions.setdefault(symbol_of(use.receiver) or use, []).append(use)
    changes = [call for call in program.nodes(bound.Call) if questions and _may_change_files(call)]
    return any(
        _is_between(program, change, asked) for asked in questions.values() for change in changes
    )


def _may_change_files(call: bound.Call) -> bool:
    method = call.method
    if method.entry is None or method.owner is None:
        return True
    return method.owner.namespace == "System.IO" and method.entry.changes == "world"


def _is_between(program: Program, change: bound.Call, asked: list[bound.PropertyAccess]) -> bool:
    if len({program.member_of(use) for use in asked}) > 1:
        return True
    polls = (o for o in program.ancestors(change) if isinstance(o, bound.While | bound.DoWhile))
    if any(loop.condition in (use, *program.ancestors(use)) for loop in polls for use in asked):
        return True
    is_own = program.member_of(change) is program.member_of(asked[0])
    return is_own and asked[0].span.start < change.span.start < asked[-1].span.start
