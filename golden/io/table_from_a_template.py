from unsharp_support import (
    ConsoleColor,
    Single,
    checked_count,
    float32,
    format_composite,
    int32,
    non_empty,
    set_terminal,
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


def selector(h: str, i: int) -> int:
    return max(
        non_empty(
            [*(len(to_text(r[i])) if r[i] is not None else 0 for r in rows), len(h)]
        )
    )


widths = [selector(head, index) for index, head in enumerate(heads)]
fmt = (
    "| "
    + " | ".join(f"{{{i},{int32(-w) if i == 1 else w}}}" for i, w in enumerate(widths))
    + " |"
)
print(format_composite(fmt, *heads))
set_terminal("0m")
print("+" + "+".join("-" * checked_count(int32(w + 2), "count") for w in widths) + "+")
for r in rows:
    print(format_composite(fmt, *r))
for p in range(0, 101, 50):
    print(f"\r[{'#' * (p // 25):<4}] {p:>3}%", end="")
print()
print("System.String[]")
print("".join(substring(list(heads[1]), 1, 2)))
print("".join(substring(list(heads[1]), 0, 1)), end="")
print("".join(substring(list(heads[1]), 1, 1)), end="")
print("".join(substring(list(heads[1]), 2, 2)))
