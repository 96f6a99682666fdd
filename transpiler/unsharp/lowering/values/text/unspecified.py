"""Numbers that .NET leaves unspecified. That they differ shows only where one is printed."""

from unsharp.flow.graph.uses import library_member
from unsharp.flow.values.spread import reached_from
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context
from unsharp.model import bound, types
from unsharp.model.program import Program

_WHY = ".NET leaves its value unspecified, and the program prints one"


def warn_if_shown(ctx: Context, call: bound.Expr) -> None:
    """For a hash code of the library's, which may be a part of one of the program's own."""
    if ctx.fact(_shows_hash_codes):
        untranslated.may_differ(ctx, call.span, "this hash code", _WHY)


def warn_of_thread_id(ctx: Context, use: bound.Expr) -> None:
    """The main thread's is 1 in both."""
    if _is_shown(ctx.program, [use]) and ctx.fact(_has_other_threads):
        untranslated.may_differ(ctx, use.span, "the id of this thread", _WHY)


def _has_other_threads(program: Program) -> bool:
    members = filter(None, map(library_member, program.expressions()))
    return any(
        member.owner.namespace.startswith(("System.Threading", "System.Timers"))
        for member in members
        if member.owner and member.name not in ("CurrentThread", "ManagedThreadId", "Sleep")
    )


def _shows_hash_codes(program: Program) -> bool:
    calls = (call for call in program.nodes(bound.Call) if call.method.name == "GetHashCode")
    return _is_shown(program, [c for c in calls if str(program.member_of(c)) != "GetHashCode"])


def _is_shown(program: Program, numbers: list[bound.Expr]) -> bool:
    reached = reached_from(program, numbers, lambda expr: types.is_integer(expr.type))
    return any(_is_made_text(program, each) for each in reached if isinstance(each, bound.Expr))


def _is_made_text(program: Program, number: bound.Expr) -> bool:
    user = program.parent(number)
    if isinstance(user, bound.Argument):
        user = program.parent(user)
    if isinstance(user, bound.Call):
        return user.method.name in ("ToString", "Write", "WriteLine")
    return isinstance(user, bound.Hole) or (
        isinstance(user, bound.Convert) and user.type == types.OBJECT
    )
