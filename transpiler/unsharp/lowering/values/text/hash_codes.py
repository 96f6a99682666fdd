"""A hash code of the library's is not .NET's number, which shows only where it is printed."""

from unsharp.flow.values.spread import reached_from
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context
from unsharp.model import bound, types
from unsharp.model.program import Program


def warn_if_shown(ctx: Context, call: bound.Expr) -> None:
    if ctx.fact(_are_shown):
        why = ".NET leaves its value unspecified, and the program prints one"
        untranslated.may_differ(ctx, call.span, "this hash code", why)


def _are_shown(program: Program) -> bool:
    """Whether what a call outside any `GetHashCode` gives may become text."""
    calls: list[bound.Expr] = [
        call
        for call in program.nodes(bound.Call)
        if call.method.name == "GetHashCode" and str(program.member_of(call)) != "GetHashCode"
    ]
    reached = reached_from(program, calls, lambda expr: types.is_integer(expr.type))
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
