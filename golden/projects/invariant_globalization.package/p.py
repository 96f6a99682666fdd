# With InvariantGlobalization there is only the invariant culture, and strings compare by code.

from datetime import date, datetime
from decimal import Decimal
from typing import ClassVar

from unsharp_support import (
    INVARIANT_CULTURE,
    ORDINAL_CULTURE,
    CultureNotFoundError,
    compare_text,
    culture_key,
    current_culture,
    divide,
    find_text,
    format_date,
    format_number,
    format_value,
    new_culture,
    parameter_name,
    parse_date,
    set_default_culture,
)

set_default_culture(ORDINAL_CULTURE)


class Names:
    FIRST: ClassVar[str | None] = min(["a", "B"], key=culture_key, default=None)
    START = format_date(date(2024, 3, 1), culture=INVARIANT_CULTURE)


def main(args: list[str]) -> None:
    held = Decimal("1.5")
    print(
        f"{format_number(12.5, 'C', INVARIANT_CULTURE)} "
        f"{format_number(0.25, 'P0', INVARIANT_CULTURE)} "
        f"{format_date(datetime(2024, 3, 1), culture=INVARIANT_CULTURE)} "
        f"{format_value(held, culture=INVARIANT_CULTURE)} "
        f"{format_number(divide(1, len(args)), culture=INVARIANT_CULTURE)}"
    )
    print(
        f"[{current_culture().name}] "
        f"{parse_date('03/01/2024', culture=INVARIANT_CULTURE).month} {Names.START}"
    )
    print(" ".join(sorted(["b", "A", "a", "B", "é", "z"], key=culture_key)))
    print(
        str(find_text("a\xadb", "ab"))
        + f" {compare_text('a', 'B') > 0} {'é'.upper()} {Names.FIRST or ''}"
    )
    try:
        print(new_culture("de-DE").name)
    except CultureNotFoundError as error:
        print(parameter_name(error) or "")
