"""Numbers as .NET writes them, with its standard and custom formats."""

import math
import re
from decimal import ROUND_HALF_EVEN, ROUND_HALF_UP, Context, Decimal
from itertools import chain, repeat
from typing import Any

from unsharp_support.cultures import NumberFormat, number_format
from unsharp_support.errors import FormatError
from unsharp_support.float_text import format_double, format_single

__all__ = ["format_number"]

_WIDE = Context(prec=1_000_000)
_PICTURE_TOKEN = r"""(?s)'[^']*'?|"[^"]*"?|\\.|[eE][-+]?0+|."""
# By .NET's numbers: `n` is the digits, `-` the sign, and `$` the currency or the percent symbol.
_SIGN_PATTERNS = {
    ("N", False): "n",
    ("N", True): "(n)|-n|- n|n-|n -",
    ("P", False): "n $|n$|$n|$ n",
    ("P", True): "-n $|-n$|-$n|$-n|$n-|n-$|n$-|-$ n|n $-|$ n-|$ -n|n- $",
    ("C", False): "$n|n$|$ n|n $",
    ("C", True): "($n)|-$n|$-n|$n-|(n$)|-n$|n-$|n$-|-n $|-$ n|n $-|$ n-|$ -n|n- $|($ n)|(n $)|$- n",
}


def format_number(
    value: float | Decimal, pattern: str | None = None, culture: Any = None, bits: int = 0
) -> str:
    """Apply a format such as `N2`, `C` or `#,##0.0`.

    `bits` is the size of an integer other than `int`, -1 for a `BigInteger`, 32 for a `float` and
    16 for a `Half`.
    """
    if not pattern and isinstance(value, int) and value >= 0:
        return str(Decimal(value))
    style = number_format(culture)
    if isinstance(value, float) and not math.isfinite(value):
        infinity = style.negative_infinity if value < 0 else style.infinity
        return style.nan if math.isnan(value) else infinity
    standard = re.fullmatch(r"([A-Za-z])([0-9]*)", pattern or "G")
    if not standard:
        digits = {32: 7, 16: 5}.get(bits, 15) if isinstance(value, float) else 0
        number = Decimal(f"{value:.{digits}g}" if digits else value)
        return _custom(number, pattern or "", style, keeps_minus_zero=bool(digits))
    letter, precision = standard[1], int(standard[2]) if standard[2] else None
    if letter not in "DdXxBb" * isinstance(value, int) + "FfNnCcPpEeGgRr" or len(standard[2]) > 9:
        raise FormatError("Format specifier was invalid.")
    if isinstance(value, int) and letter in ("DdGgRr" if bits < 0 else "Dd"):
        return style.minus * (value < 0) + str(Decimal(abs(value))).zfill(precision or 0)
    if isinstance(value, int) and letter in "XxBb":
        return _complement(value, "b" if letter in "Bb" else letter, precision or 0, bits or 32)
    if letter in "FfNnCcPp":
        return _fixed(value, letter.upper(), precision, style)
    text = _scientific(value, letter.upper(), precision, bits)
    marks = {ord("."): style.point, ord("-"): style.minus, ord("+"): style.plus}
    return (text if letter.isupper() else text.lower()).translate(marks)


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


def _grouped(whole: str, group: str, sizes: tuple[int, ...]) -> list[str]:
    """The digits from the right, each with the separator that follows it. The last size repeats."""
    digits, place = list(reversed(whole)), 0
    for size in chain(sizes, repeat(sizes[-1] if sizes else 0)):
        place += size
        if not size or place >= len(digits):
            break
        digits[place] += group
    return digits


def _fixed(value: float | Decimal, letter: str, places: int | None, style: NumberFormat) -> str:
    def setting(name: str) -> Any:
        return getattr(style, {"C": "currency_", "P": "percent_"}.get(letter, "") + name)

    number = _rounded(value, setting("places") if places is None else places, 2 * (letter == "P"))
    is_negative = number.is_signed() and (number != 0 or isinstance(value, float))
    whole, _, fraction = format(number.copy_abs(), "f").partition(".")
    fraction = fraction and setting("point") + fraction
    if letter == "F":
        return style.minus * is_negative + whole + fraction
    text = "".join(reversed(_grouped(whole, setting("group"), setting("group_sizes")))) + fraction
    choice = setting("negative_pattern") if is_negative else letter != "N" and setting("pattern")
    parts = {"n": text, "-": style.minus, "$": style.currency if letter == "C" else style.percent}
    shape = _SIGN_PATTERNS[letter, is_negative].split("|")[choice]
    return "".join(parts.get(mark, mark) for mark in shape)


def _scientific(value: float | Decimal, letter: str, precision: int | None, bits: int) -> str:
    if letter == "E":
        places = 6 if precision is None else precision
        number = _rounded(value, places - Decimal(value).adjusted())
        mantissa, exponent = f"{number if number else float(number):.{places}E}".split("E")
        return f"{mantissa}E{int(exponent):+04d}"
    if letter == "G" and precision == 0 and isinstance(value, Decimal):
        precision = 29
    if letter == "G" and precision:
        number = _rounded(value, precision - 1 - Decimal(value).adjusted())
        return _general(number if value or isinstance(value, float) else Decimal(0), precision)
    if isinstance(value, float):
        return format_single(value, "f" if bits == 32 else "e") if bits else format_double(value)
    return f"{Decimal(value):zf}"


def _general(number: Decimal, most_digits: int) -> str:
    number = number.normalize(_WIDE)
    if -5 < number.adjusted() < most_digits:
        return f"{number:f}"
    return f"{number.scaleb(-number.adjusted(), _WIDE):f}E{number.adjusted():+03d}"


def _custom(number: Decimal, pattern: str, style: NumberFormat, keeps_minus_zero: bool) -> str:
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
    return style.minus + text if is_signed and text else text


def _picture(number: Decimal, tokens: list[str], style: NumberFormat) -> tuple[str, bool]:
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
    digits = _grouped(whole, style.group * ("," in whole_marks.rstrip(",")), style.group_sizes)
    symbols = {"%": style.percent, "‰": style.per_mille, ".": "", ",": ""}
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
            sign = style.minus if exponent < 0 else style.plus * (token[1] == "+")
            text += token[0] + sign + str(abs(exponent)).zfill(token.count("0"))
        else:
            text += symbols.get(token, literal_in_format(token))
    return text, not number


def literal_in_format(token: str) -> str:
    """The text of a quoted, escaped or plain token."""
    if token[0] in "'\"":
        return token[1:].removesuffix(token[0])
    return token.removeprefix("\\")
