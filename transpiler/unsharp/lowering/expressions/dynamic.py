"""`dynamic`: members by name, and overloads that are picked at run time.

A member is the user's if the input declares or assigns one of that name. Failing that, it is the
one of `object`, `string` or a list, with a warning where a list has one of that name.
"""

from __future__ import annotations

from collections import Counter

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.members.hierarchy import lineage, owner_of
from unsharp.flow.reification.boxes import Boxes
from unsharp.flow.reification.erasure import is_assignable
from unsharp.flow.storage.captures import is_stored_to
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context, ready, value_rule
from unsharp.lowering.expressions.storage import results
from unsharp.lowering.plans import layout
from unsharp.lowering.plans.folding import Folding
from unsharp.lowering.plans.names import Names
from unsharp.lowering.values import boxing, type_tests
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Method, MethodKind, TypeKind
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

_SMALL: list[Type] = [types.SBYTE, types.BYTE, types.SHORT, types.USHORT, types.CHAR]
# What else a numeric parameter takes, by an implicit conversion.
_WIDENS_FROM: dict[Type, list[Type]] = {
    INT: _SMALL,
    LONG: [INT, *_SMALL],
    FLOAT: [INT, LONG, *_SMALL],
    DOUBLE: [INT, LONG, FLOAT, *_SMALL],
    DECIMAL: [INT, LONG, *_SMALL],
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


def own_call(ctx: Context, call: bound.UnboundCall) -> core.Expr | None:
    """A call of the program's methods that cannot simply be made by their name."""
    access = call.target
    if not isinstance(access, bound.UnboundMember) or access.receiver.type != DYNAMIC:
        return None
    declared = (
        m
        for t in ctx.program.types
        if t.kind is not TypeKind.INTERFACE
        for m in t.named(access.name)
    )
    methods = [m for m in declared if isinstance(m, Method) and m.kind is MethodKind.ORDINARY]
    methods = [m for m in methods if not (m.is_static or m.overrides or m.explicit_interface)]
    if call.is_index or all(_is_plain(ctx, method) for method in methods):
        return None
    statements: list[core.Stmt] = []
    receiver = build.reusable(ctx.value(access.receiver), "target", statements)
    owners = sorted(dict.fromkeys(map(owner_of, methods)), key=lambda t: len(lineage(t)))
    chosen = _no_overload()
    for owner in owners:
        own = [m for m in methods if m.owner in lineage(owner) and _may_take(m, call.arguments)]
        own.sort(key=lambda method: _generality(method, call.arguments))
        type_ = types.own_type(owner)
        late = bound.DynamicCall(ready(receiver, type_), own, type_, call.arguments, type=DYNAMIC)
        late.span = call.span
        result = _dispatch(ctx, late, access.type_arguments)
        test = build.call("isinstance", clone(receiver), layout.class_name(ctx, owner))
        chosen = result if len(owners) == 1 else core.Conditional(test, result, chosen)
    return build.sequence(statements, chosen)


def _is_plain(ctx: Context, method: Method) -> bool:
    """Whether it has the name that a caller would guess, and takes just what it is given."""
    if method.type_parameters or ctx.fact(Folding).is_folded(method):
        return False
    is_alone = ctx.fact(_declared_names)[method.name] == 1
    is_direct = not any(p.ref_kind or p.is_params for p in method.parameters)
    return is_alone and is_direct and ctx.plan(Names).of(method) == ctx.spell(method.name)


def _may_take(method: Method, given: list[bound.UnboundArgument]) -> bool:
    """By their number, and by the types that are known beforehand."""
    required = sum(p.default is None and not p.is_params for p in method.parameters)
    wanted = _wanted_types(method, [argument.value for argument in given])
    return required <= len(given) <= len(wanted) and all(
        type_ in (DYNAMIC, types.NULL)
        or isinstance(target, TypeParameter)
        or is_assignable(type_, types.without_nullable(target))
        or type_ in _WIDENS_FROM.get(target, ())
        for type_, target in zip((a.value.type for a in given), wanted, strict=False)
    )


def _spreads(method: Method, given: list[bound.Expr]) -> bool:
    if not (method.parameters and method.parameters[-1].is_params):
        return False
    return len(given) != len(method.parameters) or given[-1].type != method.parameters[-1].type


def _wanted_types(method: Method, given: list[bound.Expr]) -> list[Type]:
    wanted = [parameter.type for parameter in method.parameters]
    if _spreads(method, given):
        wanted[-1:] = [types.element_type(wanted[-1]) or OBJECT] * (len(given) - len(wanted) + 1)
    return wanted


def _generality(method: Method, given: list[bound.UnboundArgument]) -> tuple[int, int]:
    """The more specific overload has the smaller value."""
    values = [argument.value for argument in given]
    width = 0
    for value, type_ in zip(values, _wanted_types(method, values), strict=False):
        if type_ in (OBJECT, DYNAMIC) or isinstance(type_, TypeParameter):
            width += 100
        elif type_ != value.type:
            width += (
                1
                + len(_WIDENS_FROM.get(type_, ()))
                + 50 // (1 + len(types.supertypes(type_))) * can_be_null(type_)
            )
    return width, abs(len(method.parameters) - len(given)) + _spreads(method, values)


def _no_overload() -> core.Expr:
    message = build.constant("no overload takes these arguments")
    return untranslated.raising(build.call("RuntimeBinderError", message))


def _takes(method: Method, given: list[bound.Expr]) -> bool:
    return len(method.parameters) == len(given) and all(
        parameter.type in (value.type, OBJECT) or isinstance(parameter.type, TypeParameter)
        for parameter, value in zip(method.parameters, given, strict=True)
    )


def _call_of(
    method: Method,
    receiver: bound.Expr | None,
    owner: Type | None,
    given: list[bound.Expr],
    type_arguments: tuple[Type, ...] = (),
) -> bound.Expr:
    if _spreads(method, given):
        last = len(method.parameters) - 1
        rest = bound.Collection(given[last:], is_params=True, type=method.parameters[last].type)
        given = [*given[:last], rest]
    pairs = list(zip(given, method.parameters, strict=False))
    arguments = [bound.Argument(value, p, p.ref_kind) for value, p in pairs]
    if method.name == ".ctor" and owner:
        return bound.New(method, arguments, type=owner)
    inferred = {p.type: value.type for value, p in pairs if value.type != DYNAMIC}
    type_arguments = type_arguments or tuple(
        inferred.get(p, OBJECT) for p in method.type_parameters
    )
    receiver = None if method.is_static else receiver
    return bound.Call(receiver, method, owner, arguments, type_arguments, type=method.type)


@value_rule(bound.DynamicCall)
def _dispatch(
    ctx: Context, call: bound.DynamicCall, type_arguments: tuple[Type, ...] = ()
) -> core.Expr:
    statements: list[core.Stmt] = []

    def held(expr: bound.Expr) -> bound.Expr:
        if isinstance(expr, bound.This | bound.VariableUse) or expr.constant is not None:
            return expr
        value = results.kept(ctx, expr)
        return ready(build.reusable(value, build.name_for(value), statements), expr.type)

    if any(argument.name for argument in call.arguments):
        return untranslated.untranslated(ctx, call.span, "a dynamic call with named arguments")
    given = [argument.value for argument in call.arguments]
    # Library overloads such as `WriteLine(object)` do what their more specific ones do.
    if general := next((m for m in call.candidates if m.is_library and _takes(m, given)), None):
        return ctx.value(_call_of(general, call.receiver, call.owner, given))
    receiver = call.receiver and held(call.receiver)
    given = [a.value if a.ref_kind else held(a.value) for a in call.arguments]
    chosen = _no_overload()
    for method in reversed(call.candidates):
        pairs = list(zip(given, _wanted_types(method, given), strict=False))
        test = build.all_of(*(_fits(ctx, value, type_) for value, type_ in pairs))
        arguments = [_as_parameter(value, type_) for value, type_ in pairs]
        result = ctx.value(_call_of(method, receiver, call.owner, arguments, type_arguments))
        if method.type != types.VOID and not method.is_library:
            result = boxing.tagged(ctx, result, method.type) if method.name != ".ctor" else result
        is_certain = build.is_constant(test, True) or len(call.candidates) == 1
        chosen = result if is_certain else core.Conditional(test, result, chosen)
    return build.sequence(statements, chosen)


def _fits(ctx: Context, value: bound.Expr, wanted: Type) -> core.Expr:
    if value.type != DYNAMIC or wanted in (OBJECT, DYNAMIC) or isinstance(wanted, TypeParameter):
        return build.constant(True)
    subject = ctx.value(value)
    narrower = _WIDENS_FROM.get(wanted, ())
    accepted = [wanted, *(t for t in narrower if t not in _SMALL or t in ctx.fact(Boxes).held)]
    tests = [type_tests.is_instance(ctx, clone(subject), OBJECT, type_) for type_ in accepted]
    return build.any_of(*tests, *([build.is_none(subject)] if can_be_null(wanted) else []))


def _as_parameter(value: bound.Expr, wanted: Type) -> bound.Expr:
    if value.type in _WIDENS_FROM.get(wanted, ()):
        return bound.Convert(value, bound.ConversionKind.NUMERIC, type=wanted, span=value.span)
    if wanted in (OBJECT, DYNAMIC) and types.is_value_type(value.type):
        return bound.Convert(value, bound.ConversionKind.BOX, type=wanted, span=value.span)
    if value.type != DYNAMIC or isinstance(wanted, TypeParameter):
        return value
    return bound.Convert(value, bound.ConversionKind.DYNAMIC, type=wanted, span=value.span)
