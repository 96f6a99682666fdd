import statistics

from unsharp_support import (
    Decimal96,
    average,
    checked_sum,
    float32,
    float_sum,
    format_double,
    format_single,
    int32,
    int64,
    plain_text,
    to_text,
)

ints = [1, 2]
print(
    f"{sum(ints)} {format_double(sum(ints) / len(ints))} {sum(x * 2 for x in ints)} "
    + format_double(statistics.fmean(x * 2 for x in ints))
)
optional_ints: list[int | None] = [1, 2, None]
source = [optional_int for optional_int in optional_ints if optional_int is not None]
source_value = [
    item
    for item in (None if x is None else int32(x * 2) for x in optional_ints)
    if item is not None
]
print(
    plain_text(
        sum(optional_int for optional_int in optional_ints if optional_int is not None)
    )
    + " "
    + plain_text(average(source) if source else None)
    + " "
    + plain_text(
        checked_sum(
            item
            for item in (None if x is None else int32(x * 2) for x in optional_ints)
            if item is not None
        )
    )
    + " "
    + plain_text(average(source_value) if source_value else None)
)
longs = [1, 4]
print(
    f"{sum(longs)} {format_double(average(longs))} {sum(x * 2 for x in longs)} "
    + format_double(average(x * 2 for x in longs))
)
optional_longs: list[int | None] = [1, 4, None]
source = [
    optional_long for optional_long in optional_longs if optional_long is not None
]
source_value = [
    item
    for item in (None if x is None else int64(x * 2) for x in optional_longs)
    if item is not None
]
print(
    plain_text(
        sum(
            optional_long
            for optional_long in optional_longs
            if optional_long is not None
        )
    )
    + " "
    + plain_text(average(source) if source else None)
    + " "
    + plain_text(
        checked_sum(
            (
                item
                for item in (
                    None if x is None else int64(x * 2) for x in optional_longs
                )
                if item is not None
            ),
            64,
        )
    )
    + " "
    + plain_text(average(source_value) if source_value else None)
)
floats = [float32(0.1), float32(0.7)]
print(
    f"{format_single(float32(float_sum(floats)))} {format_single(float32(average(floats)))} "
    + format_single(float32(float_sum(float32(x * 2) for x in floats)))
    + " "
    + format_single(float32(average(float32(x * 2) for x in floats)))
)
optional_floats: list[float | None] = [float32(0.1), float32(0.7), None]
value = float32(
    float_sum(
        optional_float
        for optional_float in optional_floats
        if optional_float is not None
    )
)
source = [
    optional_float for optional_float in optional_floats if optional_float is not None
]
other_value = float32(average(source)) if source else None
next_value = float32(
    float_sum(
        item
        for item in (None if x is None else float32(x * 2) for x in optional_floats)
        if item is not None
    )
)
source = [
    item
    for item in (None if x is None else float32(x * 2) for x in optional_floats)
    if item is not None
]
inner_value = float32(average(source)) if source else None
print(
    ("" if value is None else format_single(value))
    + " "
    + ("" if other_value is None else format_single(other_value))
    + " "
    + ("" if next_value is None else format_single(next_value))
    + " "
    + ("" if inner_value is None else format_single(inner_value))
)
doubles = [0.1, 0.2]
print(
    f"{format_double(float_sum(doubles))} {format_double(average(doubles))} "
    + format_double(float_sum(x * 2 for x in doubles))
    + " "
    + format_double(average(x * 2 for x in doubles))
)
optional_doubles: list[float | None] = [0.1, 0.2, None]
source = [
    optional_double
    for optional_double in optional_doubles
    if optional_double is not None
]
source_value = [
    item
    for item in (None if x is None else x * 2 for x in optional_doubles)
    if item is not None
]
print(
    plain_text(
        float_sum(
            optional_double
            for optional_double in optional_doubles
            if optional_double is not None
        )
    )
    + " "
    + plain_text(average(source) if source else None)
    + " "
    + plain_text(
        float_sum(
            item
            for item in (None if x is None else x * 2 for x in optional_doubles)
            if item is not None
        )
    )
    + " "
    + plain_text(average(source_value) if source_value else None)
)
decimals = [Decimal96("1.50"), Decimal96(2)]
print(
    f"{sum(decimals, Decimal96(0)):zf} {sum(decimals) / len(decimals):zf} "
    f"{sum((x * 2 for x in decimals), Decimal96(0)):zf} "
    f"{average(x * 2 for x in decimals):zf}"
)
optional_decimals: list[Decimal96 | None] = [Decimal96("1.50"), Decimal96(2), None]
source = [
    optional_decimal
    for optional_decimal in optional_decimals
    if optional_decimal is not None
]
source_value = [
    item
    for item in (None if x is None else x * 2 for x in optional_decimals)
    if item is not None
]
print(
    to_text(
        sum(
            (
                optional_decimal
                for optional_decimal in optional_decimals
                if optional_decimal is not None
            ),
            Decimal96(0),
        )
    )
    + " "
    + to_text(average(source) if source else None)
    + " "
    + to_text(
        sum(
            (
                item
                for item in (None if x is None else x * 2 for x in optional_decimals)
                if item is not None
            ),
            Decimal96(0),
        )
    )
    + " "
    + to_text(average(source_value) if source_value else None)
)
source = [item for item in optional_ints[2:] if item is not None]
print((average(source) if source else None) is None)
