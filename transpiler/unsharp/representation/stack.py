"""Whether recursion passes through CPython's C code, where `setrecursionlimit` does not help.

int Depth(Node n) => 1 + Depth(n.Next);                  // No: Python calls Python.
bool Has(Node n) => n.Children.Any(Has);                 // Yes: `any` calls it.
public override string ToString() => $"{value},{next}";  // Yes: `format` calls it.
"""

from __future__ import annotations

from unsharp.flow.control.depth import deep_cycles
from unsharp.flow.graph.calls import Calls
from unsharp.flow.graph.functions import Functions
from unsharp.flow.members.member_uses import stored_members
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Method
from unsharp.model.types import NamedType, ancestry

# These become special methods, which Python calls through `str`, `==`, `hash` and `<`.
_SPECIAL = ("ToString", "Equals", "GetHashCode", "CompareTo")


def has_native_recursion(program: Program) -> bound.Bound | None:
    """The call that does."""
    calls, functions = program.fact(Calls), program.fact(Functions)
    sites = (
        site
        for cycle in program.fact(deep_cycles)
        for method in sorted(cycle, key=lambda each: each.span.start)
        for site in calls.sites(method)
        if functions.around(site) in cycle and not _is_called_from_python(program, site, method)
    )
    return _walks_nested_record(program) or next(sites, None)


def _walks_nested_record(program: Program) -> bound.Expr | None:
    """The `==`, `GetHashCode` and `ToString` of `record Cons(int Head, Cons Tail)` recurse."""
    nested = {
        member.type.definition
        for record in program.types
        if record.is_record
        for member in stored_members(record, static=False)
        if isinstance(member.type, NamedType) and member.type.definition.is_record
        if any(base.definition is member.type.definition for base in ancestry(record))
    }
    walked = (
        value
        for value in (program.expressions() if nested else ())
        if isinstance(value.type, NamedType)
        and any(base.definition in nested for base in ancestry(value.type.definition))
        and _is_compared_or_shown(program, value)
    )
    return next(walked, None)


def _is_compared_or_shown(program: Program, value: bound.Expr) -> bool:
    passing = (bound.Convert, bound.Argument)
    match next(
        (outer for outer in program.ancestors(value) if not isinstance(outer, passing)), None
    ):
        case bound.Binary(left=left, right=right):
            return not (bound.is_null(left) or bound.is_null(right))
        case bound.Call(method=method):
            return method.is_library or method.name in _SPECIAL
        case user:
            return isinstance(user, bound.Hole)


def _is_called_from_python(program: Program, site: bound.Bound, method: Method) -> bool:
    match site:
        case bound.Call(method=named):
            is_direct = not named.is_library and method.name not in _SPECIAL
        case bound.PropertyAccess(member=member):
            is_direct = not (member.is_library or member.parameters)
        case _:
            is_direct = isinstance(site, bound.DelegateCall | bound.ForEach | bound.Await)
    return is_direct and not _may_become_generator(program, site)


def _may_become_generator(program: Program, site: bound.Bound) -> bool:
    """`foreach (var c in children) total += Size(c);` becomes `sum(size(c) for c in children)`."""
    if isinstance(program.parent(site), bound.Evaluate) or isinstance(site, bound.ForEach):
        return False
    for outer in program.ancestors(site):
        if isinstance(outer, bound.ForEach | bound.For | bound.While):
            return not (isinstance(site, bound.Call) and site.method.is_iterator)
        has_step = isinstance(program.parent(outer), bound.While)  # `for` may take it over.
        if isinstance(outer, bound.Block) and len(outer.statements) > 1 + has_step:
            return False
    return False
