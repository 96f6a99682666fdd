"""How types relate: identity, inheritance, variance, and what is not known about them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from unsharp.model import bound, types
from unsharp.model.symbols import Method, TypeDefinition, TypeKind
from unsharp.model.types import (
    DYNAMIC,
    OBJECT,
    ArrayType,
    NamedType,
    NullableType,
    TupleType,
    Type,
    TypeParameter,
    UnknownType,
)

SPAN, READ_ONLY_SPAN = "System.Span", "System.ReadOnlySpan"
TASK, VALUE_TASK = "System.Threading.Tasks.Task", "System.Threading.Tasks.ValueTask"
ENUMERABLE = "System.Collections.IEnumerable"
GENERIC_ENUMERABLE = "System.Collections.Generic.IEnumerable"
ASYNC_ENUMERABLE = "System.Collections.Generic.IAsyncEnumerable"
ARRAY_INTERFACES = tuple(
    f"System.Collections.Generic.{name}"
    for name in ("IEnumerable", "ICollection", "IList", "IReadOnlyCollection", "IReadOnlyList")
)
_STRUCTURAL = (
    "System.Collections.IStructuralEquatable",
    "System.Collections.IStructuralComparable",
)
_ARRAY_BASES = (
    *("System.Array", "System.ICloneable", ENUMERABLE, *_STRUCTURAL),
    *("System.Collections.ICollection", "System.Collections.IList"),
)
_TUPLE_BASES = (
    *("System.ValueType", "System.IComparable", "System.IEquatable", *_STRUCTURAL),
    "System.Runtime.CompilerServices.ITuple",
)


class Signature(NamedTuple):
    """What a delegate type takes and gives."""

    invoke: Method
    parameters: tuple[Type, ...]
    result: Type

    @property
    def ref_kinds(self) -> tuple[str, ...]:
        return tuple(parameter.ref_kind for parameter in self.invoke.parameters)


def signature_of(delegate: Type) -> Signature | None:
    invoke = bound.delegate_signature(delegate)
    if invoke is None or not isinstance(delegate, NamedType):
        return None
    mapping = delegate.substitution
    parameters = tuple(types.substitute(p.type, mapping) for p in invoke.parameters)
    return Signature(invoke, parameters, types.substitute(invoke.type, mapping))


def without_expression(type_: Type) -> Type:
    """The delegate type of an `Expression<TDelegate>`; any other type itself."""
    is_tree = types.is_named(type_, "System.Linq.Expressions.Expression")
    return (
        type_.arguments[0]
        if is_tree and isinstance(type_, NamedType) and type_.arguments
        else type_
    )


def components(type_: Type) -> tuple[Type, ...]:
    """The types that a type is directly built from."""
    if isinstance(type_, NamedType | UnknownType):
        return type_.arguments
    if isinstance(type_, ArrayType):
        return (type_.element,)
    if isinstance(type_, TupleType):
        return type_.elements
    return (type_.underlying,) if isinstance(type_, NullableType) else ()


def same_shape(a: Type, b: Type) -> bool:
    """Whether two types differ at most in their components."""
    if isinstance(a, NamedType):
        return isinstance(b, NamedType) and a.definition is b.definition
    if isinstance(a, ArrayType):
        return isinstance(b, ArrayType) and a.rank == b.rank
    if isinstance(a, TupleType):
        return isinstance(b, TupleType) and len(a.elements) == len(b.elements)
    return isinstance(a, NullableType) and isinstance(b, NullableType)


def same(a: Type, b: Type) -> bool:
    """Identity, in which `dynamic` is `object` and an unknown type is any type."""
    if a is b or isinstance(a, UnknownType) or isinstance(b, UnknownType):
        return True
    if same_shape(a, b):
        return all(map(same, components(a), components(b)))
    return (a is DYNAMIC and b == OBJECT) or (b is DYNAMIC and a == OBJECT)


def mentions_unknown(type_: Type) -> bool:
    return isinstance(type_, UnknownType) or any(map(mentions_unknown, components(type_)))


def mentions(type_: Type, part: Type) -> bool:
    return type_ == part or any(mentions(inner, part) for inner in components(type_))


def has_unknown_base(type_: Type) -> bool:
    """Whether it inherits from, or is constrained by, a type that is not declared."""
    if isinstance(type_, TypeParameter):
        return any(isinstance(c, UnknownType) or has_unknown_base(c) for c in type_.constraints)
    return types.user_definition(type_) is not None and any(
        isinstance(base, UnknownType)
        for known in types.supertypes(type_)
        for base in (known.definition.base, *known.definition.interfaces)
    )


def package_base(type_: Type) -> NamedType | None:
    """A type from a package among its supertypes. Our tables list only a part of what it has."""
    return next((t for t in types.supertypes(type_) if t.definition.is_from_package), None)


def is_fully_known(type_: Type) -> bool:
    """Whether the input and .NET declare the type and all that it inherits."""
    return isinstance(type_, NamedType) and not (has_unknown_base(type_) or package_base(type_))


def is_opaque(type_: Type) -> bool:
    """Whether what can be done with a value of this type is decided only at run time."""
    return type_ is DYNAMIC or isinstance(type_, UnknownType)


def is_primitive(type_: Type) -> bool:
    return isinstance(type_, NamedType) and type_.definition in types.KEYWORDS


def is_enum(type_: Type) -> bool:
    return types.kind_of(type_) is TypeKind.ENUM


def is_interface(type_: Type) -> bool:
    return types.kind_of(type_) is TypeKind.INTERFACE


def is_delegate(type_: Type) -> bool:
    return types.kind_of(type_) is TypeKind.DELEGATE


def is_span(type_: Type) -> bool:
    return types.is_named(type_, SPAN, READ_ONLY_SPAN)


def is_reference_type(type_: Type) -> bool:
    if isinstance(type_, TypeParameter):
        return "class" in type_.kinds or any(
            is_reference_type(c) and not is_interface(c) and not types.is_named(c, "System.Enum")
            for c in type_.constraints
        )
    if isinstance(type_, NamedType):
        return not types.is_value_type(type_)
    return isinstance(type_, ArrayType) or type_ is DYNAMIC


def accepts_null(type_: Type) -> bool:
    return isinstance(type_, NullableType | UnknownType) or is_reference_type(type_)


def is_sealed(type_: Type) -> bool:
    if isinstance(type_, NamedType) and type_.definition.kind is TypeKind.CLASS:
        return "sealed" in type_.definition.modifiers or type_ == types.STRING
    return not (is_interface(type_) or isinstance(type_, TypeParameter))


def underlying(type_: Type) -> Type:
    """The integer type of an enum; any other type itself."""
    return (isinstance(type_, NamedType) and type_.definition.enum_underlying) or type_


def lifted(type_: Type) -> Type:
    """The type that holds this one's values and null."""
    is_plain = types.is_value_type(type_) and not isinstance(type_, NullableType)
    return NullableType(type_) if is_plain else type_


def task_result(type_: Type) -> Type | None:
    """What awaiting a `Task` or a `ValueTask` gives."""
    if isinstance(type_, NamedType) and types.is_named(type_, TASK, VALUE_TASK):
        return type_.arguments[0] if type_.arguments else types.VOID
    return None


def iterated_type(type_: Type) -> Type | None:
    """The elements of an array, a string, a span or any `IEnumerable`."""
    if type_ == types.STRING:
        return types.CHAR
    element = types.element_type(type_)
    return element or (OBJECT if types.find_supertype(type_, ENUMERABLE) else None)


def enclosing_types(definition: TypeDefinition | None) -> Iterator[TypeDefinition]:
    while definition is not None:
        yield definition
        definition = definition.owner


def derives_from(derived: TypeDefinition, base: TypeDefinition) -> bool:
    """A type derives from itself too."""
    return base is OBJECT.definition or any(t.definition is base for t in types.ancestry(derived))


def is_subtype(source: Type, target: Type) -> bool:
    """Whether an implicit reference or boxing conversion exists."""
    if target is DYNAMIC or target == OBJECT:
        return not isinstance(source, types.SpecialType) or source is DYNAMIC
    if isinstance(source, NamedType):
        return isinstance(target, NamedType) and any(
            _varies_to(found, target) for found in types.instances_of(source, target.definition)
        )
    if isinstance(source, TypeParameter):
        if "struct" in source.kinds and types.is_named(target, "System.ValueType"):
            return True
        return any(c == target or is_subtype(c, target) for c in source.constraints)
    if isinstance(source, ArrayType):
        return _is_array_subtype(source, target)
    if isinstance(source, NullableType):
        return is_reference_type(target) and is_subtype(source.underlying, target)
    return isinstance(source, TupleType) and types.is_named(target, *_TUPLE_BASES)


def is_covariant(source: Type, target: Type) -> bool:
    return same(source, target) or (is_reference_type(source) and is_subtype(source, target))


def _is_array_subtype(source: ArrayType, target: Type) -> bool:
    if isinstance(target, ArrayType):
        return source.rank == target.rank and is_covariant(source.element, target.element)
    if isinstance(target, NamedType) and types.is_named(target, *ARRAY_INTERFACES):
        return source.rank == 1 and is_covariant(source.element, target.arguments[0])
    return types.is_named(target, *_ARRAY_BASES)


def _varies_to(source: NamedType, target: NamedType) -> bool:
    triples = zip(
        source.definition.type_parameters, source.arguments, target.arguments, strict=False
    )
    return all(
        same(a, b)
        or (parameter.variance == "out" and is_covariant(a, b))
        or (parameter.variance == "in" and is_covariant(b, a))
        for parameter, a, b in triples
    )


def satisfies(argument: Type, parameter: TypeParameter, mapping: dict[TypeParameter, Type]) -> bool:
    """Whether a type argument may meet its constraints."""
    if mentions_unknown(argument) or has_unknown_base(argument):
        return True
    if "class" in parameter.kinds and not is_reference_type(argument):
        return False
    if "struct" in parameter.kinds and lifted(argument) is argument:
        return False
    for constraint in parameter.constraints:
        wanted = types.substitute(constraint, mapping)
        is_unlisted = is_interface(wanted) and may_have_unlisted_interface(argument, wanted)
        if not (same(argument, wanted) or is_subtype(argument, wanted) or is_unlisted):
            return False
    return True


def may_have_unlisted_interface(type_: Type, interface: Type) -> bool:
    """Arrays and tuples have no declaration that lists theirs."""
    return types.user_definition(interface) is None and (
        not isinstance(type_, NamedType | TypeParameter) or package_base(type_) is not None
    )
