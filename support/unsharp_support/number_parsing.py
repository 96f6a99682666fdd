"""Read numbers by .NET's rules. Each `try_` function gives None where the other raises."""

import math
import re
from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from typing import Any, TypeVar

from unsharp_support.cultures import NumberFormat, number_format
from unsharp_support.decimals import Decimal96
from unsharp_support.enumerations import NamedFlags
from unsharp_support.errors import ArgumentError, ArgumentNullError, FormatError
from unsharp_support.floating import float32
from unsharp_support.integers import INTEGER_KINDS, narrow_int
from unsharp_support.number_functions import float16

__all__ = [
    "NumberStyles",
    "parse_bool",
    "parse_decimal",
    "parse_double",
    "parse_half",
    "parse_int",
    "parse_single",
    "try_parse_bool",
    "try_parse_decimal",
    "try_parse_double",
    "try_parse_half",
    "try_parse_int",
    "try_parse_single",
]

Parsed = TypeVar("Parsed")


class NumberStyles(NamedFlags):
    NONE = 0
    ALLOW_LEADING_WHITE = 1
    ALLOW_TRAILING_WHITE = 2
    ALLOW_LEADING_SIGN = 4
    ALLOW_TRAILING_SIGN = 8
    ALLOW_PARENTHESES = 16
    ALLOW_DECIMAL_POINT = 32
    ALLOW_THOUSANDS = 64
    ALLOW_EXPONENT = 128
    ALLOW_CURRENCY_SYMBOL = 256
    ALLOW_HEX_SPECIFIER = 512
    ALLOW_BINARY_SPECIFIER = 1024
    INTEGER = 7
    NUMBER = 111
    FLOAT = 167
    CURRENCY = 383
    ANY = 511
    HEX_NUMBER = 515
    BINARY_NUMBER = 1027


_INTEGER_STYLE = NumberStyles.INTEGER
_REAL_STYLE = NumberStyles.FLOAT | NumberStyles.ALLOW_THOUSANDS
_PLAIN_INTEGER = re.compile(r"-?[0-9]{1,30}")
_PLAIN_REAL = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_NUMBER_SPACE = " \t\n\v\f\r"
_BITS_STYLES = NumberStyles.ALLOW_HEX_SPECIFIER | NumberStyles.ALLOW_BINARY_SPECIFIER
_DASHES = "\u2012\u207b\u208b\u2212\u2796\ufe63\uff0d"  # A hyphen may stand for these.


def _given(text: str | None) -> str:
    if text is None:
        raise ArgumentNullError("Value cannot be null. (Parameter 's')")
    return text


def _not_a_number(text: str | None) -> FormatError:
    return FormatError(f"The input string '{text}' was not in a correct format.")


def _check_style(style: int, is_integer: bool) -> None:
    if not 0 <= style < 2048:
        rule = "An undefined NumberStyles value is being used."
    elif style & _BITS_STYLES and not is_integer:
        rule = (
            "The number styles AllowHexSpecifier and AllowBinarySpecifier are not supported on"
            " floating point data types."
        )
    elif style & _BITS_STYLES and style >> 2 not in (128, 256):
        rule = (
            "With the AllowHexSpecifier or AllowBinarySpecifier bit set in the enum bit field, the"
            " only other valid bits that can be combined into the enum value must be"
            " AllowLeadingWhite and AllowTrailingWhite."
        )
    else:
        return
    raise ArgumentError(f"{rule} (Parameter 'style')")


class _NumberReader:
    def __init__(self, text: str, style: int, local: NumberFormat) -> None:
        self._rest, self._style, self._local = text.rstrip("\0"), int(style), local
        self._sign, self._has_currency = "", False

    def _take(self, flag: int, *marks: str) -> bool:
        """A space may stand for one that does not break."""
        for mark in filter(None, marks if self._style & flag else ()):
            for form in (mark, mark.replace("\xa0", " ").replace("\u202f", " ")):
                if self._rest.startswith(form):
                    self._rest = self._rest[len(form) :]
                    return True
        return False

    def _take_sign(self, flag: int) -> str:
        minus = self._local.minus, "-" * (self._local.minus in _DASHES)
        return "+" * self._take(flag, self._local.plus) or "-" * self._take(flag, *minus)

    def _take_digits(self) -> str:
        rest = self._rest.lstrip("0123456789")
        digits, self._rest = self._rest[: len(self._rest) - len(rest)], rest
        return digits

    def _take_one_mark(self, is_leading: bool) -> bool:
        styles, before = NumberStyles, self._rest
        is_close = self._sign and not self._has_currency and self._local.negative_pattern != 2
        if not (is_leading and is_close):
            self._take(1 if is_leading else 2, *_NUMBER_SPACE)
        if not self._sign:
            self._sign = self._take_sign(4 if is_leading else 8)
        if not self._sign and is_leading:
            self._sign = "(" * self._take(styles.ALLOW_PARENTHESES, "(")
        if self._sign == "(" and not is_leading and self._take(styles.ALLOW_PARENTHESES, ")"):
            self._sign = "-"
        if not self._has_currency:
            self._has_currency = self._take(styles.ALLOW_CURRENCY_SYMBOL, self._local.currency)
        return self._rest != before

    def _separators(self, plain: str, of_money: str) -> tuple[str, ...]:
        if not self._style & NumberStyles.ALLOW_CURRENCY_SYMBOL:
            return (plain,)
        return (of_money,) if self._has_currency else (of_money, plain)

    def read(self) -> Decimal | None:
        local, fraction, exponent = self._local, "", 0
        while self._take_one_mark(is_leading=True):
            pass
        whole, groups = self._take_digits(), self._separators(local.group, local.currency_group)
        while True:
            points = self._separators(local.point, local.currency_point)
            if self._take(NumberStyles.ALLOW_DECIMAL_POINT, *points):
                fraction = self._take_digits()
            elif whole and self._take(NumberStyles.ALLOW_THOUSANDS, *groups):
                whole += self._take_digits()
                continue
            break
        before = self._rest
        if self._take(NumberStyles.ALLOW_EXPONENT, "e", "E"):
            sign, digits = self._take_sign(NumberStyles.ALLOW_EXPONENT), self._take_digits()
            exponent = int(sign + (digits.lstrip("0")[:6] or "0"))
            self._rest = self._rest if digits else before
        while self._take_one_mark(is_leading=False):
            pass
        if self._rest or self._sign == "(" or not whole + fraction:
            return None
        return Decimal(f"{self._sign}{whole}.{fraction}e{exponent}")


def _read_number(text: str | None, style: int, local: NumberFormat) -> Decimal:
    if (number := _NumberReader(_given(text), style, local).read()) is None:
        raise _not_a_number(text)
    return number


def from_bit_pattern(pattern: int, kind: str) -> int:
    least, greatest, _ = INTEGER_KINDS[kind]
    is_negative = greatest < pattern <= greatest - least
    return narrow_int(pattern + 2 * least if is_negative else pattern, kind)


def parse_int(
    text: str | None, kind: str = "Int32", style: int = _INTEGER_STYLE, culture: Any = None
) -> int:
    """`kind` may also be "BigInteger"."""
    if style is _INTEGER_STYLE and culture is None and _PLAIN_INTEGER.fullmatch(text or ""):
        number = int(text or "")
        return narrow_int(number, kind) if kind in INTEGER_KINDS else number
    _check_style(style, is_integer=True)
    local = number_format(culture)
    try:
        if style & _BITS_STYLES:
            return _parse_bits(text, kind, style)
        exact = _read_number(text, style, local)
        is_whole = exact == exact.to_integral_value()
        if kind in INTEGER_KINDS:  # A fraction is reported as a value that does not fit.
            return narrow_int(int(exact) if is_whole and exact.adjusted() < 40 else 2**128, kind)
        if is_whole:
            return int(exact)
    except FormatError:
        if kind in INTEGER_KINDS:
            raise
    raise FormatError("The value could not be parsed.")


def _parse_bits(text: str | None, kind: str, style: int) -> int:
    digits = _given(text).rstrip("\0")
    digits = digits.lstrip(_NUMBER_SPACE * (style & 1)).rstrip(_NUMBER_SPACE * (style & 2))
    width, shape = (4, "[0-9a-fA-F]+") if style & NumberStyles.ALLOW_HEX_SPECIFIER else (1, "[01]+")
    if not re.fullmatch(shape, digits):
        raise _not_a_number(text)
    pattern, size = int(digits, 2**width), 1 << width * len(digits)
    if kind in INTEGER_KINDS:
        return from_bit_pattern(pattern, kind)
    return pattern - size if pattern * 2 >= size else pattern


def parse_double(text: str | None, style: int = _REAL_STYLE, culture: Any = None) -> float:
    local = number_format(culture)
    is_usual = style is _REAL_STYLE and local.point == "." and local.minus == "-"
    if is_usual and _PLAIN_REAL.fullmatch(text or ""):
        return float(text or "")
    _check_style(style, is_integer=False)
    signs = "", local.plus, local.minus, "-"
    special = {sign + local.nan: math.nan for sign in signs}
    special |= {sign + local.infinity: math.inf for sign in signs[:2]}
    special[local.negative_infinity] = -math.inf
    for word, value in special.items():
        if word.lower() == _given(text).strip().lower():
            return value
    return float(_read_number(text, style, local))


def parse_single(text: str | None, style: int = _REAL_STYLE, culture: Any = None) -> float:
    value = parse_double(text, style, culture)
    below, above = (float32(math.nextafter(value, end)) for end in (-math.inf, math.inf))
    if below == above or not math.isfinite(value):
        return float32(value)
    # The double lies on a tie between two floats, which the digits themselves may not.
    exact = _read_number(text, style, number_format(culture))
    return float32(value) if exact == value else above if exact > value else below


def parse_half(text: str | None, style: int = _REAL_STYLE, culture: Any = None) -> float:
    return float16(parse_double(text, style, culture))


def parse_decimal(
    text: str | None, style: int = NumberStyles.NUMBER, culture: Any = None
) -> Decimal:
    _check_style(style, is_integer=False)
    return Decimal(str(Decimal96(_read_number(text, style, number_format(culture)))))


def parse_bool(text: str | None) -> bool:
    if text is None:
        raise ArgumentNullError("Value cannot be null. (Parameter 'value')")
    value = try_parse_bool(text)
    if value is None:
        raise FormatError(f"String '{text}' was not recognized as a valid Boolean.")
    return value


def try_parse_bool(text: str | None) -> bool | None:
    return {"true": True, "false": False}.get((text or "").strip().strip("\0").lower())


def _parsed_or_none(parse: Callable[..., Parsed], *arguments: object) -> Parsed | None:
    with suppress(FormatError, ArgumentNullError, OverflowError):
        return parse(*arguments)
    return None


def try_parse_int(
    text: str | None, kind: str = "Int32", style: int = _INTEGER_STYLE, culture: Any = None
) -> int | None:
    return _parsed_or_none(parse_int, text, kind, style, culture)


def try_parse_double(
    text: str | None, style: int = _REAL_STYLE, culture: Any = None
) -> float | None:
    return _parsed_or_none(parse_double, text, style, culture)


def try_parse_single(
    text: str | None, style: int = _REAL_STYLE, culture: Any = None
) -> float | None:
    return _parsed_or_none(parse_single, text, style, culture)


def try_parse_half(text: str | None, style: int = _REAL_STYLE, culture: Any = None) -> float | None:
    return _parsed_or_none(parse_half, text, style, culture)


def try_parse_decimal(
    text: str | None, style: int = NumberStyles.NUMBER, culture: Any = None
) -> Decimal | None:
    return _parsed_or_none(parse_decimal, text, style, culture)
