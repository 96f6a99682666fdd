"""Where a module uses names, and whether each use runs while the module loads."""

from __future__ import annotations

from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

from unsharp.core import nodes as core
from unsharp.tree import CHILD_FIELDS, Node, children


class Moment(IntEnum):
    NEVER = 0  # In the hint of a local variable.
    AS_HINT = 1  # Unless hints are postponed.
    WHEN_CALLED = 2
    ON_LOADING = 3


class Reference(NamedTuple):
    name: core.Name | core.Global | core.FreeName
    moment: Moment
    function: core.Function | None  # The outermost `def` whose body holds it.


def references(root: Node) -> Iterator[Reference]:
    pending: list[tuple[Node, Moment, core.Function | None]] = [(root, Moment.ON_LOADING, None)]
    while pending:
        found, moment, function = pending.pop()
        if type(found) is core.Name or type(found) is core.Global or type(found) is core.FreeName:
            yield Reference(found, moment, function)
        elif type(found) is core.Lambda:
            pending += [(child, moment, function) for child in children(found.function)]
        elif type(found) is core.Function:
            pending += [(s, Moment.WHEN_CALLED, function or found) for s in found.body]
            pending += [
                (child, moment, function) for child in [*found.decorators, *found.parameters]
            ]
            if found.returns:
                pending.append((found.returns, Moment.AS_HINT, function))
        elif CHILD_FIELDS[type(found)]:
            hint = getattr(found, "hint", None)
            is_local = function is not None and type(found) is not core.Parameter
            as_hint = Moment.NEVER if is_local else Moment.AS_HINT
            pending += [(c, as_hint if c is hint else moment, function) for c in children(found)]


def attribute_names(statement: core.Class) -> set[str]:
    names = set()
    for member in statement.body:
        if isinstance(member, core.Function | core.Class):
            names.add(member.variable.name)
        elif isinstance(member, core.Assign):
            names.update(t.variable.name for t in member.targets if isinstance(t, core.Name))
    return names
