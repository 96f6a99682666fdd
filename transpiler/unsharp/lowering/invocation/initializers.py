"""Object initializers, `with` expressions and anonymous objects."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.flow.members.member_uses import copy_constructor
from unsharp.lowering.collections import arrays
from unsharp.lowering.context import Context, value_rule
from unsharp.lowering.declarations import keywords, layout, shapes
from unsharp.lowering.declarations.names import Names
from unsharp.lowering.storage import copies
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.types import NamedType


@value_rule(bound.NewAnonymous)
def _new_anonymous(ctx: Context, expr: bound.NewAnonymous) -> core.Expr:
    assert isinstance(expr.type, NamedType)
    definition = expr.type.definition
    values = [copies.stored_value(ctx, value) for value in expr.values]
    if not layout.is_namespace(ctx, definition):
        return core.Call(layout.class_name(ctx, definition), values, Effect.NONE)
    names = map(ctx.plan(Names).of, definition.members)
    return build.call("SimpleNamespace", *map(core.Keyword, names, values), effect=Effect.NONE)


@value_rule(bound.Initialized)
def _initialized(ctx: Context, expr: bound.Initialized) -> core.Expr:
    if not expr.is_with and (display := arrays.initialized(ctx, expr)):
        return display
    passed = keywords.of(ctx, expr)
    if passed:
        value = _with_keywords(ctx, expr, passed)
    else:
        value = ctx.value(expr.value)
        value = build.call("copy", value, effect=_copying_effect(ctx)) if expr.is_with else value
    steps = expr.steps[len(passed) :]
    if not steps:
        return value
    value.type = expr.type
    statements: list[core.Stmt] = []
    name = build.name_for(core.Constant(None, type=expr.type))
    subject = ctx.subjects[expr.subject] = build.hold(value, name, statements)
    for step in steps:
        statements += ctx.effect(step)
    return build.sequence(statements, core.Name(subject.variable))


def _copying_effect(ctx: Context) -> Effect:
    return Effect.WRITES if ctx.fact(_has_copy_constructors) else Effect.READS


def _has_copy_constructors(program: Program) -> bool:
    return any(map(copy_constructor, program.types))


def _with_keywords(ctx: Context, expr: bound.Initialized, passed: list[shapes.Step]) -> core.Expr:
    made = ctx.value(expr.value)
    if expr.is_with:
        made = build.call("replace", made)
    call = made.value if isinstance(made, core.Sequence) else made
    assert isinstance(call, core.Call)
    for member, value in passed:
        call.arguments.append(
            core.Keyword(ctx.plan(Names).of(member), copies.stored_value(ctx, value))
        )
    return made
