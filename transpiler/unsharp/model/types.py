"""C# types. Compare them with `==`: tuple element names and `?` on a reference do not count."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from unsharp.model.symbols import TypeDefinition, TypeKind
from unsharp.tree import node


class Type:
    __slots__ = ()


@node
class NamedType(Type):
    """A class, struct, interface, enum or delegate. Enclosing types' arguments come first."""

    definition: TypeDefinition
    arguments: tuple[Type, ...] = ()
    # Written with `?`, as a reference that may be null.
    annotated: bool = False
    _hash: int = field(default=0, init=False)

    # Written out, since every stage compares types all the time.
    def __eq__(self, other: object) -> bool:
        return self is other or (
            type(other) is NamedType
            and self.definition is other.definition
            and self.arguments == other.arguments
        )

    def __hash__(self) -> int:
        if not self.arguments:
            return id(self.definition) >> 4
        if not self._hash:
            object.__setattr__(self, "_hash", hash((self.definition, self.arguments)))
        return self._hash

    def __repr__(self) -> str:
        name = KEYWORDS.get(self.definition) or self.definition.name
        return f"{name}<{', '.join(map(repr, self.arguments))}>" if self.arguments else name

    @property
    def substitution(self) -> dict[TypeParameter, Type]:
        if not self.arguments:
            return {}
        return dict(zip(self.definition.type_parameters, self.arguments, strict=False))


@dataclass(frozen=True, slots=True, repr=False)
class ArrayType(Type):
    """One array."""

    element: Type
    rank: int = 1
    annotated: bool = field(default=False, compare=False)

    def __repr__(self) -> str:
        return f"{self.element}[{',' * (self.rank - 1)}]"


@dataclass(frozen=True, slots=True, repr=False)
class NullableType(Type):
    """`T?` for a value type."""

    underlying: Type

    def __repr__(self) -> str:
        return f"{self.underlying}?"


@dataclass(frozen=True, slots=True, repr=False)
class TupleType(Type):
    """A `ValueTuple` of any length."""

    elements: tuple[Type, ...]
    # Empty, or one for each element.
    names: tuple[str | None, ...] = field(default=(), compare=False)

    def __repr__(self) -> str:
        return f"({', '.join(map(repr, self.elements))})"


@node
class TypeParameter(Type):
    name: str
    variance: str = ""  # "in", "out" or none
    constraints: list[Type] = field(default_factory=list)
    # Those of "class", "struct" and "new" that constrain it.
    kinds: frozenset[str] = frozenset()

    def __repr__(self) -> str:
        return self.name


@dataclass(frozen=True, slots=True, repr=False)
class UnknownType(Type):
    """A type that is not declared, or that of an expression with an error. It silences checks."""

    name: str = ""
    arguments: tuple[Type, ...] = ()

    def __repr__(self) -> str:
        return self.name or "?"


@node
class SpecialType(Type):
    name: str

    def __repr__(self) -> str:
        return self.name


VOID = SpecialType("void")
NULL = SpecialType("null")
DYNAMIC = SpecialType("dynamic")
POINTER = SpecialType("void*")  # Only of the parameters of .NET.
UNKNOWN = UnknownType()

KEYWORDS: dict[TypeDefinition, str] = {}


def _built_in(keyword: str, name: str, kind: TypeKind = TypeKind.STRUCT) -> NamedType:
    definition = TypeDefinition(name, kind=kind, namespace="System", is_library=True)
    KEYWORDS[definition] = keyword
    return NamedType(definition)


OBJECT = _built_in("object", "Object", TypeKind.CLASS)
STRING = _built_in("string", "String", TypeKind.CLASS)
BOOL = _built_in("bool", "Boolean")
CHAR = _built_in("char", "Char")
SBYTE = _built_in("sbyte", "SByte")
BYTE = _built_in("byte", "Byte")
SHORT = _built_in("short", "Int16")
USHORT = _built_in("ushort", "UInt16")
INT = _built_in("int", "Int32")
UINT = _built_in("uint", "UInt32")
LONG = _built_in("long", "Int64")
ULONG = _built_in("ulong", "UInt64")
FLOAT = _built_in("float", "Single")
DOUBLE = _built_in("double", "Double")
DECIMAL = _built_in("decimal", "Decimal")

# The least and the greatest value of each integer type. `char` is not among them.
INTEGER_LIMITS: dict[Type, tuple[int, int]] = {
    SBYTE: (-(2**7), 2**7 - 1),
    BYTE: (0, 2**8 - 1),
    SHORT: (-(2**15), 2**15 - 1),
    USHORT: (0, 2**16 - 1),
    INT: (-(2**31), 2**31 - 1),
    UINT: (0, 2**32 - 1),
    LONG: (-(2**63), 2**63 - 1),
    ULONG: (0, 2**64 - 1),
}


def is_integer(type_: Type) -> bool:
    return type_ in INTEGER_LIMITS


def is_floating(type_: Type) -> bool:
    return type_ in (FLOAT, DOUBLE)


def is_numeric(type_: Type) -> bool:
    return type_ in INTEGER_LIMITS or type_ in (FLOAT, DOUBLE, DECIMAL)


def kind_of(type_: Type) -> TypeKind | None:
    return type_.definition.kind if isinstance(type_, NamedType) else None


def is_value_type(type_: Type) -> bool:
    if isinstance(type_, TypeParameter):
        return "struct" in type_.kinds
    if isinstance(type_, NullableType | TupleType):
        return True
    return kind_of(type_) in (TypeKind.STRUCT, TypeKind.ENUM)


def can_be_null(type_: Type) -> bool:
    return isinstance(type_, NullableType) or not is_value_type(type_)


def admits_null(type_: Type) -> bool:
    """Whether it is written with `?`."""
    is_annotated = isinstance(type_, NamedType | ArrayType) and type_.annotated
    return is_annotated or isinstance(type_, NullableType)


def is_named(type_: Type, *full_names: str) -> bool:
    """Whether it is one of these types, named with their namespace and without type arguments."""
    return isinstance(type_, NamedType) and type_.definition.full_name in full_names


def user_definition(type_: Type) -> TypeDefinition | None:
    """The definition of a type that the input declares."""
    if isinstance(type_, NamedType) and not type_.definition.is_library:
        return type_.definition
    return None


def is_untranslated(type_: Type) -> bool:
    """Whether it is a type of .NET whose values have no class in Python."""
    return (
        isinstance(type_, NamedType)
        and type_.definition.is_library
        and not (type_.definition.table or type_.definition.kind is TypeKind.DELEGATE)
    )


def without_nullable(type_: Type) -> Type:
    return type_.underlying if isinstance(type_, NullableType) else type_


def own_type(definition: TypeDefinition) -> NamedType:
    """The type of `this` inside a definition."""
    return NamedType(definition, tuple(definition.type_parameters))


def substitute(type_: Type, mapping: Mapping[TypeParameter, Type]) -> Type:
    if not mapping:
        return type_
    match type_:
        case TypeParameter():
            return mapping.get(type_, type_)
        case NamedType(definition, arguments, annotated) if arguments:
            return NamedType(
                definition, tuple(substitute(a, mapping) for a in arguments), annotated
            )
        case ArrayType(element):
            return replace(type_, element=substitute(element, mapping))
        case UnknownType(name, arguments) if arguments:
            return UnknownType(name, tuple(substitute(a, mapping) for a in arguments))
        case NullableType(underlying):
            return NullableType(substitute(underlying, mapping))
        case TupleType(elements, names):
            return TupleType(tuple(substitute(e, mapping) for e in elements), names)
    return type_


def ancestry(definition: TypeDefinition) -> list[NamedType]:
    """A definition's own type, its base classes, then every interface."""
    if definition.ancestry is None:
        found: list[NamedType] = []
        current: Type | None = own_type(definition)
        while isinstance(current, NamedType):
            found.append(current)
            base = current.definition.base
            current = base and substitute(base, current.substitution)
        for known in found:  # Grows while it is read.
            for interface in known.definition.interfaces:
                closed = substitute(interface, known.substitution)
                if isinstance(closed, NamedType) and closed not in found:
                    found.append(closed)
        definition.ancestry = found
    return definition.ancestry


def supertypes(type_: Type) -> list[NamedType]:
    """A named type itself, its base classes, then every interface. For `T`, its constraints'."""
    if isinstance(type_, TypeParameter):
        return [found for constraint in type_.constraints for found in supertypes(constraint)]
    if not isinstance(type_, NamedType):
        return []
    if not type_.arguments:
        return list(ancestry(type_.definition))
    mapping = type_.substitution
    return [type_, *(_close(open_, mapping) for open_ in ancestry(type_.definition)[1:])]


def instances_of(type_: Type, definition: TypeDefinition) -> list[NamedType]:
    """Those of the supertypes that have this definition."""
    if isinstance(type_, NamedType):
        if type_.definition is definition:
            return [type_]
        found = [t for t in ancestry(type_.definition) if t.definition is definition]
        return [_close(t, type_.substitution) for t in found] if type_.arguments else found
    return [t for t in supertypes(type_) if t.definition is definition]


def _close(open_: NamedType, mapping: Mapping[TypeParameter, Type]) -> NamedType:
    if not (mapping and open_.arguments):
        return open_
    return NamedType(open_.definition, tuple(substitute(a, mapping) for a in open_.arguments))


def find_supertype(type_: Type, full_name: str) -> NamedType | None:
    if not isinstance(type_, NamedType):
        return next((t for t in supertypes(type_) if t.definition.full_name == full_name), None)
    for index, open_ in enumerate(ancestry(type_.definition)):
        if open_.definition.full_name == full_name:
            return _close(open_, type_.substitution) if index else type_
    return None


def element_type(type_: Type) -> Type | None:
    """What a `foreach` over an array, a span or an `IEnumerable<T>` gives."""
    if isinstance(type_, ArrayType):
        return type_.element
    if isinstance(type_, NamedType) and is_named(type_, "System.Span", "System.ReadOnlySpan"):
        return type_.arguments[0]
    sequence = find_supertype(type_, "System.Collections.Generic.IEnumerable")
    return sequence.arguments[0] if sequence else None
