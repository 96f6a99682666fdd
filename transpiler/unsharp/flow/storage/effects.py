"""What running a piece of code, with all that it calls, may read and change."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable

from unsharp.core.nodes import Effect
from unsharp.flow.members.dispatch import Dispatch, accessors
from unsharp.flow.storage.accesses import CONCURRENT, ENUMERATED, HOOKS, Accesses, struct_around
from unsharp.flow.storage.locations import WORLD, Locations
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Method, MethodKind


class Effects:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._summaries: dict[Hashable, Accesses] = defaultdict(lambda: Accesses(program))
        self._totals: dict[tuple[bound.Bound, ...], Accesses] = {}
        dispatch = program.fact(Dispatch)
        for method in dispatch.methods:
            self._summarize(method)
        for declared, stand_ins in dispatch.stand_ins.items():
            self._summaries[declared].callees.update(stand_ins)
            for stand_in in stand_ins:
                for outer, inner in zip(accessors(declared), accessors(stand_in), strict=False):
                    self._summaries[outer].callees.add(inner)
        self._add_initializers()
        deferred = [callee for each in self._summaries.values() for callee in each.deferred]
        self._summaries[ENUMERATED].callees.update(deferred)
        self._propagate()

    def of(self, method: Method) -> Effect:
        """Never less than `READS`, since any call may throw."""
        summary = self._summaries.get(method)
        if summary is None or summary.writes:
            return Effect.WRITES
        is_open = "abstract" in method.modifiers and not summary.callees and not method.associated
        return Effect.WRITES if is_open else Effect.READS

    def is_pure(self, method: Method) -> bool:
        """Whether calling it, be it the user's or the library's, surely changes nothing."""
        return not method.entry.changes if method.entry else self.of(method) is not Effect.WRITES

    def is_constant(self, method: Method) -> bool:
        """Whether its result depends only on its arguments."""
        return self.is_pure(method) and not self._summaries[method].reads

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
        summary, locations = self._summaries[method], self._program.fact(Locations)
        named: set[Hashable] = {place.variable} if isinstance(place, bound.VariableUse) else set()

        def storage(is_write: bool) -> int:
            return locations.of_place(place, is_write) | locations.behind(named, is_write)

        if summary.writes & storage(False) or (not only_writes and summary.reads & storage(True)):
            return True
        holder = struct_around(place)
        return holder is not None and self.may_touch(method, holder, only_writes)

    def _total(self, code: Iterable[bound.Bound]) -> Accesses:
        roots = tuple(code)
        if roots not in self._totals:
            found = self._totals[roots] = Accesses(self._program)
            found.add(roots)
            for callee in found.callees:
                if summary := self._summaries.get(callee):
                    found.reads |= summary.reads
                    found.writes |= summary.writes
        return self._totals[roots]

    def _summarize(self, method: Method) -> None:
        roots = [root for root in (method.chained, method.body) if root]
        self._summaries[method].add(roots, method.kind is MethodKind.CONSTRUCTOR)
        name = (method.associated or method).name
        if hook := ENUMERATED if method.is_iterator else HOOKS.get(name):
            self._summaries[hook].callees.add(method)
        if method.is_async:
            self._summaries[CONCURRENT].callees.add(method)

    def _add_initializers(self) -> None:
        """Creating an object runs its fields' initializers, and a first use the static ones."""
        for member, root in self._program.code:
            if not isinstance(member, Method) and not member.is_static:
                self._summaries[member.owner].add([root])
        for definition in self._program.types:
            for member in definition.members:
                if isinstance(member, Method) and member.kind is MethodKind.CONSTRUCTOR:
                    self._summaries[member].callees.add(definition)
                elif isinstance(member, Method) and member.kind is MethodKind.STATIC_CONSTRUCTOR:
                    for other in definition.members:
                        self._summaries[other].callees.add(member)

    def _propagate(self) -> None:
        callers: dict[Hashable, list[Hashable]] = defaultdict(list)
        for caller, summary in self._summaries.items():
            for callee in summary.callees:
                callers[callee].append(caller)
        pending = dict.fromkeys(self._summaries)
        while pending:
            wave, pending = pending, {}
            for callee in wave:
                inner = self._summaries[callee]
                for caller in callers.get(callee, ()):
                    outer = self._summaries[caller]
                    if inner.reads & ~outer.reads or inner.writes & ~outer.writes:
                        outer.reads |= inner.reads
                        outer.writes |= inner.writes
                        pending[caller] = None
