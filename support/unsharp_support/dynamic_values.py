"""Operators and conversions on `dynamic` values, chosen by the types that they have now."""

import math
import operator
from collections.abc import Callable
from decimal import Decimal
from enum import Enum
from typing import Any

from unsharp_support.boxes import (
    BigInteger,
    Byte,
    Char,
    Int16,
    Int64,
    SByte,
    Single,
    UInt16,
    UInt32,
    UInt64,
)
from unsharp_support.floating import divide, float32, ieee
from unsharp_support.held_types import boxed_type, held_name
from unsharp_support.integers import div, rem
from unsharp_support.multicast import add_handler, remove_handler
from unsharp_support.reflection import full_type_name
from unsharp_support.value_text import to_text

__all__ = [
    "RuntimeBinderError",
    "dynamic_add",
    "dynamic_div",
    "dynamic_rem",
    "from_dynamic",
    "operate",
    "operate_on",
]

_RANGES: dict[type, range] = {
    SByte: range(-(2**7), 2**7),
    Byte: range(2**8),
    Int16: range(-(2**15), 2**15),
    UInt16: range(2**16),
    Char: range(2**16),
    int: range(-(2**31), 2**31),
    UInt32: range(2**32),
    Int64: range(-(2**63), 2**63),
    UInt64: range(2**64),
}


class RuntimeBinderError(TypeError):
    dotnet_name = "Microsoft.CSharp.RuntimeBinder.RuntimeBinderException"


def dynamic_add(left: Any, right: Any) -> Any:
    if isinstance(left, str) or isinstance(right, str):
        return to_text(left) + to_text(right)
    return None if left is None or right is None else left + right


def dynamic_div(left: Any, right: Any) -> Any:
    if isinstance(left, float) or isinstance(right, float):
        return divide(left, right)
    return div(left, right) if isinstance(left, int) and isinstance(right, int) else left / right


def dynamic_rem(left: Any, right: Any) -> Any:
    if isinstance(left, float) or isinstance(right, float):
        return ieee(math.fmod, left, right)
    return rem(left, right) if isinstance(left, int) and isinstance(right, int) else left % right


_RELATIONS: dict[str, Callable[[Any, Any], Any]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_OPERATORS: dict[str, Callable[[Any, Any], Any]] = _RELATIONS | {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": dynamic_div,
    "%": dynamic_rem,
    "&": operator.and_,
    "|": operator.or_,
    "^": operator.xor,
    "<<": operator.lshift,
    ">>": operator.rshift,
}


def _numeric_type(value: object) -> type | None:
    kind = boxed_type(value)
    return (
        kind
        if kind in (*_RANGES, BigInteger, Single, float) or isinstance(value, Decimal)
        else None
    )


def _widens(source: type, target: type) -> bool:
    """Whether C# converts between these numeric types without a cast."""
    if source in _RANGES and target in _RANGES and target is not Char:
        inner, outer = _RANGES[source], _RANGES[target]
        return outer.start <= inner.start and inner.stop <= outer.stop
    is_whole_to_wide = source in _RANGES and target is not Char
    return source is target or is_whole_to_wide or (source, target) == (Single, float)


def _promoted(*kinds: type) -> type | None:
    """The type in which C# computes."""
    for wide in (int, UInt32, Int64, UInt64, *kinds):
        if all(_widens(kind, wide) for kind in kinds):
            return wide
    # A constant `int` also goes with a `ulong`.
    return UInt64 if set(kinds) == {UInt64, int} else None


def _as_number(value: Any, kind: type, is_checked: bool = False) -> Any:
    number = ord(value) if isinstance(value, str) else getattr(value, "value", value)
    if kind not in _RANGES:
        if issubclass(kind, Decimal) and isinstance(number, float):
            return kind(f"{number:.15g}")
        return Single(float32(number)) if kind is Single else kind(number)
    limits, number = _RANGES[kind], int(number)
    if is_checked and number not in limits:
        raise OverflowError("Arithmetic operation resulted in an overflow.")
    number = (number - limits.start) % (limits.stop - limits.start) + limits.start
    return Char(chr(number)) if kind is Char else kind(number)


def operate(left: Any, symbol: str, right: Any, checked: bool = False) -> Any:
    first, second = _numeric_type(left), _numeric_type(right)
    if first is None or second is None:
        return _operate_on_others(left, symbol, right)
    is_shift = symbol in ("<<", ">>")
    kind = _promoted(first) if is_shift else _promoted(first, second)
    if kind is None:
        raise _no_operator(left, symbol, right)
    left, right = _as_number(left, kind), _as_number(right, kind)
    if is_shift and kind in _RANGES:
        right &= 31 if kind in (int, UInt32) else 63
    result = _OPERATORS[symbol](left, right)
    return result if symbol in _RELATIONS else _as_number(result, kind, checked and not is_shift)


def _operate_on_others(left: Any, symbol: str, right: Any) -> Any:
    sides = (left, right)
    if symbol == "+" and any(type(side) is str for side in sides):
        return to_text(left) + to_text(right)
    if symbol in ("+", "-") and any(map(callable, sides)):
        return (add_handler if symbol == "+" else remove_handler)(left, right)
    is_equality = symbol in ("==", "!=")
    is_container = any(isinstance(side, list | dict | set) for side in sides)
    if is_equality and (left is None or right is None or is_container):
        return (left is right) == (symbol == "==")
    if left is None or right is None:
        return False if symbol in _RELATIONS else None
    if isinstance(left, Enum) and (symbol in ("+", "-") or type(left) is type(right)):
        result = _OPERATORS[symbol](left.value, getattr(right, "value", right))
        is_number = symbol in _RELATIONS or (symbol == "-" and isinstance(right, Enum))
        return result if is_number else type(left)(result)
    are_built_in = all(isinstance(side, int | float | str | Decimal) for side in sides)
    is_logic = type(left) is bool and symbol in ("&", "|", "^")
    if is_container or (
        are_built_in and not (type(left) is type(right) and (is_equality or is_logic))
    ):
        raise _no_operator(left, symbol, right)
    return _OPERATORS[symbol](left, right)


def _no_operator(left: object, symbol: str, right: object) -> RuntimeBinderError:
    return RuntimeBinderError(
        f"Operator '{symbol}' cannot be applied to operands of type '{_spelled(held_name(left))}' "
        f"and '{_spelled(held_name(right))}'"
    )


_KEYWORDS = {
    "Int16": "short",
    "Int32": "int",
    "Int64": "long",
    "Single": "float",
    "Boolean": "bool",
}


def _spelled(name: str) -> str:
    """As C# names a type in a message."""
    simple = name.removeprefix("System.")
    if simple in ("SByte", "Byte", "Char", "Double", "Decimal", "String", "Object"):
        return simple.lower()
    is_unsigned = simple.startswith("UInt")
    return "u" + _KEYWORDS[simple[1:]] if is_unsigned else _KEYWORDS.get(simple, name)


def operate_on(symbol: str, operand: Any) -> Any:
    """A unary `+`, `-` or `~`, or the step of `++` or `--`."""
    kind = _numeric_type(operand)
    if symbol in ("++", "--"):
        stepped = operate(operand, symbol[0], 1)
        return _as_number(stepped, kind) if kind else stepped
    function: Any = {"+": operator.pos, "-": operator.neg, "~": operator.invert}[symbol]
    if kind is None:
        return None if operand is None else function(operand)
    wide = (_promoted(kind, int) if symbol == "-" else _promoted(kind)) or kind
    return _as_number(function(_as_number(operand, wide)), wide)


def from_dynamic(value: Any, kind: type, explicit: bool = False) -> Any:
    """A value for a place of a built-in type."""
    source = _numeric_type(value)
    is_numeric = kind in (*_RANGES, Single, float) or issubclass(kind, Decimal)
    if is_numeric and (
        (source and _widens(source, kind)) or (explicit and (source or isinstance(value, Enum)))
    ):
        number = _as_number(value, kind)
        untagged = (bare(number) for bare in (int, float, str) if isinstance(number, bare))
        return next(untagged, number)
    if type(value) is kind or (value is None and kind is str):
        return value
    target = _spelled(full_type_name(kind))
    if value is None:
        raise RuntimeBinderError(
            f"Cannot convert null to '{target}' because it is a non-nullable value type"
        )
    how = "convert" if explicit else "implicitly convert"
    hint = ". An explicit conversion exists (are you missing a cast?)" * bool(source and is_numeric)
    raise RuntimeBinderError(
        f"Cannot {how} type '{_spelled(held_name(value))}' to '{target}'{hint}"
    )
