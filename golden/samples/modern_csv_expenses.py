from __future__ import annotations

import datetime
import io
import os
import sys
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from unsharp_support import (
    WHITE_SPACE,
    Decimal96,
    encoding_of,
    from_utf16,
    group_by,
    is_blank,
    join_surrogates_on_output,
    parse_date,
    read_lines,
    to_dict,
    try_parse_decimal,
    utf16,
)


@dataclass(frozen=True)
class Expense:
    date: datetime.date
    category: str
    amount: Decimal96
    note: str

    @staticmethod
    def try_parse(line: str) -> Expense | None:
        cells = [part.strip(WHITE_SPACE) for part in line.split(",")]
        parsed = try_parse_decimal(cells[2])
        amount = Decimal96(parsed or 0)
        if parsed is None:
            print(f"Skipping: {line}")
            return None

        return Expense(
            parse_date(cells[0], only="DateOnly").date(),
            cells[1],
            amount,
            "-" if cells[3] == "" else cells[3],
        )


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
join_surrogates_on_output()

FILE_NAME = "expenses.csv"

Path(FILE_NAME).write_text(
    from_utf16(
        "date,category,amount,note\n"
        "2024-01-05,Food,23.40,market\n"
        "2024-01-19, Travel ,112.00,train\n"
        "2024-02-02,Food,n/a,lost receipt\n\n"
        "2024-02-11,Books,18.99,\n"
        "2024-02-27,Food,41.15,birthday cake"
    ),
    encoding="utf-8",
    newline="",
)

expenses = [
    item
    for item in (
        Expense.try_parse(line)
        for line in islice([utf16(line) for line in read_lines(FILE_NAME)], 1, None)
        if not is_blank(line)
    )
    if item is not None
]

with open("summary.txt", "w", encoding="utf-8", newline="") as writer:
    for month in group_by(expenses, lambda e: (e.date.year, e.date.month)):
        writer.write(
            from_utf16(
                f"{month.key[0]}/{month.key[1]:02d}: "
                f"{sum((e.amount for e in month), Decimal96(0)):zf}\n"
            )
        )
        for e in sorted(month, key=lambda e: e.amount, reverse=True):
            writer.write(
                from_utf16(
                    f"  {e.date:%b %d} {e.category:<8}{format(e.amount, 'zf'):>7} "
                    f"{e.note}\n"
                )
            )

print(
    utf16(
        Path("summary.txt").read_bytes().decode(encoding_of("summary.txt"), "replace")
    ),
    end="",
)

totals = to_dict(
    (g.key, sum((e.amount for e in g), Decimal96(0)))
    for g in group_by(expenses, lambda e: e.category)
)
print(" ".join(f"[{key}, {value:zf}]" for key, value in totals.items()))

Path(FILE_NAME).unlink(missing_ok=True)
Path("summary.txt").unlink(missing_ok=True)
print(f"Left behind: {os.path.isfile(FILE_NAME)}")
