import io
import math
import sys

from unsharp_support import (
    equals,
    floor_double,
    format_double,
    ieee,
    ieee_log,
    ieee_max,
    ieee_min,
    ieee_pow,
    ieee_sqrt,
)


def solve(a: float, b: float, c: float) -> str:
    root = ieee_sqrt(b * b - 4 * a * c)
    if math.isnan(root):
        return "no real roots"
    return f"{format_double((-b + root) / (2 * a))} and {format_double((-b - root) / (2 * a))}"


def report(label: str, value: float) -> None:
    print(
        f"{label} = {format_double(value)} (NaN: {math.isnan(value)}, "
        f"infinite: {math.isinf(value)})"
    )


def main() -> None:
    print(solve(1.0, -3.0, 2.0))
    print(solve(1.0, 0.0, 1.0))

    report("sqrt(-1)", ieee_sqrt(-1))
    report("log(0)", ieee_log(0))
    report("log(-1)", ieee_log(-1))
    report("acos(2)", ieee(math.acos, 2))
    report("(-8)^(1/3)", ieee_pow(-8, 1.0 / 3))
    report("0^-1", ieee_pow(0, -1))
    report("10^400", ieee_pow(10, 400))
    report("exp(1000)", ieee(math.exp, 1000))
    report("floor(infinity)", floor_double(math.inf))
    report("round(NaN)", round(math.nan, 0))
    report("max(1, NaN)", ieee_max(1.0, math.nan))
    report("min(1, NaN)", ieee_min(1.0, math.nan))

    bad = ieee_sqrt(-1)
    print(
        f"{bad == math.nan} {bad < 0} {bad >= 0} {equals(bad, math.nan)} "
        f"{math.isfinite(bad)}"
    )


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()
