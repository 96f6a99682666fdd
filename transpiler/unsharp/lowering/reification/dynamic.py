"""`dynamic`: members by name, and overloads that are picked at run time.

A member is the user's if the input declares or assigns one of that name. Failing that, it is the
one of `object`, `string` or a list, with a warning where a list has one of that name.
"""

from __future__ import annotations

from collections import Counter

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.storage.captures import is_stored_to
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context, ready, value_rule
from unsharp.lowering.reification import type_tests
from unsharp.lowering.storage import results
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Method
from unsharp.model.types import (
    DECIMAL,
    DOUBLE,
    DYNAMIC,
    FLOAT,
    INT,
    LONG,
    OBJECT,
    STRING,
    NamedType,
    Type,
    TypeParameter,
    can_be_null,
)
from unsharp.tree import clone

# What else a numeric parameter takes, by an implicit conversion.
_WIDENS_FROM: dict[Type, list[Type]] = {
    LONG: [INT],
    FLOAT: [INT, LONG],
    DOUBLE: [INT, LONG, FLOAT],
    DECIMAL: [INT, LONG],
}


def _declared_names(program: Program) -> Counter[str]:
    """For each name of a member, the most overloads that one type has of it."""
    accesses = program.nodes(bound.UnboundMember)
    found = Counter({access.name for access in accesses if is_stored_to(program, access)})
    for definition in program.types:
        found |= Counter(member.name for member in definition.members)
    del found["ToString"], found["Equals"], found["GetHashCode"]
    return found


def member(ctx: Context, access: bound.UnboundMember) -> core.Expr:
    receiver = ctx.value(access.receiver)
    overloads = ctx.fact(_declared_names)[access.name]
    if not overloads and access.name in ("Length", "Count"):
        return build.call("len", receiver)
    if overloads != 1:
        why = "it is overloaded" if overloads else "the input declares no such member"
        untranslated.may_differ(ctx, access.span, f"'{access.name}' on a dynamic value", why)
    return core.Attribute(receiver, ctx.spell(access.name), core.Effect.WRITES)


def library_call(ctx: Context, call: bound.UnboundCall) -> core.Expr | None:
    access = call.target
    if not isinstance(access, bound.UnboundMember) or access.receiver.type != DYNAMIC:
        return None
    if call.is_index or access.name in ctx.fact(_declared_names):
        return None
    given = [argument.value for argument in call.arguments]
    items = NamedType(ctx.program.library("System.Collections.Generic.List", 1), (OBJECT,))
    for owner in (OBJECT, STRING, items):
        for method in owner.definition.named(access.name):
            if isinstance(method, Method) and not method.is_static and _takes(method, given):
                if owner == items or (owner == STRING and items.definition.named(access.name)):
                    what = f"'{access.name}' on a dynamic value"
                    untranslated.may_differ(ctx, access.span, what, f"it is taken for a {owner}")
                receiver = ready(ctx.value(access.receiver), owner)
                return ctx.value(_call_of(method, receiver, owner, given))
    return None


def _takes(method: Method, given: list[bound.Expr]) -> bool:
    return len(method.parameters) == len(given) and all(
        parameter.type in (value.type, OBJECT) or isinstance(parameter.type, TypeParameter)
        for parameter, value in zip(method.parameters, given, strict=True)
    )


def _call_of(
    method: Method, receiver: bound.Expr | None, owner: Type | None, given: list[bound.Expr]
) -> bound.Expr:
    arguments = [bound.Argument(v, p) for v, p in zip(given, method.parameters, strict=False)]
    if method.name == ".ctor" and owner:
        return bound.New(method, arguments, type=owner)
    type_arguments = tuple(OBJECT for _ in method.type_parameters)
    receiver = None if method.is_static else receiver
    return bound.Call(receiver, method, owner, arguments, type_arguments, type=method.type)


@value_rule(bound.DynamicCall)
def _dispatch(ctx: Context, call: bound.DynamicCall) -> core.Expr:
    statements: list[core.Stmt] = []

    def held(expr: bound.Expr) -> bound.Expr:
        if isinstance(expr, bound.This | bound.VariableUse) or expr.constant is not None:
            return expr
        value = results.kept(ctx, expr)
        return ready(build.reusable(value, build.name_for(value), statements), expr.type)

    if any(argument.name or argument.ref_kind for argument in call.arguments):
        return untranslated.untranslated(
            ctx, call.span, "a dynamic call with named or ref arguments"
        )
    given = [argument.value for argument in call.arguments]
    # Library overloads such as `WriteLine(object)` do what their more specific ones do.
    if general := next((m for m in call.candidates if m.is_library and _takes(m, given)), None):
        return ctx.value(_call_of(general, call.receiver, call.owner, given))
    receiver = call.receiver and held(call.receiver)
    given = [held(value) for value in given]
    failure = build.call("TypeError", build.constant("no overload takes these arguments"))
    chosen = untranslated.raising(failure)
    for method in reversed(call.candidates):
        pairs = list(zip(given, (parameter.type for parameter in method.parameters), strict=False))
        test = build.all_of(*(_fits(ctx, value, type_) for value, type_ in pairs))
        arguments = [_as_parameter(value, type_) for value, type_ in pairs]
        result = ctx.value(_call_of(method, receiver, call.owner, arguments))
        is_certain = build.is_constant(test, True) or len(call.candidates) == 1
        chosen = result if is_certain else core.Conditional(test, result, chosen)
    return build.sequence(statements, chosen)


def _fits(ctx: Context, value: bound.Expr, wanted: Type) -> core.Expr:
    if value.type != DYNAMIC or wanted in (OBJECT, DYNAMIC) or isinstance(wanted, TypeParameter):
        return build.constant(True)
    subject = ctx.value(value)
    accepted = [wanted, *_WIDENS_FROM.get(wanted, ())]
    tests = [type_tests.is_instance(ctx, clone(subject), OBJECT, type_) for type_ in accepted]
    return build.any_of(*tests, *([build.is_none(subject)] if can_be_null(wanted) else []))


def _as_parameter(value: bound.Expr, wanted: Type) -> bound.Expr:
    if value.type != DYNAMIC or isinstance(wanted, TypeParameter):
        return value
    return bound.Convert(value, bound.ConversionKind.DYNAMIC, type=wanted, span=value.span)
