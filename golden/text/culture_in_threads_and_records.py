# The current culture reaches records, tuples, generic code, parsing and new threads.

import io
import sys
import threading
from dataclasses import dataclass
from datetime import UTC, date, datetime
from decimal import (
    ROUND_CEILING,
    ROUND_DOWN,
    ROUND_FLOOR,
    ROUND_HALF_EVEN,
    ROUND_HALF_UP,
    Decimal,
)
from typing import TypeVar

from unsharp_support import (
    INVARIANT_CULTURE,
    format_date,
    format_number,
    new_culture,
    parse_double,
    round_double,
    safe_print,
    set_current_culture,
    to_text,
)

T = TypeVar("T")


@dataclass(frozen=True)
class Sale:
    price: float
    day: datetime

    def __str__(self) -> str:
        return (
            f"Sale {{ Price = {format_number(self.price)}, "
            f"Day = {format_date(self.day)} }}"
        )


def text(value: T) -> str:
    return to_text(value)


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
args = sys.argv[1:]

set_current_culture(new_culture("de-DE"))
safe_print(
    f"{Sale(1.5, datetime(2020, 1, 2))} ({format_number(1.5)}, "
    f"{format_number(2.5, bits=32)}) {text(Decimal('2.50'))}"
)
safe_print(format_number(parse_double("1,5") + parse_double("1.000")))


def start() -> None:
    safe_print(format_number(1.5))
    set_current_culture(INVARIANT_CULTURE)
    safe_print(format_number(1.5))


worker = threading.Thread(target=start)
worker.start()
worker.join()
safe_print(
    f"{format_number(1.5)} "
    f"{({ROUND_HALF_EVEN: 0, ROUND_HALF_UP: 1, ROUND_DOWN: 2, ROUND_FLOOR: 3, ROUND_CEILING: 4}[ROUND_DOWN])} "
    f"{format_number(round_double(2.5, 0, {0: ROUND_HALF_EVEN, 1: ROUND_HALF_UP, 2: ROUND_DOWN, 3: ROUND_FLOOR, 4: ROUND_CEILING}[len(args) + 1]))}"
)
for day in [datetime(1970, 1, 1), datetime(1970, 1, 1, tzinfo=UTC), date.min]:
    safe_print(
        f"{isinstance(day, datetime) and not day.tzinfo} "
        f"{isinstance(day, datetime) and day.tzinfo is not None} {type(day) is date}"
    )
