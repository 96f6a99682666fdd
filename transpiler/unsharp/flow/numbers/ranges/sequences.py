"""What is known about the lengths of arrays and strings, and about the elements of sequences."""

from __future__ import annotations

from collections.abc import Hashable
from typing import TypeGuard

from unsharp.flow.numbers.ranges.definitions import Passed
from unsharp.flow.numbers.ranges.members import Sources, Stores
from unsharp.flow.storage.captures import Captures, is_stored_to
from unsharp.flow.values.guards import symbol_of
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Member, Symbol, Variable

# LINQ methods that give some of the elements of their first argument, and those that also pass
# nothing else to the first parameter of a lambda.
_SORTING = {"Order", "OrderBy", "ThenBy", "OrderDescending", "OrderByDescending", "Reverse"}
_SELECTING = _SORTING | {"Where", "Take", "Skip", "TakeWhile", "SkipWhile", "Distinct"}
_VISITING = _SELECTING | {"Select", "SelectMany", "Any", "All", "Count", "Sum", "First", "GroupBy"}
_COPYING = {"ToArray", "ToList"}
_LIST = "System.Collections.Generic.List"
_HARMLESS = {"Length", "Count", "Sort", "Reverse", "Remove", "RemoveAt", "Contains", "IndexOf"}

# The unknowns are pairs of one of these and of an expression or a variable.
ELEMENTS, LENGTH = "elements", "length"


def _number(value: int) -> bound.Literal:
    return bound.Literal(type=types.INT, constant=value)


def _is_linq(call: bound.Bound | None, names: set[str] | None = None) -> bool:
    if not isinstance(call, bound.Call) or call.owner is None:
        return False
    is_enumerable = types.is_named(call.owner, "System.Linq.Enumerable")
    return is_enumerable and (names is None or call.method.name in names)


class Sequences:
    def __init__(self, program: Program, stores: Stores) -> None:
        self._program = program
        self._stores = stores
        self._lambdas = {found.method: found for found in program.nodes(bound.Lambda)}

    def length(self, sequence: Hashable) -> Sources:
        """Of an array or a string, neither of which can grow."""
        values: Sources = None
        match sequence:
            case bound.Expr(constant=str(text)) if text.isascii():
                return [_number(len(text))]
            case bound.Literal():
                return None if isinstance(sequence.constant, str) else []
            case bound.Collection(items) if not any(isinstance(i, bound.Spread) for i in items):
                return [_number(len(items))]
            case bound.NewArray([size]):
                return [size]
            case bound.Expr() if (symbol := symbol_of(sequence)) and not _is_library(symbol):
                values = [symbol]
            case Passed(variable=variable):
                values = self._stores.passed_to(variable)
            case Symbol():
                values = self._stores.of(sequence)
        return None if values is None else [(LENGTH, value) for value in values]

    def passed_by_linq(self, parameter: Variable) -> Sources:
        function = self._lambdas.get(parameter.function) if parameter.function else None
        argument = function and self._program.parent(function)
        call = argument and self._program.parent(argument)
        if not (function and isinstance(call, bound.Call) and _is_linq(call, _VISITING)):
            return None
        if len(call.arguments) != 2 or parameter not in function.method.parameters:
            return None
        if parameter is function.method.parameters[0]:
            return [(ELEMENTS, call.arguments[0].value)]
        return [_number(0), _number(2**31 - 1)]

    def elements(self, sequence: Hashable) -> Sources:
        """Of a sequence that nothing else can have changed."""
        match sequence:
            case bound.Convert(operand, bound.ConversionKind.UPCAST):
                return [(ELEMENTS, operand)]
            case bound.Collection(items) if not any(isinstance(i, bound.Spread) for i in items):
                return [*items]
            case bound.NewArray():
                return [_number(0)]
            case bound.New(_, []) if types.is_named(sequence.type, _LIST):
                return []
            case bound.Initialized(bound.New(_, []), _, steps) if types.is_named(
                sequence.type, _LIST
            ):
                added = [s.arguments[0].value for s in steps if _is_add(s)]
                return [*added] if len(added) == len(steps) else None
            case bound.Call(arguments=[source, *_]) if _is_linq(sequence, _SELECTING | _COPYING):
                return [(ELEMENTS, source.value)]
            case bound.Call(arguments=[start, count]) if _is_linq(sequence, {"Range"}):
                end = bound.Binary("+", start.value, count.value, type=types.LONG)
                return None if start.is_named else [start.value, end]
            case bound.VariableUse(variable):
                return [(ELEMENTS, variable)]
            case Variable():
                return self._local_elements(sequence)
        return None

    def _local_elements(self, local: Variable) -> Sources:
        """Of a sequence that only its own variable reaches."""
        declaration = self._stores.declarations.get(local)
        if declaration is None or declaration.value is None:
            return None
        values: list[Hashable] = [(ELEMENTS, declaration.value)]
        for use in self._program.fact(Captures).uses[local]:
            if (added := self._added_through(use)) is None:
                return None
            values += added
        return values

    def _added_through(self, use: bound.Expr) -> Sources:
        """None where the sequence may get another name."""
        parent = self._program.parent(use)
        if isinstance(parent, bound.Convert) and parent.kind is bound.ConversionKind.UPCAST:
            parent = self._program.parent(parent)
        match parent:
            case bound.ForEach():
                return []
            case bound.ArrayElement() | bound.PropertyAccess(arguments=[_]):
                is_stored = is_stored_to(self._program, parent)
                return self._stores.stored_in([parent] if is_stored else [])
            case bound.Call() if _is_add(parent):
                return [parent.arguments[0].value]
            case bound.Call(method=member) | bound.PropertyAccess(member=member):
                is_harmless = member.is_library and member.name in _HARMLESS
                return [] if is_harmless else None
            case bound.Argument():
                call = self._program.parent(parent)
                is_joined = isinstance(call, bound.Call) and call.owner == types.STRING
                is_read = _is_linq(call) and not _is_linq(call, {"AsEnumerable", "Cast"})
                return [] if is_joined or is_read else None
        return None


def _is_add(step: bound.Expr) -> TypeGuard[bound.Call]:
    return isinstance(step, bound.Call) and step.method.is_library and step.method.name == "Add"


def _is_library(symbol: Symbol) -> bool:
    return isinstance(symbol, Member) and symbol.is_library
