"""What must already exist when a top-level statement runs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

from unsharp.core import effects
from unsharp.core import nodes as core
from unsharp.rewrites.imports.references import Moment, references
from unsharp.tree import Node, walk


class Loading:
    """Calls are followed by name: `x.total` may be any `total` of a class that was reached."""

    def __init__(self, modules: list[core.Module]) -> None:
        self.homes: dict[core.Variable, core.Module] = {}
        self._definitions: dict[core.Variable, list[core.Stmt]] = defaultdict(list)
        # The later statements that set an attribute of a class.
        self._settings: dict[core.Variable, list[tuple[str, core.Stmt]]] = defaultdict(list)
        for module in modules:
            for statement in module.body:
                self._enter(statement, module)

    def _enter(self, statement: core.Stmt, module: core.Module) -> None:
        for found in walk(statement, stop_at=(core.Function, core.Class, core.Lambda)):
            if isinstance(found, core.Function | core.Class):
                self._define(found.variable, statement, module)
            for target in (
                [found.target] if type(found) is core.Declare else effects.targets_of(found)
            ):
                match target:
                    case core.Name(variable):
                        self._define(variable, statement, module)
                    case core.Attribute(core.Name(owner), name):
                        self._settings[owner].append((name, statement))

    def _define(self, variable: core.Variable, statement: core.Stmt, module: core.Module) -> None:
        self.homes.setdefault(variable, module)
        self._definitions[variable].append(statement)

    def surely_needs(self, statement: core.Stmt) -> Iterator[core.Stmt]:
        """The definitions of what it names as it runs, such as the bases of a class."""
        at_once = set(walk(statement, stop_at=core.Lambda))
        for name, moment, _ in references(statement):
            if moment is Moment.ON_LOADING and type(name) is core.Name and name in at_once:
                yield from self._definitions.get(name.variable, ())

    def needs(self, statements: Iterable[core.Stmt]) -> list[core.Stmt]:
        """The top-level statements that these may depend on while their module loads."""
        needed: dict[core.Stmt, None] = {}
        calls: list[Node] = []
        for statement in statements:
            if not _is_main_guard(statement):
                for reference in references(statement):
                    if reference.moment is Moment.ON_LOADING and type(reference.name) is core.Name:
                        needed |= dict.fromkeys(self._definitions.get(reference.name.variable, ()))
                found = walk(statement, stop_at=(core.Function, core.Call, core.Attribute))
                calls += [call for call in found if isinstance(call, core.Call | core.Attribute)]
        return list(needed | dict.fromkeys(self._reached(calls)))

    def _reached(self, pending: list[Node]) -> Iterator[core.Stmt]:
        variables: set[core.Variable] = set()
        attributes: set[str] = set()
        waiting: dict[str, list[core.Stmt]] = defaultdict(list)
        while pending:
            code = pending.pop()
            if isinstance(code, core.Stmt):
                yield code
            for found in walk(code):
                if isinstance(found, core.Attribute) and found.name not in attributes:
                    attributes.add(found.name)
                    pending += waiting.pop(found.name, ())
            for name, moment, _ in references(code):
                is_used = moment >= Moment.WHEN_CALLED
                if is_used and isinstance(name, core.Name) and name.variable not in variables:
                    variables.add(name.variable)
                    yield from self._definitions.get(name.variable, ())
                    for member, part in self._parts(name.variable):
                        if member in attributes or member[:2] in ("", "__"):
                            pending.append(part)
                        elif isinstance(part, core.Stmt):
                            waiting[member].append(part)

    def _parts(self, variable: core.Variable) -> Iterator[tuple[str, Node]]:
        """The code behind a variable, each piece with the attribute that leads to it."""
        yield from self._settings.get(variable, ())
        for definition in self._definitions.get(variable, ()):
            if not isinstance(definition, core.Class):
                yield "", definition
                continue
            yield from (("", base) for base in definition.bases)
            for member in definition.body:
                yield member.variable.name if isinstance(member, core.Function) else "", member


def _is_main_guard(statement: core.Stmt) -> bool:
    match statement:
        case core.If(core.Compare([_, core.Constant("__main__")])):
            return True
    return False
