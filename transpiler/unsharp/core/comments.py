"""Keep comments with their statements."""

from __future__ import annotations

from collections.abc import Sequence

from unsharp.core import nodes as core
from unsharp.source import Span, Trivia
from unsharp.tree import Node, walk


def annotate(
    statements: list[core.Stmt], span: Span | None, trivia: Trivia | None, todos: Sequence[str] = ()
) -> list[core.Stmt]:
    """Give the statements that one C# statement became its place and its comments."""
    for statement in statements:
        statement.span = statement.span or span
    if trivia is None and not todos:
        return statements
    trivia = trivia or Trivia()
    leading = [*trivia.leading, *(trivia.doc or "").splitlines(), *todos]
    printed = [s for s in statements if not isinstance(s, core.Declare | core.Label | core.Comment)]
    if not printed:
        leading += trivia.trailing
    elif trivia.trailing:
        add_comments(printed[0], trailing=trivia.trailing)
    if leading and printed and not isinstance(statements[0], core.Comment | core.Label):
        add_comments(printed[0], leading=leading)
    elif leading:
        statements = [core.Comment(span=span, trivia=Trivia(leading)), *statements]
    if any(line is not None for line in trivia.closing):
        statements = [*statements, core.Comment(span=span, trivia=Trivia(trivia.closing))]
    return statements


def add_comments(
    statement: core.Stmt, leading: Sequence[str | None] = (), trailing: Sequence[str] = ()
) -> None:
    """Put comments before those that a statement has. A `Trivia` is never changed in place."""
    own = statement.trivia or Trivia()
    statement.trivia = Trivia([*leading, *own.leading], [*trailing, *own.trailing], own.closing)


def has_comments(*roots: Node) -> bool:
    """Whether any statement in these trees has a comment."""
    trivia = (found.trivia for found in walk(*roots) if isinstance(found, core.Stmt))
    return any(own and any([*own.leading, *own.trailing, *own.closing]) for own in trivia)


def replace(old: Sequence[core.Stmt], new: list[core.Stmt]) -> list[core.Stmt]:
    """Hand the place and the comments of some statements on to those that stand for them."""
    leading: list[str | None] = []
    trailing: list[str] = []
    closing: list[str | None] = []
    for index, statement in enumerate(old):
        if own := statement.trivia:
            leading += (line for line in own.leading if line is not None or not index)
            trailing += own.trailing
            closing += own.closing
            statement.trivia = None
    span = next((statement.span for statement in reversed(old) if statement.span), None)
    if not (leading or trailing or closing):
        return annotate(new, span, None)
    main = next((statement for statement in new if statement in old), None)
    if main and trailing:
        add_comments(main, trailing=trailing)
    return annotate(new, span, Trivia(leading, [] if main else trailing, closing))


def is_commented(trivia: Trivia | None) -> bool:
    return trivia is not None and any([*trivia.leading, *trivia.trailing, *trivia.closing])
