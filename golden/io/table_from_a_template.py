from itertools import chain

from unsharp_support import (
    ConsoleColor,
    Single,
    float32,
    format_composite,
    set_title,
    substring,
    to_text,
)

set_title("Report")
ConsoleColor.CYAN.show()
heads = ["Id", "Name", "Ratio"]
rows: list[list[object]] = [
    [1, "Ann", 0.5],
    [22, None, 1e-7],
    [333, "x", Single(float32(2.0 / 3))],
]
widths = [
    max(chain((len(to_text(r[i])) if r[i] is not None else 0 for r in rows), [len(h)]))
    for i, h in enumerate(heads)
]
fmt = (
    "| "
    + " | ".join(f"{{{i},{-w if i == 1 else w}}}" for i, w in enumerate(widths))
    + " |"
)
print(format_composite(fmt, *heads))
ConsoleColor.reset()
print("+" + "+".join("-" * (w + 2) for w in widths) + "+")
for r in rows:
    print(format_composite(fmt, *r))
for p in range(0, 101, 50):
    print(f"\r[{'#' * (p // 25):<4}] {p:>3}%", end="")
print()
print("System.String[]")
print("".join(substring(list(heads[1]), 1, 2)))
print(heads[1][:1], end="")
print("".join(substring(list(heads[1]), 1, 1)), end="")
print("".join(substring(list(heads[1]), 2, 2)))
