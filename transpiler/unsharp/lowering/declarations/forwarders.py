"""An interface's member under its own name, for a class that calls it otherwise."""

from __future__ import annotations

from itertools import permutations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.flow.members.hierarchy import owner_of, type_parts
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import methods, properties
from unsharp.lowering.plans import generated, layout
from unsharp.lowering.plans.names import Names
from unsharp.lowering.plans.slots import Slots
from unsharp.lowering.values import type_tests
from unsharp.model import types
from unsharp.model.symbols import Event, Member, Method, Property, TypeDefinition, TypeKind
from unsharp.model.types import Type


def forwarders(ctx: Context, definition: TypeDefinition) -> list[core.Stmt]:
    statements: list[core.Stmt] = []
    for wanted, givens in ctx.fact(Slots).forwarded(definition).items():
        found = _forwarder(ctx, definition, wanted, givens)
        if found is None:
            why = "a call through its interface may not reach the right member"
            untranslated.may_differ(ctx, givens[-1].span, f"'{wanted.name}'", why)
            found = _forwarder(ctx, definition, wanted, givens[:1])
        statements += found or []
    return statements


def _forwarder(
    ctx: Context, definition: TypeDefinition, wanted: Member, givens: list[Member]
) -> list[core.Stmt] | None:
    """There are several `givens` if a generic interface is implemented more than once."""
    match wanted, givens:
        case Property(), [Property() as given]:
            return properties.forwarding_property(ctx, definition, wanted, given)
        case Event(), [Event(is_library=False) as given]:
            return properties.forwarding_event(ctx, wanted, given)
        case Method(), _:
            targets = [m for m in givens if isinstance(m, Method) and not m.is_library]
            return _method(ctx, wanted, targets) if len(targets) == len(givens) else None
    return None


def _method(ctx: Context, wanted: Method, targets: list[Method]) -> list[core.Stmt] | None:
    index = _telling_parameter(targets)
    if index is None and len(targets) > 1:
        return None
    function = methods.member_function(ctx, wanted, wanted, ctx.plan(Names).of(wanted))
    function.parameters = generated.same_parameters(function.parameters)
    function.decorators = [build.known("staticmethod")] if wanted.is_static else []
    function.is_async = False
    function.body = [_passing_on(ctx, function, targets[-1])]
    for target in reversed(targets[:-1]):
        assert index is not None
        value = core.Name(function.parameters[index - len(wanted.parameters)].variable)
        test = type_tests.is_instance(ctx, value, types.OBJECT, target.parameters[index].type)
        function.body = [core.If(test, [_passing_on(ctx, function, target)], function.body)]
    for parameter in function.parameters[not wanted.is_static :]:
        parameter.hint = build.known("Any") if len(targets) > 1 else parameter.hint
    return [function]


def _passing_on(ctx: Context, function: core.Function, target: Method) -> core.Stmt:
    holder, passed = layout.class_name(ctx, owner_of(target)), function.parameters
    if not target.is_static:
        holder, passed = core.Name(passed[0].variable), passed[1:]
    name = ctx.plan(Names).of(target)
    call = build.method(holder, name, *generated.passed_on(passed), effect=Effect.WRITES)
    return core.Evaluate(call) if build.is_constant(function.returns, None) else core.Return(call)


def _telling_parameter(targets: list[Method]) -> int | None:
    """One whose value shows, by its Python class, which of the methods is meant."""
    if any(parameter.ref_kind for parameter in targets[0].parameters):
        return None
    for index in range(len(targets[0].parameters)):
        given = [target.parameters[index].type for target in targets]
        if all(_excludes(*pair) for pair in permutations(given, 2)):
            return index
    return None


def _excludes(first: Type, second: Type) -> bool:
    is_plain = first in (types.INT, types.DOUBLE, types.STRING, types.BOOL)
    is_class = types.user_definition(first) and types.kind_of(first) is not TypeKind.INTERFACE
    return bool(is_plain or is_class) and not (
        type_parts(first) or first in types.supertypes(second)
    )
