"""Overloads that only fill in arguments for a longer one become its default values."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from unsharp.core.comments import is_commented
from unsharp.flow.members.hierarchy import Hierarchy, owner_of
from unsharp.flow.members.member_uses import MemberUses, Stored, member_of_receiver, methods_of
from unsharp.flow.proofs.nulls import Nullness
from unsharp.lowering.plans.slots import Slots
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Field, Method, MethodKind, Parameter, Property, TypeDefinition
from unsharp.model.types import (
    BOOL,
    STRING,
    NullableType,
    TypeParameter,
    can_be_null,
    is_named,
    is_numeric,
    own_type,
)
from unsharp.tree import walk


class Folding:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._into: dict[Method, Method] = {}
        self.defaults: dict[Parameter, bound.Expr] = {}
        self.absorbed: dict[Method, list[Method]] = defaultdict(list)
        methods = [m for t in program.types for m in t.members if isinstance(m, Method)]
        for method in sorted(methods, key=lambda m: -len(m.parameters)):
            self._try_to_fold(method)
        for definition in program.types:
            self._fold_exception_constructors(definition)

    def is_folded(self, method: object) -> bool:
        return method in self._into

    def target(self, method: Method) -> Method:
        return self._into.get(method, method)

    def _try_to_fold(self, method: Method) -> None:
        for callee, values in (*_forwarded(method), *_storing_alike(method)):
            target, count = self.target(callee), len(method.parameters)
            if self._are_compatible(method, callee) and all(
                map(_is_use_of, values, method.parameters)
            ):
                wanted = dict(zip(target.parameters[count:], values[count:], strict=False))
                if all(self._can_default(*pair) for pair in wanted.items()):
                    self._fold(method, target, wanted)
                    return

    def _can_default(self, parameter: Parameter, value: bound.Expr) -> bool:
        known = self.defaults.get(parameter)
        if is_literal(value):
            return known is None or _is_same_literal(value, known)
        # None will stand for a value that is computed, so it must mean nothing else.
        may_be_null = isinstance(parameter.type, NullableType | TypeParameter) or (
            self._program.fact(Nullness).may_hold_null(parameter)
        )
        is_primary = parameter.function is not None and parameter.function.is_primary
        is_plain = not any(isinstance(found, bound.Lambda) for found in walk(value))
        return known is None and is_plain and not (may_be_null or is_primary)

    def _fold(self, short: Method, long: Method, defaults: dict[Parameter, bound.Expr]) -> None:
        self.defaults |= defaults
        self._into[short] = long
        self.absorbed[long].append(short)

    def _fold_exception_constructors(self, definition: TypeDefinition) -> None:
        """The customary three, which pass on nothing, a message, and an inner exception too."""
        if not (definition.base and is_named(definition.base, "System.Exception")):
            return
        found = [c for c in methods_of(definition, MethodKind.CONSTRUCTOR) if _only_passes_on(c)]
        longest = max(found, key=lambda constructor: len(constructor.parameters), default=None)
        is_final = not self._program.fact(Hierarchy).is_extended(definition)
        for short in found:
            if longest and (short.parameters or is_final) and self._are_compatible(short, longest):
                message = f"Exception of type '{definition.full_name}' was thrown."
                defaults: dict[Parameter, bound.Expr] = {
                    p: bound.Literal(type=p.type, constant=message if p.type == STRING else None)
                    for p in longest.parameters[len(short.parameters) :]
                }
                self._fold(short, longest, defaults)

    def _are_compatible(self, short: Method, long: Method) -> bool:
        if short.owner is not long.owner or short.name != long.name:
            return False
        if len(short.parameters) >= len(long.parameters) or short.is_static != long.is_static:
            return False
        if short.type != long.type or short in self._program.starts:
            return False
        if long.is_iterator or long.is_async:
            return False
        if "public" in short.modifiers and "public" not in long.modifiers and not long.is_primary:
            return False
        if self._program.fact(MemberUses).has_named_arguments(short):
            return False
        return self._is_plain(short) and self._is_plain(long) and not short.is_async

    def _is_plain(self, method: Method) -> bool:
        slots = self._program.fact(Slots)
        if method in self._program.cases:
            return False
        if len(slots.of(method)) > 1 or slots.library_members(method) or method.type_parameters:
            return False
        return not any(p.ref_kind or p.is_params or p.default for p in method.parameters)


def is_literal(value: bound.Expr) -> bool:
    return value.constant is not None or bound.is_null(value)


def _forwarded(method: Method) -> Iterator[tuple[Method, list[bound.Expr]]]:
    """What it calls and with which values, if that is all that it does."""
    call = _only_call(method)
    callee = call.method if isinstance(call, bound.Call) else call and call.constructor
    if call and callee and [argument.parameter for argument in call.arguments] == callee.parameters:
        yield callee, [argument.value for argument in call.arguments]


def _only_call(method: Method) -> bound.Call | bound.New | None:
    statements = method.body.statements if method.body else None
    if method.kind is MethodKind.CONSTRUCTOR:
        return method.chained if statements == [] else None
    match statements:
        case [bound.Return(bound.Call() as call) | bound.Evaluate(bound.Call() as call) as only]:
            is_own = call.receiver is None or isinstance(call.receiver, bound.This)
            return call if is_own and not is_commented(only.trivia) else None
    return None


def _storing_alike(short: Method) -> Iterator[tuple[Method, list[bound.Expr]]]:
    """Longer constructors that store the same fields, with the arguments that make them agree."""
    own = stored_values(short)
    if (
        own is None
        or _has_arguments_for_base(short)
        or any(isinstance(found, bound.This) for found in walk(*own.values()))
    ):
        return
    for long in methods_of(owner_of(short), MethodKind.CONSTRUCTOR):
        theirs = {} if _has_arguments_for_base(long) else stored_values(long) or {}
        fields = {v.variable: f for f, v in theirs.items() if isinstance(v, bound.VariableUse)}
        values = {field: own.get(field) or _first_value(field) for field in theirs}
        fixed = [field for field in theirs if field not in fields.values()]
        if own.keys() <= theirs.keys() and fields.keys() == set(long.parameters):
            given = [value for p in long.parameters if (value := values[fields[p]])]
            is_same = all(_is_same_literal(theirs[field], values[field]) for field in fixed)
            if is_same and len(given) == len(long.parameters):
                yield long, given


def _is_same_literal(first: bound.Expr, second: bound.Expr | None) -> bool:
    if second is None or not (is_literal(first) and is_literal(second)):
        return False
    return repr(first.constant) == repr(second.constant)


def stored_values(method: Method) -> dict[Stored, bound.Expr] | None:
    """What a constructor puts into which of its own fields, if that is all that its body does."""
    if method.kind is not MethodKind.CONSTRUCTOR or method.body is None:
        return None
    pairs: list[tuple[bound.Expr, bound.Expr]] = []
    for statement in method.body.statements:
        match statement:
            case bound.Evaluate(bound.Assign(target, value)):
                pairs.append((target, value))
            case bound.Evaluate(bound.Deconstruct(bound.Parts(targets), bound.TupleLiteral(items))):
                pairs += zip(targets, items, strict=True)
            case _:
                return None
    values: dict[Stored, bound.Expr] = {
        field: value
        for target, value in pairs
        if isinstance(field := member_of_receiver(target, bound.This), Stored)
        if isinstance(field, Field) or (isinstance(field, Property) and field.is_auto)
        if field.owner is method.owner and not field.modifiers & {"virtual", "override"}
    }
    is_plain = not any(is_commented(s.trivia) for s in (method.body, *method.body.statements))
    return values if len(values) == len(pairs) and is_plain else None


def _has_arguments_for_base(constructor: Method) -> bool:
    """Or continues another constructor of its own class."""
    chained = constructor.chained
    return bool(chained and (chained.arguments or chained.type == own_type(owner_of(constructor))))


def _first_value(field: Stored) -> bound.Expr | None:
    if field.initializer:
        return field.initializer if is_literal(field.initializer) else None
    if field.type == BOOL or is_numeric(field.type):
        return bound.Literal(type=field.type, constant=False if field.type == BOOL else 0)
    is_null = can_be_null(field.type) and not isinstance(field.type, TypeParameter)
    return bound.Literal(type=field.type) if is_null else None


def _only_passes_on(constructor: Method) -> bool:
    if constructor.body is None or constructor.body.statements:
        return False
    chained = constructor.chained
    if chained and chained.constructor and not chained.constructor.is_library:
        return False
    values = [argument.value for argument in chained.arguments] if chained else []
    parameters = constructor.parameters
    return len(values) == len(parameters) and all(map(_is_use_of, values, parameters))


def _is_use_of(value: bound.Expr, parameter: Parameter) -> bool:
    return isinstance(value, bound.VariableUse) and value.variable is parameter
