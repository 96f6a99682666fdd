"""Dates and times as JSON and XML have them."""

import re
from datetime import UTC, datetime

from unsharp_support.date_kinds import DateTimeKind, in_time_zone, with_kind
from unsharp_support.date_text import format_date

_ISO_MOMENT = r"\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d(:\d\d)?)?)?"


def iso_text(moment: datetime) -> str:
    """The round-trip format, without the zeros at the end of its fraction."""
    text = format_date(moment, "o")
    return text[:19] + text[19:27].rstrip("0").rstrip(".") + text[27:]


def parse_iso(text: str, keeps_offset: bool = False) -> datetime:
    """Raises `ValueError`. A `DateTime` with an offset becomes local."""
    if not re.fullmatch(_ISO_MOMENT, text):
        raise ValueError(text)
    moment = datetime.fromisoformat(text)
    if keeps_offset:
        return moment if moment.tzinfo else in_time_zone(moment)
    if text.endswith("Z"):
        return with_kind(moment.astimezone(UTC), DateTimeKind.UTC)
    return with_kind(moment.astimezone(), DateTimeKind.LOCAL) if moment.tzinfo else moment
