from datetime import UTC, datetime, timedelta

from unsharp_support import (
    INVARIANT_CULTURE,
    DateTimeKind,
    DateTimeStyles,
    add_months,
    format_date,
    in_time_zone,
    kind_of_date,
    parse_date,
    span_text,
    to_date,
    to_kind,
    to_local_offset,
    try_parse_date,
    with_kind,
)

plain = datetime(2021, 3, 7, 12, 0)
utc = with_kind(plain, DateTimeKind.UTC)
print(
    f"{kind_of_date(plain)} {kind_of_date(utc)} {utc == plain} "
    f"{format_date(plain, 'o')} {format_date(utc, 'o')}"
)
print(
    f"{format_date(add_months(utc + timedelta(days=1), 1).replace(hour=0, minute=0, second=0, microsecond=0), 'o')} "
    f"{format_date(to_kind(utc, DateTimeKind.UTC), 'HH:mmK')} "
    f"{span_text(in_time_zone(utc).utcoffset())}"
)
print(
    f"{kind_of_date(with_kind(datetime.now(), DateTimeKind.LOCAL))} "
    f"{kind_of_date(with_kind(datetime.now(UTC).replace(tzinfo=None), DateTimeKind.UTC))} "
    f"{kind_of_date(to_kind(utc, DateTimeKind.LOCAL))} "
    f"{kind_of_date(parse_date('2021-03-07T12:00:00Z'))}"
)

invariant = INVARIANT_CULTURE
formats = ["yyyyMMdd", "yyyy-MM-dd HH:mm"]
print(
    kind_of_date(
        parse_date(
            "2021-03-07T12:00:00Z",
            culture=INVARIANT_CULTURE,
            styles=DateTimeStyles.ROUNDTRIP_KIND,
        )
    )
)
print(
    kind_of_date(parse_date("20210307", "yyyyMMdd", styles=DateTimeStyles.ASSUME_LOCAL))
)
print(
    format_date(
        parse_date(
            "2021-03-07 12:00",
            formats,
            culture=INVARIANT_CULTURE,
            styles=DateTimeStyles.ASSUME_UNIVERSAL | DateTimeStyles.ADJUST_TO_UNIVERSAL,
        ),
        "o",
    )
)
if (
    parsed := try_parse_date("20210307", formats, culture=INVARIANT_CULTURE)
) is not None:
    print(
        f"{parsed == to_date('3/7/2021')} "
        f"{kind_of_date(with_kind(to_local_offset(in_time_zone(parsed)), DateTimeKind.LOCAL))}"
    )
