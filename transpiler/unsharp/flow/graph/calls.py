"""The call graph: which of the program's methods a node may run, named or not.

    using var log = new Log();    // Log's initializers and constructor, and later its Dispose
    total += $"{shape}";          // every ToString of Shape and its subclasses
    items.ForEach(Print);         // Print, since the library runs the delegates that it is given

A method is anything with code: also an accessor, a lambda, a local function, and the two that
stand for a type's field initializers. An edge says "may", and errs towards more.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property

from unsharp.flow.graph.callees import Callees, Unseen
from unsharp.flow.graph.components import components
from unsharp.flow.graph.functions import Functions
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Member, Method, MethodKind

_VISIBLE = frozenset({"public", "protected", "internal", "override"})


class Calls:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._functions = program.fact(Functions)
        self._callees = Callees(program)
        self._runs: dict[bound.Bound, tuple[Method, ...]] = {}
        self._unseen: dict[bound.Bound, Unseen] = {}
        self._from: dict[Method, tuple[Method, ...]] = {}

    def run_by(self, node: bound.Bound) -> tuple[Method, ...]:
        """What this node itself may run, apart from its children.

        An iterator, an async method and the lambda of a lazy query count both where they are
        started and wherever their result may be enumerated or awaited.
        """
        if node not in self._runs:
            found = dict.fromkeys(self._callees.of(node))
            known = self._functions.code
            self._runs[node] = tuple(m for m in found if isinstance(m, Method) and m in known)
            if unseen := [each for each in Unseen if each in found]:
                self._unseen[node] = unseen[0]
        return self._runs[node]

    def callees(self, method: Method) -> tuple[Method, ...]:
        if method not in self._from:
            nodes = self._functions.nodes_in(*self._functions.code.get(method, ()))
            self._from[method] = tuple(dict.fromkeys(m for n in nodes for m in self.run_by(n)))
        return self._from[method]

    def reachable(self, *code: bound.Bound) -> list[Method]:
        """All that this code may run, through any number of calls."""
        nodes = self._functions.nodes_in(*code)
        return self.reachable_from(m for node in nodes for m in self.run_by(node))

    def code_run_by(self, *code: bound.Bound) -> Iterator[bound.Bound]:
        """Every node of this code, and of all that it may run."""
        bodies = (root for method in self.reachable(*code) for root in self._functions.code[method])
        return self._functions.nodes_in(*code, *bodies)

    def reachable_from(self, methods: Iterable[Method]) -> list[Method]:
        """The methods themselves, and all that they may run."""
        found = dict.fromkeys(methods)
        pending = list(found)
        while pending:
            further = [callee for callee in self.callees(pending.pop()) if callee not in found]
            found |= dict.fromkeys(further)
            pending += further
        return list(found)

    @cached_property
    def recursive(self) -> frozenset[Method]:
        """The methods that may run again before they have returned."""
        groups = components(self._functions.code, self.callees)
        return frozenset(m for group in groups for m in group if group[1:] or m in self.callees(m))

    @property
    def concurrent(self) -> list[Method]:
        """What may run while other code waits: tasks, threads and timers."""
        return [method for method in self._callees.kept if method in self._functions.code]

    def sites(self, method: Method) -> list[bound.Bound]:
        """Every node that may run it."""
        return self._sites.get(method, [])

    def is_called_unseen(self, method: Method) -> bool:
        """Whether Python, reflection or undeclared code may call it, with any arguments."""
        return method in self._called_unseen

    def plain_sites(self, method: Method) -> list[bound.Call | bound.New] | None:
        """Its sites, if each is a call that names it or a method that it overrides.

        Then their arguments are all that its parameters get. `Argument.parameter` is that of the
        named method, at the same position.
        """
        sites = self.sites(method)
        plain = [s for s in sites if isinstance(s, bound.Call | bound.New)]
        plain = [site for site in plain if self._callees.names(site, method)]
        return plain if len(plain) == len(sites) and not self.is_called_unseen(method) else None

    @cached_property
    def live(self) -> frozenset[Method]:
        """What the entry point may come to run. Without one, that is everything."""
        entry = self._program.entry_point
        if entry is None:
            return frozenset(self._functions.code)
        named = (m for m in self._called_unseen if self.is_found_by_name(m))
        return frozenset(self.reachable_from([entry, *self._functions.starting(entry), *named]))

    @cached_property
    def _sites(self) -> dict[Method, list[bound.Bound]]:
        sites: dict[Method, list[bound.Bound]] = defaultdict(list)
        for node in self._callees.possible_sites():
            for method in self.run_by(node):
                sites[method].append(node)
        return sites

    @cached_property
    def _called_unseen(self) -> frozenset[Method]:
        is_library = self._program.entry_point is None
        return frozenset(
            method
            for method in self._functions.code
            if method not in self._sites
            or method is self._program.entry_point
            or self.is_found_by_name(method)
            or self.is_exported(method)
            or (is_library and method in self._callees.delegates.stored)
        )

    def is_exported(self, member: Member) -> bool:
        """Whether Python code may use it by its name."""
        if self._program.entry_point is not None:
            return False
        if isinstance(member, Method):
            is_local = member.kind in (MethodKind.LAMBDA, MethodKind.LOCAL_FUNCTION)
            if is_local or (member.associated and "private" in member.modifiers):
                return False
            member = member.associated or member
        is_loose = self._program.is_loose(member.owner)
        return bool(is_loose or member.modifiers & _VISIBLE or member.explicit_interface)

    def is_found_by_name(self, method: Method) -> bool:
        """By `dynamic`, by reflection, or by undeclared code that it was handed to."""
        if method.kind in (MethodKind.LAMBDA, MethodKind.LOCAL_FUNCTION):
            return method in self._callees.delegates.lost
        member = method.associated or method
        is_orphan = "override" in member.modifiers and member.overrides is None
        return (
            is_orphan
            or method.kind is MethodKind.FINALIZER
            or method in self._callees.delegates.lost
            or member.name in self.unbound_names
            or self.reflects
        )

    @cached_property
    def unbound_names(self) -> set[str]:
        return {found.name for found in self._program.nodes(bound.UnboundMember)}

    @cached_property
    def reflects(self) -> bool:
        """Whether the program may reach any member by reflection."""
        return bool(self._sites) and Unseen.REFLECTION in self._unseen.values()
