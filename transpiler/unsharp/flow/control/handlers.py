"""What a program does with exceptions: which it throws, tells apart and reads."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cached_property

from unsharp.flow.graph.calls import Calls
from unsharp.flow.graph.functions import Functions
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Method, MethodKind
from unsharp.model.types import (
    OBJECT,
    STRING,
    NamedType,
    Type,
    find_supertype,
    own_type,
    supertypes,
)
from unsharp.tree import Node, walk

_EXCEPTION = "System.Exception"


def is_exception(type_: Type) -> bool:
    return find_supertype(type_, _EXCEPTION) is not None


def library_ancestor(type_: Type) -> str | None:
    """The name of the translated exception that a type is, or derives from."""
    if not is_exception(type_):
        return None
    return next(t.definition.full_name for t in supertypes(type_) if t.definition.table)


def _library_names(types: list[Type]) -> list[str]:
    own = (t for t in dict.fromkeys(types) if isinstance(t, NamedType) and t.definition.is_library)
    return [t.definition.full_name for t in own if is_exception(t) and t.definition.table]


class Handlers:
    """Library exceptions go by their full names."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self.caught = _library_names(
            [catch.exception_type for catch in program.nodes(bound.Catch) if catch.exception_type]
        )

    @cached_property
    def tested(self) -> list[str]:
        """Those that a clause, a pattern or a cast tells from others."""
        program = self._program
        types = [pattern.tested for pattern in program.nodes(bound.ObjectPattern) if pattern.tested]
        types += [cast.type for cast in program.nodes(bound.As)]
        types += [query.operand for query in program.nodes(bound.TypeOf)]
        types += [
            cast.type
            for cast in program.nodes(bound.Convert)
            if cast.kind is bound.ConversionKind.DOWNCAST
        ]
        types += [
            argument for call in program.nodes(bound.Call) for argument in call.type_arguments
        ]
        return list(dict.fromkeys([*self.caught, *_library_names(types)]))

    @cached_property
    def created(self) -> list[str]:
        """Those that the program creates or derives from."""
        types = [new.type for new in self._program.nodes(bound.New)]
        types += [definition.base for definition in self._program.types if definition.base]
        types += [
            call.owner
            for call in self._program.nodes(bound.Call)
            if call.owner and call.method.name.startswith("ThrowIf")
        ]
        return _library_names(types)

    @cached_property
    def members_used(self) -> set[str]:
        """The names of the properties and methods that are used on an exception."""
        program = self._program
        uses = [(use.receiver, use.member.name) for use in program.nodes(bound.PropertyAccess)]
        uses += [(use.receiver, use.method.name) for use in program.nodes(bound.Call)]
        wanted = ("Message", "ParamName", "ActualValue", "GetType", "ToString")
        used = {name for on, name in uses if name in wanted and on and is_exception(on.type)}
        return used | {"ToString"} if self._may_print_one() else used

    def _may_print_one(self) -> bool:
        program = self._program
        values = [hole.value for hole in program.nodes(bound.Hole)]
        values += [cast.operand for cast in program.nodes(bound.Convert) if cast.type == OBJECT]
        for joined in program.nodes(bound.Binary):
            values += [joined.left, joined.right] if joined.type == STRING else []
        return any(map(is_exception, {value.type for value in values}))

    @cached_property
    def overrides_to_string(self) -> bool:
        return any(t.named("ToString") and is_exception(own_type(t)) for t in self._program.types)

    @cached_property
    def guarded(self) -> dict[Node, set[str]]:
        """For each node that a `try` holds or runs directly, what the clauses around it catch."""
        return self._spread(self._run_directly)

    @cached_property
    def guarded_from_afar(self) -> dict[Node, set[str]]:
        """The same, through any number of calls."""
        return self._spread(self._program.fact(Calls).reachable)

    def _run_directly(self, *code: bound.Bound) -> list[Method]:
        nodes = self._program.fact(Functions).nodes_in(*code)
        return [method for node in nodes for method in self._program.fact(Calls).run_by(node)]

    def _spread(self, run_by: Callable[..., list[Method]]) -> dict[Node, set[str]]:
        tried: dict[str, list[bound.Bound]] = defaultdict(list)
        for statement in self._program.nodes(bound.Try):
            types = [catch.exception_type for catch in statement.catches]
            names = _library_names([type_ for type_ in types if type_])
            for name in [*names, _EXCEPTION] if None in types else names:
                tried[name].append(statement.body)
        tried[_EXCEPTION] += self._wrapped_code()
        found: dict[Node, set[str]] = defaultdict(set)
        for name, bodies in tried.items():
            code = self._program.fact(Functions).code
            run = (root for method in dict.fromkeys(run_by(*bodies)) for root in code[method])
            for inner in walk(*bodies, *run):
                found[inner].add(name)
        return dict(found)

    def _wrapped_code(self) -> Iterator[bound.Bound]:
        """Code whose every exception is caught inside one of another type."""
        program = self._program
        if "System.TypeInitializationException" in self.caught:
            for member, root in program.code:
                is_called = (
                    isinstance(member, Method) and member.kind is not MethodKind.STATIC_CONSTRUCTOR
                )
                if member.is_static and not is_called:
                    yield root
        if "System.AggregateException" in self.caught:
            yield from (root for member, root in program.code if "async" in member.modifiers)
            yield from program.nodes(bound.Lambda)
            yield from (f for f in program.nodes(bound.LocalFunction) if f.method.is_async)
