"""The order of a module's definitions: that of the source, but for what Python needs earlier."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from unsharp.core import nodes as core
from unsharp.core.effects import targets_of
from unsharp.tree import Node, children


class Item:
    """Statements of a module that stay together.

    It gives and needs the variables that it defines and reads while the module is loaded, and any
    other keys that it is told.
    """

    def __init__(
        self,
        statements: list[core.Stmt],
        gives: Iterable[object] = (),
        needs: Iterable[object] = (),
    ) -> None:
        self.statements = statements
        self.gives = list(gives)
        self.needs = list(needs)


def ordered(items: list[Item]) -> list[core.Stmt]:
    givers: dict[object, Item] = {}
    for item in items:
        for key in (*item.gives, *_defined(item.statements)):
            givers.setdefault(key, item)

    def needed(item: Item) -> Iterator[Item]:
        keys = (*variables_read_at_once(*item.statements), *item.needs)
        return (givers[key] for key in keys if key in givers)

    statements: list[core.Stmt] = []
    seen: set[Item] = set()
    path: list[tuple[Item | None, Iterator[Item]]] = [(None, iter(items))]
    while path:
        current, pending = path[-1]
        following = next((item for item in pending if item not in seen), None)
        if following:
            seen.add(following)
            path.append((following, needed(following)))
        else:
            path.pop()
            statements += current.statements if current else []
    return statements


def _defined(statements: list[core.Stmt]) -> Iterator[core.Variable]:
    for statement in statements:
        if isinstance(statement, core.Function | core.Class):
            yield statement.variable
        yield from (t.variable for t in targets_of(statement) if isinstance(t, core.Name))


def variables_read_at_once(*roots: Node) -> Iterator[core.Variable]:
    """Function bodies run later, and hints never."""
    pending = list(reversed(roots))
    while pending:
        match found := pending.pop():
            case core.Name(variable):
                yield variable
            case core.Function(_, parameters, decorators=decorators):
                pending += [*decorators, *(p.default for p in parameters if p.default)]
            case core.Assign(targets, value):
                pending += [t for t in targets if not isinstance(t, core.Name)]
                pending += [value] if value else []
            case core.Declare():
                pass
            case _:
                pending += reversed(children(found))
