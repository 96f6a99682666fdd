"""Overloads that only fill in arguments for a longer one become its default values."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from unsharp.flow.hierarchy import Hierarchy, owner_of
from unsharp.flow.member_uses import MemberUses, Stored, member_of_receiver, methods_of
from unsharp.flow.nullness import Nullness
from unsharp.lowering.declarations.slots import Slots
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
        for callee, values in (*_forwarded(method), *self._like_assignments(method)):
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
            return known is None or (
                is_literal(known) and repr(known.constant) == repr(value.constant)
            )
        # None will stand for a value that is computed, so it must mean nothing else.
        may_be_null = isinstance(parameter.type, NullableType | TypeParameter) or (
            self._program.fact(Nullness).may_hold_null(parameter)
        )
        is_primary = parameter.function is not None and parameter.function.is_primary
        is_plain = not any(isinstance(found, bound.Lambda) for found in walk(value))
        return known is None and is_plain and not (may_be_null or is_primary)

    def _like_assignments(self, short: Method) -> Iterator[tuple[Method, list[bound.Expr]]]:
        """Longer constructors that only store their parameters, where this one stores the same."""
        own = _stored_values(short)
        for long in methods_of(owner_of(short), MethodKind.CONSTRUCTOR) if own is not None else ():
            theirs = _stored_values(long)
            if (
                own is None
                or not theirs
                or not own.keys() <= theirs.keys()
                or len(theirs) != len(long.parameters)
            ):
                continue
            fields = {v.variable: f for f, v in theirs.items() if isinstance(v, bound.VariableUse)}
            if fields.keys() == set(long.parameters):
                values = [own.get(fields[p]) or _first_value(fields[p]) for p in long.parameters]
                if all(
                    value and (i < len(short.parameters) or is_literal(value))
                    for i, value in enumerate(values)
                ):
                    yield long, [value for value in values if value]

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
        if short.type != long.type or short is self._program.entry_point:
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
            return call if is_own and not _has_comment(only) else None
    return None


def _has_comment(statement: bound.Stmt) -> bool:
    trivia = statement.trivia
    return trivia is not None and any([*trivia.leading, *trivia.trailing, *trivia.closing])


def _stored_values(method: Method) -> dict[Stored, bound.Expr] | None:
    """What a constructor puts into which field, if that is all that it does."""
    if (
        method.kind is not MethodKind.CONSTRUCTOR
        or method.body is None
        or _has_comment(method.body)
    ):
        return None
    if method.chained and (
        method.chained.arguments or method.chained.type == own_type(owner_of(method))
    ):
        return None
    values: dict[Stored, bound.Expr] = {}
    for statement in method.body.statements:
        match statement:
            case bound.Evaluate(bound.Assign(target, value)) if not _has_comment(statement):
                member = member_of_receiver(target, bound.This)
            case _:
                return None
        is_plain = isinstance(member, Field) or (isinstance(member, Property) and member.is_auto)
        if not (isinstance(member, Stored) and is_plain) or member in values:
            return None
        if member.owner is not method.owner or member.modifiers & {"virtual", "override"}:
            return None
        values[member] = value
    return values


def _first_value(field: Stored) -> bound.Expr | None:
    if field.initializer:
        return field.initializer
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
