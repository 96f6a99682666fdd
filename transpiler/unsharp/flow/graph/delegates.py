"""Which lambdas and methods a delegate may stand for, and which of them the library keeps."""

from __future__ import annotations

from collections import defaultdict

from unsharp.flow.members.hierarchy import Hierarchy, mentioned_types, type_parts
from unsharp.flow.storage.captures import Captures
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Local, Member, Method, TypeDefinition
from unsharp.model.types import (
    NamedType,
    Type,
    TypeParameter,
    UnknownType,
    is_value_type,
)

Function = bound.Lambda | bound.MethodGroup


class Delegates:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._by_kind: dict[TypeDefinition, list[Function]] = defaultdict(list)
        self._found: dict[Type, list[Function]] = {}
        # The methods that become a value which the program holds, rather than a mere callback.
        self.stored: set[Method] = set()
        # Those that become a value of an undeclared type, or are handed to undeclared code.
        self.lost: set[Method] = set()
        functions: list[Function]
        functions = [*program.nodes(bound.Lambda), *program.nodes(bound.MethodGroup)]
        for function in functions:
            if isinstance(function.type, NamedType) and not self._is_callback(function):
                self._by_kind[function.type.definition].append(function)
                self.stored.update(self.methods_of(function))
            elif not isinstance(function.type, NamedType):
                self.lost.update(self.methods_of(function))
        # `new Action(handler)` gives a delegate another type.
        self._rewrapped = [
            cast
            for cast in program.nodes(bound.Convert)
            if cast.kind is bound.ConversionKind.IDENTITY and bound.delegate_signature(cast.type)
        ]
        for argument in program.nodes(bound.UnboundArgument):
            for function in self.behind(argument.value):
                self.lost.update(self.methods_of(function))

    def _is_callback(self, function: Function) -> bool:
        """Whether it goes straight to a library method, which will only run it."""
        argument = self._program.parent(function)
        if not isinstance(argument, bound.Argument):
            return False
        call = self._program.parent(argument)
        method = call.method if isinstance(call, bound.Call) else getattr(call, "constructor", None)
        is_run = bound.delegate_signature(argument.parameter.type) is not None
        return bool(is_run and method and method.is_library)

    def methods_of(self, function: Function) -> list[Method]:
        if isinstance(function, bound.Lambda):
            return [function.method]
        targets: list[Member] = self._program.fact(Hierarchy).targets(function.method)
        return [target for target in targets if isinstance(target, Method)]

    def written(self, value: bound.Expr) -> Function | None:
        """The one function that an expression plainly is."""
        while isinstance(value, bound.Convert) and value.method is None:
            value = value.operand
        if isinstance(value, bound.VariableUse):
            return self._only_values.get(value.variable)
        return value if isinstance(value, Function) else None

    @property
    def _only_values(self) -> dict[object, Function]:
        return self._program.fact(_fixed_functions)

    def behind(self, value: bound.Expr) -> list[Function]:
        function = self.written(value)
        return [function] if function else self.of_type(value.type)

    def of_type(self, type_: Type) -> list[Function]:
        if type_ not in self._found:
            found = self._found[type_] = []
            if isinstance(type_, NamedType) and bound.delegate_signature(type_):
                same_kind = self._by_kind.get(type_.definition, [])
                found += [f for f in same_kind if may_be_alike(f.type, type_)]
                if any(may_be_alike(cast.type, type_) for cast in self._rewrapped):
                    found += [f for functions in self._by_kind.values() for f in functions]
        return self._found[type_]


def _fixed_functions(program: Program) -> dict[object, Function]:
    """The locals that are declared with a function and never get another."""
    captures = program.fact(Captures)
    return {
        declare.variable: declare.value
        for declare in program.nodes(bound.Declare)
        if isinstance(declare.value, Function)
        and isinstance(declare.variable, Local)
        and not captures.is_reassigned(declare.variable)
    }


def may_be_alike(first: Type, second: Type) -> bool:
    """Whether one object may have both of these types, which are built in the same way."""
    if getattr(first, "definition", None) is not getattr(second, "definition", None):
        return False
    return all(map(may_share_values, type_parts(first), type_parts(second)))


def may_share_values(first: Type, second: Type) -> bool:
    """As type arguments: variance converts only references."""
    if first == second or not (is_value_type(first) or is_value_type(second)):
        return True
    parts = (*mentioned_types(first), *mentioned_types(second))
    return any(isinstance(part, TypeParameter | UnknownType) for part in parts)
