"""Whether a naive `datetime` is local or UTC. A subclass says so, and arithmetic keeps it."""

from datetime import UTC, datetime
from enum import IntEnum

__all__ = ["DateTimeKind", "in_time_zone", "kind_of_date", "to_kind", "with_kind"]


class DateTimeKind(IntEnum):
    UNSPECIFIED = 0
    UTC = 1
    LOCAL = 2

    def __str__(self) -> str:
        return self.name.capitalize()


class UtcDateTime(datetime):
    pass


class LocalDateTime(datetime):
    pass


_DATE_CLASSES = (datetime, UtcDateTime, LocalDateTime)


def kind_of_date(moment: datetime) -> DateTimeKind:
    return DateTimeKind(_DATE_CLASSES.index(type(moment)))


def with_kind(moment: datetime, kind: DateTimeKind) -> datetime:
    """The same reading of the clock."""
    return _DATE_CLASSES[kind].combine(moment.date(), moment.time())


def in_time_zone(moment: datetime) -> datetime:
    """An aware `datetime`. One of no kind is local."""
    plain = datetime.combine(moment.date(), moment.timetz())
    return plain.replace(tzinfo=UTC) if isinstance(moment, UtcDateTime) else plain.astimezone()


def to_kind(moment: datetime, kind: DateTimeKind) -> datetime:
    """The same instant. One of no kind is taken to be of the other."""
    if kind_of_date(moment) is kind:
        return moment
    if kind is DateTimeKind.UTC:
        return with_kind(moment.astimezone(UTC), kind)
    return with_kind(moment.replace(tzinfo=UTC).astimezone(), kind)
