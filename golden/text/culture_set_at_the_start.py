import io
import sys
from datetime import datetime

from unsharp_support import (
    INVARIANT_CULTURE,
    format_date,
    format_number,
    set_current_culture,
    set_default_culture,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

set_default_culture(INVARIANT_CULTURE)
set_current_culture(INVARIANT_CULTURE)
set_current_culture(INVARIANT_CULTURE)

print(
    f"{1234.5:,.1f} {format_number(0.5, 'P0', INVARIANT_CULTURE)} "
    f"{format_date(datetime(2021, 3, 7, 14, 5, 9), culture=INVARIANT_CULTURE)}"
)
