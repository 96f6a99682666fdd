"""One walk that finds what is reachable and what is definitely assigned, by the rules of C#."""

from __future__ import annotations

from unsharp.flow.definite_assignment import functions
from unsharp.flow.definite_assignment.state import Finding, Flow
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Local, Member, Method


def analyse(
    member: Member, code: bound.Bound, forgetting: tuple[bound.For, Local] | None = None
) -> list[Finding]:
    """The errors in one body or initializer. It is walked until what it tells itself is stable."""
    flow = Flow(forgetting)
    while flow.is_unsettled:
        flow.restart()
        if isinstance(member, Method) and code is member.body:
            functions.visit_body(flow, member)
        elif isinstance(code, bound.Expr):
            functions.visit_initializer(flow, code)
    return flow.findings


def is_read_after(program: Program, loop: bound.For, variable: Local) -> bool:
    """Whether the value that a variable has when a loop's test fails may be read."""
    member = program.member_of(loop)
    if member is None:
        return True
    *_, code = program.ancestors(loop)
    return any(found.variable is variable for found in analyse(member, code, (loop, variable)))
