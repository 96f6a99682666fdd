from datetime import UTC, date, datetime, time, timedelta

from unsharp_support import DateTimeKind, to_kind, with_kind

# No year is below 1000 here, so that strftime pads as .NET does.
noon = with_kind(datetime(2021, 3, 7, 12, 0), DateTimeKind.UTC)
print(
    f"{noon.year:04d}-{noon:%m-%d %H:%M:%S} {noon:%a %d %b %y} {noon:%I:%M %p} "
    f"{noon.day}/{noon.month}"
)
print(
    to_kind(to_kind(noon, DateTimeKind.LOCAL), DateTimeKind.UTC).strftime("%A, %d %B")
)
print(DateTimeKind.LOCAL != DateTimeKind.UNSPECIFIED)

print(
    f"{with_kind(datetime.now(), DateTimeKind.LOCAL) > noon} "
    f"{with_kind(datetime.now(UTC).replace(tzinfo=None), DateTimeKind.UTC) > noon} "
    f"{with_kind(datetime.combine(date.today(), time()), DateTimeKind.LOCAL).hour}"
)
print(datetime.now().astimezone() - datetime.now(UTC) < timedelta(hours=1))
