"""Move a variable into a `Ref` that is made anew at its `Declare`."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.templates.inlining import substitute
from unsharp.tree import Node, replace_children


def put_in_cell(variable: core.Variable, scope: Node, hint: core.Expr | None) -> core.Expr:
    """Give the hint of the cell."""
    cell_hint = core.Subscript(build.known("Ref"), hint or build.known("Any"), core.Effect.NONE)
    cell = core.Name(variable)

    def content() -> core.Expr:
        return core.Attribute(cell, "value")

    def changed(found: Node) -> Node | list[core.Stmt]:
        match found:
            case core.Name() if found.variable is variable:
                return content()
            case core.Declare(target) if target.variable is variable:
                found.hint = cell_hint
                return [found, build.assign(cell, build.call("Ref", build.constant(None)))]
            case core.Walrus(value, target) if target.variable is variable:
                found = core.Sequence([build.assign(target, value)], target, type=found.type)
            case core.For() | core.Handler() | core.With() | core.Case():
                _assign_in_body(found, variable)
        return replace_children(found, changed)

    changed(scope)
    variable.is_shared = False
    return cell_hint


def _assign_in_body(
    statement: core.For | core.Handler | core.With | core.Case, variable: core.Variable
) -> None:
    """A header binds a plain name, which the body then puts into the cell."""
    held = build.temporary(variable.name)
    given = {variable: held}
    if isinstance(statement, core.Case) and effects.mentions(variable, statement.pattern):
        statement.pattern = substitute(statement.pattern, given)
        statement.guard = statement.guard and substitute(statement.guard, given)
    elif isinstance(statement, core.For) and effects.mentions(variable, statement.target):
        statement.target = substitute(statement.target, given)
    else:
        headers = statement.items if isinstance(statement, core.With) else [statement]
        binding = [
            header
            for header in headers
            if isinstance(header, core.WithItem | core.Handler)
            and effects.same(header.target, core.Name(variable))
        ]
        if not binding:
            return
        binding[0].target = held
    body = statement.body
    start = next((i for i, s in enumerate(body) if not isinstance(s, core.Declare)), len(body))
    body.insert(start, build.assign(core.Name(variable), held))
