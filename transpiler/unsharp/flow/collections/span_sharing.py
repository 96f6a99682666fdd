"""Whether a span must be a view of its array, or may be a copy of a part of it."""

from __future__ import annotations

from unsharp.flow.collections.collection_kinds import is_span, is_text_span, item_type, library_name
from unsharp.flow.reification.type_arguments import is_open
from unsharp.flow.storage.captures import is_stored_to
from unsharp.flow.values.destinations import Destinations, called_name
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.types import ArrayType, Type


def shares_memory(program: Program, span: bound.Expr) -> bool:
    if not is_span(span.type) or is_text_span(span.type) or _is_only_read_now(program, span):
        return False
    item = item_type(span.type)
    written = program.fact(_written_item_types)
    return any(item == other or is_open(other) or is_open(item) for other in written)


def _is_only_read_now(program: Program, span: bound.Expr) -> bool:
    taker = program.fact(Destinations).taker(span)
    if taker and called_name(taker[0]):
        return library_name(taker[1].parameter.type) == "ReadOnlySpan" and not is_span(
            taker[0].type
        )
    parent = program.parent(span)
    return isinstance(parent, bound.Call) and parent.method.name in ("CopyTo", "ToArray")


def _written_item_types(program: Program) -> set[Type]:
    """Of the arrays and spans whose contents change after they are made."""
    written: list[bound.Expr | None] = []
    for place in (
        *program.nodes(bound.ArrayElement),
        *program.nodes(bound.PropertyAccess),
        *program.nodes(bound.IndexedFromRange),
    ):
        if is_stored_to(program, place):
            written.append(getattr(place, "receiver", None))
    for call in program.nodes(bound.Call):
        if call.method.entry and call.method.entry.changes:
            written += [call.receiver, *(argument.value for argument in call.arguments)]
    for loop in program.nodes(bound.ForEach):
        if isinstance(loop.target, bound.VariableUse) and loop.target.variable.ref_kind:
            written.append(loop.source)
    changed = (e.operand if isinstance(e, bound.Convert) else e for e in written if e)
    return {item_type(e.type) for e in changed if isinstance(e.type, ArrayType) or is_span(e.type)}
