import io
import operator
import sys
from datetime import UTC, datetime, timedelta

from unsharp_support import (
    DateTimeKind,
    add_months,
    checked_date,
    format_date,
    format_timespan,
    in_time_zone,
    kind_of_date,
    parse_date,
    to_kind,
    try_parse_date,
    with_kind,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

plain = checked_date(datetime, 2021, 3, 7, 12, 0)
utc = with_kind(plain, DateTimeKind.UTC)
print(
    f"{kind_of_date(plain)} {kind_of_date(utc)} {utc == plain} "
    f"{format_date(plain, 'o')} {format_date(utc, 'o')}"
)
print(
    f"{format_date(checked_date(add_months, checked_date(operator.add, utc, timedelta(days=1)), 1).replace(hour=0, minute=0, second=0, microsecond=0), 'o')} "
    f"{format_date(to_kind(utc, DateTimeKind.UTC), 'HH:mmK')} "
    f"{format_timespan(in_time_zone(utc).utcoffset())}"
)
print(
    f"{kind_of_date(with_kind(datetime.now(), DateTimeKind.LOCAL))} "
    f"{kind_of_date(with_kind(datetime.now(UTC).replace(tzinfo=None), DateTimeKind.UTC))} "
    f"{kind_of_date(to_kind(utc, DateTimeKind.LOCAL))} "
    f"{kind_of_date(parse_date('2021-03-07T12:00:00Z'))}"
)

invariant = "invariant"
formats = ["yyyyMMdd", "yyyy-MM-dd HH:mm"]
print(kind_of_date(parse_date("2021-03-07T12:00:00Z", styles=128)))
print(kind_of_date(parse_date("20210307", "yyyyMMdd", styles=32)))
print(
    format_date(
        parse_date("2021-03-07 12:00", formats, culture="invariant", styles=64 | 16),
        "o",
    )
)
if (parsed := try_parse_date("20210307", formats, culture="invariant")) is not None:
    print(
        f"{parsed == parse_date('3/7/2021')} "
        f"{kind_of_date(with_kind(in_time_zone(parsed).astimezone().replace(tzinfo=None), DateTimeKind.LOCAL))}"
    )
