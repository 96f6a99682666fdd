"""`TimeZoneInfo`, which is a `tzinfo` that goes by its IANA or its Windows name."""

from unsharp.model.catalog import LibraryType

_TARGET = "TimeZoneInfo destinationTimeZone"
_TARGET_ID = "string destinationTimeZoneId"

zone = LibraryType("sealed class System.TimeZoneInfo : IEquatable<TimeZoneInfo>", "tzinfo", "Any")
for signature, python in {
    "static TimeZoneInfo Utc { get; }": "UTC_ZONE",
    "static TimeZoneInfo Local { get; }": "LOCAL_ZONE",
    "static TimeZoneInfo FindSystemTimeZoneById(string id)": "find_zone({id})",
    "static bool TryFindSystemTimeZoneById(string id, out TimeZoneInfo? timeZoneInfo)": (
        "({timeZoneInfo} := try_find_zone({id})) is not None"
    ),
    "static bool TryConvertIanaIdToWindowsId(string ianaId, out string? windowsId)": (
        "({windowsId} := windows_zone_name({ianaId})) is not None"
    ),
    "static bool TryConvertWindowsIdToIanaId(string windowsId, out string? ianaId)": (
        "({ianaId} := iana_zone_name({windowsId})) is not None"
    ),
    "static ReadOnlyCollection<TimeZoneInfo> GetSystemTimeZones()": "all_zones()",
    "static TimeZoneInfo CreateCustomTimeZone(string id, TimeSpan baseUtcOffset,"
    " string? displayName, string? standardDisplayName)": (
        "FixedZone({id}, {baseUtcOffset}, {displayName}, {standardDisplayName},"
        " {standardDisplayName})"
    ),
    "static void ClearCachedData()": "pass",
    "string Id { get; }": "{self}.key",
    "bool HasIanaId { get; }": "windows_zone_name({self}.key) is not None",
    "string DisplayName { get; }": "zone_names({self})[0]",
    "string StandardName { get; }": "zone_names({self})[1]",
    "string DaylightName { get; }": "zone_names({self})[2]",
    "override string ToString()": "zone_names({self})[0]",
    "bool Equals(TimeZoneInfo? other)": "{other} is not None and {self}.key == {other}.key",
    "TimeSpan BaseUtcOffset { get; }": "standard_offset({self})",
    "bool SupportsDaylightSavingTime { get; }": "has_daylight_time({self})",
    "bool IsInvalidTime(DateTime dateTime)": "is_skipped_time({self}, {dateTime})",
    "static DateTime ConvertTimeToUtc(DateTime dateTime)": "to_kind({dateTime}, DateTimeKind.UTC)",
    "static DateTime ConvertTimeToUtc(DateTime dateTime, TimeZoneInfo sourceTimeZone)": (
        "convert_time({dateTime}, UTC_ZONE, {sourceTimeZone})"
    ),
    f"static DateTime ConvertTimeFromUtc(DateTime dateTime, {_TARGET})": (
        "convert_time({dateTime}, {destinationTimeZone}, UTC_ZONE)"
    ),
    f"static DateTime ConvertTime(DateTime dateTime, TimeZoneInfo sourceTimeZone, {_TARGET})": (
        "convert_time({dateTime}, {destinationTimeZone}, {sourceTimeZone})"
    ),
    "static DateTime ConvertTimeBySystemTimeZoneId(DateTime dateTime, string sourceTimeZoneId,"
    f" {_TARGET_ID})": (
        "convert_time({dateTime}, find_zone({destinationTimeZoneId}),"
        " find_zone({sourceTimeZoneId}))"
    ),
}.items():
    zone.add(signature, python)
for type_ in "DateTime", "DateTimeOffset":
    given = f"{type_} dateTime"
    for signature, python in {
        f"TimeSpan GetUtcOffset({given})": "zone_offset({self}, {dateTime})",
        f"bool IsDaylightSavingTime({given})": "is_daylight_time({self}, {dateTime})",
        f"bool IsAmbiguousTime({given})": "is_ambiguous_time({self}, {dateTime})",
        f"TimeSpan[] GetAmbiguousTimeOffsets({given})": "ambiguous_offsets({self}, {dateTime})",
        f"static {type_} ConvertTime({given}, {_TARGET})": (
            "convert_time({dateTime}, {destinationTimeZone})"
        ),
        f"static {type_} ConvertTimeBySystemTimeZoneId({given}, {_TARGET_ID})": (
            "convert_time({dateTime}, find_zone({destinationTimeZoneId}))"
        ),
    }.items():
        zone.add(signature, python)
