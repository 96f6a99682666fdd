"""Overloads that only fill in arguments for a longer one become its default values."""

from __future__ import annotations

from collections import defaultdict

from unsharp.flow.hierarchy import Hierarchy
from unsharp.flow.member_uses import MemberUses, methods_of
from unsharp.lowering.declarations.slots import Slots
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Method, MethodKind, Parameter, TypeDefinition
from unsharp.model.types import STRING, is_named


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
        call = _forwarding_call(method)
        callee = call and (call.method if isinstance(call, bound.Call) else call.constructor)
        if not (call and callee and self._are_compatible(method, callee)):
            return
        target, count = self.target(callee), len(method.parameters)
        if [argument.parameter for argument in call.arguments] != callee.parameters:
            return
        values = [argument.value for argument in call.arguments]
        if not all(map(_is_use_of, values, method.parameters)):
            return
        wanted = dict(zip(target.parameters[count:], values[count:], strict=False))
        if all(_agrees(value, self.defaults.get(p) or p.default) for p, value in wanted.items()):
            self._fold(method, target, wanted)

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


def _forwarding_call(method: Method) -> bound.Call | bound.New | None:
    statements = method.body.statements if method.body else None
    if method.kind is MethodKind.CONSTRUCTOR:
        return method.chained if statements == [] else None
    match statements:
        case [bound.Return(bound.Call() as call) | bound.Evaluate(bound.Call() as call)]:
            is_own = call.receiver is None or isinstance(call.receiver, bound.This)
            has_comment = statements[0].trivia and any(statements[0].trivia.leading)
            return call if is_own and not has_comment else None
    return None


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


def _agrees(value: bound.Expr, known: bound.Expr | None) -> bool:
    if value.constant is None and not bound.is_null(value):
        return False
    return known is None or repr(known.constant) == repr(value.constant)
