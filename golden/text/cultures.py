import io
import sys
from datetime import datetime

from unsharp_support import (
    checked_date,
    format_composite,
    format_date,
    format_number,
    title_case,
    to_lower,
    to_upper,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

moment = checked_date(datetime, 2021, 3, 7, 14, 5, 9)
german = "de-DE"
print(f"{format_number(1234.5, 'N2', 'de-DE')} {format_date(moment, 'D', 'de-DE')}")

cultures = [german, "en-GB", "fr-FR", "en-US", "invariant", "en-US"]
for culture in cultures:
    print(
        f"{format_composite('{0} {1:C} {1} {2:d} {2:MMMM}', '' if culture == 'invariant' else culture, -1234.5, moment, culture=culture)} "
        f"{'' if culture == 'invariant' else culture}"
    )

text = "invariant"
print(title_case("it's a USB cAble") + to_upper(" up") + to_lower(" DOWN"))
