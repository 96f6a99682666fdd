"""The values of numbers, escapes and identifiers."""

from __future__ import annotations

import math
import re
import struct
from decimal import ROUND_HALF_EVEN, Context, Decimal

from unsharp.diagnostics import Code
from unsharp.diagnostics import syntax as errors
from unsharp.syntax.tokens import Value

INTEGER_KINDS = {
    "": ("int", "uint", "long", "ulong"),
    "u": ("uint", "ulong"),
    "l": ("long", "ulong"),
    "ul": ("ulong",),
    "lu": ("ulong",),
}
VALUE_BITS = {"int": 31, "uint": 32, "long": 63, "ulong": 64}
SIMPLE_ESCAPES = dict(zip("'\"\\0abefnrtv", "'\"\\\0\a\b\x1b\f\n\r\t\v", strict=True))
ESCAPE = re.compile(r"\\(?:x[0-9a-fA-F]{1,4}|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|.?)", re.DOTALL)
DECIMAL_SCALE = 28
DECIMAL_BITS = 96


class LiteralError(Exception):
    """`offset` counts from the start of the text that was being decoded."""

    def __init__(self, code: Code, offset: int = 0, **details: object) -> None:
        super().__init__(code.id)
        self.code = code
        self.offset = offset
        self.details = details


def number(spelling: str) -> tuple[str, Value]:
    text = spelling.lower()
    has_base = text.startswith(("0x", "0b"))
    if "_" in text:
        if re.search(r"_(?![0-9a-f_])" if has_base else r"_(?![0-9_])", text):
            raise LiteralError(errors.BAD_NUMBER)
        text = text.replace("_", "")
    digits = text.rstrip("ul")
    if has_base or digits.isdigit():
        return _integer(digits, text[len(digits) :])
    if text.endswith("m"):
        return "decimal", _decimal(text[:-1])
    kind = "float" if text.endswith("f") else "double"
    value = float(text.rstrip("fd"))
    if kind == "float":
        (value,) = struct.unpack("f", struct.pack("f", value))
    if math.isinf(value):
        raise LiteralError(errors.REAL_TOO_LARGE, type=kind)
    return kind, value


def _integer(digits: str, suffix: str) -> tuple[str, int]:
    base = {"0x": 16, "0b": 2}.get(digits[:2], 10)
    digits = digits if base == 10 else digits[2:]
    if not digits:
        raise LiteralError(errors.BAD_NUMBER)
    # More than 64 digits fit no type in any base, and Python refuses thousands of them.
    value = int(digits.lstrip("0")[:65] or "0", base)
    for kind in INTEGER_KINDS[suffix]:
        if value.bit_length() <= VALUE_BITS[kind]:
            return kind, value
    raise LiteralError(errors.INTEGER_TOO_LARGE)


def _decimal(text: str) -> Decimal:
    """Keep as many of the written decimals as 96 bits hold."""
    context = Context(prec=max(len(text), 64), rounding=ROUND_HALF_EVEN, traps=[])
    value = context.create_decimal(text)
    exponent = value.as_tuple().exponent
    if isinstance(exponent, int) and value < 2**DECIMAL_BITS:
        for scale in range(min(max(-exponent, 0), DECIMAL_SCALE), -1, -1):
            rounded = value.quantize(Decimal(f"1e-{scale}"), context=context)
            if rounded.scaleb(scale, context) < 2**DECIMAL_BITS:
                return rounded
    raise LiteralError(errors.REAL_TOO_LARGE, type="decimal")


def unescape(text: str) -> str:
    if "\\" not in text:
        return text
    units = ESCAPE.sub(_escaped_character, text).encode("utf-16-le", "surrogatepass")
    return units.decode("utf-16-le", "surrogatepass")


def _escaped_character(escape: re.Match[str]) -> str:
    letter, digits = escape[0][1:2], escape[0][2:]
    if letter in SIMPLE_ESCAPES:
        return SIMPLE_ESCAPES[letter]
    if digits and int(digits, 16) <= 0x10FFFF:
        return chr(int(digits, 16))
    raise LiteralError(errors.BAD_ESCAPE, escape.start())


def character(text: str) -> str:
    value = unescape(text)
    if not value:
        raise LiteralError(errors.EMPTY_CHARACTER, -1)
    if len(value) > 1 or value > "\uffff":
        raise LiteralError(errors.LONG_CHARACTER, -1)
    return value


def identifier_at(text: str, start: int) -> tuple[str, int]:
    """The name that starts here, which may be empty, and where it ends."""
    from unicodedata import category

    name: list[str] = []
    position = start + text.startswith("@", start)
    while position < len(text):
        letter, end = text[position], position + 1
        escape = ESCAPE.match(text, position) if text.startswith(("\\u", "\\U"), position) else None
        if escape and len(escape[0]) > 2:
            letter, end = chr(min(int(escape[0][2:], 16), 0x10FFFF)), escape.end()
        kind = category(letter)
        can_start = kind[0] == "L" or kind == "Nl" or letter == "_"
        if not can_start and not (name and kind in ("Nd", "Pc", "Mn", "Mc", "Cf")):
            break
        if kind != "Cf":
            name.append(letter)
        position = end
    return "".join(name), position
