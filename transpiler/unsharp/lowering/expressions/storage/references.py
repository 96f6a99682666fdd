"""`Ref` cells: the general form of a reference to a place."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.flow.storage.references import References
from unsharp.lowering.context import Context, value_rule
from unsharp.lowering.expressions.invocation import calls
from unsharp.lowering.expressions.storage import places, results, variables
from unsharp.lowering.values import defaults, hints
from unsharp.model import bound


def new_cell(value: core.Expr) -> core.Expr:
    return build.call("Ref", value, effect=Effect.NONE)


def content(cell: core.Expr) -> core.Expr:
    return core.Attribute(cell, "value")


def cell_hint(hint: core.Expr) -> core.Expr:
    return core.Subscript(build.known("Ref"), hint, Effect.NONE)


@value_rule(bound.RefOf)
def _reference(ctx: Context, pointer: bound.RefOf) -> core.Expr:
    return cell_of(ctx, pointer.place)


def returns_cell(expr: bound.Expr) -> bool:
    match expr:
        case (
            bound.Call(_, member) | bound.DelegateCall(_, member) | bound.PropertyAccess(_, member)
        ):
            return bool(member.ref_kind) and not member.is_library
        case bound.Conditional(_, bound.RefOf(), _) | bound.Conditional(_, _, bound.RefOf()):
            return True
    return False


def cell_of(ctx: Context, place: bound.Expr) -> core.Expr:
    match place:
        case bound.VariableUse(variable) if isinstance(ctx.subjects.get(variable), core.Subscript):
            pass  # The variable of a `foreach (ref ...)`, which stands for an element.
        case bound.VariableUse(variable, declares) if ctx.fact(References).is_in_cell(variable):
            before = variables.declare(ctx, variable, None) if declares else []
            stored = variables.read(ctx, variable)
            assert isinstance(stored, core.Attribute)
            return build.sequence(before, stored.value)
        case bound.Discard():
            return new_cell(defaults.default_value(ctx, place.type))
        case bound.RefOf(inner):
            return cell_of(ctx, inner)
        case bound.ThrowExpr():
            return ctx.value(place)
        case bound.Conditional(condition, when_true, when_false) if returns_cell(place):
            test = ctx.condition(condition)
            return core.Conditional(test, cell_of(ctx, when_true), cell_of(ctx, when_false))
        case bound.Call() | bound.DelegateCall() | bound.PropertyAccess() if returns_cell(place):
            return calls.result_of(ctx, place)
    if not places.is_place(place):
        return new_cell(results.kept(ctx, place))
    match places.target(ctx, place):
        case core.Subscript(container, index):
            return build.call("ItemRef", container, index)
        case core.Attribute(owner, name):
            return build.call("AttributeRef", owner, build.constant(name))
    return _cell_with_accessors(ctx, place)


def _cell_with_accessors(ctx: Context, place: bound.Expr) -> core.Expr:
    statements: list[core.Stmt] = []
    place = places.pin(ctx, place, statements)
    current = ctx.value(place)
    value = build.temporary("value")
    store = core.Function(
        core.Variable(f"set_{places.name_of(current)}", is_temporary=True),
        [core.Parameter(value.variable, hints.hint(ctx, place.type))],
        places.store(ctx, place, value),
        returns=build.constant(None),
    )
    cell = build.call("AccessorRef", build.lambda_([], current), core.Lambda(store))
    return build.sequence(statements, cell)
