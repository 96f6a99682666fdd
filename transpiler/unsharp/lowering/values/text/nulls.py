"""Whether text has to be guarded against null."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.control.handlers import Handlers
from unsharp.flow.proofs.nulls import Nullness
from unsharp.lowering.context import Assumption, Context, ready
from unsharp.lowering.exception_kinds import NULL_REFERENCE
from unsharp.lowering.values import exceptions
from unsharp.model import bound
from unsharp.model.symbols import Member, Method, Parameter
from unsharp.model.types import (
    NULL,
    STRING,
    ArrayType,
    NamedType,
    NullableType,
    admits_null,
    can_be_null,
)

# The types whose tables mark with `?` each parameter that takes null.
_REFUSING = ("String", "Regex", "File", "Encoding", "DateTime", "TimeSpan", "Char")
# For these, the annotations of .NET say so: of strings, of arrays and of the types in `_HELD`.
_DECLARING: tuple[str, ...] = ("System.Array", "System.Buffer", "System.Collections.", "System.IO.")
_DECLARING += ("System.Convert", "System.BitConverter", "System.Guid", "System.Decimal")
_DECLARING += ("System.Date", "System.TimeOnly", "System.Globalization.", "System.Numerics.")
_DECLARING += ("System.Text.StringBuilder", "System.Text.RegularExpressions.")
_HELD = ("Array", "BitArray", "Stream", "StringBuilder")
_WRAPPED = ("IList", "List", "IDictionary", "IReadOnlyDictionary")
# The methods whose Python does not fail on None.
_BLIND_TO_NULL = ("ToString", "Equals", "CompareTo", "GetHashCode", "GetType")


def needs_guard(ctx: Context, expr: bound.Expr) -> bool:
    if expr.constant is not None or not can_be_null(expr.type):
        return False
    nullness = ctx.fact(Nullness)
    if nullness.is_never_null(expr):
        return False
    if isinstance(expr.type, NullableType) or nullness.may_be_null(expr):
        return True
    return not ctx.may_assume(Assumption.TEXT_NOT_NULL)


def or_empty(value: core.Expr) -> core.Expr:
    """A string, or no text for None."""
    match value:
        case core.Constant(None):
            return core.Constant("", type=STRING)
        case core.Conditional(condition, when_true, core.Constant(None)):
            return core.Conditional(condition, or_empty(when_true), build.constant(""), type=STRING)
    return core.Logical("or", [value, build.constant("")], type=STRING)


def text_or_empty(ctx: Context, expr: bound.Expr) -> core.Expr:
    value = ctx.value(expr)
    return or_empty(value) if needs_guard(ctx, expr) else value


def is_meant_to_fail(ctx: Context, receiver: bound.Expr) -> bool:
    """Whether it may be null in a program that catches `NullReferenceException`."""
    if ctx.options.exact:
        is_caught = not exceptions.may_leave_to_python(ctx, receiver, NULL_REFERENCE)
    else:
        is_caught = NULL_REFERENCE in ctx.fact(Handlers).tested
    return is_caught and ctx.fact(Nullness).may_be_null(receiver)


def checked_receiver(
    ctx: Context, use: bound.Expr, method: Method, receiver: bound.Expr
) -> bound.Expr:
    """With a check for null where Python would make none, if the program can catch its failure."""
    if method.name not in _BLIND_TO_NULL or isinstance(receiver.type, NullableType):
        return receiver
    if isinstance(receiver, bound.Ready):  # The rule that made it has dealt with null.
        return receiver
    is_in_earnest = str(method.owner) in _REFUSING or ctx.options.exact
    is_doubtful = is_in_earnest and ctx.fact(Nullness).may_be_null(receiver)
    if not (is_doubtful or is_meant_to_fail(ctx, receiver)):
        return receiver
    if exceptions.may_skip_check(ctx, use, NULL_REFERENCE):
        return receiver
    return ready(build.call("checked_receiver", ctx.value(receiver)), receiver.type, receiver)


def refuse_null_arguments(
    ctx: Context, use: bound.Expr, member: Member, arguments: dict[str, bound.Expr]
) -> None:
    """Put a check around each text that may be null where .NET throws, if that can be caught."""
    if not isinstance(member, Method):
        return
    if "self" in arguments:
        arguments["self"] = checked_receiver(ctx, use, member, arguments["self"])
    for parameter in member.parameters:
        given = arguments.get(parameter.name)
        if given and _is_refused(ctx, use, member, parameter, given):
            given = bound.unconverted(given) if str(parameter.type) == "Array" else given
            name = build.constant(parameter.declared_name or parameter.name)
            checked = build.call("checked_argument", ctx.value(given), name)
            arguments[parameter.name] = ready(checked, given.type, given)


def _is_refused(
    ctx: Context, use: bound.Expr, method: Method, parameter: Parameter, given: bound.Expr
) -> bool:
    """Whether an argument needs a check, since .NET throws for null and Python does otherwise."""
    assert method.owner is not None
    type_, is_named = parameter.type, method.owner.name in _REFUSING
    is_required = type_ == STRING or isinstance(type_, ArrayType)
    if not is_named:
        declared = method.declared.parameters if isinstance(method.declared, Method) else []
        type_ = next((p.type for p in declared if p.name == parameter.declared_name), NULL)
        is_wrapped = method.owner.namespace.endswith("ObjectModel") or method.name == "AsReadOnly"
        kinds = _WRAPPED if is_wrapped or parameter is method.extends else ()
        is_required |= isinstance(type_, NamedType) and type_.definition.name in (*_HELD, *kinds)
        is_required &= type_ is not NULL and method.owner.full_name.startswith(_DECLARING)
    if not is_required or admits_null(type_) or not ctx.fact(Nullness).may_be_null(given):
        return False
    is_only_kept = method.name in (".ctor", "AsReadOnly")
    may_skip = (
        exceptions.may_skip_check if is_named or is_only_kept else exceptions.may_leave_to_python
    )
    return not may_skip(ctx, use, "System.ArgumentNullException")
