import sys
from collections.abc import Sequence

from unsharp_support import Span, checked_part, checked_slice, int32, parse_int32


def total(values: Sequence[int]) -> int:
    return 0 if len(values) == 0 else int32(values[0] + total(Span(values, 1)))


def main() -> None:
    data = [9, 7, 5, 3, 1, 0]
    middle = Span(data, 1, 5)
    middle[0] = 70
    data[4] = 10
    print(f"{data[1]} {middle[-1]} {len(middle)} {total(middle)} {total(data)}")

    middle[:] = sorted(middle[:])
    print(" ".join(map(str, data)))
    Span(middle, 2).reverse()
    items = Span(middle, 0, 2)
    items[:] = [4] * len(items)
    print(" ".join(map(str, data)))

    copy = data[1:3]
    copy[0] = -1
    for i in range(len(middle)):
        middle[i] = int32(middle[i] * 2)
    print(f"{' '.join(map(str, data))} | {' '.join(map(str, copy))}")

    scratch = [0] * 5
    scratch[checked_part(scratch, 0, len(middle))] = middle
    middle[:] = [0] * len(middle)
    print(
        f"{' '.join(map(str, scratch))} | {scratch.index(20) if 20 in scratch else -1} "
        f"{total(data)}"
    )

    setting = "  timeout=250 ".strip()
    equals = setting.find("=")
    print(
        f"{setting[checked_slice(setting, 0, equals)]} "
        f"{int32(parse_int32(setting[checked_slice(setting, int32(equals + 1))]) * 2)} "
        f"{setting.startswith('time')}"
    )
    print(f"{setting[checked_slice(setting, 0, 4)] == 'time'} {len(setting)}")

    try:
        print(middle[4])
    except IndexError:
        print("outside the span, though inside the array")


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
