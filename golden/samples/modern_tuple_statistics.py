import io
import sys
from collections.abc import Sequence

from unsharp_support import format_double, format_rounded, ieee_max, ieee_min


def summarize(values: Sequence[float]) -> tuple[float, float, float]:
    minimum, maximum, total = sys.float_info.max, -sys.float_info.max, 0.0
    for value in values:
        minimum, maximum = ieee_min(minimum, value), ieee_max(maximum, value)
        total += value
    return minimum, maximum, total / len(values)


def longest_rise(values: list[float]) -> tuple[int, int]:
    best, current = (0, 1), (0, 1)
    for i in range(1, len(values)):
        current = (current[0], current[1] + 1) if values[i] > values[i - 1] else (i, 1)

        if current[1] > best[1]:
            best = current
    return best


def main() -> None:
    days = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]
    celsius = [3.5, -2.0, 0.5, 4.0, 9.5, 7.0, 8.5]

    summary = summarize(celsius)
    print(
        f"From {format_double(summary[0])} to {format_double(summary[1])}, "
        f"mean {format_rounded(summary[2], 2)}"
    )

    low, high, _ = summary
    print(f"Spread: {format_double(high - low)}")

    rise = longest_rise(celsius)
    print(
        f"Longest rise {rise} starts on {days[rise[0]]}; as expected: {rise == (1, 4)}"
    )

    for day, degrees in (
        pair for pair in zip(days, celsius, strict=False) if pair[1] > summary[2]
    ):
        print(f"{day}: {format_double(degrees)} °C = {degrees * 9 / 5 + 32:.1f} °F")


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()
