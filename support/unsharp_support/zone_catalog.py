"""Time zones by their IANA and their Windows names."""

from datetime import tzinfo
from functools import cache
from typing import Any
from zoneinfo import ZoneInfo, available_timezones

from unsharp_support.strings import checked_argument
from unsharp_support.zone_data import ZONE_ROWS
from unsharp_support.zones import UTC_ZONE, FixedZone

__all__ = [
    "TimeZoneNotFoundError",
    "all_zones",
    "find_zone",
    "has_daylight_time",
    "iana_zone_name",
    "try_find_zone",
    "windows_zone_name",
    "zone_names",
]


class TimeZoneNotFoundError(Exception):
    dotnet_name = "System.TimeZoneNotFoundException"


class _WindowsZone(ZoneInfo):
    windows_name = ""

    @property
    def key(self) -> str:
        return self.windows_name


@cache
def _zone_rows() -> dict[str, list[str]]:
    """By its IANA name: the Windows name, the marks, and the three names that a zone shows.

    The marks are `c` for the chief zone of a Windows name, `l` if it is listed, and `d` if it has
    ever had daylight time.
    """
    return {name: row for name, *row in (line.split("|") for line in ZONE_ROWS.splitlines())}


def iana_zone_name(windows_name: str) -> str | None:
    rows = _zone_rows().items()
    found = (name for name, row in rows if row[0].lower() == windows_name.lower() and "c" in row[1])
    return next(found, None)


def windows_zone_name(iana_name: str) -> str | None:
    return _zone_rows().get(iana_name, [""])[0] or None


@cache
def try_find_zone(name: str) -> tzinfo | None:
    if name.upper() == "UTC":
        return UTC_ZONE
    try:
        if chief := iana_zone_name(name):
            zone = _WindowsZone.no_cache(chief)
            zone.windows_name = name
            return zone
        return ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        if not available_timezones():
            advice = "Python has no data on time zones here: pip install tzdata"
            raise ModuleNotFoundError(advice, name="tzdata") from None
        return None


def find_zone(name: str) -> tzinfo:
    if zone := try_find_zone(checked_argument(name, "id")):
        return zone
    raise TimeZoneNotFoundError(f"The time zone ID '{name}' was not found on the local computer.")


def all_zones() -> list[tzinfo]:
    """From west to east."""
    found = (try_find_zone(name) for name, row in _zone_rows().items() if "l" in row[1])
    return [zone for zone in found if zone]


def _row_of(zone: Any) -> list[str]:
    key = iana_zone_name(zone.key) or zone.key
    return _zone_rows().get(key, ["", "", key, key, key])


def zone_names(zone: tzinfo) -> tuple[str, ...]:
    """For display, for standard time and for daylight time."""
    return zone.names if isinstance(zone, FixedZone) else tuple(_row_of(zone)[2:])


def has_daylight_time(zone: tzinfo) -> bool:
    return not isinstance(zone, FixedZone) and "d" in _row_of(zone)[1]
