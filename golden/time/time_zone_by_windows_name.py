from datetime import datetime

from unsharp_support import UTC_ZONE, DateTimeKind, convert_time, find_zone, with_kind

# A time zone can be found by its Windows name as well as by its IANA name.
kickoff = with_kind(datetime(2022, 7, 1, 12, 0), DateTimeKind.UTC)
venues = ["Asia/Tokyo", "Tokyo Standard Time"]
for venue in venues:
    zone = find_zone(venue)
    local = convert_time(kickoff, zone, UTC_ZONE)
    print(f"{venue}: {local:%H:%M}")
print("schedule sent")
