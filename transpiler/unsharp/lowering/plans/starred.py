"""Which `params` arrays become `*args`."""

from __future__ import annotations

from unsharp.flow.members.dispatch import Dispatch, calls
from unsharp.flow.storage.captures import Captures, is_stored_to
from unsharp.lowering.context import Context
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import MethodKind, Parameter
from unsharp.model.types import element_type


def may_be_starred(ctx: Context, parameter: Parameter) -> bool:
    return parameter.is_params and parameter in ctx.fact(_starred)


def _starred(program: Program) -> set[Parameter]:
    """The `params` arrays that are only read, so that the tuple of `*args` will do."""
    dispatch, captures = program.fact(Dispatch), program.fact(Captures)
    found = {
        last
        for method in dispatch.methods
        for last in method.parameters[-1:]
        if last.is_params
        and method.kind is not MethodKind.ACCESSOR
        and not method.is_primary
        and dispatch.stands_alone(method)
        and all(_only_reads(program, use) for use in captures.uses.get(last, ()))
    }
    for _, _, arguments in calls(program) if found else ():
        if any(argument.is_named or bound.is_null(argument.value) for argument in arguments):
            found -= {argument.parameter for argument in arguments}
    return found


def _only_reads(program: Program, use: bound.Expr) -> bool:
    match parent := program.parent(use):
        case bound.ForEach() | bound.Spread():
            return True
        case bound.ArrayElement():
            return not is_stored_to(program, parent)
        case bound.PropertyAccess(member=member):
            return member.name in ("Length", "Count")
        case bound.Convert(kind=bound.ConversionKind.UPCAST | bound.ConversionKind.SPAN):
            return _only_reads(program, parent)
        case bound.Argument() if isinstance(call := program.parent(parent), bound.Call):
            owner = call.method.owner.name if call.method.owner else ""
            is_total = element_type(call.type) is None or call.method.name in ("Select", "Where")
            is_read = call.method.name in ("Join", "AddRange") or (
                owner == "Enumerable" and is_total
            )
            return call.method.is_library and is_read
    return False
