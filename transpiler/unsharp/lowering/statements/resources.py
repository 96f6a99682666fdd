"""`using` and `lock`."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections.enumerators import Enumerators, is_enumerator
from unsharp.flow.control.threads import DedicatedLocks
from unsharp.flow.proofs.nulls import Nullness
from unsharp.lowering.context import Context, ready, statement_rule
from unsharp.lowering.expressions.storage import variables
from unsharp.lowering.statements import handling
from unsharp.lowering.values import copies
from unsharp.model import bound
from unsharp.model.bound import unconverted
from unsharp.model.symbols import Member, Method
from unsharp.model.types import (
    VOID,
    NamedType,
    Type,
    UnknownType,
    find_supertype,
    is_named,
    supertypes,
    user_definition,
)

_DISPOSABLE = "System.IDisposable"


@statement_rule(bound.Using)
def _using(ctx: Context, using: bound.Using) -> list[core.Stmt]:
    resource = unconverted(using.resource)
    value = copies.stored_value(ctx, using.resource)
    name = variables.plain_name(ctx, using.variable) if using.variable else None
    held = name or build.temporary("resource")
    opening: list[core.Stmt] = []
    if using.variable and not name:
        opening = variables.declare(ctx, using.variable, held)
    body = handling.protected(ctx, [*opening, *ctx.statements(using.body)])
    declared: list[core.Stmt] = [core.Declare(held)]
    if using.variable in ctx.fact(Enumerators).plain:
        return [*declared, build.assign(held, value), *body]
    may_be_null = ctx.fact(Nullness).may_be_null(resource)
    is_known = isinstance(resource.type, NamedType) and not is_named(resource.type, _DISPOSABLE)
    if not _is_context(resource.type, using.is_await):
        if is_known and (cleanup := disposal(ctx, ready(held, resource.type), using.is_await)):
            if may_be_null:
                cleanup = [core.If(build.is_not_none(held), cleanup)]
            return [*declared, build.assign(held, value), core.Try(body, finally_=cleanup)]
        if is_known and _needs_no_disposal(resource.type):
            return [*declared, build.assign(held, value), *body]
        value = build.call("disposing", value)
    elif may_be_null:
        value = build.call("disposing", value)
    return [*declared, core.With([core.WithItem(value, held)], body, using.is_await)]


def _needs_no_disposal(type_: Type) -> bool:
    found = _dispose_method(type_, "Dispose")
    return bool(found and found[0].entry and found[0].entry.python == "pass")


def _is_context(type_: Type, is_await: bool) -> bool:
    """Whether Python's `with` can take a value of this type as it is."""
    if isinstance(type_, UnknownType):
        return True
    if is_await or not isinstance(type_, NamedType) or is_enumerator(type_):
        return False
    if user_definition(type_):
        return find_supertype(type_, _DISPOSABLE) is not None
    if any(t.definition.table and t.definition.table.is_context for t in supertypes(type_)):
        return True
    return type_.definition.namespace == "System.IO" or is_named(type_, _DISPOSABLE)


def disposal(ctx: Context, resource: bound.Expr, is_await: bool = False) -> list[core.Stmt]:
    """The call that disposes of a value, if its type has one that does anything."""
    found = _dispose_method(resource.type, "DisposeAsync" if is_await else "Dispose")
    if not found:
        return disposal(ctx, resource) if is_await else []
    method, owner = found
    if method.body and not method.body.statements and "virtual" not in method.modifiers:
        return []
    call: bound.Expr = bound.Call(resource, method, owner, [], type=method.type)
    return ctx.effect(bound.Await(call, type=VOID) if is_await else call)


def _dispose_method(type_: Type, name: str) -> tuple[Method, NamedType] | None:
    for owner in supertypes(type_):
        definition = owner.definition
        members: list[Member] = [m for face, m in definition.implementations if face.name == name]
        for member in members or definition.named(name):
            if isinstance(member, Method) and not member.parameters:
                return member, owner
    return None


@statement_rule(bound.Lock)
def _lock(ctx: Context, lock: bound.Lock) -> list[core.Stmt]:
    monitor = ctx.value(unconverted(lock.operand))
    if not ctx.fact(DedicatedLocks).names_one(lock.operand):
        monitor = build.call("monitor_of", monitor)
    return [core.With([core.WithItem(monitor)], ctx.statements(lock.body))]
