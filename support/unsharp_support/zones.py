"""Time zones. Each is a `tzinfo` with a `key`, as a `ZoneInfo` is."""

import os
from datetime import UTC, datetime, timedelta, tzinfo
from typing import Any

from unsharp_support.date_kinds import (
    DateTimeKind,
    kind_of_date,
    local_offset,
    shifted,
    to_kind,
    to_offset,
    with_kind,
)
from unsharp_support.errors import ArgumentError

__all__ = [
    "LOCAL_ZONE",
    "UTC_ZONE",
    "FixedZone",
    "ambiguous_offsets",
    "convert_time",
    "is_ambiguous_time",
    "is_daylight_time",
    "is_skipped_time",
    "standard_offset",
    "zone_offset",
]


class FixedZone(tzinfo):
    """`names` are for display, for standard time and for daylight time."""

    def __init__(self, key: str, offset: timedelta, *names: str) -> None:
        self.key, self._offset, self.names = key, offset, names

    def utcoffset(self, moment: datetime | None) -> timedelta:
        return self._offset

    def dst(self, moment: datetime | None) -> timedelta:
        return timedelta()

    def tzname(self, moment: datetime | None) -> str:
        return self.names[1]


class _LocalZone(tzinfo):
    @property
    def key(self) -> str:
        path = os.environ.get("TZ", "").lstrip(":") or os.path.realpath("/etc/localtime")
        is_named = "zoneinfo/" in path or not os.path.isabs(path)
        return path.rpartition("zoneinfo/")[2] if is_named else self.tzname(None)

    def utcoffset(self, moment: datetime | None) -> timedelta:
        return local_offset(moment or datetime.now(), fold=moment.fold if moment else 1)

    def dst(self, moment: datetime | None) -> timedelta:
        return self.utcoffset(moment) - standard_offset(self)

    def tzname(self, moment: datetime | None) -> str:
        return (moment or datetime.now()).replace(tzinfo=None).astimezone().tzname() or ""

    def fromutc(self, moment: datetime) -> datetime:
        offset = local_offset(moment, is_utc=True)
        local = moment + offset
        return local.replace(fold=int(self.utcoffset(local) != offset))


_UTC_NAME = "Coordinated Universal Time"
UTC_ZONE = FixedZone("UTC", timedelta(), f"(UTC) {_UTC_NAME}", _UTC_NAME, _UTC_NAME)
LOCAL_ZONE = _LocalZone()


def standard_offset(zone: tzinfo, year: int | None = None) -> timedelta:
    halves = (datetime(year or datetime.now().year, month, 15) for month in (1, 7))
    return min(zone.utcoffset(moment) or timedelta() for moment in halves)


def _wall_offsets(zone: tzinfo, moment: datetime) -> list[timedelta]:
    """For the first and the second time that the clock shows this. .NET drops the seconds."""
    plain = datetime.combine(moment.date(), moment.time())
    offsets = (zone.utcoffset(plain.replace(fold=fold)) or timedelta() for fold in (0, 1))
    return [timedelta(minutes=offset // timedelta(minutes=1)) for offset in offsets]


def _instant_of(zone: tzinfo, moment: datetime) -> datetime | None:
    """None if it is a reading of this zone's own clock."""
    if moment.tzinfo:
        return with_kind(moment.astimezone(UTC), DateTimeKind.UTC)
    kind = kind_of_date(moment)
    is_own = not kind or (kind is DateTimeKind.LOCAL and zone is LOCAL_ZONE)
    return None if is_own else to_kind(moment, DateTimeKind.UTC)


def zone_offset(zone: tzinfo, moment: datetime) -> timedelta:
    """An hour that is skipped, or that occurs twice, counts as standard time."""
    if (instant := _instant_of(zone, moment)) is None:
        return min(_wall_offsets(zone, moment))
    day = max(datetime(1, 1, 2), min(with_kind(instant, 0), datetime(9999, 12, 30)))
    wall = datetime.combine(day.date(), day.time(), UTC).astimezone(zone)
    return _wall_offsets(zone, wall)[wall.fold]


def _on_the_clock(zone: tzinfo, moment: datetime) -> datetime:
    instant = _instant_of(zone, moment)
    return moment if instant is None else shifted(instant, zone_offset(zone, instant), 0)


def is_daylight_time(zone: tzinfo, moment: datetime) -> bool:
    instant = _instant_of(zone, moment)
    wall = datetime.combine(moment.date(), moment.time()) if instant is None else None
    wall = wall or _on_the_clock(zone, moment)
    offsets = _wall_offsets(zone, wall)
    return bool(zone.dst(wall.replace(fold=offsets.index(zone_offset(zone, moment)))))


def is_ambiguous_time(zone: tzinfo, moment: datetime) -> bool:
    first, second = _wall_offsets(zone, _on_the_clock(zone, moment))
    return first > second


def is_skipped_time(zone: tzinfo, moment: datetime) -> bool:
    first, second = _wall_offsets(zone, moment)
    return first < second and _instant_of(zone, moment) is None


def ambiguous_offsets(zone: tzinfo, moment: datetime) -> list[timedelta]:
    if not is_ambiguous_time(zone, moment):
        kind, name = ("Offset", "dateTimeOffset") if moment.tzinfo else ("", "dateTime")
        rule = f"The supplied DateTime{kind} is not in an ambiguous time range."
        raise ArgumentError(f"{rule} (Parameter '{name}')")
    return sorted(_wall_offsets(zone, _on_the_clock(zone, moment)))


def _kind_of_zone(zone: Any) -> DateTimeKind:
    return DateTimeKind((zone is UTC_ZONE) + 2 * (zone is LOCAL_ZONE))


def convert_time(moment: datetime, target: tzinfo, source: tzinfo | None = None) -> datetime:
    """The same instant on the clock of another zone. By default, a time of no kind is local."""
    if moment.tzinfo:
        return to_offset(moment, zone_offset(target, moment))
    kind = kind_of_date(moment)
    source = source or (UTC_ZONE if kind is DateTimeKind.UTC else LOCAL_ZONE)
    if kind and kind is not _kind_of_zone(source):
        raise ArgumentError(
            "The conversion could not be completed because the supplied DateTime did not have the"
            " Kind property set correctly.  For example, when the Kind property is"
            " DateTimeKind.Local, the source time zone must be TimeZoneInfo.Local."
            " (Parameter 'sourceTimeZone')"
        )
    if is_skipped_time(source, moment):
        raise ArgumentError(
            "The supplied DateTime represents an invalid time.  For example, when the clock is"
            " adjusted forward, any time in the period that is skipped is invalid."
            " (Parameter 'dateTime')"
        )
    instant = shifted(moment, -zone_offset(source, moment), DateTimeKind.UTC)
    return shifted(instant, zone_offset(target, instant), _kind_of_zone(target))
