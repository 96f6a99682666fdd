"""`TimeZoneInfo`, which is a `tzinfo`. Zones go by their IANA names."""

from unsharp.model.catalog import LibraryType

zone = LibraryType("sealed class System.TimeZoneInfo", "ZoneInfo")
for signature, python in {
    "static TimeZoneInfo Utc { get; }": 'ZoneInfo("UTC")',
    "static TimeZoneInfo FindSystemTimeZoneById(string id)": "ZoneInfo({id})",
    "string Id { get; }": "{self}.key",
    # An hour that occurs twice counts as standard time, which is its second occurrence.
    "TimeSpan GetUtcOffset(DateTime dateTime)": "{self}.utcoffset({dateTime}.replace(fold=1))",
    "bool IsDaylightSavingTime(DateTime dateTime)": "bool({self}.dst({dateTime}.replace(fold=1)))",
    "static DateTime ConvertTimeToUtc(DateTime dateTime, TimeZoneInfo zone)": (
        "with_kind({dateTime} - {zone}.utcoffset({dateTime}.replace(fold=1)), DateTimeKind.UTC)"
    ),
    "static DateTime ConvertTimeFromUtc(DateTime dateTime, TimeZoneInfo zone)": (
        "with_kind({dateTime}.replace(tzinfo=UTC).astimezone({zone}), DateTimeKind.UNSPECIFIED)"
    ),
    "static DateTimeOffset ConvertTime(DateTimeOffset moment, TimeZoneInfo zone)": (
        "{moment}.astimezone(timezone({moment}.astimezone({zone}).utcoffset()))"
    ),
    "static DateTime ConvertTime(DateTime dateTime, TimeZoneInfo source, TimeZoneInfo zone)": (
        "with_kind({dateTime}.replace(tzinfo={source}, fold=1).astimezone({zone}),"
        ' DateTimeKind.UTC if {zone}.key == "UTC" else DateTimeKind.UNSPECIFIED)'
    ),
}.items():
    zone.add(signature, python)
