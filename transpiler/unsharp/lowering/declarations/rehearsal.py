"""What generic code needs of its type arguments: it is lowered once beforehand to find out."""

from __future__ import annotations

from unsharp.diagnostics import Report
from unsharp.flow.reification.type_arguments import TypeArguments, is_open
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import classes, data_classes, methods
from unsharp.lowering.plans.slots import Slots
from unsharp.lowering.values.generics import Hidden, Requests, type_argument
from unsharp.model.symbols import Method, TypeKind


def reified(ctx: Context) -> set[Hidden]:
    generic = ctx.fact(TypeArguments)
    if not (generic.generic_types or generic.generic_methods):
        return set()
    rehearsal = Context(ctx.program, ctx.options, Report())
    requests = rehearsal.plan(Requests)
    requests.is_rehearsal = True
    for definition in generic.generic_types:
        if definition.kind is not TypeKind.ENUM:
            classes.lower_type(rehearsal, definition)
    data_classes.rehearse_blanks(rehearsal)
    for method in dict.fromkeys(map(_outermost, generic.generic_methods)):
        if method.owner and not method.owner.type_parameters:
            methods.rehearse(rehearsal, method)
    found: set[Hidden] = set()
    while requests.made:
        hidden = requests.made.pop()
        if hidden not in found:
            found.add(hidden)
            requests.made += _in_overrides(ctx, hidden)
            _request_from_callers(rehearsal, hidden)
    return found


def _in_overrides(ctx: Context, hidden: Hidden) -> list[Hidden]:
    return [
        Hidden(
            None, other.type_parameters[method.type_parameters.index(hidden.parameter)], hidden.need
        )
        for method in ctx.fact(TypeArguments).generic_methods
        if hidden.parameter in method.type_parameters
        for other in ctx.fact(Slots).of(method)
        if isinstance(other, Method)
    ]


def _request_from_callers(rehearsal: Context, hidden: Hidden) -> None:
    for given in rehearsal.fact(TypeArguments).given.get(hidden.parameter, ()):
        if is_open(given.argument) and given.target is hidden.owner:
            with rehearsal.inside(given.written_in, None, None):
                type_argument(rehearsal, given.argument, hidden.need)


def _outermost(method: Method) -> Method:
    while method.enclosing:
        method = method.enclosing
    return method
