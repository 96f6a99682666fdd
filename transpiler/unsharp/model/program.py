"""A whole bound program, with the indexes that analyses share."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any, TypeVar, cast

from unsharp.assembly import Assembly
from unsharp.model import bound
from unsharp.model.suites import Cases
from unsharp.model.symbols import Attributes, Event, Field, Member, Method, Property, TypeDefinition
from unsharp.model.types import Type
from unsharp.source import SourceFile, Trivia
from unsharp.tree import Node, children

T = TypeVar("T")
B = TypeVar("B", bound=bound.Bound)


class Program:
    def __init__(self, files: list[SourceFile], library: Callable[[str, int], TypeDefinition]):
        self.files = files
        # A library type, by its full name and its number of type parameters.
        self.library = library
        # Every type of the input in source order, nested and anonymous ones included.
        self.types: list[TypeDefinition] = []
        # Each assembly's `Main`, or its top-level statements as an implicit method of `loose`.
        self.starts: list[Method] = []
        # The start through which all the code is reached. None if Python may call any of it.
        self.entry_point: Method | None = None
        # Each assembly's implicit class of top-level statements and of members without a class.
        self.loose: dict[Assembly, TypeDefinition] = {}
        # `[assembly: A]` and `[module: A]`, of all the files.
        self.attributes: Attributes = {}
        # The data of each test, and of a constructor that `[TestFixture]` gives arguments.
        self.cases: dict[Method, list[Cases]] = {}
        # Comments outside any type: `leading` at the top of each file, `closing` at its end.
        self.file_trivia: dict[SourceFile, Trivia] = {}
        # The conditional symbols that each file sees as defined.
        self.defines: dict[SourceFile, frozenset[str]] = {}
        # The methods that were added to the input's classes for a serializer, which calls them.
        self.generated: list[Method] = []
        # For each class that was added to hold the description of a type, that type.
        self.described: dict[TypeDefinition, TypeDefinition] = {}
        # The sets that a serializer writes in their order, and the enums that it spells.
        self.serialized: list[Type] = []
        # Whether the analyses must do without the assumptions of --relaxed.
        self.is_exact = False
        self._facts: dict[Callable[[Program], Any], Any] = {}

    def fact(self, analysis: Callable[[Program], T]) -> T:
        """The result of a whole-program analysis, which runs when it is first asked for."""
        if analysis not in self._facts:
            self._facts[analysis] = analysis(self)
        return cast(T, self._facts[analysis])

    def forget_facts(self) -> None:
        """After a change to the code."""
        self._facts.clear()
        for name in ("code", "_index"):
            vars(self).pop(name, None)

    def is_loose(self, definition: TypeDefinition | None) -> bool:
        return definition in self.loose.values()

    @cached_property
    def is_invariant(self) -> bool:
        """Whether all the projects that can run set `InvariantGlobalization`."""
        assemblies = {file.assembly for file in self.files}
        referenced = {project for assembly in assemblies for project in assembly.references}
        return all(a.is_invariant for a in assemblies if a.project not in referenced)

    @cached_property
    def code(self) -> list[tuple[Member, bound.Bound]]:
        """Each body, initializer and default value, with its method, accessor or field."""
        return [root for t in self.types for member in t.members for root in _roots(member)]

    def nodes(self, kind: type[B]) -> list[B]:
        """Every node of exactly this class, without a walk."""
        return cast("list[B]", self._index.by_class.get(kind, []))

    def expressions(self) -> Iterator[bound.Expr]:
        """Class by class, without a walk."""
        for kind in self._index.by_class:
            if issubclass(kind, bound.Expr):
                yield from self.nodes(kind)

    def parent(self, child: bound.Bound) -> bound.Bound | None:
        return self._index.parents.get(child)

    def ancestors(self, child: bound.Bound) -> Iterator[bound.Bound]:
        parents = self._index.parents
        current = parents.get(child)
        while current is not None:
            yield current
            current = parents.get(current)

    def member_of(self, inner: bound.Bound) -> Member | None:
        """The method, accessor or field whose code holds a node, even from inside a lambda."""
        return self._index.members.get([inner, *self.ancestors(inner)][-1])

    @cached_property
    def _index(self) -> _Index:
        return _Index(self.code)


class _Index:
    def __init__(self, code: list[tuple[Member, bound.Bound]]) -> None:
        self.by_class: dict[type, list[Node]] = defaultdict(list)
        self.parents: dict[Node, Any] = {}
        self.members: dict[Node, Member] = {root: member for member, root in code}
        pending: list[Node] = [root for _, root in reversed(code)]
        while pending:
            current = pending.pop()
            self.by_class[type(current)].append(current)
            for child in reversed(children(current)):
                if self.parents.get(child) is not current:  # A table repeats its nodes.
                    self.parents[child] = current
                    pending.append(child)


def _roots(member: Member | None) -> Iterator[tuple[Member, bound.Bound]]:
    if isinstance(member, Method):
        own = (p for p in member.parameters if p.function in (member, None))
        for root in (*(p.default for p in own), member.chained, member.body):
            if root is not None:
                yield member, root
    if isinstance(member, Field | Property | Event) and member.initializer:
        yield member, member.initializer
    if isinstance(member, Property):
        yield from _roots(member.getter)
        yield from _roots(member.setter)
    if isinstance(member, Event):
        yield from _roots(member.adder)
        yield from _roots(member.remover)
