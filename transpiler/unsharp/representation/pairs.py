"""Whether a `KeyValuePair` may be printed where only its value tells it from a tuple."""

from __future__ import annotations

from unsharp.flow.collections.collection_kinds import library_name
from unsharp.flow.members.hierarchy import mentioned_types, type_parts
from unsharp.flow.reification.observations import Observations
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.flow.storage.captures import Captures
from unsharp.flow.values.destinations import Destinations
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.types import OBJECT, Type, TypeParameter


def pairs_need_a_class(program: Program) -> bound.Expr | None:
    """A pair, or a collection of them, of a type that is printed as an `object` or a `T`."""
    printed = {
        part for t in program.fact(Observations).printed_types for part in mentioned_types(t)
    }
    hidden = [
        given
        for parameter in printed
        if isinstance(parameter, TypeParameter)
        for given in program.fact(TypeArguments).of(parameter)
    ]
    if OBJECT in printed:
        hidden += program.fact(types_inside_objects)
    pairs = {t for t in hidden if "KeyValuePair" in map(library_name, mentioned_types(t))}
    if not pairs:
        return None
    values = list(program.expressions())
    return next((v for v in values if not pairs.isdisjoint(mentioned_types(v.type))), values[0])


def types_inside_objects(program: Program) -> list[Type]:
    """The types of the values that are kept as `object`, and those that they are built from."""
    boxes = (c for c in program.nodes(bound.Convert) if c.type == OBJECT)
    kept = (c.operand.type for c in boxes if not program.fact(Destinations).is_printed(c))
    found = list(dict.fromkeys(kept))
    for known in found:  # Grows while it is read.
        given = program.fact(TypeArguments).of(known) if isinstance(known, TypeParameter) else []
        found += [part for part in (*given, *type_parts(known)) if part not in found]
    return found


def takes_pairs_apart(program: Program, loop: bound.ForEach) -> bool:
    if not isinstance(loop.target, bound.VariableUse):
        return True
    uses = program.fact(Captures).uses[loop.target.variable]
    return all(
        u is loop.target or isinstance(program.parent(u), bound.PropertyAccess) for u in uses
    )
