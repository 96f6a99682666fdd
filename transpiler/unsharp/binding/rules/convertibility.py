"""Which types an expression converts to implicitly, also when it has no type of its own."""

from __future__ import annotations

from unsharp.binding import pending
from unsharp.binding.rules import conversions, groups, relations
from unsharp.binding.rules.relations import Signature
from unsharp.model import bound, types
from unsharp.model.types import VOID, ArrayType, NamedType, TupleType, Type, UnknownType
from unsharp.tree import walk

_FORMATTABLE = (
    "System.FormattableString",
    "System.IFormattable",
    "System.Text.StringBuilder.AppendInterpolatedStringHandler",
    "System.Runtime.CompilerServices.DefaultInterpolatedStringHandler",
)
_DELEGATE_BASES = ("System.Object", "System.Delegate", "System.MulticastDelegate")


def converts(value: bound.Expr, target: Type) -> bool:
    source = value.type
    if isinstance(value, pending.Pending):
        return isinstance(target, UnknownType) or _pending_converts(value, target)
    if conversions.standard(source, target) or source is types.DYNAMIC:
        return True
    if conversions.constant_fits(value, target) or is_formattable(value, target):
        return True
    return conversions.user_defined(value, target, is_explicit=False) is not None


def is_formattable(value: bound.Expr, target: Type) -> bool:
    if not (isinstance(value, bound.Interpolated) and isinstance(target, NamedType)):
        return False
    return (
        types.is_named(target, *_FORMATTABLE)
        or "InterpolatedStringHandler" in target.definition.attributes
    )


def has_natural_conversion(value: bound.Expr, target: Type) -> bool:
    return value.type is not pending.TYPELESS and conversions.exists(value.type, target)


def _pending_converts(value: pending.Pending, target: Type) -> bool:
    plain = types.without_nullable(target)
    match value:
        case pending.PendingLambda() | pending.PendingGroup():
            return _function_converts(value, target)
        case pending.PendingChoice(values):
            return has_natural_conversion(value, target) or all(converts(v, target) for v in values)
        case pending.PendingTuple(items) if isinstance(plain, TupleType):
            return len(items) == len(plain.elements) and all(map(converts, items, plain.elements))
        case pending.PendingCollection(items):
            element = collection_element(plain)
            return element is not None and all(converts(v, element) for v in elements_of(items))
    return isinstance(value, pending.PendingValue) or has_natural_conversion(value, target)


def elements_of(items: list[bound.Expr]) -> list[bound.Expr]:
    return [item.item if isinstance(item, bound.Spread) else item for item in items]


def collection_element(target: Type) -> Type | None:
    """The element type of a type that a collection expression or `params` can make."""
    if isinstance(target, ArrayType):
        return target.element if target.rank == 1 else None
    if isinstance(target, UnknownType):
        return types.UNKNOWN
    if relations.is_interface(target) and isinstance(target, NamedType):
        is_immutable = target.definition.namespace == "System.Collections.Immutable"
        if not (is_immutable or types.is_named(target, *relations.ARRAY_INTERFACES)):
            return None
    if target == types.STRING:
        return None
    element = relations.iterated_type(target)
    return element or (types.UNKNOWN if relations.has_unknown_base(target) else None)


def _function_converts(value: pending.PendingLambda | pending.PendingGroup, target: Type) -> bool:
    if isinstance(value, pending.PendingLambda):
        target = relations.without_expression(target)
    signature = relations.signature_of(target)
    if signature is None:
        takes_any = target is types.DYNAMIC or types.is_named(target, *_DELEGATE_BASES)
        if isinstance(value, pending.PendingGroup):
            return takes_any and len(value.candidates) == 1
        return takes_any and value.written_types is not None
    if isinstance(value, pending.PendingGroup):
        choice = groups.for_delegate(value, signature.parameters, signature.ref_kinds)
        return choice is not None and groups.is_compatible(choice, signature)
    return takes_parameters(value, signature) and _gives_result(value, signature)


def takes_parameters(function: pending.PendingLambda, signature: Signature) -> bool:
    if function.ref_kinds is None:
        return "out" not in signature.ref_kinds
    written = function.written_types or ()
    return function.ref_kinds == signature.ref_kinds and all(
        map(relations.same, written, signature.parameters)
    )


def returned_type(result: Type, is_async: bool) -> Type | None:
    """What the `return` statements of a function give. None if it cannot be async."""
    if not is_async or result is VOID:
        return result
    return types.UNKNOWN if isinstance(result, UnknownType) else relations.task_result(result)


def _gives_result(function: pending.PendingLambda, signature: Signature) -> bool:
    if function.written_result and not relations.same(function.written_result, signature.result):
        return False
    wanted = returned_type(signature.result, function.is_async)
    if wanted is None or isinstance(wanted, UnknownType):
        return wanted is not None
    trial = function.attempt(signature.parameters)
    if wanted is VOID:
        return function.is_statement if isinstance(trial.body, bound.Expr) else not trial.values
    if not trial.values:
        return not trial.returns and _never_ends(trial.body)
    return all(converts(value, wanted) for value in trial.values)


def _never_ends(statement: bound.Bound | None) -> bool:
    """Enough of reachability to tell a `Func` from an `Action`."""
    match statement:
        case bound.Block(statements):
            return any(map(_never_ends, statements))
        case bound.If(_, then, otherwise):
            return _never_ends(then) and _never_ends(otherwise)
        case bound.While(condition, body) | bound.For(condition=condition, body=body):
            is_endless = condition is None or condition.constant is True
            return is_endless and not any(isinstance(inner, bound.Break) for inner in walk(body))
    return isinstance(statement, bound.Throw)
