"""Which of the operators that C# predefines applies to some operands."""

from __future__ import annotations

from typing import NamedTuple

from unsharp.binding.rules import conversions, relations
from unsharp.binding.rules.convertibility import converts
from unsharp.model import bound, types
from unsharp.model.types import (
    BOOL,
    DECIMAL,
    DOUBLE,
    FLOAT,
    INT,
    LONG,
    NULL,
    STRING,
    UINT,
    ULONG,
    NullableType,
    TupleType,
    Type,
    without_nullable,
)

EQUALITY = frozenset({"==", "!="})
COMPARISONS = EQUALITY | {"<", ">", "<=", ">="}
_ARITHMETIC = frozenset({"+", "-", "*", "/", "%"})
_BITWISE = frozenset({"&", "|", "^"})
_SHIFTS = frozenset({"<<", ">>", ">>>"})
_INTEGERS = (INT, UINT, LONG, ULONG)
_NUMBERS = (*_INTEGERS, FLOAT, DOUBLE, DECIMAL)
_UNARY: dict[str, tuple[Type, ...]] = {
    "+": _NUMBERS,
    "-": (INT, LONG, FLOAT, DOUBLE, DECIMAL),
    "~": _INTEGERS,
    "!": (BOOL,),
}


class Operator(NamedTuple):
    """An operand whose type is None is used as it is."""

    left: Type | None
    right: Type | None
    result: Type


def unwrapped(operand: bound.Expr) -> bound.Expr:
    """A stand-in for the value of a nullable operand."""
    if isinstance(operand.type, NullableType):
        return bound.Default(type=operand.type.underlying)
    return operand


def unary(symbol: str, operand: bound.Expr) -> Type | None:
    """The type of the operand and of the result."""
    plain = without_nullable(operand.type)
    if relations.is_opaque(plain) or (symbol == "-" and plain == ULONG):
        return None
    if symbol == "~" and relations.is_enum(plain):
        return operand.type
    found = next((type_ for type_ in _UNARY[symbol] if converts(unwrapped(operand), type_)), None)
    return found if found is None or plain is operand.type else NullableType(found)


def for_same_primitive(symbol: str, left: Type, right: Type) -> Operator | None:
    """A short cut for the most common operands."""
    if left is right and (left is INT or left is DOUBLE or left is LONG):
        if symbol in _ARITHMETIC:
            return Operator(left, left, left)
        if symbol in COMPARISONS:
            return Operator(left, left, BOOL)
    return None


def binary(symbol: str, left: bound.Expr, right: bound.Expr) -> Operator | None:
    a, b = left.type, right.type
    if a is types.VOID or b is types.VOID:
        return None
    if symbol in ("&&", "||"):
        return (
            Operator(BOOL, BOOL, BOOL) if converts(left, BOOL) and converts(right, BOOL) else None
        )
    if symbol == "+" and STRING in (a, b):
        return Operator(_as_text(left), _as_text(right), STRING)
    if symbol in EQUALITY and _compares_as_is(a, b):
        return Operator(None, None, BOOL)
    if relations.is_opaque(a) or relations.is_opaque(b):
        return None
    if symbol in ("+", "-") and (delegate := next(filter(relations.is_delegate, (a, b)), None)):
        fits = converts(left, delegate) and converts(right, delegate)
        return Operator(delegate, delegate, delegate) if fits else None
    on_records = _on_records(left, right) if symbol in EQUALITY else None
    return on_records or _on_values(symbol, left, right) or _on_strings(symbol, left, right)


def _on_records(left: bound.Expr, right: bound.Expr) -> Operator | None:
    """A record's `==`, where a conversion of the user's makes the other operand one too."""
    for own, other in ((left, right), (right, left)):
        definition = types.user_definition(without_nullable(own.type))
        if definition and definition.is_record:
            target = relations.lifted(own.type) if other.type != unwrapped(other).type else own.type
            if converts(other, target):
                return Operator(None, target, BOOL) if own is left else Operator(target, None, BOOL)
    return None


def _as_text(operand: bound.Expr) -> Type | None:
    """`string`, if a conversion of the user's makes the operand one."""
    is_declared = types.user_definition(without_nullable(operand.type)) is not None
    return (
        STRING
        if is_declared and conversions.user_defined(operand, STRING, is_explicit=False)
        else None
    )


def _compares_as_is(a: Type, b: Type) -> bool:
    """Equality with null, and that of references, tuples and records."""
    if a is NULL or b is NULL:
        return True
    if relations.is_opaque(a) or relations.is_opaque(b):
        return False
    a, b = without_nullable(a), without_nullable(b)
    if isinstance(a, TupleType):
        return relations.same_shape(a, b)
    if (definition := types.user_definition(a)) and definition.is_record and a == b:
        return True
    are_references = relations.is_reference_type(a) and relations.is_reference_type(b)
    return are_references and (conversions.may_match(a, b) or conversions.may_match(b, a))


def _on_strings(symbol: str, left: bound.Expr, right: bound.Expr) -> Operator | None:
    """For operands that a conversion of the user's makes strings."""
    if symbol not in (*EQUALITY, "+") or not (converts(left, STRING) and converts(right, STRING)):
        return None
    return Operator(STRING, STRING, STRING if symbol == "+" else BOOL)


def _on_values(symbol: str, left: bound.Expr, right: bound.Expr) -> Operator | None:
    is_lifted = any(t is NULL or isinstance(t, NullableType) for t in (left.type, right.type))
    first = unwrapped(right if left.type is NULL else left)
    second = unwrapped(left if right.type is NULL else right)
    if relations.is_enum(first.type) or relations.is_enum(second.type):
        found = _on_enums(symbol, first, second)
    else:
        found = _on_numbers(symbol, first, second)
    if found is None or not is_lifted:
        return found
    assert found.left and found.right
    result = BOOL if symbol in COMPARISONS else NullableType(found.result)
    return Operator(NullableType(found.left), NullableType(found.right), result)


def _on_numbers(symbol: str, left: bound.Expr, right: bound.Expr) -> Operator | None:
    if symbol in _SHIFTS:
        shifted = next((type_ for type_ in _INTEGERS if converts(left, type_)), None)
        return Operator(shifted, INT, shifted) if shifted and converts(right, INT) else None
    are_integers = types.is_integer(left.type) and types.is_integer(right.type)
    candidates: tuple[Type, ...] = _INTEGERS if are_integers or symbol in _BITWISE else _NUMBERS
    if symbol in _BITWISE or symbol in EQUALITY:
        candidates = (BOOL,) if left.type == BOOL else (*candidates, BOOL)
    for type_ in candidates:
        if converts(left, type_) and converts(right, type_):
            return Operator(type_, type_, BOOL if symbol in COMPARISONS else type_)
    return None


def _on_enums(symbol: str, left: bound.Expr, right: bound.Expr) -> Operator | None:
    enum = left.type if relations.is_enum(left.type) else right.type
    number = relations.underlying(enum)
    if symbol in COMPARISONS or symbol in _BITWISE:
        candidates = [Operator(enum, enum, enum if symbol in _BITWISE else BOOL)]
    elif symbol in ("+", "-"):
        candidates = [Operator(enum, number, enum), Operator(number, enum, enum)]
        if symbol == "-":
            candidates.append(Operator(enum, enum, number))
    else:
        return None
    for candidate in candidates:
        assert candidate.left and candidate.right
        if converts(left, candidate.left) and converts(right, candidate.right):
            return candidate
    return None
