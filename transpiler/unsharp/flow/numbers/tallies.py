"""Sums that a loop only adds to, so that nothing can see them before it ends.

foreach (int value in points) total += value;       // `total` can be wrapped after the loop
"""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

from unsharp.flow.graph.ssa import Ssa
from unsharp.flow.graph.ssa.values import Loop
from unsharp.flow.storage.captures import Captures
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Local


class Tally(NamedTuple):
    loop: bound.Stmt
    variable: Local


class Tallies:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._by_loop: dict[bound.Stmt, dict[Tally, None]] = defaultdict(dict)
        self._with_goto = {program.member_of(jump) for jump in program.nodes(bound.Goto)}
        self._seen_in: dict[Local, set[bound.Bound]] = {}

    def of(self, total: bound.Expr) -> Tally | None:
        """For the new value of `x += y`, the outermost loop in which nothing else reads `x`."""
        program, step = self._program, self._program.parent(total)
        variable = _added_to(program, step)
        if variable is None or not self._is_private(variable, total):
            return None
        seen_in, found = self._readers(variable), None
        for outer in program.ancestors(total):
            if isinstance(outer, bound.Try):
                return None
            is_outside = outer.span.start > variable.span.start
            if isinstance(outer, Loop) and is_outside and outer not in seen_in:
                found = Tally(outer, variable)
        if found:
            self._by_loop[found.loop][found] = None
        return found

    def in_loop(self, loop: bound.Stmt) -> list[Tally]:
        """Those that have been asked for."""
        return list(self._by_loop.get(loop, ()))

    def _is_private(self, variable: Local, total: bound.Expr) -> bool:
        program = self._program
        is_shared = variable in program.fact(Captures).captured or bool(variable.ref_kind)
        is_shared = is_shared or variable in program.fact(Ssa).pointed_at
        return not is_shared and program.member_of(total) not in self._with_goto

    def _readers(self, variable: Local) -> set[bound.Bound]:
        """The code around each use of the variable other than adding to it."""
        if variable not in self._seen_in:
            program, around = self._program, set[bound.Bound]()
            for use in program.fact(Captures).uses[variable]:
                if _added_to(program, program.parent(use)) is not variable:
                    around.update(program.ancestors(use))
            self._seen_in[variable] = around
        return self._seen_in[variable]


def _added_to(program: Program, step: bound.Bound | None) -> Local | None:
    match step:
        case bound.CompoundAssign(
            bound.VariableUse(Local() as variable),
            "+" | "-",
            _,
            bound.Binary(_, bound.Placeholder()),
        ) if isinstance(program.parent(step), bound.Evaluate):
            return variable
    return None
