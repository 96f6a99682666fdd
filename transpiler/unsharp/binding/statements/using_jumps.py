"""A `goto` may not pass a `using` declaration of its label's block."""

from __future__ import annotations

from typing import cast

from unsharp.binding.context import Context
from unsharp.diagnostics import statements as errors
from unsharp.model import bound
from unsharp.tree import Node, replace_children, walk


def check(ctx: Context, stretches: list[list[bound.Stmt]]) -> None:
    """`stretches` are the parts of one block. Each but the last ends in a `using` declaration."""
    places = {
        statement.label: index
        for index, stretch in enumerate(stretches)
        for statement in stretch
        if isinstance(statement, bound.Labeled)
    }
    refused: set[bound.Goto] = set()
    for index, stretch in enumerate(stretches if places else ()):
        for found in walk(*(stretch if stretch is stretches[-1] else stretch[:-1])):
            if isinstance(found, bound.Goto) and (place := places.get(found.label, index)) != index:
                code = errors.GOTO_PAST_USING if place > index else errors.GOTO_BEFORE_USING
                ctx.report(code, found.span)
                refused.add(found)

    def without_refused(node: Node) -> Node:
        if isinstance(node, bound.Goto) and node in refused:
            return bound.BadStmt(span=node.span)
        return replace_children(node, without_refused)

    if refused:
        stretches[0][:] = [cast(bound.Stmt, without_refused(each)) for each in stretches[0]]
