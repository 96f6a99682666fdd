import io
import sys
from datetime import datetime

from unsharp_support import checked_date, format_date, format_number

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

print(
    f"{format_number(1234.5, 'N1', 'invariant')} "
    f"{format_number(0.5, 'P0', 'invariant')} "
    f"{format_date(checked_date(datetime, 2021, 3, 7, 14, 5, 9), culture='invariant')}"
)
