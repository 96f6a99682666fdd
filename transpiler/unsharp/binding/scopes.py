"""The nested regions in which names are declared."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from unsharp.binding.compilation import Namespace
from unsharp.model.symbols import Label, Method, Parameter, TypeDefinition, Variable
from unsharp.model.types import Type, TypeParameter
from unsharp.source import Span
from unsharp.syntax import nodes as syntax


class Imports(NamedTuple):
    namespaces: list[Namespace]
    static_types: list[Type]
    aliases: dict[str, Namespace | Type]


class Scope:
    __slots__ = ("parent",)
    parent: Scope | None


class NamespaceScope(Scope):
    """One namespace declaration, or one file."""

    __slots__ = ("imports", "namespace", "read_usings", "types")

    def __init__(self, parent: Scope | None, namespace: Namespace) -> None:
        self.parent = parent
        self.namespace = namespace
        self.imports = Imports([], [], {})
        # Fills `imports`. It runs on first use, when every type has been declared.
        self.read_usings: Callable[[], None] | None = None
        # What each name and arity was found to mean here.
        self.types: dict[tuple[str, int], list[TypeDefinition]] = {}


class TypeScope(Scope):
    __slots__ = ("definition", "type_parameters")

    def __init__(
        self, parent: Scope | None, definition: TypeDefinition, own: list[TypeParameter]
    ) -> None:
        self.parent = parent
        self.definition = definition
        self.type_parameters = {parameter.name: parameter for parameter in own}


class LocalScope(Scope):
    """A block, a statement with variables of its own, or the parameters of a function."""

    __slots__ = ("is_function", "labels", "names", "nested", "reserved", "type_parameters")

    def __init__(self, parent: Scope | None, is_function: bool = False) -> None:
        self.parent = parent
        self.is_function = is_function
        self.names: dict[str, Variable | Method] = {}
        self.type_parameters: dict[str, TypeParameter] = {}
        # Each label, and the number of `finally` blocks around it.
        self.labels: dict[str, tuple[Label, int]] = {}
        # The symbols that were made on entering the block, before their declarations are reached.
        self.reserved: dict[syntax.Syntax, Variable | Method | Label] = {}
        # Where scopes inside this one have declared each name.
        self.nested: dict[str, Span] = {}

    def enclosing(self) -> list[LocalScope]:
        """This scope and those around it, within one function."""
        found = [self]
        while not found[-1].is_function and isinstance(found[-1].parent, LocalScope):
            found.append(found[-1].parent)
        return found


def function_scope(
    parent: Scope, parameters: list[Parameter], type_parameters: list[TypeParameter]
) -> LocalScope:
    scope = LocalScope(parent, is_function=True)
    scope.names = {parameter.name: parameter for parameter in parameters}
    scope.type_parameters = {parameter.name: parameter for parameter in type_parameters}
    return scope
