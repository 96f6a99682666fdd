from collections.abc import Callable

from unsharp_support import (
    INT32_MAX,
    INT32_MIN,
    INT64_MAX,
    checked_int,
    checked_int32,
    checked_int64,
    int32,
)


def try_(label: str, compute: Callable[[], object]) -> None:
    try:
        print(f"{label}: {compute()}")
    except OverflowError as e:
        print(f"{label}: {e}")


def main() -> None:
    maximum, minimum, big = INT32_MAX, INT32_MIN, 70000
    none = 0
    huge = INT64_MAX
    far = 3e9

    try_("add", lambda: checked_int32(maximum + 1))
    try_("add then subtract", lambda: checked_int32(maximum + 1) - 1)
    try_("subtract then add", lambda: maximum - 1 + 1)
    try_("multiply", lambda: checked_int32(big * big))
    try_("widened first", lambda: big * big)
    try_("widened late", lambda: checked_int32(big * big))
    try_("negate", lambda: checked_int32(-minimum))
    try_("unsigned", lambda: checked_int(none - 1, "UInt32"))
    try_("long", lambda: checked_int64(huge * 2))
    try_("to short", lambda: checked_int(big, "Int16"))
    try_("to uint", lambda: checked_int(minimum, "UInt32"))
    try_("from double", lambda: checked_int(far, "Int32"))
    try_("shift", lambda: int32(maximum << 1))

    def compute() -> object:
        nonlocal maximum
        previous_max = maximum
        maximum = checked_int32(previous_max + 1)
        return previous_max

    try_("increment", compute)
    print(maximum)


if __name__ == "__main__":
    main()
