"""How often, and in which functions, each variable of a module is read and assigned."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from unsharp.core import effects
from unsharp.core import nodes as core
from unsharp.tree import CHILD_FIELDS, Node, children, walk

_ASSIGNING = (
    core.Assign,
    core.AugmentedAssign,
    core.Walrus,
    core.For,
    core.WithItem,
    core.Handler,
    core.CapturePattern,
)


class Uses:
    """A rewrite that drops a use may leave the counts too high, but never too low."""

    __slots__ = ("first_stores", "is_only_looped_over", "mentions", "scopes", "stores")

    def __init__(self) -> None:
        self.mentions = 0
        self.stores = 0
        self.scopes: set[Node] = set()  # Functions, classes and the module.
        self.first_stores: dict[Node, Node] = {}  # By scope.
        self.is_only_looped_over: bool | None = None  # Until a rewrite has worked it out.

    @property
    def reads(self) -> int:
        """`x += 1` does not count."""
        return self.mentions - self.stores


class Census(defaultdict[core.Variable, Uses]):
    def __init__(self, module: core.Module) -> None:
        super().__init__(Uses)
        self.module = module
        self._count(module, [*module.body])
        self._exported = set(_declared_at_top(module))

    def _count(self, scope: Node, roots: list[Node]) -> None:
        pending = roots[::-1]
        while pending:
            found = pending.pop()
            if type(found) is core.Name:
                uses = self[found.variable]
                uses.mentions += 1
                uses.scopes.add(scope)
            elif type(found) is core.Function or type(found) is core.Class:
                self._definition(scope, found)
            elif CHILD_FIELDS[type(found)] and type(found) is not core.Declare:
                if type(found) in _ASSIGNING:
                    for target in effects.targets_of(found):
                        if type(target) is core.Name:
                            self._store(scope, target.variable, found)
                pending += reversed(children(found))

    def _store(self, scope: Node, variable: core.Variable, store: Node) -> None:
        uses = self[variable]
        uses.stores += 1
        uses.first_stores.setdefault(scope, store)

    def _definition(self, scope: Node, found: core.Function | core.Class) -> None:
        self._bind(scope, found.variable, found)
        if isinstance(found, core.Function):
            for parameter in found.parameters:
                self._bind(found, parameter.variable, parameter)
        self._count(scope, [child for child in children(found) if not isinstance(child, core.Stmt)])
        self._count(found, [*found.body])

    def _bind(self, scope: Node, variable: core.Variable, definition: Node) -> None:
        self._store(scope, variable, definition)
        self[variable].mentions += 1
        self[variable].scopes.add(scope)

    def is_private(self, variable: core.Variable) -> bool:
        """Whether only the statements of one scope can see it."""
        scopes = self[variable].scopes
        if len(scopes) != 1 or variable.is_shared or not self[variable].stores:
            return False
        if variable.is_temporary:
            return True
        return variable not in self._exported and not isinstance(next(iter(scopes)), core.Class)

    def is_confined(self, variable: core.Variable, *roots: Node) -> bool:
        """Whether it is used nowhere else."""
        if not self.is_private(variable):
            return False
        return effects.mentions(variable, *roots) == self[variable].mentions

    def forget(self, *removed: Node) -> None:
        self._change(-1, removed)

    def include(self, *added: Node) -> None:
        self._change(1, added)

    def _change(self, amount: int, roots: tuple[Node, ...]) -> None:
        for found in walk(*roots):
            if type(found) is core.Name:
                self[found.variable].mentions += amount
            for target in effects.targets_of(found):
                if type(target) is core.Name:
                    self[target.variable].stores += amount


def _declared_at_top(module: core.Module) -> Iterator[core.Variable]:
    """Whoever imports the module may read these. The variables of its loops are nobody's."""
    for statement in module.body:
        match statement:
            case core.Declare(core.Name(variable)) | core.Function(variable) | core.Class(variable):
                yield variable
            case core.Assign():
                targets = effects.targets_of(statement)
                yield from (target.variable for target in targets if isinstance(target, core.Name))
