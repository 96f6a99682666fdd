"""Type inference for generic methods, and the best common type of expressions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from enum import Enum, auto

from unsharp.binding import pending
from unsharp.binding.rules import conversions, convertibility, groups, relations
from unsharp.binding.rules.relations import Signature, components, is_reference_type, same_shape
from unsharp.model import bound, types
from unsharp.model.types import (
    ArrayType,
    NamedType,
    NullableType,
    SpecialType,
    TupleType,
    Type,
    TypeParameter,
    UnknownType,
)

Function = pending.PendingLambda | pending.PendingGroup


class Direction(Enum):
    EXACT = auto()
    LOWER = auto()
    UPPER = auto()


_OPPOSITE = {Direction.LOWER: Direction.UPPER, Direction.UPPER: Direction.LOWER}
Bounds = list[tuple[Direction, Type]]


def infer(
    parameters: Sequence[TypeParameter],
    arguments: Sequence[bound.UnboundArgument],
    targets: list[Type],
) -> tuple[Type, ...] | None:
    """The type arguments with which each argument can be passed as its target."""
    inference = _Inference(parameters)
    for argument, target in zip(arguments, targets, strict=True):
        is_exact = argument.ref_kind in ("ref", "out")
        inference.from_value(
            argument.value, target, Direction.EXACT if is_exact else Direction.LOWER
        )
    return inference.solve()


def common_type(values: Sequence[bound.Expr]) -> Type | None:
    """The one type among those of the values to which all the others convert."""
    found = [value.type for value in values if has_type(value)]
    if unknown := next(filter(relations.is_opaque, found), None):
        return unknown
    return _fix([(Direction.LOWER, type_) for type_ in dict.fromkeys(found)])


def has_type(value: bound.Expr) -> bool:
    return not isinstance(value.type, SpecialType) or value.type is types.DYNAMIC


def _fix(bounds: Bounds) -> Type | None:
    known = [(how, type_) for how, type_ in bounds if not isinstance(type_, UnknownType)]
    if len(bounds) == 1 or not known:
        return bounds[0][1] if bounds else None
    candidates = [
        candidate
        for candidate in dict.fromkeys(type_ for _, type_ in known)
        if all(_is_within(candidate, how, type_) for how, type_ in known)
    ]
    if types.DYNAMIC in candidates:
        return types.DYNAMIC
    best = [a for a in candidates if all(_widens(b, a) for b in candidates)]
    return best[0] if best and all(relations.same(best[0], other) for other in best) else None


def _widens(source: Type, target: Type) -> bool:
    if source is types.DYNAMIC:
        return relations.same(source, target)
    return conversions.exists(source, target)


def _is_within(candidate: Type, direction: Direction, limit: Type) -> bool:
    if direction is Direction.EXACT:
        return relations.same(candidate, limit)
    return _widens(limit, candidate) if direction is Direction.LOWER else _widens(candidate, limit)


class _Inference:
    def __init__(self, parameters: Sequence[TypeParameter]) -> None:
        self._parameters = parameters
        self._unfixed: dict[TypeParameter, Bounds] = {parameter: [] for parameter in parameters}
        self._fixed: dict[TypeParameter, Type] = {}
        # Lambdas and method groups, which tell their result once their inputs are fixed.
        self._waiting: list[tuple[Function, Signature]] = []

    def from_value(self, value: bound.Expr, target: Type, direction: Direction) -> None:
        plain = types.without_nullable(target)
        if isinstance(value, Function) and (
            signature := relations.signature_of(relations.without_expression(target))
        ):
            self._waiting.append((value, signature))
            if isinstance(value, pending.PendingLambda):
                written = zip(value.written_types or (), signature.parameters, strict=False)
                for source, parameter in written:
                    self._from_type(source, parameter, Direction.EXACT)
        elif isinstance(value, pending.PendingTuple) and isinstance(plain, TupleType):
            for item, element in zip(value.items, plain.elements, strict=False):
                self.from_value(item, element, direction)
        elif isinstance(value, pending.PendingCollection):
            if item_type := convertibility.collection_element(plain):
                for item in convertibility.elements_of(value.items):
                    self.from_value(item, item_type, Direction.LOWER)
        elif has_type(value):
            self._from_type(value.type, target, direction)

    def solve(self) -> tuple[Type, ...] | None:
        while self._unfixed:
            self._read_ready_functions()
            dependent = {
                parameter
                for _, signature in self._waiting
                for parameter in self._unfixed_in(signature.result)
            }
            bounded = [parameter for parameter, bounds in self._unfixed.items() if bounds]
            inputs = {p for _, s in self._waiting for p in self._unfixed_in(*s.parameters)}
            chosen = [p for p in bounded if p not in dependent] or [
                p for p in bounded if p in inputs
            ]
            if not chosen:
                return None
            for parameter in chosen:
                fixed = _fix(self._unfixed.pop(parameter))
                if fixed is None:
                    return None
                self._fixed[parameter] = fixed
        return tuple(self._fixed[parameter] for parameter in self._parameters)

    def _read_ready_functions(self) -> None:
        blocked = []
        while self._waiting:
            function, signature = self._waiting.pop(0)
            written = (
                function.written_types if isinstance(function, pending.PendingLambda) else None
            )
            if written is None and any(self._unfixed_in(*signature.parameters)):
                blocked.append((function, signature))
            elif any(self._unfixed_in(signature.result)):
                inputs = tuple(types.substitute(p, self._fixed) for p in signature.parameters)
                self._from_result(function, written or inputs, signature)
        self._waiting = blocked

    def _from_result(self, function: Function, inputs: tuple[Type, ...], to: Signature) -> None:
        if isinstance(function, pending.PendingGroup):
            choice = groups.for_delegate(function, inputs, to.ref_kinds)
            result = choice.result if choice else None
        elif function.ref_kinds is None or len(function.ref_kinds) == len(to.parameters):
            trial = function.attempt(inputs)
            result = function.written_result or trial.result
            if result is None and not function.is_async:
                for value in trial.values:
                    if isinstance(value, pending.Pending):
                        self.from_value(value, to.result, Direction.LOWER)
        else:
            return
        wanted = to.result
        if isinstance(function, pending.PendingLambda) and function.is_async and result:
            awaited = relations.task_result(result), relations.task_result(wanted)
            if awaited[0] and awaited[1]:
                result, wanted = awaited[0], awaited[1]
        if result is not None and result is not types.VOID:
            self._from_type(result, wanted, Direction.LOWER)

    def _unfixed_in(self, *among: Type) -> Iterator[TypeParameter]:
        for type_ in among:
            if isinstance(type_, TypeParameter):
                if type_ in self._unfixed:
                    yield type_
            else:
                yield from self._unfixed_in(*components(type_))

    def _from_type(self, source: Type, target: Type, direction: Direction) -> None:
        if isinstance(target, TypeParameter):
            if target in self._unfixed:
                self._unfixed[target].append((direction, source))
        elif not components(target):
            return
        elif relations.is_opaque(source) or isinstance(target, UnknownType):
            for parameter in self._unfixed_in(target):
                self._unfixed[parameter].append((direction, types.UNKNOWN))
        elif isinstance(target, NullableType | TupleType):
            if same_shape(source, target):
                for inner, open_ in zip(components(source), components(target), strict=True):
                    self._from_type(inner, open_, direction)
        elif same_shape(source, target):
            self._from_components(source, target, direction)
        elif direction is Direction.LOWER:
            self._from_derived(source, target)
        elif direction is Direction.UPPER and isinstance(source, NamedType):
            for base in types.instances_of(target, source.definition)[:1]:
                self._from_components(source, base, direction)

    def _from_derived(self, source: Type, target: Type) -> None:
        if not isinstance(target, NamedType):
            return
        is_vector = isinstance(source, ArrayType) and source.rank == 1
        takes_array = relations.is_span(target) or types.is_named(
            target, *relations.ARRAY_INTERFACES
        )
        if (is_vector and takes_array) or (relations.is_span(source) and relations.is_span(target)):
            element = components(source)[0]
            varies = is_reference_type(element) and not types.is_named(target, relations.SPAN)
            direction = Direction.LOWER if varies else Direction.EXACT
            self._from_type(element, target.arguments[0], direction)
        elif source == types.STRING and relations.is_span(target):
            self._from_type(types.CHAR, target.arguments[0], Direction.EXACT)
        elif len(bases := set(types.instances_of(source, target.definition))) == 1:
            self._from_components(bases.pop(), target, Direction.LOWER)
        elif relations.has_unknown_base(source):
            self._from_type(types.UNKNOWN, target, Direction.LOWER)

    def _from_components(self, source: Type, target: Type, direction: Direction) -> None:
        variances = ["out"]
        if isinstance(target, NamedType) and not types.is_named(target, relations.READ_ONLY_SPAN):
            variances = [parameter.variance for parameter in target.definition.type_parameters]
        for inner, open_, variance in zip(
            components(source), components(target), variances, strict=False
        ):
            if direction is Direction.EXACT or not variance or not is_reference_type(inner):
                self._from_type(inner, open_, Direction.EXACT)
            else:
                self._from_type(
                    inner, open_, direction if variance == "out" else _OPPOSITE[direction]
                )
