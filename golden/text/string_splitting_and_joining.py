import re

from unsharp_support import (
    INVARIANT_CULTURE,
    StringSplitOptions,
    format_composite,
    format_double,
    format_number,
    part_of,
    split_text,
)


def show(parts: list[str]) -> None:
    print("|".join(parts))


row = " a, b;;c ,,d "
marks = [",", ";"]
words = [", ", ";;"]
show(re.split(r"\s", row))
show(row.split(","))
show(re.split("[,;]", row))
show([part.strip() for part in row.split(",")])
show(row.split(",", 1))
show(split_text(row, [","], StringSplitOptions.REMOVE_EMPTY_ENTRIES, count=3))
show(split_text(row, marks, count=2))
show(
    split_text(
        row,
        marks,
        StringSplitOptions.REMOVE_EMPTY_ENTRIES | StringSplitOptions.TRIM_ENTRIES,
    )
)
show(split_text(row, marks, StringSplitOptions.TRIM_ENTRIES, count=3))
show(split_text(row, words))
show(split_text(row, words, count=2))
show(row.split())

names = ["ann", "bob"]
counts = [1, 2, 3]
print(f"{', '.join(names)} {', '.join(map(str, counts))}")
print("/".join(words) + "/".join(format_double(n / 2.0) for n in counts))
print(f"1 True  {format_double(2.0)}1-c")
print("+".join(part_of(words, 1, 1, "startIndex")))
print(f"{''.join(words)}{''.join(names)}{''.join(map(str, counts))}1x")

print(f"{'ab':<5}|{2.25:>6.1f}|{{ab}}")
print(format_number(0.5, "P0", INVARIANT_CULTURE))
for template in ["{0:D3} {1}", "{1,6}|{0,-4}|"]:
    print(format_composite(template, 7, 1.5))
