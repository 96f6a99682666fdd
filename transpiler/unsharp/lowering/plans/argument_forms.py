"""What Python can tell about the arguments of an overload: how many, and of which classes."""

from __future__ import annotations

from enum import Enum
from typing import NamedTuple

from unsharp.flow.collections.collection_kinds import (
    Kind,
    collection_kind,
    item_type,
    library_name,
    tuple_parts,
)
from unsharp.model import types
from unsharp.model.symbols import Method, TypeDefinition, TypeKind
from unsharp.model.types import ArrayType, NamedType, Type


class BuiltIn(Enum):
    """Each value is the name that a class pattern uses."""

    BOOL = "bool"
    INT = "int"
    FLOAT = "float"
    STR = "str"
    LIST = "list"
    TUPLE = "tuple"
    MAPPING = "Mapping"
    CALLABLE = "Callable"
    ITERABLE = "Iterable"
    OBJECT = "object"


# A definition is one of the input's, or a library type that has a class of its own.
Class = BuiltIn | TypeDefinition

_NUMBERS = (BuiltIn.BOOL, BuiltIn.INT, BuiltIn.FLOAT)
_ITERABLES = (BuiltIn.STR, BuiltIn.LIST, BuiltIn.TUPLE, BuiltIn.MAPPING)
_SHARED_CLASSES = {"", "object", *(each.value for each in BuiltIn)}


def class_of(type_: Type) -> Class:
    type_ = types.without_nullable(type_)
    kind = collection_kind(type_)
    if types.kind_of(type_) is TypeKind.DELEGATE:
        return BuiltIn.CALLABLE
    if definition := types.user_definition(type_):
        return BuiltIn.OBJECT if definition.is_anonymous else definition
    if type_ == types.BOOL:
        return BuiltIn.BOOL
    if types.is_integer(type_) or library_name(type_) == "BigInteger":
        return BuiltIn.INT
    if types.is_floating(type_):
        return BuiltIn.FLOAT
    if type_ == types.CHAR or kind is Kind.TEXT:
        return BuiltIn.STR
    if isinstance(type_, ArrayType) or library_name(type_) == "List":
        return BuiltIn.ITERABLE if item_type(type_) == types.BYTE else BuiltIn.LIST
    if tuple_parts(type_) is not None:
        return BuiltIn.TUPLE
    if kind is not Kind.NONE:
        return BuiltIn.MAPPING if library_name(type_) == "Dictionary" else BuiltIn.ITERABLE
    return _library_class(type_) if isinstance(type_, NamedType) else BuiltIn.OBJECT


def _library_class(type_: NamedType) -> Class:
    """Only the values of a struct, an enum or an exception all have one class."""
    definition = type_.definition
    python = definition.table.python if definition.table else ""
    if type_ == types.DECIMAL or types.is_named(type_, "System.Exception"):
        return definition
    if definition.kind is TypeKind.ENUM:
        return BuiltIn.INT
    is_known = definition.kind is TypeKind.STRUCT and python not in _SHARED_CLASSES
    return definition if is_known else BuiltIn.OBJECT


def is_within(inner: Class, outer: Class) -> bool:
    """Whether the pattern of `outer` takes every value of `inner`."""
    if inner is outer or outer is BuiltIn.OBJECT:
        return True
    if isinstance(inner, BuiltIn):
        if inner in _NUMBERS and outer in _NUMBERS:
            return _NUMBERS.index(inner) < _NUMBERS.index(outer)
        return outer is BuiltIn.ITERABLE and inner in _ITERABLES
    own = types.own_type(inner)
    if outer is BuiltIn.ITERABLE:
        return collection_kind(own) is not Kind.NONE
    return any(ancestor.definition is outer for ancestor in types.supertypes(own))


def may_overlap(first: Class, second: Class) -> bool:
    """Whether one value could fit both patterns."""
    if is_within(first, second) or is_within(second, first):
        return True
    return _may_also_be(first, second) or _may_also_be(second, first)


def _may_also_be(first: Class, second: Class) -> bool:
    if isinstance(first, BuiltIn):
        return False
    if first.kind is TypeKind.ENUM:  # It may be an `IntFlag`, which can be iterated over.
        return second in (BuiltIn.INT, BuiltIn.FLOAT, BuiltIn.ITERABLE)
    if first.is_library:  # A `datetime` is a `date`.
        return isinstance(second, TypeDefinition) and second.is_library
    if isinstance(second, TypeDefinition):
        return second.kind is TypeKind.INTERFACE and "sealed" not in first.modifiers
    is_container = collection_kind(types.own_type(first)) is not Kind.NONE
    return second is BuiltIn.ITERABLE or (is_container and second in _ITERABLES)


class ArgumentForm(NamedTuple):
    """One way to call an overload. One with `params` has two: with a list, and with its items."""

    method: Method
    classes: list[Class]
    required: int
    # The class of any number of further arguments, which the overload takes as a list.
    rest: Class | None = None

    def takes(self, count: int) -> bool:
        return self.required <= count and (count <= len(self.classes) or self.rest is not None)

    def class_at(self, index: int) -> Class:
        return self.classes[index] if index < len(self.classes) else self.rest or BuiltIn.OBJECT

    def shared_counts(self, other: ArgumentForm) -> list[int]:
        most = max(len(self.classes), len(other.classes)) + 1
        return [count for count in range(most + 1) if self.takes(count) and other.takes(count)]

    def is_narrower_than(self, other: ArgumentForm) -> bool:
        counts = self.shared_counts(other)
        pairs = [(self.class_at(i), other.class_at(i)) for i in range(max(counts, default=0))]
        if any(own is not theirs for own, theirs in pairs):
            return all(is_within(own, theirs) or _is_enum_of(own, theirs) for own, theirs in pairs)
        # As in C#, the one that needs no default and no `params` is better.
        return bool(counts) and self._looseness < other._looseness

    @property
    def _looseness(self) -> tuple[bool, int]:
        return self.rest is not None, len(self.classes)

    def looks_like(self, other: ArgumentForm) -> bool:
        return (self.classes, self.rest) == (other.classes, other.rest)


def _is_enum_of(first: Class, second: Class) -> bool:
    return isinstance(first, TypeDefinition) and first.kind is TypeKind.ENUM and second in _NUMBERS


def in_order(forms: list[ArgumentForm]) -> list[ArgumentForm]:
    """Each comes before those that would take its calls."""
    ordered: list[ArgumentForm] = []
    pending = list(forms)
    while pending:
        free = (f for f in pending if not any(other.is_narrower_than(f) for other in pending))
        ordered.append(next(free, pending[0]))
        pending.remove(ordered[-1])
    return ordered


def tested_positions(form: ArgumentForm, later: list[ArgumentForm]) -> set[int]:
    """Those at which its class tells it from a later form with as many arguments."""
    return {
        index
        for other in later
        for index in range(max(form.shared_counts(other), default=0))
        if form.class_at(index) not in (other.class_at(index), BuiltIn.OBJECT)
        if index < len(form.classes) or index == len(form.classes) and form.rest
    }
