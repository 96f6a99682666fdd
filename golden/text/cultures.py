import io
import sys
from datetime import datetime

from unsharp_support import (
    INVARIANT_CULTURE,
    current_culture,
    format_date,
    format_number,
    new_culture,
    shared_culture,
    specific_culture,
    title_case,
    to_lower,
    to_upper,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

moment = datetime(2021, 3, 7, 14, 5, 9)
german = new_culture("de-DE")
print(f"{format_number(1234.5, 'N2', german)} {format_date(moment, 'D', german)}")

cultures = [
    german,
    new_culture("en-GB", False),
    shared_culture("fr-FR"),
    specific_culture("en-US"),
    INVARIANT_CULTURE,
    current_culture(),
]
for culture in cultures:
    print(
        f"{culture.name} {format_number(-1234.5, 'C', culture)} "
        f"{format_number(-1234.5, culture=culture)} "
        f"{format_date(moment, 'd', culture)} {format_date(moment, 'MMMM', culture)} "
        f"{culture.name}"
    )

text = INVARIANT_CULTURE
print(
    title_case("it's a USB cAble", text)
    + to_upper(" up", text)
    + to_lower(" DOWN", text)
)
