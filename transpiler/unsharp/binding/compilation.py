"""What all the files of one input share while they are bound."""

from __future__ import annotations

from collections.abc import Callable

from unsharp.assembly import Assembly
from unsharp.binding.assemblies import TypeTable
from unsharp.binding.library_symbols import Library
from unsharp.binding.rules.lookup import MemberIndex
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.suites import Framework
from unsharp.model.symbols import Member, Parameter, Symbol, TypeDefinition
from unsharp.model.types import Type
from unsharp.source import SourceFile, Span


class Namespace:
    def __init__(self, name: str) -> None:
        self.name = name
        self.namespaces: dict[str, Namespace] = {}
        self.types = TypeTable()
        # The assemblies that declare it.
        self.assemblies: set[Assembly] = set()

    def qualify(self, name: str) -> str:
        return f"{self.name}.{name}" if self.name else name

    def child(self, name: str) -> Namespace:
        if name not in self.namespaces:
            self.namespaces[name] = Namespace(self.qualify(name))
        return self.namespaces[name]


class Compilation:
    def __init__(self, library: Library, program: Program) -> None:
        self.library = library
        self.program = program
        self.root = Namespace("")
        self.members = MemberIndex(library)
        # Whatever their namespace, for input that lacks its usings.
        self.types_anywhere = TypeTable()
        self.nested: dict[tuple[TypeDefinition | None, str, int], TypeDefinition] = {}
        self.file_types: dict[tuple[SourceFile, str, int], TypeDefinition] = {}
        # Where a type lists an interface.
        self.listed_at: dict[tuple[TypeDefinition, Type], Span] = {}
        self.extensions: dict[str, list[Member]] = {}
        self.anonymous: dict[tuple[tuple[str, Type], ...], TypeDefinition] = {}
        # The names of the `required` members that each type declares.
        self.required: dict[TypeDefinition, list[str]] = {}
        # The parameters that the compiler fills: the attribute, and the parameter that it names.
        self.caller_info: dict[Parameter, tuple[str, str]] = {}
        # What code with a syntax error seems to declare.
        self.broken_names: set[str] = set()
        # The types in which members are left out or broken, or whose other parts are missing.
        self.incomplete: set[TypeDefinition] = set()
        # The members that explicitly implement an interface that is not declared.
        self.loosely_explicit: set[Member] = set()
        # The methods that are written with a semicolon for a body.
        self.bodiless: set[Member] = set()
        self.has_unknown_usings = False
        # The test framework of each assembly that has tests.
        self.frameworks: dict[Assembly, Framework] = {}
        # With tests: binds an expression that belongs to their framework, or gives None.
        self.assertion: Callable[..., bound.Expr | None] | None = None
        # Those of the input's own methods, which no test framework's extension can be meant by.
        self.method_names: set[str] = set()
        # Bases and constants can name each other in any order, so each is bound on demand.
        self.deferred: dict[Symbol, Callable[[], None]] = {}
        self.in_progress: set[Symbol] = set()
        # What binds the code of each member, once every member has its symbol.
        self.bodies: list[tuple[Member, Callable[[], None]]] = []
        # What binds the arguments of each attribute, before any of that.
        self.attribute_work: list[Callable[[], None]] = []

    def complete(self, symbol: Symbol) -> None:
        """Bind the bases of a type, or the value of a constant, unless that has begun."""
        if work := self.deferred.pop(symbol, None):
            self.in_progress.add(symbol)
            try:
                work()
            finally:
                self.in_progress.discard(symbol)

    def namespace_in(self, outer: Namespace, name: str, user: Assembly) -> Namespace | None:
        declared_by = outer.namespaces[name].assemblies if name in outer.namespaces else ()
        if any(map(user.sees, declared_by)) or outer.qualify(name) in self.library.namespaces:
            return outer.child(name)
        return None

    def type_in(
        self, namespace: Namespace, name: str, arity: int, user: Assembly
    ) -> TypeDefinition | None:
        own = namespace.types.seen_from((name, arity), user)
        return own or self.library.find(namespace.qualify(name), arity)
