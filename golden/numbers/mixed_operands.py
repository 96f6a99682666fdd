import math

from unsharp_support import (
    ceil_double,
    div,
    float32,
    format_double,
    format_single,
    int32,
    plain_text,
    round_double,
)

total, count = 17, 4
mean = total / count
whole = float(total // count)
area = math.pi * mean**2
print(
    f"{format_double(mean)} {format_double(whole)} {area:.3f} "
    f"{format_double(total * 0.5)} {format_double(float(total) * count)} {total > mean}"
)
print(f"{int(mean)} {math.ceil(mean)} {round(mean * 2)} {int(math.sqrt(total))}")
print(
    f"{format_double(ceil_double(-mean / 10))} {format_double(round_double(1.115, 2))} "
    f"{format_double(float(math.floor(-mean)))} {format_double(math.fmod(-mean, 2))}"
)

third = float32(1.0 / 3)
print(
    f"{format_single(float32(third * count))} {format_double(third + 0.5)} "
    f"{format_single(float32(area))} {format_single(float32(total * 1_000_003))}"
)

letter = chr(ord("a") + count)
print(
    f"{letter} {ord(letter) - ord('a')} {letter > 'c'} {ord(letter)} "
    f"{format_double(float(ord(letter)) / 2.0)}"
)

some = 3
none: int | None = None
wide = some
real = None if none is None else float(none)
print(
    f"[{None if some is None else int32(some + 1)}] "
    f"[{plain_text(None if some is None or none is None else int32(some * none))}] "
    f"[{None if some is None else int32(-some)}] "
    f"[{None if wide is None else div(wide, 2)}] "
    f"[{plain_text(None if real is None else real / 2)}] "
    f"{some is not None and none is not None and some > none} {some == 3}"
)
