"""Numbers, dates and the like as XML Schema spells them."""

import base64
import math
import re
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any
from uuid import UUID

from unsharp_support.boxes import Single
from unsharp_support.cultures import INVARIANT_CULTURE
from unsharp_support.date_parsing import parse_date
from unsharp_support.errors import ArgumentNullError, FormatError
from unsharp_support.floating import float32
from unsharp_support.iso_dates import iso_text, parse_iso
from unsharp_support.number_parsing import parse_decimal, parse_double, parse_int
from unsharp_support.type_shapes import TypeShape
from unsharp_support.value_text import format_value

__all__ = ["from_xml", "to_xml"]

_DURATION = r"(-?)P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?"


def to_xml(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float) and math.isinf(value):
        return "INF" if value > 0 else "-INF"
    if isinstance(value, datetime):
        return iso_text(value)
    if isinstance(value, timedelta):
        return _duration_text(value)
    return value if isinstance(value, str) else format_value(value, None, INVARIANT_CULTURE)


def _duration_text(span: timedelta) -> str:
    size = abs(span)
    seconds = f"{size.seconds % 60}.{size.microseconds:06}".rstrip("0").rstrip(".")
    parts = (f"{size.seconds // 3600}H", f"{size.seconds // 60 % 60}M", f"{seconds}S")
    clock = "".join(part for part in parts if part[:-1] != "0")
    text = f"{size.days}D" * bool(size.days) + f"T{clock}" * bool(clock)
    return "-" * (span < timedelta()) + "P" + (text or "T0S")


def from_xml(text: str | None, kind: Any) -> Any:
    """None is for a missing element or attribute."""
    shape = kind if isinstance(kind, TypeShape) else TypeShape.of(kind)
    if text is None and not shape.is_optional:
        raise ArgumentNullError("Value cannot be null. (Parameter 'element')")
    return text if text is None or shape.origin is str else _xml_scalar(text, shape)


def _xml_scalar(text: str, shape: TypeShape) -> Any:
    kind, bare = shape.origin, text.strip()
    if kind is bool:
        if bare.lower() not in ("true", "false", "1", "0"):
            raise FormatError(f"The string '{bare}' is not a valid Boolean value.")
        return bare.lower() in ("true", "1")
    if shape.derives_from(int):
        return parse_int(text) if kind is int else parse_int(text, kind.__name__)
    if shape.derives_from(float):
        number = (
            float(bare)
            if bare in ("INF", "-INF")
            else parse_double(text, culture=INVARIANT_CULTURE)
        )
        return float32(number) if kind is Single else number
    if shape.derives_from(Decimal):
        return kind(parse_decimal(text, culture=INVARIANT_CULTURE))
    if kind is timedelta and (found := re.fullmatch(_DURATION, bare)):
        days, hours, minutes, seconds = (float(part or 0) for part in found.groups()[1:])
        return timedelta(days, seconds, minutes=minutes, hours=hours) * (-1 if found[1] else 1)
    if kind is datetime:
        try:
            return parse_iso(bare, "offset" in shape.extras)
        except ValueError:
            return parse_date(text)
    if kind in (date, time):
        return kind.fromisoformat(bare)
    if kind is timedelta:
        raise FormatError(f"The string '{text}' is not a valid TimeSpan value.")
    return UUID(bare) if kind is UUID else list(base64.b64decode(bare))
