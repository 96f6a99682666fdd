import math

from unsharp_support import (
    INVARIANT_CULTURE,
    Decimal96,
    FormatError,
    NumberStyles,
    format_double,
    format_single,
    parse_decimal,
    parse_double,
    parse_single,
    try_parse_bool,
    try_parse_decimal,
    try_parse_double,
)

inputs = [
    "3.50",
    " -0.25 ",
    ".5",
    "5.",
    "1,234.5",
    "1,5",
    "1e3",
    "2.5E-2",
    "1_0",
    "inf",
    "NaN",
    "1.2.3",
    "$4",
    "",
]
for text in inputs:
    parsed = try_parse_double(text)
    d = 0.0 if parsed is None else parsed
    as_double = format_double(d) if parsed is not None else "no"
    parsed_value = try_parse_decimal(text)
    m = Decimal96(parsed_value or 0)
    as_decimal = f"{m:zf}" if parsed_value is not None else "no"
    print(f"{f'[{text}]':<11}{as_double:<8}{as_decimal:<8}{math.isnan(d)}")

print(format_double(parse_double("19.99", culture=INVARIANT_CULTURE) * 2))
print(
    try_parse_double("1,5", style=NumberStyles.FLOAT, culture=INVARIANT_CULTURE)
    is not None
)
print(f"{Decimal96(parse_decimal('$1,250.00', style=NumberStyles.CURRENCY)):zf}")
print(format_single(parse_single("3.14159265358979")))

for text in ["true", "FALSE", " True ", "1", "yes", ""]:
    parsed_flag = try_parse_bool(text)
    flag = parsed_flag or False
    print(f"[{text}] {parsed_flag is not None} {flag}")

try:
    print(format_double(parse_double("12 kg")))
except FormatError as e:
    print(e)
