"""What running a piece of code, with all that it calls, may read and change."""

from __future__ import annotations

from collections.abc import Hashable, Iterable

from unsharp.core.nodes import Effect
from unsharp.flow.graph.components import components
from unsharp.flow.graph.functions import Functions
from unsharp.flow.graph.hooks import methods_in
from unsharp.flow.members.dispatch import Dispatch
from unsharp.flow.members.hierarchy import reachable
from unsharp.flow.storage.accesses import Accesses, struct_around
from unsharp.flow.storage.locations import WORLD, Locations
from unsharp.model import bound
from unsharp.model.contracts import contract_of
from unsharp.model.program import Program
from unsharp.model.symbols import Method, MethodKind


class Effects:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._effects: dict[Method, Effect] = {}
        self._summaries: dict[Method, Accesses] = {}
        self._totals: dict[tuple[bound.Bound, ...], Accesses] = {}

    def of(self, method: Method) -> Effect:
        """Never less than `READS`, since any call may throw."""
        if method not in self._effects:
            self._effects[method] = self._effect_of(method)
        return self._effects[method]

    def _effect_of(self, method: Method) -> Effect:
        summaries = self._behind(method)
        is_unmet = "abstract" in method.modifiers and not method.associated and not summaries
        is_unknown = method.is_library or is_unmet
        return Effect.WRITES if is_unknown or any(s.writes for s in summaries) else Effect.READS

    def is_pure(self, method: Method) -> bool:
        """Whether calling it, be it the user's or the library's, surely changes nothing."""
        if method.is_library:
            return not contract_of(method).changes
        return self.of(method) is not Effect.WRITES

    def is_constant(self, method: Method) -> bool:
        """Whether its result depends only on its arguments."""
        return self.is_pure(method) and not any(s.reads for s in self._behind(method))

    def may_change(self, code: Iterable[bound.Bound], expr: bound.Expr) -> bool:
        """Whether `expr` may have another value after `code` has run, or when it is run again."""
        value = self._total([expr])
        if value.writes or value.locals_written or value.reads & WORLD:
            return True
        return self.may_overwrite(code, expr)

    def may_overwrite(self, code: Iterable[bound.Bound], expr: bound.Expr) -> bool:
        """Whether `code` may write anything that `expr` reads."""
        value = self._total([expr])
        if not value.reads and not value.locals_read:
            return False
        change = self._total(code)
        locations = self._program.fact(Locations)
        reads = value.reads | locations.behind(value.locals_read, is_write=False)
        writes = change.writes | locations.behind(change.locals_written, is_write=True)
        if change.is_suspended and reads:
            return True
        return bool(writes & reads or change.locals_written & value.locals_read)

    def may_touch(self, method: Method, place: bound.Expr, only_writes: bool = False) -> bool:
        """Whether a method may reach a place by another way than a parameter."""
        locations = self._program.fact(Locations)
        named: set[Hashable] = {place.variable} if isinstance(place, bound.VariableUse) else set()

        def storage(is_write: bool) -> int:
            return locations.of_place(place, is_write) | locations.behind(named, is_write)

        for found in self._behind(method):
            if found.writes & storage(False) or (not only_writes and found.reads & storage(True)):
                return True
        holder = struct_around(place)
        return holder is not None and self.may_touch(method, holder, only_writes)

    def _total(self, code: Iterable[bound.Bound]) -> Accesses:
        roots = tuple(code)
        if roots not in self._totals:
            found = self._totals[roots] = Accesses(self._program)
            found.add(roots)
            for summary in map(self._summary, found.callees):
                found.reads |= summary.reads
                found.writes |= summary.writes
        return self._totals[roots]

    def _behind(self, method: Method) -> list[Accesses]:
        """Those of the methods that a call of this one may come to."""
        stand_ins = self._program.fact(Dispatch).stand_ins
        members = reachable(method.associated or method, stand_ins)
        found = [m for member in members for m in methods_in(member) if m.name == method.name]
        found = found if method.associated else [m for m in members if isinstance(m, Method)]
        functions = self._program.fact(Functions)
        if method.kind is MethodKind.CONSTRUCTOR and method.owner:
            found += filter(None, [functions.initializer(method.owner, static=False)])
        if method.is_static or method.kind is MethodKind.CONSTRUCTOR:
            found += [start for start in functions.starting(method) if not start.is_implicit]
        return [self._summary(each) for each in found if each in functions.code]

    def _summary(self, method: Method) -> Accesses:
        """With all that it calls. The methods of one cycle have the same."""
        if method not in self._summaries:
            code = self._program.fact(Functions).code
            own: dict[Method, Accesses] = {}

            def callees(caller: Method) -> list[Method]:
                own[caller] = Accesses(self._program)
                own[caller].add(code[caller], caller.kind is MethodKind.CONSTRUCTOR)
                return [found for found in own[caller].callees if found not in self._summaries]

            for cycle in components([method], callees):
                total = Accesses(self._program)
                for member in cycle:
                    known = filter(None, map(self._summaries.get, own[member].callees))
                    for part in own[member], *known:
                        total.reads |= part.reads
                        total.writes |= part.writes
                self._summaries |= dict.fromkeys(cycle, total)
        return self._summaries[method]
