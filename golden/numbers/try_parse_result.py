from unsharp_support import (
    format_double,
    int32,
    parse_double,
    parse_int32,
    try_parse_decimal,
    try_parse_double,
    try_parse_int,
    try_parse_int32,
)

for text in ["42", "4x"]:
    if (number := try_parse_int32(text)) is not None:
        print(int32(number + 1))

    # This one is also read after a failure.
    parsed = try_parse_double(text)
    real = 0.0 if parsed is None else parsed
    if parsed is None:
        print("failed")
    print(format_double(real))

    wide = try_parse_int(text, "Int64") or 0
    print(f"{wide} {try_parse_decimal(text) is not None}")
print(format_double(parse_int32(" 17 ") + parse_double("0.5")))
