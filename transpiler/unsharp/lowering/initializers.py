"""Object initializers, `with` expressions and anonymous objects."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.flow.observations import Observations
from unsharp.lowering import arrays, copies
from unsharp.lowering.context import Context, ready, value_rule
from unsharp.lowering.declarations import layout, shapes
from unsharp.lowering.declarations.names import Names
from unsharp.model import bound
from unsharp.model.symbols import Member, TypeDefinition
from unsharp.model.types import NamedType, user_definition


def is_namespace(ctx: Context, anonymous: TypeDefinition) -> bool:
    """An anonymous type needs a class of its own only if it is printed or compared."""
    seen = ctx.fact(Observations)
    return anonymous not in seen.printed and anonymous not in seen.compared


@value_rule(bound.NewAnonymous)
def _new_anonymous(ctx: Context, expr: bound.NewAnonymous) -> core.Expr:
    assert isinstance(expr.type, NamedType)
    definition = expr.type.definition
    values = [copies.stored_value(ctx, value) for value in expr.values]
    if not is_namespace(ctx, definition):
        return core.Call(layout.class_name(ctx, definition), values, Effect.NONE)
    names = map(ctx.plan(Names).of, definition.members)
    return build.call("SimpleNamespace", *map(core.Keyword, names, values), effect=Effect.NONE)


@value_rule(bound.Initialized)
def _initialized(ctx: Context, expr: bound.Initialized) -> core.Expr:
    if not expr.is_with and (display := arrays.initialized(ctx, expr)):
        return display
    keywords = shapes.keywords(ctx, expr)
    if keywords:
        value = _with_keywords(ctx, expr, keywords)
    else:
        value = _cloned(ctx, expr.value) if expr.is_with else ctx.value(expr.value)
    steps = expr.steps[len(keywords) :]
    if not steps:
        return value
    value.type = expr.type
    statements: list[core.Stmt] = []
    name = build.name_for(core.Constant(None, type=expr.type))
    subject = ctx.subjects[expr.subject] = build.hold(value, name, statements)
    for step in steps:
        statements += ctx.effect(step)
    return build.sequence(statements, core.Name(subject.variable))


def _cloned(ctx: Context, original: bound.Expr) -> core.Expr:
    definition = user_definition(original.type)
    value = ctx.value(original)
    if definition and (constructor := shapes.copy_constructor(definition)):
        argument = bound.Argument(ready(value, original.type), constructor.parameters[0])
        return ctx.value(bound.New(constructor, [argument], type=original.type))
    return build.call("copy", value)


def _with_keywords(
    ctx: Context, expr: bound.Initialized, keywords: list[tuple[Member, bound.Expr]]
) -> core.Expr:
    made = ctx.value(expr.value)
    if expr.is_with:
        made = build.call("replace", made)
    call = made.value if isinstance(made, core.Sequence) else made
    assert isinstance(call, core.Call)
    for member, value in keywords:
        call.arguments.append(
            core.Keyword(ctx.plan(Names).of(member), copies.stored_value(ctx, value))
        )
    return made
