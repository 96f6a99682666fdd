# The format zzz does not accept an offset that has hours only.

from unsharp_support import DateTimeKind, FormatError, parse_date, to_kind

departures = ["2019-11-02 17:45 +03:00", "2019-11-02 17:45 +03"]
for text in departures:
    try:
        time = parse_date(text, "yyyy-MM-dd HH:mm zzz")
        print(f"boards at {to_kind(time, DateTimeKind.UTC):%H:%M}")
    except FormatError:
        print("ticket rejected")
