"""Small questions about the place that an expression names, and about statements."""

from __future__ import annotations

from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Symbol
from unsharp.tree import Node


def statement_positions(program: Program) -> dict[bound.Stmt, int]:
    """The index of each statement in its block or switch section."""
    lists = [block.statements for block in program.nodes(bound.Block)]
    lists += [section.statements for section in program.nodes(bound.Section)]
    return {statement: i for statements in lists for i, statement in enumerate(statements)}


def symbol_of(place: Node | None) -> Symbol | None:
    match place:
        case bound.VariableUse(variable):
            return variable
        case bound.FieldAccess(member=member) | bound.PropertyAccess(member=member, arguments=[]):
            return member
    return None


def is_same_place(tested: bound.Expr | None, use: bound.Expr | None) -> bool:
    """Whether `tested` reads, or has just assigned, what `use` reads."""
    while isinstance(tested, bound.Convert | bound.Assign):
        tested = tested.operand if isinstance(tested, bound.Convert) else tested.target
    if tested is None or use is None:
        return tested is use
    if isinstance(tested, bound.This):
        return isinstance(use, bound.This)
    if symbol_of(tested) is None or symbol_of(tested) is not symbol_of(use):
        return False
    return is_same_place(getattr(tested, "receiver", None), getattr(use, "receiver", None))


_EXITS = (bound.Return, bound.Throw, bound.Break, bound.Continue)


def always_leaves(statement: bound.Stmt) -> bool:
    while isinstance(statement, bound.Block) and statement.statements:
        statement = statement.statements[-1]
    return isinstance(statement, _EXITS)
