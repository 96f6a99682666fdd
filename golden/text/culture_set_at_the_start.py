from datetime import datetime

from unsharp_support import format_date, format_number

print(
    f"{1234.5:,.1f} {format_number(0.5, 'P0', 'invariant')} "
    f"{format_date(datetime(2021, 3, 7, 14, 5, 9), culture='invariant')}"
)
