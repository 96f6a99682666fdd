"""The types of which a collection may hold a null, which Python's `<` refuses.

var people = new List<Person> { ada, null };
people.Sort();
"""

from __future__ import annotations

from unsharp.flow.collections.collection_kinds import Kind, collection_kind
from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.values import null_evidence
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.types import ArrayType, Type, can_be_null


def may_store_null(program: Program, type_: Type) -> bool:
    values = program.fact(_stored_values).get(type_, ()) if can_be_null(type_) else ()
    return any(map(program.fact(Nullness).may_be_null, values))


def _stored_values(program: Program) -> dict[Type, list[bound.Expr]]:
    values = [item for listed in program.nodes(bound.Collection) for item in listed.items]
    for call in program.nodes(bound.Call):
        if call.method.entry and call.method.entry.changes == "self":
            values += (argument.value for argument in call.arguments)
    for store in program.nodes(bound.Assign):
        match store.target:
            case bound.ArrayElement(items) | bound.PropertyAccess(bound.Expr() as items):
                values += [store.value] * (collection_kind(items.type) is not Kind.NONE)
    for array in program.nodes(bound.NewArray):
        if isinstance(array.type, ArrayType) and not null_evidence.is_filled_at_once(
            program, array
        ):
            values.append(bound.Default(type=array.type.element))
    stored: dict[Type, list[bound.Expr]] = {}
    for value in values:
        stored.setdefault(value.type, []).append(value)
    return stored
