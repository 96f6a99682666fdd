"""Every piece of the program's code as a method, which is what the graphs connect."""

from __future__ import annotations

from collections.abc import Iterator

from unsharp.flow.members.hierarchy import owner_of
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Member, Method, MethodKind, TypeDefinition
from unsharp.model.types import VOID
from unsharp.tree import walk

_CLOSURES = (bound.Lambda, bound.LocalFunction)


class Functions:
    def __init__(self, program: Program) -> None:
        self._program = program
        # The code of each method that has some, in the order in which it runs.
        self.code: dict[Method, list[bound.Bound]] = {}
        self._initializers: dict[tuple[TypeDefinition, bool], Method] = {}
        self._static_constructors: dict[TypeDefinition, Method] = {}
        self._around: dict[bound.Bound, Method] = {}
        for member, root in program.code:
            method = member if isinstance(member, Method) else self._initializer_of(member)
            self._around[root] = method
            if method is not member or root in (method.chained, method.body):
                self.code.setdefault(method, []).append(root)
            if method.kind is MethodKind.STATIC_CONSTRUCTOR:
                self._static_constructors[owner_of(method)] = method
        for definition in program.types:
            for member in definition.members:
                if isinstance(member, Method) and member.kind is MethodKind.CONSTRUCTOR:
                    self.code.setdefault(member, [])
        closures: list[bound.Lambda | bound.LocalFunction]
        closures = [*program.nodes(bound.Lambda), *program.nodes(bound.LocalFunction)]
        for closure in closures:
            self.code[closure.method] = [closure.body]
            self._around[closure.body] = closure.method

    def _initializer_of(self, member: Member) -> Method:
        key = owner_of(member), member.is_static
        if key not in self._initializers:
            modifiers = frozenset({"static"} if member.is_static else ())
            self._initializers[key] = Method(
                ".init", VOID, owner=member.owner, modifiers=modifiers, is_implicit=True
            )
        return self._initializers[key]

    def initializer(self, definition: TypeDefinition, *, static: bool) -> Method | None:
        """The method that stands for the initializers of a type's fields and properties."""
        return self._initializers.get((definition, static))

    def starting(self, member: Member) -> list[Method]:
        """What makes a type ready, which the first use of this member may set off."""
        if member.owner is None:
            return []
        found = self._static_constructors.get(member.owner)
        return list(filter(None, (self.initializer(member.owner, static=True), found)))

    def around(self, node: bound.Bound) -> Method:
        """The innermost method whose code holds a node."""
        path: list[bound.Bound] = []
        while node not in self._around:
            path.append(node)
            parent = self._program.parent(node)
            assert parent is not None, "the node is not in the program"
            node = parent
        self._around |= dict.fromkeys(path, self._around[node])
        return self._around[node]

    def nodes_in(self, *code: bound.Bound) -> Iterator[bound.Bound]:
        """Those that run as part of this code, so not the bodies of its closures."""
        return (node for node in walk(*code, stop_at=_CLOSURES) if isinstance(node, bound.Bound))
