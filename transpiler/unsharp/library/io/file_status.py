"""A `FileInfo` looks at the disk once, and then remembers until it is refreshed.

    if (!info.Exists) File.WriteAllText(path, "");
    Console.WriteLine(info.Exists);                     // False

A `Path` looks each time. That will do unless a file is changed between two questions.
"""

from __future__ import annotations

from collections.abc import Callable
from pathlib import PurePosixPath

from unsharp.flow.reification.observations import Observations
from unsharp.flow.values.places import symbol_of
from unsharp.lowering.interface import LibraryCall
from unsharp.model import bound
from unsharp.model.catalog import Translation
from unsharp.model.program import Program
from unsharp.model.types import find_supertype

_INFO = "System.IO.FileSystemInfo"


def asking(fresh: str, remembered: str) -> Translation:
    return lambda call: f"first_status({{self}}).{remembered}" if call.ctx.fact(_shows) else fresh


def refreshing(python: Translation) -> Callable[[LibraryCall], str]:
    """For a method after which the object looks again."""

    def rule(call: LibraryCall) -> str:
        template = python if isinstance(python, str) else python(call)
        return "forget_status({self})\n" * call.ctx.fact(_shows) + str(template)

    return rule


def spelled(name: str) -> Translation:
    """For a constructor. Its text is the path as it was given, which a `Path` tidies."""
    return lambda call: f"{'named_path' if call.ctx.fact(_shows_spelling) else 'Path'}({{{name}}})"


def text_of(call: LibraryCall) -> str:
    return "path_text({self})" if call.ctx.fact(_shows_spelling) else "str({self})"


def _shows_spelling(program: Program) -> bool:
    made = (new for new in program.nodes(bound.New) if find_supertype(new.type, _INFO))
    paths = (new.arguments[0].value.constant for new in made)
    return any(path is None or str(PurePosixPath(path)) != path for path in paths) and any(
        find_supertype(type_, _INFO) for type_ in program.fact(Observations).printed_types
    )


def _shows(program: Program) -> bool:
    """Whether one variable is asked twice, with something that may change a file in between."""
    questions: dict[object, list[bound.PropertyAccess]] = {}
    for use in program.nodes(bound.PropertyAccess):
        is_status = use.member.is_library and use.member.name in ("Exists", "Length")
        if is_status and use.receiver and find_supertype(use.owner, _INFO):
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
