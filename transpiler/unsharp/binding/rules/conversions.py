"""Which conversions exist between types."""

from __future__ import annotations

from typing import NamedTuple

from unsharp.binding.rules import relations
from unsharp.binding.rules.relations import is_interface, is_reference_type, is_subtype, same
from unsharp.model import bound, types
from unsharp.model.bound import ConversionKind as Kind
from unsharp.model.symbols import Method
from unsharp.model.types import (
    BYTE,
    CHAR,
    DECIMAL,
    DOUBLE,
    DYNAMIC,
    FLOAT,
    INT,
    LONG,
    SBYTE,
    SHORT,
    UINT,
    ULONG,
    USHORT,
    ArrayType,
    NamedType,
    NullableType,
    SpecialType,
    TupleType,
    Type,
    TypeParameter,
    UnknownType,
    without_nullable,
)

_REALS = frozenset({FLOAT, DOUBLE, DECIMAL})
_WIDER: dict[Type, frozenset[Type]] = {
    SBYTE: _REALS | {SHORT, INT, LONG},
    BYTE: _REALS | {SHORT, USHORT, INT, UINT, LONG, ULONG},
    SHORT: _REALS | {INT, LONG},
    USHORT: _REALS | {INT, UINT, LONG, ULONG},
    CHAR: _REALS | {USHORT, INT, UINT, LONG, ULONG},
    INT: _REALS | {LONG},
    UINT: _REALS | {LONG, ULONG},
    LONG: _REALS,
    ULONG: _REALS,
    FLOAT: frozenset({DOUBLE}),
    DOUBLE: frozenset(),
    DECIMAL: frozenset(),
}


class UserConversion(NamedTuple):
    """An operator, and the types that it converts between here."""

    method: Method
    source: Type
    target: Type
    is_lifted: bool


def is_number(type_: Type) -> bool:
    """A numeric type, or `char`."""
    return type_ in _WIDER


def standard(source: Type, target: Type) -> Kind | None:
    """The standard implicit conversion. Between two tuple types it counts as an identity."""
    if source is target or source == target:
        return Kind.IDENTITY
    if source in _WIDER and target in _WIDER:
        return Kind.NUMERIC if target in _WIDER[source] else None
    if source is types.VOID or target is types.VOID:
        return None
    if source is types.NULL:
        return Kind.NULL if relations.accepts_null(target) else None
    if isinstance(source, UnknownType) or isinstance(target, UnknownType):
        return Kind.UNKNOWN
    if isinstance(target, NullableType):
        inner = standard(without_nullable(source), target.underlying)
        return Kind.NULLABLE if inner in (Kind.IDENTITY, Kind.NUMERIC, Kind.UNKNOWN) else None
    if isinstance(source, TupleType) and isinstance(target, TupleType):
        fits = relations.same_shape(source, target)
        return (
            Kind.IDENTITY if fits and all(map(exists, source.elements, target.elements)) else None
        )
    if same(source, target):
        return Kind.IDENTITY
    if is_subtype(source, target):
        is_boxed = isinstance(source, TypeParameter) or not is_reference_type(source)
        return Kind.BOX if is_boxed else Kind.UPCAST
    if _is_span_conversion(source, target):
        return Kind.SPAN
    may_inherit = (
        not relations.is_sealed(target) or relations.is_span(target)
    ) and relations.has_unknown_base(source)
    is_declared_class = types.user_definition(target) and not is_interface(target)
    return Kind.UNKNOWN if may_inherit and not is_declared_class else None


def _is_span_conversion(source: Type, target: Type) -> bool:
    if not (isinstance(target, NamedType) and relations.is_span(target)):
        return False
    element = target.arguments[0]
    is_vector = isinstance(source, ArrayType) and source.rank == 1
    if types.is_named(target, relations.SPAN):
        return is_vector and same(relations.components(source)[0], element)
    if is_vector or relations.is_span(source):
        return relations.is_covariant(relations.components(source)[0], element)
    return source == types.STRING and element == CHAR


def exists(source: Type, target: Type) -> bool:
    """Whether every value of one type converts implicitly to the other."""
    if source is DYNAMIC or standard(source, target):
        return True
    return user_defined(bound.Default(type=source), target, is_explicit=False) is not None


def constant_fits(value: bound.Expr, target: Type) -> bool:
    """Whether a constant converts implicitly although its type does not."""
    if value.constant is None:
        return False
    target = without_nullable(target)
    if relations.is_enum(target):
        return types.is_numeric(value.type) and value.constant == 0
    limits = types.INTEGER_LIMITS.get(target)
    narrows = value.type == INT or (value.type == LONG and target == ULONG)
    return narrows and limits is not None and limits[0] <= value.constant <= limits[1]


def explicit(source: Type, target: Type) -> Kind | None:
    """The built-in conversion that only a cast makes."""
    if isinstance(source, SpecialType) or target is types.VOID:
        return None
    plain_source, plain_target = without_nullable(source), without_nullable(target)
    if types.is_value_type(source) and types.is_value_type(target):
        inner = _between_values(plain_source, plain_target)
        is_plain = plain_source is source and plain_target is target
        return inner if is_plain or inner is None else Kind.NULLABLE
    if not _may_be_instance(source, plain_target):
        return None
    if isinstance(target, TypeParameter) or types.is_value_type(target):
        return Kind.UNBOX
    return Kind.DOWNCAST


def _between_values(source: Type, target: Type) -> Kind | None:
    if same(source, target):
        return Kind.IDENTITY
    if is_number(source) and is_number(target):
        return Kind.NUMERIC
    if is_number(relations.underlying(source)) and is_number(relations.underlying(target)):
        return Kind.ENUM
    if isinstance(source, TupleType) and relations.same_shape(source, target):
        pairs = zip(source.elements, relations.components(target), strict=True)
        return Kind.IDENTITY if all(can_cast(a, b) for a, b in pairs) else None
    return None


def can_cast(source: Type, target: Type) -> bool:
    if exists(source, target) or explicit(source, target):
        return True
    return user_defined(bound.Default(type=source), target, is_explicit=True) is not None


def _may_be_instance(source: Type, target: Type) -> bool:
    """Whether a reference of one type can point at an instance of the other."""
    if is_subtype(target, source) or relations.has_unknown_base(target):
        return True
    if isinstance(source, ArrayType) and isinstance(target, ArrayType):
        elements = source.element, target.element
        are_references = source.rank == target.rank and all(map(is_reference_type, elements))
        return are_references and _may_be_instance(*elements)
    if is_interface(source):
        return not relations.is_sealed(target) or _may_implement(target, source)
    if is_interface(target):
        return not relations.is_sealed(source) or _may_implement(source, target)
    return relations.is_delegate(source) and relations.same_shape(source, target)


def _may_implement(sealed: Type, interface: Type) -> bool:
    return isinstance(interface, NamedType) and (
        relations.may_have_unlisted_interface(sealed, interface)
        or bool(types.instances_of(sealed, interface.definition))
    )


def may_be_unlisted(source: Type, target: Type) -> bool:
    """Whether a conversion may exist although no declaration shows it."""
    source, target = without_nullable(source), without_nullable(target)
    if any(types.is_named(t, "System.IntPtr", "System.UIntPtr") for t in (source, target)):
        return is_number(source) or is_number(target)  # `nint` is taken for `long`.
    if relations.same_shape(source, target):
        return False
    is_narrowed = isinstance(target, NamedType) and target.definition.is_library
    if is_narrowed and is_interface(source) and is_subtype(target, source):
        return types.is_untranslated(target)  # A twin gave the interface in its place.
    return any(map(relations.package_base, (source, target))) and not any(
        relations.is_enum(side) or types.user_definition(side) for side in (source, target)
    )


def may_match(source: Type, tested: Type) -> bool:
    """Whether a value of one type can turn out to have the other, as `is` and `as` need."""
    source, tested = without_nullable(source), without_nullable(tested)
    if _is_open(source) or _is_open(tested) or source is DYNAMIC:
        return True
    return same(source, tested) or is_subtype(source, tested) or _may_be_instance(source, tested)


def _is_open(type_: Type) -> bool:
    if isinstance(type_, TypeParameter | UnknownType) or relations.has_unknown_base(type_):
        return True
    return any(map(_is_open, relations.components(type_)))


def user_defined(value: bound.Expr, target: Type, is_explicit: bool) -> UserConversion | None:
    """The most specific conversion operator from a value to a type."""
    source = value.type
    operators = _operators(source, target, is_explicit)
    translated = [operator for operator in operators if not operator.method.is_untranslated]
    if len(translated) < len(operators) and (twin := _best(value, target, translated, is_explicit)):
        return twin
    return _best(value, target, operators, is_explicit) if operators else None


def _best(
    value: bound.Expr, target: Type, operators: list[UserConversion], is_explicit: bool
) -> UserConversion | None:
    source = value.type

    def takes(type_: Type) -> bool:
        return _encompasses(type_, source) or constant_fits(value, type_)

    usable = [
        operator
        for operator in operators
        if takes(operator.source) or (is_explicit and _encompasses(source, operator.source))
        if _encompasses(target, operator.target)
        or (is_explicit and _encompasses(operator.target, without_nullable(target)))
    ]
    sources = [operator.source for operator in usable]
    targets = [operator.target for operator in usable]
    taking = list(filter(takes, sources))
    giving = [type_ for type_ in targets if _encompasses(target, type_)]
    best_source = source if source in sources else _narrowest(taking) or _widest(sources)
    best_target = target if target in targets else _widest(giving) or _narrowest(targets)
    return next((o for o in usable if (o.source, o.target) == (best_source, best_target)), None)


def _operators(source: Type, target: Type, is_explicit: bool) -> list[UserConversion]:
    holders = dict.fromkeys(
        holder
        for side in (without_nullable(source), without_nullable(target))
        if not relations.is_primitive(side)
        for holder in types.supertypes(side)
        if not (is_interface(holder) or relations.is_primitive(holder))
    )
    lifts = isinstance(source, NullableType) and relations.accepts_null(target)
    found = []
    for holder in holders:
        for name in ("op_Implicit", "op_Explicit")[: 1 + is_explicit]:
            for method in holder.definition.all_named(name):
                assert isinstance(method, Method)
                takes = types.substitute(method.parameters[0].type, holder.substitution)
                gives = types.substitute(method.type, holder.substitution)
                is_lifted = lifts and relations.lifted(takes) is not takes
                if is_lifted:
                    takes, gives = relations.lifted(takes), relations.lifted(gives)
                found.append(UserConversion(method, takes, gives, is_lifted))
    return sorted(found, key=lambda operator: operator.is_lifted)


def _encompasses(wide: Type, narrow: Type) -> bool:
    return not (is_interface(wide) or is_interface(narrow)) and standard(narrow, wide) is not None


def _narrowest(among: list[Type]) -> Type | None:
    return next((a for a in among if all(_encompasses(b, a) for b in among)), None)


def _widest(among: list[Type]) -> Type | None:
    return next((a for a in among if all(_encompasses(a, b) for b in among)), None)
