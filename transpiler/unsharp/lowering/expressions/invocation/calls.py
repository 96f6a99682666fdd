"""Uses of members: the library's go to their table entries, the user's to `members`."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.lowering.context import Context, condition_rule, effect_rule, ready, value_rule
from unsharp.lowering.expressions.invocation import arguments, members, tasks
from unsharp.lowering.expressions.invocation.library_calls import lower_library
from unsharp.lowering.expressions.storage import places, references, variables
from unsharp.lowering.values import copies, stand_ins
from unsharp.lowering.values.text import nulls
from unsharp.model import bound
from unsharp.model.symbols import MethodKind
from unsharp.model.types import NamedType
from unsharp.tree import clone

Use = bound.Call | bound.DelegateCall | bound.New | bound.PropertyAccess | bound.FieldAccess
_USES = (bound.Call, bound.DelegateCall, bound.New, bound.PropertyAccess, bound.FieldAccess)


@value_rule(*_USES)
def _value(ctx: Context, use: Use) -> core.Expr:
    result = result_of(ctx, use)
    return references.content(result) if references.returns_cell(use) else result


@condition_rule(*_USES)
def _condition(ctx: Context, use: Use) -> core.Expr:
    if references.returns_cell(use):
        return ctx.value(use)
    return result_of(ctx, use, is_condition=True)


@effect_rule(*_USES)
def _effect(ctx: Context, use: Use) -> list[core.Stmt]:
    return build.evaluate(result_of(ctx, use, is_statement=True))


def result_of(
    ctx: Context, use: Use, *, is_statement: bool = False, is_condition: bool = False
) -> core.Expr:
    """For a member that returns a reference, this is the cell."""
    if isinstance(use, bound.DelegateCall):
        call = arguments.call(ctx, ctx.value(use.target), use.method, use.arguments)
        return tasks.started(ctx, use, call)
    if isinstance(use, bound.FieldAccess) and (named := stand_ins.enum_member(ctx, use.member)):
        return named
    if _is_translated_by_table(use):
        before, after = _declared_by(ctx, use), list[core.Stmt]()
        elements = _stand_ins_for_elements(ctx, use, before, after)
        result = lower_library(
            ctx, use, is_statement=is_statement, is_condition=is_condition, stand_ins=elements
        )
        result = _with_outputs_copied(ctx, use, _with_arguments_first(ctx, use, result))
        declared = getattr(use, "method", None) or getattr(use, "member", None)
        if (
            declared
            and isinstance(use.type, NamedType)
            and stand_ins.is_implied_enum(declared.type)
        ):
            class_ = stand_ins.enum_class(ctx, use.type.definition)  # An entry gives its number.
            result = result if is_statement else core.Call(class_, [result], core.Effect.NONE)
        if after:
            result = build.hold(result, "result", before)
        return build.sequence(before + after, result)
    if isinstance(use, bound.New):
        return members.construct(ctx, use)
    if not isinstance(use, bound.Call):
        return members.read(ctx, use)
    if use.method.kind is MethodKind.LOCAL_FUNCTION:
        function = core.Name(ctx.variable(use.method))
        call = arguments.call(ctx, function, use.method, use.arguments, use.type_arguments)
    else:
        call = _with_arguments_first(ctx, use, members.invoke(ctx, use))
    return tasks.started(ctx, use, call)


def _stand_ins_for_elements(
    ctx: Context, use: Use, before: list[core.Stmt], after: list[core.Stmt]
) -> dict[str, bound.Expr]:
    """A template cannot assign an element of a tuple, so it assigns a variable in its place."""
    stand_ins: dict[str, bound.Expr] = {}
    for argument in use.arguments if isinstance(use, bound.Call) else ():
        if argument.ref_kind in ("ref", "out") and isinstance(argument.value, bound.TupleElement):
            place = places.pin(ctx, argument.value, before)
            held = build.temporary(ctx.spell(argument.parameter.name))
            if argument.ref_kind == "ref":
                before.append(build.assign(clone(held), ctx.value(place)))
            stand_ins[argument.parameter.name] = ready(held, place.type)
            after += places.store(ctx, place, clone(held))
    return stand_ins


def _with_arguments_first(ctx: Context, use: Use, call: core.Expr) -> core.Expr:
    """.NET evaluates the arguments before it finds that the receiver is null."""
    if not (isinstance(use, bound.Call) and use.receiver and use.arguments):
        return call
    if not nulls.is_meant_to_fail(ctx, use.receiver):
        return call
    match call:
        case core.Call(core.Attribute() as method, given) if effects.writes(*given):
            steps: list[core.Stmt] = []
            method.effect = core.Effect.READS  # Looking it up may fail, so nothing may overtake it.
            method.value = build.hold(method.value, build.name_for(method.value), steps)
            for index, argument in enumerate(given):
                if isinstance(argument, core.Keyword | core.Starred):
                    argument.value = build.hold(argument.value, "argument", steps)
                else:
                    given[index] = build.hold(argument, "argument", steps)
            return build.sequence(steps, call)
    return call


def _is_translated_by_table(use: Use) -> bool:
    match use:
        case bound.New(member) | bound.Call(_, member):
            return member is not None and member.entry is not None
        case bound.PropertyAccess(_, accessed) | bound.FieldAccess(_, accessed):
            return accessed.entry is not None
    return False


def _declared_by(ctx: Context, use: Use) -> list[core.Stmt]:
    return [
        statement
        for argument in getattr(use, "arguments", ())
        if isinstance(argument.value, bound.VariableUse) and argument.value.declares
        for statement in variables.declare_inline(ctx, argument.value.variable)
    ]


def _with_outputs_copied(ctx: Context, use: bound.Expr, result: core.Expr) -> core.Expr:
    """A collection puts its own struct into an `out` variable. Copy it, if that will be changed."""
    outputs = [
        argument.value.variable
        for argument in (use.arguments if isinstance(use, bound.Call) else ())
        if argument.ref_kind == "out" and isinstance(argument.value, bound.VariableUse)
        if copies.is_mutated(ctx, argument.value.variable)
    ]
    if not outputs:
        return result
    statements: list[core.Stmt] = []
    found = build.hold(result, "found", statements)
    for variable in outputs:
        place = bound.VariableUse(variable, type=variable.type)
        statements += places.store(ctx, place, copies.copied(ctx, ctx.value(place), place.type))
    return build.sequence(statements, core.Name(found.variable))
