"""Read numbers by .NET's rules. Each `try_` function gives None where the other raises."""

import math
import re
from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from enum import IntFlag
from typing import TypeVar

from unsharp_support.cultures import CULTURES
from unsharp_support.decimals import Decimal96
from unsharp_support.errors import ArgumentNullError, FormatError
from unsharp_support.floating import float32
from unsharp_support.integers import INTEGER_KINDS, narrow_int

__all__ = [
    "NumberStyles",
    "parse_bool",
    "parse_decimal",
    "parse_double",
    "parse_int",
    "parse_single",
    "try_parse_bool",
    "try_parse_decimal",
    "try_parse_double",
    "try_parse_int",
    "try_parse_single",
]

Parsed = TypeVar("Parsed")


class NumberStyles(IntFlag):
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
_NUMBER_SPACE = " \t\n\v\f\r"
_NUMBER_SHAPE = (
    r"(?P<before>[-+(¤]*)(?:(?<=¤)\s+)?(?P<whole>\d[\d,]*)?(?P<fraction>\.\d*)?"
    r"(?P<exponent>[eE][-+]?\d+)?(?P<gap>\s*)(?P<after>[-+)¤]*)"
)


def _without_space(text: str | None, style: int) -> str:
    if text is None:
        raise ArgumentNullError("Value cannot be null. (Parameter 's')")
    text = text.rstrip("\0")
    text = text.lstrip(_NUMBER_SPACE) if style & NumberStyles.ALLOW_LEADING_WHITE else text
    return text.rstrip(_NUMBER_SPACE) if style & NumberStyles.ALLOW_TRAILING_WHITE else text


def _not_a_number(text: str | None) -> FormatError:
    return FormatError(f"The input string '{text}' was not in a correct format.")


def _read_number(text: str | None, style: int, culture: str | None) -> Decimal:
    local = CULTURES[culture or "en-US"]
    currency = local.currency.partition("|")[0].replace("{}", "").strip()
    marks = {"¤": "?", ".": "?", ",": "?", local.point: ".", local.group: ",", currency: "¤"}
    plain = _without_space(text, style).translate(str.maketrans(marks))
    parts = re.fullmatch(_NUMBER_SHAPE, plain, re.ASCII)
    if parts is None:
        raise _not_a_number(text)
    before, whole, fraction, exponent, gap, after = parts.groups("")
    signs = (before + after).replace("¤", "")
    features = {
        NumberStyles.ALLOW_LEADING_SIGN: before.strip("(¤"),
        NumberStyles.ALLOW_TRAILING_SIGN: after.strip(")¤"),
        NumberStyles.ALLOW_PARENTHESES: signs == "()",
        NumberStyles.ALLOW_DECIMAL_POINT: fraction,
        NumberStyles.ALLOW_THOUSANDS: "," in whole,
        NumberStyles.ALLOW_EXPONENT: exponent,
        NumberStyles.ALLOW_CURRENCY_SYMBOL: "¤" in plain,
        NumberStyles.ALLOW_TRAILING_WHITE: gap,
    }
    is_allowed = all(style & flag for flag, is_used in features.items() if is_used)
    is_whole = signs in ("", "+", "-", "()") and plain.count("¤") < 2
    if not (is_allowed and is_whole and (whole or fraction[1:])):
        raise _not_a_number(text)
    if len(exponent) > 10:
        exponent = f"e{max(-99999, min(int(exponent[1:]), 99999))}"
    return Decimal(f"{'-' * (signs in ('-', '()'))}{whole.replace(',', '')}{fraction}{exponent}")


def from_bit_pattern(pattern: int, kind: str) -> int:
    least, greatest, _ = INTEGER_KINDS[kind]
    is_negative = greatest < pattern <= greatest - least
    return narrow_int(pattern + 2 * least if is_negative else pattern, kind)


def parse_int(
    text: str | None, kind: str = "Int32", style: int = _INTEGER_STYLE, culture: str | None = None
) -> int:
    """`kind` may also be "BigInteger"."""
    if text and len(text) < 30 and text.isascii() and text.isdigit() and style is _INTEGER_STYLE:
        number = int(text)
    elif style & (NumberStyles.ALLOW_HEX_SPECIFIER | NumberStyles.ALLOW_BINARY_SPECIFIER):
        return _parse_bits(text, kind, style)
    else:
        exact = _read_number(text, style, culture)
        if exact != exact.to_integral_value():
            # A fraction is reported as a value that does not fit.
            exact = Decimal(2**64) if kind in INTEGER_KINDS else _read_number(text, 0, culture)
        number = int(exact)
    return narrow_int(number, kind) if kind in INTEGER_KINDS else number


def _parse_bits(text: str | None, kind: str, style: int) -> int:
    digits = _without_space(text, style)
    width, shape = (4, "[0-9a-fA-F]+") if style & NumberStyles.ALLOW_HEX_SPECIFIER else (1, "[01]+")
    if not re.fullmatch(shape, digits):
        raise _not_a_number(text)
    pattern, size = int(digits, 2**width), 1 << width * len(digits)
    if kind in INTEGER_KINDS:
        return from_bit_pattern(pattern, kind)
    return pattern - size if pattern * 2 >= size else pattern


def parse_double(text: str | None, style: int = _REAL_STYLE, culture: str | None = None) -> float:
    word = _without_space(text, _REAL_STYLE).lower()
    name = word[1:] if word[:1] in ("+", "-") else word
    if name == CULTURES[culture or "en-US"].infinity.lower():
        return -math.inf if word[0] == "-" else math.inf
    return math.nan if name == "nan" else float(_read_number(text, style, culture))


def parse_single(text: str | None, style: int = _REAL_STYLE, culture: str | None = None) -> float:
    return float32(parse_double(text, style, culture))


def parse_decimal(
    text: str | None, style: int = NumberStyles.NUMBER, culture: str | None = None
) -> Decimal:
    return Decimal(str(Decimal96(_read_number(text, style, culture))))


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
    with suppress(ValueError, OverflowError):
        return parse(*arguments)
    return None


def try_parse_int(
    text: str | None, kind: str = "Int32", style: int = _INTEGER_STYLE, culture: str | None = None
) -> int | None:
    return _parsed_or_none(parse_int, text, kind, style, culture)


def try_parse_double(
    text: str | None, style: int = _REAL_STYLE, culture: str | None = None
) -> float | None:
    return _parsed_or_none(parse_double, text, style, culture)


def try_parse_single(
    text: str | None, style: int = _REAL_STYLE, culture: str | None = None
) -> float | None:
    return _parsed_or_none(parse_single, text, style, culture)


def try_parse_decimal(
    text: str | None, style: int = NumberStyles.NUMBER, culture: str | None = None
) -> Decimal | None:
    return _parsed_or_none(parse_decimal, text, style, culture)
