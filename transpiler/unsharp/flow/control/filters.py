"""Whether a program can tell that a catch filter runs before the inner `finally` blocks."""

from __future__ import annotations

from unsharp.flow.control.handlers import Callees
from unsharp.flow.storage.captures import stored_places
from unsharp.flow.storage.effects import Effects
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Method
from unsharp.tree import Node, walk


def filters_need_own_pass(program: Program) -> bool:
    return any(
        _may_throw(program, catch.filter) or _races_cleanup(program, statement, catch.filter)
        for statement in program.nodes(bound.Try)
        for catch in statement.catches
        if catch.filter
    )


def _may_throw(program: Program, test: bound.Expr) -> bool:
    """.NET takes a filter that throws to be false."""
    return any(map(_is_risky, walk(*program.fact(Callees).reachable(test))))


def _is_risky(found: Node) -> bool:
    match found:
        case bound.Binary("/" | "%", _, divisor):
            return divisor.constant is None
        case bound.PropertyAccess(bound.PropertyAccess(member=outer)) | bound.Call(
            bound.PropertyAccess(member=outer)
        ) if outer.name == "InnerException":
            return True
        case bound.PropertyAccess(member=member) | bound.Call(method=member):
            return member.is_library and member.name in ("this[]", "Parse", "Value")
        case bound.Convert(kind=kind):
            return kind in (bound.ConversionKind.DOWNCAST, bound.ConversionKind.UNBOX)
    return isinstance(found, bound.Throw | bound.ThrowExpr | bound.ArrayElement)


def _races_cleanup(program: Program, statement: bound.Try, test: bound.Expr) -> bool:
    cleanup = _cleanup_within(program, statement.body)
    if not cleanup:
        return False
    filtering = program.fact(Callees).reachable(test)
    if any(_has_effect(found) for found in walk(*filtering) if isinstance(found, bound.Bound)):
        return True
    return program.fact(Effects).may_change(cleanup, test)


def _has_effect(found: bound.Bound) -> bool:
    if isinstance(found, bound.Call) and found.method.entry:
        return bool(found.method.entry.changes)
    return next(stored_places(found), None) is not None


def _cleanup_within(program: Program, body: bound.Block) -> list[bound.Bound]:
    """The `finally` blocks and `Dispose` methods that an exception from this body may pass."""
    inner = list(walk(*program.fact(Callees).reachable(body)))
    cleanup: list[bound.Bound] = [
        s.finally_ for s in inner if isinstance(s, bound.Try) and s.finally_
    ]
    if any(isinstance(found, bound.Using) for found in inner):
        cleanup += [
            code
            for member, code in program.code
            if isinstance(member, Method) and member.name == "Dispose"
        ]
    return cleanup
