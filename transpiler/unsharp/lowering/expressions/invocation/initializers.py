"""Object initializers, `with` expressions and anonymous objects."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.flow.members.member_uses import copy_constructor
from unsharp.lowering.context import Context, value_rule
from unsharp.lowering.expressions.collections import arrays
from unsharp.lowering.plans import layout
from unsharp.lowering.plans.names import Names
from unsharp.lowering.values import copies, keywords, shapes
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
    steps = _after_library_keywords(ctx, expr, value) if not passed else expr.steps[len(passed) :]
    if not steps:
        return value
    value.type = expr.type
    statements: list[core.Stmt] = []
    name = build.name_for(core.Constant(None, type=expr.type))
    subject = ctx.subjects[expr.subject] = build.hold(value, name, statements)
    for step in steps:
        statements += ctx.effect(step)
    return build.sequence(statements, core.Name(subject.variable))


def _after_library_keywords(
    ctx: Context, expr: bound.Initialized, made: core.Expr
) -> list[bound.Expr]:
    """Pass the first steps to a constructor of the library that takes them, and give the rest."""
    table = expr.type.definition.table if isinstance(expr.type, NamedType) else None
    if not (table and table.takes_keywords and isinstance(made, core.Call)):
        return expr.steps
    for index, step in enumerate(expr.steps):
        name = _attribute_set(step, expr.subject)
        is_taken = any(isinstance(a, core.Keyword) and a.name == name for a in made.arguments)
        if not name or is_taken or not isinstance(step, bound.Assign):
            return expr.steps[index:]
        made.arguments.append(core.Keyword(name, ctx.value(step.value)))
    return []


def _attribute_set(step: bound.Expr, subject: object) -> str:
    match step:
        case bound.Assign(bound.PropertyAccess(bound.Placeholder(key), member)) if key is subject:
            python = member.entry.python if member.entry and not member.entry.setter else ""
            name = python.removeprefix("{self}.") if isinstance(python, str) else ""
            return name if name.isidentifier() else ""
    return ""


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
