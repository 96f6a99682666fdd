"""Whether a naive `datetime` is local or UTC. A subclass says so, and arithmetic keeps it."""

from datetime import UTC, datetime, timedelta, timezone
from enum import IntEnum

from unsharp_support.errors import ArgumentError, ArgumentOutOfRangeError
from unsharp_support.ticks import MAX_DATE_TICKS, FineDateTime, date_from_ticks, ticks_of

__all__ = [
    "DateTimeKind",
    "in_time_zone",
    "kind_of_date",
    "to_kind",
    "to_local_offset",
    "to_offset",
    "with_kind",
    "with_offset",
]


class DateTimeKind(IntEnum):
    UNSPECIFIED = 0
    UTC = 1
    LOCAL = 2

    def __str__(self) -> str:
        return self.name.capitalize()


class UtcDateTime(FineDateTime):
    pass


class LocalDateTime(FineDateTime):
    pass


def kind_of_date(moment: datetime) -> DateTimeKind:
    return DateTimeKind(isinstance(moment, UtcDateTime) + 2 * isinstance(moment, LocalDateTime))


def with_kind(moment: datetime, kind: int) -> datetime:
    """The same reading of the clock."""
    tenths, plain = ticks_of(moment) % 10, datetime.combine(moment.date(), moment.time())
    made = (FineDateTime, UtcDateTime, LocalDateTime)[kind]
    return made.like(plain, tenths) if kind or tenths else plain


def local_offset(moment: datetime, is_utc: bool = False, fold: int = 1) -> timedelta:
    """That of the local zone. An hour that occurs twice counts as standard time."""
    # Windows knows no local time before 1970. Each of these years has a 29 February.
    year = 1972 if moment.year < 1971 else min(moment.year, 2996)
    plain = datetime.combine(moment.date(), moment.time()).replace(year, fold=fold)
    return (plain.replace(tzinfo=UTC) if is_utc else plain).astimezone().utcoffset() or timedelta()


def shifted(moment: datetime, offset: timedelta, kind: int) -> datetime:
    """Stops at the first and the last date."""
    ticks = max(0, min(ticks_of(moment) + ticks_of(offset), MAX_DATE_TICKS))
    return with_kind(date_from_ticks(ticks), kind)


def to_kind(moment: datetime, kind: DateTimeKind) -> datetime:
    """The same instant. One of no kind is taken to be of the other."""
    if kind_of_date(moment) is kind:
        return moment
    is_to_local = kind is DateTimeKind.LOCAL
    offset = local_offset(moment, is_to_local)
    return shifted(moment, offset if is_to_local else -offset, kind)


def _own_offset(moment: datetime) -> timedelta:
    return timedelta() if isinstance(moment, UtcDateTime) else local_offset(moment)


def with_offset(moment: datetime, offset: timedelta) -> datetime:
    """An aware `datetime` with the same reading of the clock."""
    if kind_of_date(moment) and offset != _own_offset(moment):
        local = "The UTC Offset of the local dateTime parameter does not match the offset argument."
        utc = "The UTC Offset for Utc DateTime instances must be 0."
        rule = utc if isinstance(moment, UtcDateTime) else local
        raise ArgumentError(f"{rule} (Parameter 'offset')")
    if ticks_of(offset) % ticks_of(timedelta(minutes=1)):
        raise ArgumentError("Offset must be specified in whole minutes. (Parameter 'offset')")
    if abs(offset) > timedelta(hours=14):
        rule = "Offset must be within plus or minus 14 hours."
    elif not 0 <= ticks_of(moment) - ticks_of(offset) <= MAX_DATE_TICKS:
        rule = (
            "The UTC time represented when the offset is applied must be between year 0 and 10,000."
        )
    else:
        return with_kind(moment, DateTimeKind.UNSPECIFIED).replace(tzinfo=timezone(offset))
    raise ArgumentOutOfRangeError(f"{rule} (Parameter 'offset')")


def in_time_zone(moment: datetime) -> datetime:
    """An aware `datetime`. One of no kind is local."""
    return with_offset(moment, _own_offset(moment))


def to_offset(moment: datetime, offset: timedelta) -> datetime:
    """The same instant as an aware `datetime`, on another clock."""
    change = offset - (moment.utcoffset() or timedelta())
    return with_offset(shifted(moment, change, DateTimeKind.UNSPECIFIED), offset)


def to_local_offset(moment: datetime) -> datetime:
    return to_offset(moment, local_offset(moment.astimezone(UTC), is_utc=True))
