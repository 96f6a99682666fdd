"""Whether the `out` argument of a `Try...` method matters when the method returns false."""

from __future__ import annotations

from unsharp.flow.graph.ssa import Ssa
from unsharp.flow.storage.captures import Captures
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Variable
from unsharp.tree import walk


def is_never_read(program: Program, result: bound.Expr) -> bool:
    if isinstance(result, bound.VariableUse):
        return result.declares and program.fact(Captures).uses[result.variable] == [result]
    return isinstance(result, bound.Discard)


def is_read_after_failure(program: Program, result: bound.Expr) -> bool:
    if isinstance(result, bound.Discard):
        return False
    argument = program.parent(result)
    call = argument and program.parent(argument)
    if not isinstance(result, bound.VariableUse) or result.variable.ref_kind or call is None:
        return True
    if is_replaced_on_failure(program, call, result.variable):
        return False

    def is_success(condition: bound.Expr, outcome: bool) -> bool:
        return outcome and condition is call

    uses = program.fact(Captures).uses[result.variable]
    ssa = program.fact(Ssa)
    return not all(use is result or ssa.has_passed(use, is_success) for use in uses)


def is_replaced_on_failure(program: Program, call: bound.Bound, variable: Variable) -> bool:
    """As in `if (!TryGet(out var x)) x = ...;`."""
    negation = program.parent(call)
    is_negated = isinstance(negation, bound.Unary) and negation.operator == "!"
    branch = program.parent(negation) if negation and is_negated else None
    if not isinstance(branch, bound.If):
        return False
    first = branch.then
    if isinstance(first, bound.Block) and first.statements:
        first = first.statements[0]
    store = first.value if isinstance(first, bound.Evaluate) else None
    while isinstance(store, bound.Assign) and not _is_use(store.target, variable):
        store = store.value
    return isinstance(store, bound.Assign) and sum(_is_use(n, variable) for n in walk(first)) == 1


def _is_use(found: object, variable: Variable) -> bool:
    return isinstance(found, bound.VariableUse) and found.variable is variable
