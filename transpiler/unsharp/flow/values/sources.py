"""Small questions about where a value comes from."""

from __future__ import annotations

from unsharp.flow.graph.holders import Made
from unsharp.flow.graph.values import flow_around
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Member
from unsharp.model.types import Type


def makers(program: Program, value: bound.Expr) -> list[bound.Expr]:
    """The expressions that make what it may be. Empty if one is not known."""
    found: dict[bound.Expr, None] = {}
    is_constant = value.constant is not None
    for origin in [value] if is_constant else flow_around(program, value).origins(value):
        if isinstance(origin, Made) and origin.is_result:
            found[origin.by] = None
        elif isinstance(origin, bound.Expr):
            found[origin] = None
        else:
            return []
    return list(found)


def only_maker(program: Program, value: bound.Expr) -> bound.Expr:
    """The one expression that makes it, as the only initializer of a field does, or else itself."""
    found = makers(program, value)
    return found[0] if len(found) == 1 else value


def element_of(container: bound.Expr, type_: Type) -> bound.Expr:
    """Stands for anything of that type which a collection, a tuple or a task holds."""
    return bound.ArrayElement(container, [], type=type_)


def library_member(expr: bound.Expr) -> Member | None:
    """The library member that an expression calls or reads."""
    member: Member | None = None
    if isinstance(expr, bound.Call | bound.New):
        member = expr.method if isinstance(expr, bound.Call) else expr.constructor
    elif isinstance(expr, bound.PropertyAccess | bound.FieldAccess):
        member = expr.member
    return member if member and member.is_library else None


def operands_of(use: bound.Expr) -> list[bound.Expr]:
    """The receiver and the arguments."""
    receiver = getattr(use, "receiver", None)
    values = [argument.value for argument in getattr(use, "arguments", [])]
    return [receiver, *values] if receiver else values


def known_text(program: Program, expr: bound.Expr) -> str | None:
    text = only_maker(program, expr).constant
    return text if isinstance(text, str) else None


def pattern_arguments(use: bound.Expr) -> dict[str, bound.Expr]:
    return {given.parameter.name: given.value for given in getattr(use, "arguments", [])}
