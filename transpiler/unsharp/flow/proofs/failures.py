"""Proves that some code cannot throw.

sizes.Select(n => n * 2)            // cannot, so it may as well be computed at once
sizes.Select(n => names[n].Trim())  // may: by the index, or by a null
"""

from __future__ import annotations

from unsharp.flow.graph.calls import Calls
from unsharp.flow.graph.ssa.places import indexing
from unsharp.flow.graph.uses import LibraryUse, dereferenced, library_use
from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.proofs.ranges import Ranges
from unsharp.flow.proofs.run_time_types import RunTimeTypes
from unsharp.model import bound, types
from unsharp.model.bound import ConversionKind
from unsharp.model.contracts import contract_of
from unsharp.model.program import Program

_THROWING = (
    *(bound.Throw, bound.ThrowExpr, bound.IndexedFromRange, bound.Await, bound.DynamicCall),
    *(bound.UnboundName, bound.UnboundMember, bound.UnboundCall, bound.BadExpr, bound.BadStmt),
)


def may_throw(program: Program, *code: bound.Bound) -> bool:
    """Itself, or through anything that it may run."""
    return any(_throws(program, node) for node in program.fact(Calls).code_run_by(*code))


def may_throw_when_called(program: Program, function: bound.Expr) -> bool:
    function = bound.unconverted(function)
    if not isinstance(function, bound.Lambda | bound.MethodGroup):
        return True
    if function.method.is_library:
        return bool(contract_of(function.method).throws)
    is_dispatched = not function.method.modifiers.isdisjoint(["virtual", "abstract", "override"])
    return is_dispatched or not function.method.body or may_throw(program, function.method.body)


def _throws(program: Program, node: bound.Bound) -> bool:
    if isinstance(node, _THROWING):
        return True
    if not isinstance(node, bound.Expr) or node.constant is not None:
        return False
    receiver = node.target if isinstance(node, bound.DelegateCall) else dereferenced(node)
    if receiver and program.fact(Nullness).may_be_null(receiver):
        return True
    if access := indexing(node):
        items, indices = access
        return len(indices) > 1 or not program.fact(Ranges).is_inside(items, indices[0])
    if use := library_use(node):
        return _is_refused(use)
    match node:
        case bound.Binary("/" | "%", _, divisor) if not types.is_floating(node.type):
            return divisor.constant in (None, 0)
        case bound.Convert(operand, ConversionKind.DOWNCAST):
            return not program.fact(RunTimeTypes).is_surely(operand, node.type)
        case bound.Convert(operand, ConversionKind.NULLABLE) if not types.can_be_null(node.type):
            return program.fact(Nullness).may_be_null(operand)
        case bound.Convert(kind=ConversionKind.UNBOX | ConversionKind.DYNAMIC):
            return True
        case bound.Binary() | bound.Unary() | bound.Convert():
            return bool(node.is_checked) and types.is_integer(node.type)
        case bound.NewArray(sizes):
            return any(program.fact(Ranges).of(size)[0] < 0 for size in sizes)
    return isinstance(node, bound.ArrayElement)


def _is_refused(use: LibraryUse) -> bool:
    """`text.Contains("a")` refuses only a null or a bad option, and has neither."""
    given = [value for name, value in use.operands.items() if name != "self"]
    if set(use.contract.throws) == {"ArgumentException"} and not use.contract.changes:
        return any(value.constant in (None, "") for value in given)
    receiver = use.operands.get("self")
    is_of_exception = receiver and types.find_supertype(receiver.type, "System.Exception")
    return bool(use.contract.throws) and not (is_of_exception and not given)
