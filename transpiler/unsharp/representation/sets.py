"""Which hash sets a program enumerates in a way that shows their order."""

from __future__ import annotations

from collections.abc import Iterator

from unsharp.flow.collections.collection_kinds import Kind, collection_kind, item_type, library_name
from unsharp.flow.collections.tame_sequences import is_pure_function
from unsharp.flow.graph.uses import library_use
from unsharp.flow.members.hierarchy import mentioned_types
from unsharp.flow.reification.type_arguments import is_open
from unsharp.flow.values.destinations import Destinations, called_name
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Symbol
from unsharp.model.types import Type


class SetOrder:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._destinations = program.fact(Destinations)
        self._shown: set[Type] = set()
        # The first use that shows the order of a set.
        self.cause: bound.Expr | None = None
        for found in program.expressions():
            if _is_hash_set(found.type):
                item = item_type(found.type)
                if self._shows_order(found, item):
                    self._shown.add(item)
                    self.cause = self.cause or found
        self._shown.update(item_type(hidden) for hidden in _hidden_sets(program))
        self._shows_any = any(map(is_open, self._shown))

    def is_shown(self, creation: bound.Expr) -> bool:
        """Whether the order of the set that this expression makes can matter."""
        item = item_type(creation.type)
        if not (self._shows_any or item in self._shown or (self._shown and is_open(item))):
            return False
        return not self._stays_hidden(creation, set())

    def _shows_order(self, value: bound.Expr, copies: Type | None) -> bool:
        """Filling a set of `copies` does not count, as that set is judged together with this."""
        match parent := self._program.parent(value):
            case bound.ForEach() | bound.Spread():
                return True
            case bound.Call(method=method) if method.is_library:
                return method.name in ("CopyTo", "GetEnumerator") or not self._is_calm(parent)
            case bound.Convert() if not _is_hash_set(parent.type):
                return not self._is_taken_blindly(parent, copies)
        return False

    def _is_taken_blindly(self, value: bound.Expr, copies: Type | None) -> bool:
        if self._destinations.only_tests_for_null(value):
            return True
        taker = self._destinations.taker(value)
        if taker is None or not self._is_calm(taker[0]):
            return False
        call, argument = taker
        name, use = called_name(call), library_use(call)
        order = use.contract.order if use else ""
        filled = call.receiver if isinstance(call, bound.Call) and call.receiver else call
        if order == "stores" and collection_kind(filled.type) is Kind.SET:
            return library_name(filled.type) == "SortedSet" or item_type(filled.type) == copies
        if name in ("Except", "Intersect") and argument.parameter.name == "second":
            return True
        if name in ("OrderBy", "OrderByDescending"):
            return _is_identity(call.arguments[-1].value)
        functions = (bound.delegate_signature(a.value.type) for a in call.arguments)
        if order == "keeps" and any(f and len(f.parameters) > 1 for f in functions):
            return False  # It is told each item's position.
        if name in ("Sum", "Average"):
            return not types.is_floating(call.type)
        return order == "ignores" or (order == "keeps" and self._is_taken_blindly(call, copies))

    def _is_calm(self, call: bound.Call | bound.New) -> bool:
        functions = (a.value for a in call.arguments if bound.delegate_signature(a.value.type))
        return all(is_pure_function(self._program, function) for function in functions)

    def _stays_hidden(self, value: bound.Expr, seen: set[Symbol]) -> bool:
        if self._shows_order(value, None):
            return False
        match parent := self._program.parent(value):
            case bound.Initialized():
                return self._stays_hidden(parent, seen)
            case bound.Call() | bound.PropertyAccess() | bound.Binary():
                return True
            case bound.Convert():
                return not _is_hash_set(parent.type) or self._stays_hidden(parent, seen)
        holder = self._destinations.holder(value)
        if holder is None or holder in seen:
            return holder is not None
        seen.add(holder)
        reads = self._destinations.reads(holder)
        return reads is not None and all(
            _is_hash_set(read.type) and self._stays_hidden(read, seen) for read in reads
        )


def _hidden_sets(program: Program) -> Iterator[Type]:
    """Those that may be enumerated without a conversion: inside another type, or as a `T`."""
    yield from filter(_is_hash_set, program.serialized)
    for conversion in program.nodes(bound.Convert):
        kept = set(mentioned_types(conversion.type))
        _, *inner = mentioned_types(conversion.operand.type)
        yield from (part for part in inner if _is_hash_set(part) and part not in kept)
    converted = {conversion.operand.type for conversion in program.nodes(bound.Convert)}
    for call in program.nodes(bound.Call):
        for parameter, given in zip(call.method.type_parameters, call.type_arguments, strict=False):
            if (parameter.constraints or parameter in converted) and _is_hash_set(given):
                yield given


def _is_hash_set(type_: Type) -> bool:
    return collection_kind(type_) is Kind.SET and library_name(type_) != "SortedSet"


def _is_identity(function: bound.Expr) -> bool:
    match function:
        case bound.Lambda(method, bound.Block([bound.Return(bound.VariableUse(variable))])):
            return variable in method.parameters
    return False
