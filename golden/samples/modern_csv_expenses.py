from __future__ import annotations

import datetime
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice
from pathlib import Path

from unsharp_support import (
    format_number,
    group_by,
    parse_date,
    read_lines,
    try_parse_decimal,
)


@dataclass(frozen=True)
class Expense:
    date: datetime.date
    category: str
    amount: Decimal
    note: str

    @staticmethod
    def try_parse(line: str) -> Expense | None:
        cells = [part.strip() for part in line.split(",")]
        if (amount := try_parse_decimal(cells[2])) is None:
            print(f"Skipping: {line}")
            return None

        return Expense(
            parse_date(cells[0]).date(),
            cells[1],
            amount,
            "-" if cells[3] == "" else cells[3],
        )


FILE_NAME = "expenses.csv"

Path(FILE_NAME).write_text(
    "date,category,amount,note\n"
    "2024-01-05,Food,23.40,market\n"
    "2024-01-19, Travel ,112.00,train\n"
    "2024-02-02,Food,n/a,lost receipt\n\n"
    "2024-02-11,Books,18.99,\n"
    "2024-02-27,Food,41.15,birthday cake",
    encoding="utf-8",
)

expenses = [
    item
    for item in (
        Expense.try_parse(line)
        for line in islice(read_lines(FILE_NAME), 1, None)
        if line and not line.isspace()
    )
    if item is not None
]

with open("summary.txt", "w", encoding="utf-8") as writer:
    for month in group_by(expenses, lambda e: (e.date.year, e.date.month)):
        print(
            f"{month.key[0]}/{format_number(month.key[1], '00')}: "
            f"{sum((e.amount for e in month), Decimal(0))}",
            file=writer,
        )
        for e in sorted(month, key=lambda e: e.amount, reverse=True):
            print(
                f"  {e.date:%b %d} {e.category:<8}{e.amount:>7} {e.note}", file=writer
            )

print(Path("summary.txt").read_text(encoding="utf-8"), end="")

totals = {
    g.key: sum((e.amount for e in g), Decimal(0))
    for g in group_by(expenses, lambda e: e.category)
}
print(" ".join(f"[{key}, {value}]" for key, value in totals.items()))

Path(FILE_NAME).unlink(missing_ok=True)
Path("summary.txt").unlink(missing_ok=True)
print(f"Left behind: {Path(FILE_NAME).is_file()}")
