"""Finds the results of comparisons that are only tested for their sign, at once.

int order = a.CompareTo(b);
if (order < 0) Left(); else if (order > 0) Right();     // as good as `a < b` and `a > b`
"""

from __future__ import annotations

from collections.abc import Iterator

from unsharp.flow.graph.ssa.places import place_of
from unsharp.flow.storage.captures import Captures
from unsharp.flow.values.places import always_leaves, statement_positions, symbol_of
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Variable

RELATIONS = ("<", "<=", ">", ">=", "==", "!=")


def sign_variables(program: Program) -> dict[Variable, bound.Call]:
    """Each with its call, whose operands are plain places. Nothing runs before its last test."""
    uses = program.fact(Captures).uses
    found: dict[Variable, bound.Call] = {}
    for declaration in program.nodes(bound.Declare):
        variable, call = declaration.variable, declaration.value
        if isinstance(call, bound.Call) and call.method.is_library and variable in uses:
            operands = filter(None, (call.receiver, *(a.value for a in call.arguments)))
            are_plain = all(place_of(bound.unconverted(operand)) for operand in operands)
            if are_plain and list(_tested_after(program, declaration)) == uses[variable]:
                found[variable] = call
    return found


def sign_tested(test: bound.Expr) -> bound.Expr | None:
    """The `x` of `x < 0` and its like."""
    match test:
        case bound.Binary(operator, left, bound.Expr(constant=int(limit)), None) if limit == 0:
            return left if operator in RELATIONS and not isinstance(limit, bool) else None
    return None


def _tested_after(program: Program, declaration: bound.Declare) -> Iterator[bound.Expr]:
    block = program.parent(declaration)
    if not isinstance(block, bound.Block):
        return
    for statement in block.statements[program.fact(statement_positions)[declaration] + 1 :]:
        branch: bound.Stmt | None = statement
        have_all_left = True
        while isinstance(branch, bound.If):
            tested = sign_tested(branch.condition)
            if tested is None or symbol_of(tested) is not declaration.variable:
                return
            yield tested
            have_all_left &= always_leaves(branch.then)
            branch = branch.otherwise
        if branch is not None or not have_all_left:
            return
