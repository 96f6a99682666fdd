"""Numbers as .NET writes them, with its standard and custom formats."""

import math
import re
import struct
from decimal import ROUND_HALF_EVEN, ROUND_HALF_UP, Context, Decimal

from unsharp_support.cultures import CULTURES, Culture
from unsharp_support.errors import FormatError

__all__ = ["format_double", "format_number", "format_single"]

_WIDE = Context(prec=10_000)
_PICTURE_TOKEN = r"""(?s)'[^']*'?|"[^"]*"?|\\.|[eE][-+]?0+|."""


def format_double(value: float) -> str:
    """The shortest text that reads back as the same double: `3`, `0.1`, `1E+17`."""
    if not math.isfinite(value):
        return format_number(value)
    text = repr(float(value))
    return _general(Decimal(text), 17) if "e" in text else text.removesuffix(".0")


def format_single(value: float) -> str:
    """The shortest text that reads back as the same 32-bit float."""
    if not math.isfinite(value):
        return format_number(value)
    stored = struct.pack("f", value)
    candidates = (f"{value:.{digits}e}" for digits in range(9))
    finite = (text for text in candidates if abs(float(text)) < 3.4028236e38)
    return _general(Decimal(next(t for t in finite if struct.pack("f", float(t)) == stored)), 9)


def format_number(
    value: float | Decimal, pattern: str | None = None, culture: str | None = None, bits: int = 0
) -> str:
    """Apply a format such as `N2`, `C` or `#,##0.0`.

    `bits` is the size of an integer other than `int`, -1 for a `BigInteger`, or 32 for a `float`.
    """
    style = CULTURES[culture or "en-US"]
    if isinstance(value, float) and not math.isfinite(value):
        return "NaN" if math.isnan(value) else "-" * (value < 0) + style.infinity
    standard = re.fullmatch(r"([A-Za-z])(\d{0,9})", pattern or "G")
    if not standard:
        digits = (7 if bits == 32 else 15) if isinstance(value, float) else 0
        number = Decimal(f"{value:.{digits}g}" if digits else value)
        return _custom(number, pattern or "", style, keeps_minus_zero=bool(digits))
    letter, precision = standard[1], int(standard[2]) if standard[2] else None
    if letter in "DdXxBb" and isinstance(value, int):
        if letter in "Dd":
            return "-" * (value < 0) + str(Decimal(abs(value))).zfill(precision or 0)
        return _complement(value, "b" if letter in "Bb" else letter, precision or 0, bits or 32)
    if letter in "FfNnCcPp":
        return _fixed(value, letter.upper(), 2 if precision is None else precision, style)
    if letter not in "EeGgRr":
        raise FormatError("Format specifier was invalid.")
    text = _scientific(value, letter.upper(), precision, bits).replace(".", style.point)
    return text if letter.isupper() else text.lower()


def _complement(value: int, code: str, digits: int, bits: int) -> str:
    """Two's complement. A `BigInteger` has just enough digits for the first to show its sign."""
    if bits < 0:
        digit_bits = 1 if code == "b" else 4
        digits = max(digits, max(value, ~value).bit_length() // digit_bits + 1)
        bits = digits * digit_bits
    return format(value % 2**bits if value < 0 else value, code).zfill(digits)


def _rounded(value: float | Decimal, places: int, shift: int = 0) -> Decimal:
    rounding = ROUND_HALF_EVEN if isinstance(value, float) else ROUND_HALF_UP
    return Decimal(value).scaleb(shift, _WIDE).quantize(Decimal(f"1E{-places}"), rounding, _WIDE)


def _fixed(value: float | Decimal, letter: str, places: int, style: Culture) -> str:
    number = _rounded(value, places, 2 if letter == "P" else 0)
    is_negative = number.is_signed() and (number != 0 or isinstance(value, float))
    text = format(number.copy_abs(), "f" if letter == "F" else ",f")
    text = text.translate({ord("."): style.point, ord(","): style.group})
    if letter == "C":
        return style.currency.split("|")[is_negative].format(text)
    return "-" * is_negative + text + style.percent * (letter == "P")


def _scientific(value: float | Decimal, letter: str, precision: int | None, bits: int) -> str:
    if letter == "E":
        places = 6 if precision is None else precision
        number = _rounded(value, places - Decimal(value).adjusted())
        mantissa, exponent = f"{number if number else float(number):.{places}E}".split("E")
        return f"{mantissa}E{int(exponent):+04d}"
    if letter == "G" and precision:
        return _general(_rounded(value, precision - 1 - Decimal(value).adjusted()), precision)
    if isinstance(value, float):
        return format_single(value) if bits == 32 else format_double(value)
    return f"{Decimal(value):zf}"


def _general(number: Decimal, most_digits: int) -> str:
    number = number.normalize(_WIDE)
    if -5 < number.adjusted() < most_digits:
        return f"{number:f}"
    return f"{number.scaleb(-number.adjusted(), _WIDE):f}E{number.adjusted():+03d}"


def _custom(number: Decimal, pattern: str, style: Culture, keeps_minus_zero: bool) -> str:
    sections: list[list[str]] = [[]]
    for token in re.findall(_PICTURE_TOKEN, pattern):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    positive, negative, zero = (*sections, [], [])[:3]
    has_own_sign = number < 0 and bool(negative)
    text, is_zero = _picture(number.copy_abs(), negative if has_own_sign else positive, style)
    if is_zero and (zero or has_own_sign):
        text = _picture(Decimal(0), zero or positive, style)[0]
        has_own_sign = bool(zero)
    is_signed = number.is_signed() and not has_own_sign and (keeps_minus_zero or not is_zero)
    return f"-{text}" if is_signed and text else text


def _picture(number: Decimal, tokens: list[str], style: Culture) -> tuple[str, bool]:
    """The text for one section of a custom format, and whether the number was rounded to zero."""
    marks = "".join(token for token in tokens if token in ("0", "#", ".", ","))
    whole_marks, _, fraction_marks = marks.partition(".")
    whole_marks, fraction_marks = whole_marks.lstrip(","), re.sub("[.,]", "", fraction_marks)
    thousands = len(whole_marks) - len(whole_marks.rstrip(","))
    shift = 2 * tokens.count("%") + 3 * (tokens.count("‰") - thousands)
    slots = whole_marks.replace(",", "")
    is_scientific = any(token[0] in "eE" and token[1:] for token in tokens)
    exponent = 0
    if is_scientific and number:
        number = _rounded(number, len(slots + fraction_marks) - 1 - number.adjusted())
        exponent = number.adjusted() + shift + 1 - len(slots)
    number = _rounded(number, len(fraction_marks), shift - exponent)
    whole, _, fraction = f"{number:f}".partition(".")
    whole = whole.lstrip("0").zfill(len(slots.lstrip("#")))
    fraction = fraction.rstrip("0").ljust(len(fraction_marks.rstrip("#")), "0")
    group = style.group if "," in whole_marks.rstrip(",") else ""
    digits = [d + group * (i % 3 == 0 and i > 0) for i, d in enumerate(reversed(whole))]
    text, slots_left, in_fraction = "", len(slots), False
    for token in tokens:
        if token in ("0", "#") and in_fraction:
            text, fraction = text + fraction[:1], fraction[1:]
        elif token in ("0", "#") or (token == "." and not in_fraction):
            slots_left, in_fraction = max(0, slots_left - 1), token == "."
            text += "".join(reversed(digits[slots_left:]))
            text += style.point * (in_fraction and fraction != "")
            del digits[slots_left:]
        elif token[0] in "eE" and token[1:]:
            sign = "-" if exponent < 0 else "+" * (token[1] == "+")
            text += token[0] + sign + str(abs(exponent)).zfill(token.count("0"))
        elif token not in (".", ","):
            text += literal_in_format(token)
    return text, not number


def literal_in_format(token: str) -> str:
    """The text of a quoted, escaped or plain token."""
    if token[0] in "'\"":
        return token[1:].removesuffix(token[0])
    return token.removeprefix("\\")
