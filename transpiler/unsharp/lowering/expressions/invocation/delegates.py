"""Delegates are callables: lambdas, methods as values, and combining them."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.core.spelling import snake_case
from unsharp.flow.graph.holders import PartOf, parameter_key
from unsharp.flow.storage.captures import Captures
from unsharp.flow.storage.delegate_equality import DelegateEquality, is_delegate
from unsharp.flow.storage.references import References
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context, ready, value_rule
from unsharp.lowering.expressions.invocation import functions, members, parameters, tasks
from unsharp.lowering.expressions.storage import references
from unsharp.lowering.values import generics
from unsharp.model import bound
from unsharp.model.symbols import Member, MethodKind, TypeKind
from unsharp.model.types import VOID, NamedType, kind_of, substitute, user_definition
from unsharp.tree import clone


@value_rule(bound.Lambda)
def _lambda(ctx: Context, closure: bound.Lambda) -> core.Expr:
    variable = core.Variable(_purpose(ctx, closure), is_temporary=True)
    function = functions.lower_function(ctx, closure.method, variable)
    function.span = closure.span
    is_named = isinstance(ctx.program.parent(closure), bound.Declare)
    match function.body:
        case [core.Evaluate(value) as only] if not function.is_async and not is_named:
            function.body = [core.Return(value, span=only.span, trivia=only.trivia)]
        case [] if not is_named:
            function.body = [core.Return(build.constant(None))]
    if function.decorators:
        return core.Call(function.decorators.pop(), [core.Lambda(function)], Effect.NONE)
    delegate = tasks.as_delegate(ctx, closure, core.Lambda(function))
    equality = ctx.fact(DelegateEquality)
    if closure not in equality.repeated_lambdas:
        return delegate
    this = ctx.frame.this if equality.repeated_lambdas[closure] else None
    name = f"lambda at {closure.span.line}:{closure.span.column}"
    return _handler(name, clone(this) if this else build.constant(None), delegate)


def _handler(method: str, target: core.Expr, function: core.Expr) -> core.Expr:
    return build.call("MethodHandler", build.constant(method), target, function, effect=Effect.NONE)


def rewrapped(ctx: Context, made: bound.Convert) -> core.Expr:
    """`new Action(greet)` calls `greet`, and is not equal to it."""
    value = ctx.value(made.operand)
    if not ctx.fact(DelegateEquality).is_compared(made.type):
        return value
    return build.let(value, "delegate", lambda inner: _handler("Invoke", inner(), inner()))


def _purpose(ctx: Context, closure: bound.Lambda) -> str:
    """What to call it, should it become a `def`."""
    for outer in ctx.program.ancestors(closure):
        match outer:
            case bound.Argument(parameter=parameter) if parameter.name not in ("item", "value"):
                return ctx.spell(parameter.name)
            case bound.CompoundAssign(
                bound.FieldAccess(member=Member(name)) | bound.UnboundMember(name=name)
            ):
                return f"on_{ctx.spell(name.removeprefix('On')).strip('_')}"
            case bound.Assign(
                bound.FieldAccess(_, member) | bound.PropertyAccess(_, member, _, [])
            ):
                return ctx.spell(member.name).strip("_")
            case bound.Stmt():
                break
    if delegate := user_definition(closure.type):
        return snake_case(delegate.name)
    return "action" if closure.method.type == VOID else "compute"


@value_rule(bound.MethodGroup)
def _method_value(ctx: Context, group: bound.MethodGroup) -> core.Expr:
    function = tasks.as_delegate(ctx, group, _function_of(ctx, group))
    made = function.value if isinstance(function, core.Sequence) else function
    is_new_each_time = isinstance(made, core.Lambda) or build.is_call(made, "partial", "eager")
    if not is_new_each_time or group not in ctx.fact(DelegateEquality).repeated_groups:
        return function
    target = ctx.value(group.receiver) if group.receiver else build.constant(None)
    if not effects.is_trivial(target):
        why = "it equals no other one for the same method"
        untranslated.may_differ(ctx, group.span, "this delegate", why)
        return function
    name = f"{group.owner}.{group.method.name}" if group.owner else group.method.name
    return _handler(name, target, function)


def _function_of(ctx: Context, group: bound.MethodGroup) -> core.Expr:
    method = group.method
    if method.name == "Invoke" and group.receiver and bound.delegate_signature(group.receiver.type):
        return ctx.value(group.receiver)
    if method.entry:
        return _calling_lambda(ctx, group)
    if method.kind is not MethodKind.LOCAL_FUNCTION:
        return members.method_value(ctx, group)
    function = core.Name(ctx.variable(method))
    reified = generics.type_arguments(ctx, method, group.type_arguments)
    return build.call("partial", function, *reified) if reified else function


def _calling_lambda(ctx: Context, group: bound.MethodGroup) -> core.Expr:
    """A library method as a value: a lambda that calls it, or its Python function itself."""
    method, invoke = group.method, bound.delegate_signature(group.type)
    assert invoke is not None and isinstance(group.type, NamedType)
    statements: list[core.Stmt] = []
    receiver = _bound_receiver(ctx, group.receiver, statements)
    given: list[bound.Expr] = []
    if receiver and method.is_static:
        given, receiver = [receiver], None
    names = [build.temporary(ctx.spell(p.name)) for p in method.parameters[len(given) :]]
    taken = list(zip(names, invoke.parameters, strict=False))
    for position, (name, parameter) in enumerate(taken):
        is_cell = ctx.fact(References).is_pointer(parameter)
        place = references.content(name) if is_cell else name
        type_ = substitute(parameter.type, group.type.substitution)
        given.append(bound.Ready(place, PartOf(group, parameter_key(position)), type=type_))
    arguments = [
        bound.Argument(value, parameter, parameter.ref_kind)
        for value, parameter in zip(given, method.parameters, strict=False)
    ]
    call = bound.Call(receiver, method, group.owner, arguments, group.type_arguments, type=VOID)
    call.type, call.span = substitute(invoke.type, group.type.substitution), group.span
    result = ctx.value(call)
    if returned := [clone(name) for name, p in taken if p in ctx.fact(References).returned(invoke)]:
        result = build.display("tuple", result, *returned)
    passed = [name for name, parameter in taken if parameter in parameters.passed(ctx, invoke)]
    function = _forwarded_to(result, passed)
    return build.sequence(
        statements, function or build.lambda_(passed, result, ctx.spell(method.name))
    )


def _bound_receiver(
    ctx: Context, receiver: bound.Expr | None, statements: list[core.Stmt]
) -> bound.Expr | None:
    """A delegate keeps the receiver that it was made with."""
    match receiver:
        case bound.VariableUse(variable) if not ctx.fact(Captures).is_reassigned(variable):
            return receiver
        case bound.FieldAccess(None | bound.This(), member) if "readonly" in member.modifiers:
            return receiver
        case bound.Expr(constant=None):
            value = ctx.value(receiver)
            return ready(build.hold(value, build.name_for(value), statements), receiver.type)
    return receiver


def _forwarded_to(result: core.Expr, names: list[core.Name]) -> core.Expr | None:
    """`f`, for `lambda x: f(x)`."""
    if not (isinstance(result, core.Call) and effects.is_trivial(result.function)):
        return None
    variables = [name.variable for name in names]
    given = [a.variable if isinstance(a, core.Name) else None for a in result.arguments]
    is_free = not any(effects.mentions(variable, result.function) for variable in variables)
    return result.function if is_free and given == variables else None


def is_delegate_operation(operation: bound.Binary) -> bool:
    sides = [operation.left, operation.right]
    if operation.operator in ("==", "!="):
        return all(is_delegate(side.type) or bound.is_null(side) for side in sides) and any(
            is_delegate(side.type) for side in sides
        )
    return any(kind_of(side.type) is TypeKind.DELEGATE for side in sides)


def binary(ctx: Context, operation: bound.Binary) -> core.Expr:
    left, right = ctx.value(operation.left), ctx.value(operation.right)
    if operation.operator in ("+", "-"):
        helper = "add_handler" if operation.operator == "+" else "remove_handler"
        return build.call(helper, left, right, effect=Effect.NONE)
    if bound.is_null(operation.left) or bound.is_null(operation.right):
        tested = right if bound.is_null(operation.left) else left
        return build.is_none(tested) if operation.operator == "==" else build.is_not_none(tested)
    return build.compare(left, operation.operator, right)
