"""Finds the enumerators that are only stepped in the way of Python's `next` and `for`.

var e = items.GetEnumerator();
if (!e.MoveNext()) return;
Start(e.Current);                       // each `Current` follows a step that succeeded
while (e.MoveNext()) Add(e.Current);
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import takewhile
from typing import NamedTuple

from unsharp.flow.graph.uses import library_member
from unsharp.flow.storage.captures import Captures
from unsharp.flow.values.places import always_leaves
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Variable
from unsharp.tree import Node, walk


class Stepping(NamedTuple):
    start: bound.Call  # `GetEnumerator()`
    steps: list[bound.Expr]
    reads: list[bound.Expr]


def orderly_enumerators(program: Program) -> dict[Variable, Stepping]:
    made: list[tuple[Variable | None, bound.Expr | None]]
    made = [(found.variable, found.value) for found in program.nodes(bound.Declare)]
    made += [(found.variable, found.resource) for found in program.nodes(bound.Using)]
    orderly: dict[Variable, Stepping] = {}
    for variable, value in made:
        start = bound.unconverted(value) if value else None
        if variable and isinstance(start, bound.Call) and _member_name(start) == "GetEnumerator":
            found = _stepping(program, variable, start)
            orderly |= {variable: found} if found else {}
    return orderly


def successful_reads(program: Program) -> set[bound.Expr]:
    """The reads of `Current` that surely give an item."""
    return {read for found in program.fact(orderly_enumerators).values() for read in found.reads}


def _stepping(program: Program, variable: Variable, start: bound.Call) -> Stepping | None:
    captures = program.fact(Captures)
    users = [program.parent(use) for use in captures.uses.get(variable, ())]
    steps = [u for u in users if isinstance(u, bound.Expr) and _member_name(u) == "MoveNext"]
    reads = [u for u in users if isinstance(u, bound.Expr) and _member_name(u) == "Current"]
    if not steps or len(steps) + len(reads) < len(users) or variable in captures.captured:
        return None

    def is_calm(statement: bound.Stmt) -> bool:
        return not any(
            found in steps or isinstance(found, bound.Labeled) for found in walk(statement)
        )

    after = (s for step in steps for s in takewhile(is_calm, _after_success(program, step)))
    safe: set[Node] = set(walk(*after))
    return Stepping(start, steps, reads) if safe.issuperset(reads) else None


def _after_success(program: Program, step: bound.Expr) -> Iterator[bound.Stmt]:
    match test := program.parent(step):
        case bound.While(_, body) | bound.If(_, body):
            yield from body.statements if isinstance(body, bound.Block) else [body]
        case bound.Unary("!"):
            branch = program.parent(test)
            block = program.parent(branch) if branch else None
            statements = block.statements if isinstance(block, bound.Block) else None
            match branch:
                case bound.If(_, then, None) if statements and always_leaves(then):
                    yield from statements[statements.index(branch) + 1 :]


def _member_name(use: bound.Expr) -> str:
    member = library_member(use)
    return member.name if member else ""
