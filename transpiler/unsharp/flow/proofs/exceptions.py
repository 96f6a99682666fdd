"""Exception flow: whether any C# code can catch what a node throws.

    int Best() => points.Max();                 // nothing catches here, so `max([])` may raise
    try { Use(At(i)); } catch (Exception) { }   // `At`, `Use` and all that they run are watched

Where nothing can, it is enough that Python stops too. A clause counts whatever it names, since
Python's own exception may be of a class that stands for quite another one of .NET.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from unsharp.flow.graph.calls import Calls
from unsharp.flow.graph.functions import Functions
from unsharp.flow.graph.uses import library_member
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Method

# No fault of an index, an argument, a null or a number is one of these, on either side.
_OF_OTHER_FAULTS = (
    "System.IO.IOException",
    "System.OperationCanceledException",
    "System.TimeoutException",
    "System.UnauthorizedAccessException",
    "System.NotImplementedException",
)


class Catches:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._functions = program.fact(Functions)
        # Each node and method that is watched, with the code that watches it.
        self._nodes: dict[bound.Bound, bound.Bound] = {}
        self._methods: dict[Method, bound.Bound] = {}
        for statement in program.nodes(bound.Try):
            if any(map(_may_catch_a_fault, statement.catches)):
                self._watch(statement, statement.body)
        for watcher, code in self._wrapped_code():
            self._watch(watcher, code)

    def watcher(self, node: bound.Bound) -> bound.Bound | None:
        """A `try`, or other code that may see the type or the message of what `node` throws."""
        if not self._nodes:
            return None
        if self._program.member_of(node) is None:  # Lowering has made it, so we go by its place.
            return self._watcher_at(node)
        return self._nodes.get(node) or self._methods.get(self._functions.around(node))

    def may_be_called_back(self, node: bound.Bound) -> bool:
        """Whether code of Python's own may stand between it and the start of the program."""
        program = self._program
        if program.entry_point is None or program.member_of(node) is None:
            return True
        return self._functions.around(node) in self._called_back

    @cached_property
    def _called_back(self) -> set[Method]:
        calls, entry = self._program.fact(Calls), self._program.entry_point
        used = (method for method in self._functions.code if method in calls.live)
        return set(
            calls.reachable_from(m for m in used if m is not entry and not calls.plain_sites(m))
        )

    def _watch(self, watcher: bound.Bound, code: bound.Bound) -> None:
        calls = self._program.fact(Calls)
        nodes = [node for node in self._functions.nodes_in(code) if node not in self._nodes]
        self._nodes |= dict.fromkeys(nodes, watcher)
        pending = [method for node in nodes for method in calls.run_by(node)]
        pending += self._called_by_name
        while pending:
            if (method := pending.pop()) not in self._methods:
                self._methods[method] = watcher
                pending += calls.callees(method)

    @cached_property
    def _called_by_name(self) -> list[Method]:
        return list(filter(self._program.fact(Calls).is_found_by_name, self._functions.code))

    def _wrapped_code(self) -> Iterator[tuple[bound.Bound, bound.Bound]]:
        """Code whose exception is handed over as a value, by a task or by a test framework."""
        program = self._program
        for access in program.nodes(bound.PropertyAccess):
            if _is_exception(access.type) and _is_about_threads(access):
                yield from ((access, code) for code in self._code_of_closures_and_tasks())
                break
        for argument in program.nodes(bound.Argument):
            call = program.parent(argument)
            if bound.delegate_signature(argument.value.type) and call and _is_foreign(call):
                yield call, call
        for call in program.nodes(bound.UnboundCall):
            if any(isinstance(a.value, bound.Lambda) for a in call.arguments):
                yield call, call
        for method, code in self._functions.code.items():
            if any(name.startswith("ExpectedException") for name in method.attributes):
                yield from ((root, root) for root in code)

    def _code_of_closures_and_tasks(self) -> Iterator[bound.Bound]:
        closures = {closure.method for closure in self._program.nodes(bound.Lambda)}
        closures |= {group.method for group in self._program.nodes(bound.MethodGroup)}
        for method, code in self._functions.code.items():
            yield from code if method.is_async or method in closures else ()

    def _watcher_at(self, made: bound.Bound) -> bound.Bound | None:
        span = made.span
        for code, watcher in self._regions:
            is_inside = code.span.start <= span.start <= code.span.end
            if not span.end or (code.span.file is span.file and is_inside):
                return watcher
        return None

    @cached_property
    def _regions(self) -> list[tuple[bound.Bound, bound.Bound]]:
        parent = self._program.parent
        tops = [(n, watcher) for n, watcher in self._nodes.items() if parent(n) not in self._nodes]
        code = self._functions.code
        return tops + [(root, by) for method, by in self._methods.items() for root in code[method]]


def _may_catch_a_fault(catch: bound.Catch) -> bool:
    caught = catch.exception_type
    if caught is None:
        return True
    is_other = any(types.find_supertype(caught, name) for name in _OF_OTHER_FAULTS)
    return not (is_other or types.user_definition(caught))


def _is_exception(type_: types.Type) -> bool:
    return types.find_supertype(type_, "System.Exception") is not None


def _is_about_threads(access: bound.PropertyAccess) -> bool:
    owner = access.member.owner
    return bool(owner and owner.is_library and owner.namespace.startswith("System.Threading"))


def _is_foreign(call: bound.Bound) -> bool:
    """Whether it is of a package outside .NET, as `Assert.Throws` is."""
    member = library_member(call) if isinstance(call, bound.Expr) else None
    return bool(member and member.owner and not member.owner.full_name.startswith("System."))
