"""What has no known meaning: undeclared names, unknown members, left-out and broken code."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.core.spelling import identifier, upper_case
from unsharp.diagnostics.translation import KEPT_AS_COMMENT
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context, statement_rule, value_rule
from unsharp.lowering.expressions import dynamic
from unsharp.lowering.expressions.invocation import members
from unsharp.lowering.expressions.storage import variables
from unsharp.lowering.values import stand_ins
from unsharp.model import bound
from unsharp.model.symbols import Method
from unsharp.model.types import DYNAMIC, UnknownType
from unsharp.source import Span


def _flagged(ctx: Context) -> set[str]:
    """The names that have their TODO."""
    return set()


def _flag(ctx: Context, name: str) -> None:
    todo = f"TODO: '{name}' is carried over by name"
    if name not in ctx.plan(_flagged):
        ctx.plan(_flagged).add(name)
        ctx.todos.append(todo)


def _flag_untranslated(ctx: Context, signature: str, span: Span) -> None:
    """The C# is kept once, for the outermost use."""
    todo = f"TODO: '{signature}' has no translation"
    if todo not in ctx.todos:
        ctx.todos.append(todo)
    first_line = "".join(span.text.splitlines()[:1])
    if not any(first_line in line for line in ctx.todos if not line.startswith("TODO")):
        untranslated.keep_source(ctx, span)


def _is_flagged(ctx: Context, part: bound.Expr) -> bool:
    """Whether it is the name in a use of a member of .NET, which has a TODO of its own."""
    outer = ctx.program.parent(part)
    if isinstance(outer, bound.UnboundMember):
        return outer.span == part.span and bool(outer.signature or _is_flagged(ctx, outer))
    return (
        isinstance(outer, bound.UnboundCall) and outer.span == part.span and bool(outer.signature)
    )


def _switches(ctx: Context) -> dict[str, core.Variable]:
    """The conditional symbols that the module which is being lowered asks for."""
    return {}


def take_switches(ctx: Context) -> list[core.Stmt]:
    """`DEBUG = False`, for the top of that module."""
    switches = ctx.plan(_switches)
    variables = [switches.pop(name) for name in sorted(switches)]
    return [build.assign(core.Name(variable), build.constant(False)) for variable in variables]


@value_rule(bound.UnboundName)
def _name(ctx: Context, use: bound.UnboundName) -> core.Expr:
    if use.is_switch:
        variable = core.Variable(identifier(upper_case(use.name)))
        return core.Name(ctx.plan(_switches).setdefault(use.name, variable))
    is_type, parent = _is_type(ctx, use), ctx.program.parent(use)
    is_qualifier = is_type and isinstance(parent, bound.UnboundMember)
    if _is_flagged(ctx, use):
        return core.FreeName(identifier(use.name))
    if not use.name[:1].islower():  # A snippet's own variables would bury it in comments.
        _flag(ctx, f"{use.name}.{getattr(parent, 'name', '')}" if is_qualifier else use.name)
    if is_type and stand_ins.is_needed(ctx, UnknownType(use.name)):
        return stand_ins.empty_class(ctx, UnknownType(use.name))
    first, *rest = use.name.split(".")
    value: core.Expr = core.FreeName(identifier(first) if is_type or rest else ctx.spell(first))
    for part in rest:
        value = core.Attribute(value, identifier(part))
    return value


def _is_type(ctx: Context, use: bound.UnboundName) -> bool:
    if not use.name[:1].isupper() or use.name.isupper():
        return use.name.isupper()
    match parent := ctx.program.parent(use):
        case bound.UnboundCall(target) if target is use:
            return parent.span.text.startswith("new")
    return isinstance(parent, bound.UnboundMember)


@value_rule(bound.UnboundMember)
def _member(ctx: Context, access: bound.UnboundMember) -> core.Expr:
    receiver_type = access.receiver.type
    if receiver_type == DYNAMIC:
        return dynamic.member(ctx, access)
    if access.signature:
        _flag_untranslated(ctx, access.signature, access.span)
    elif not (
        isinstance(receiver_type, UnknownType)
        or isinstance(access.receiver, bound.UnboundName | bound.This)
        or _is_flagged(ctx, access)
    ):
        _flag(ctx, f"{receiver_type}.{access.name}")
    is_base = members.is_base(access.receiver) and isinstance(
        ctx.program.parent(access), bound.UnboundCall
    )
    holder = members.super_object(ctx) if is_base else ctx.value(access.receiver)
    is_number = isinstance(holder, core.Constant) and isinstance(holder.value, int)
    if is_number and any(isinstance(outer, bound.Await) for outer in ctx.program.ancestors(access)):
        holder = build.call("int", holder)  # black would drop the parentheses of `await (5).f()`.
    return core.Attribute(holder, ctx.spell(access.name))


@value_rule(bound.UnboundCall)
def _call(ctx: Context, call: bound.UnboundCall) -> core.Expr:
    if call.signature:
        _flag_untranslated(ctx, call.signature, call.span)
    elif known := dynamic.library_call(ctx, call) or dynamic.own_call(ctx, call):
        return known
    target = ctx.value(call.target)
    before: list[core.Stmt] = []
    given = [_argument(ctx, argument, before) for argument in call.arguments]
    if call.is_index:
        indices = [item.value if isinstance(item, core.Keyword) else item for item in given]
        return core.Subscript(
            target, indices[0] if len(indices) == 1 else build.display("tuple", *indices)
        )
    taken: set[object] = set()
    for keyword in (item for item in given if isinstance(item, core.Keyword)):
        while keyword.name in taken:  # `n` and `N` are spelled alike.
            keyword.name = f"{keyword.name}_"
        taken.add(keyword.name)
    given.sort(key=lambda argument: isinstance(argument, core.Keyword))
    return build.sequence(before, core.Call(target, given, Effect.WRITES))


def _argument(ctx: Context, argument: bound.UnboundArgument, before: list[core.Stmt]) -> core.Expr:
    if argument.ref_kind in ("ref", "out"):
        what = f"this `{argument.ref_kind}` argument"
        untranslated.may_differ(ctx, argument.span, what, "the callee cannot assign it")
    if isinstance(argument.value, bound.VariableUse) and argument.value.declares:
        before += variables.declare(ctx, argument.value.variable, build.constant(None))
    is_discard = isinstance(argument.value, bound.Discard)
    value = build.constant(None) if is_discard else ctx.value(argument.value)
    return core.Keyword(ctx.spell(argument.name), value) if argument.name else value


def operator(
    ctx: Context, node: bound.Expr, method: Method, operands: list[bound.Expr]
) -> core.Expr:
    """An operator of .NET that has no translation is carried over as a function."""
    assert method.owner is not None
    _flag_untranslated(ctx, f"{method.owner.name}.{method.name}", node.span)
    function = core.Attribute(core.FreeName(method.owner.name), ctx.spell(method.name))
    return core.Call(function, [ctx.value(operand) for operand in operands], Effect.WRITES)


@value_rule(bound.Omitted)
def _omitted(ctx: Context, _: bound.Omitted) -> core.Expr:
    return build.constant(...)


@value_rule(bound.BadExpr)
def _bad_expression(ctx: Context, bad: bound.BadExpr) -> core.Expr:
    return _kept_as_comment(ctx, bad.span, bad.what, "this expression")


@statement_rule(bound.BadStmt)
def _bad_statement(ctx: Context, bad: bound.BadStmt) -> list[core.Stmt]:
    return build.evaluate(_kept_as_comment(ctx, bad.span, bad.what, "this statement"))


def _kept_as_comment(ctx: Context, span: Span, what: str, kind: str) -> core.Expr:
    if what:
        return untranslated.untranslated(ctx, span, what)
    untranslated.warn(ctx, KEPT_AS_COMMENT, span, what=kind)
    untranslated.keep_source(ctx, span)
    return untranslated.raising(build.call("NotImplementedError", build.constant("invalid C#")))
