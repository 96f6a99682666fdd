"""Which iterators and lambdas can really be behind the sequences that a method enumerates.

    IEnumerable<int> Evens(IEnumerable<int> all) { foreach (var n in all) ... }
    Evens(Numbers());       // `Evens` runs `Numbers`, and not itself

The call graph goes by the type of the items, since the value flow is built on it. This goes by the
value flow.
"""

from __future__ import annotations

from unsharp.flow.graph.calls import Calls
from unsharp.flow.graph.functions import Functions
from unsharp.flow.graph.holders import RESULT, Holder, Made, Origin, Source
from unsharp.flow.graph.uses import library_use
from unsharp.flow.graph.values import ValueFlow, live_flow
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Method, MethodKind, TypeKind

_RUNNING_WHAT_IS_KEPT = ("kept", "members", "serializers")


def real_callees(program: Program, method: Method) -> list[Method]:
    """Those of the call graph, less some. The method must be one that the program can reach."""
    calls, functions = program.fact(Calls), program.fact(Functions)
    found: dict[Method, None] = {}
    for node in functions.nodes_in(*functions.code[method]):
        run = calls.run_by(node)
        deferred = {m for m in run if m.is_iterator or m.kind is MethodKind.LAMBDA}
        behind = _behind(program.fact(live_flow), node) if deferred else None
        found |= {m: None for m in run if behind is None or m in behind or m not in deferred}
    return list(found)


def _behind(flow: ValueFlow, node: bound.Bound) -> set[Method] | None:
    """None where that cannot be told."""
    use = library_use(node) if isinstance(node, bound.Expr) else None
    pending: list[Source]
    if isinstance(node, bound.ForEach) and not node.is_await:
        pending = [node.source]
    elif use and not any(word in use.contract.calls for word in _RUNNING_WHAT_IS_KEPT):
        pending = list(use.operands.values())
    else:
        return None
    found, seen = set[Method](), set[Source]()
    while pending:
        value = pending.pop()
        if value is Origin.UNKNOWN or value is Origin.PYTHON or _may_enumerate_itself(value):
            return None
        if value in seen or isinstance(value, Origin) or _is_plain(value):
            continue
        seen.add(value)
        if isinstance(value, Made):
            made = library_use(value.by)
            if made is None:
                return None
            pending += (v for name, v in made.operands.items() if name in made.contract.keeps)
            continue
        if isinstance(value, bound.Lambda | bound.MethodGroup):
            found.add(value.method)
            pending.append(flow.part(value, RESULT))  # `SelectMany` enumerates it.
        elif isinstance(value, Method) and value.is_iterator:
            found.add(value)
        pending += flow.sources(value)
    return found


def _is_plain(value: Holder | Made) -> bool:
    type_ = value.declared if isinstance(value, Made) else getattr(value, "type", None)
    is_keyword = isinstance(type_, types.NamedType) and type_.definition in types.KEYWORDS
    return is_keyword and type_ != types.OBJECT


def _may_enumerate_itself(value: Source) -> bool:
    """As an object of the program's own may, through its `GetEnumerator`."""
    own = types.user_definition(value.type) if isinstance(value, bound.Expr) else None
    if own is None or own.kind in (TypeKind.DELEGATE, TypeKind.ENUM):
        return False
    return any(base.definition.named("GetEnumerator") for base in types.ancestry(own))
