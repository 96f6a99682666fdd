from itertools import chain

from unsharp_support import (
    ConsoleColor,
    Single,
    float32,
    format_composite,
    set_terminal,
    set_title,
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
format_ = (
    "| "
    + " | ".join(f"{{{i},{-w if i == 1 else w}}}" or "" for i, w in enumerate(widths))
    + " |"
)
print(format_composite(format_, *heads))
set_terminal("0m")
print("+" + "+".join("-" * (w + 2) or "" for w in widths) + "+")
for r in rows:
    print(format_composite(format_, *r))
for p in range(0, 101, 50):
    print(f"\r[{'#' * (p // 25):<4}] {p:>3}%", end="")
print()
print("System.String[]")
print(heads[1][1:3])
print(heads[1][:1], end="")
print(heads[1][1:2], end="")
print(heads[1][2:4])
