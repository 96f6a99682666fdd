from collections.abc import Callable

from unsharp_support import (
    INT32_MAX,
    INT32_MIN,
    INT64_MAX,
    checked_int,
    checked_int32,
    checked_int64,
    int32,
    to_text,
)


def try_(label: str, compute: Callable[[], object]) -> None:
    try:
        print(f"{label}: {to_text(compute())}")
    except OverflowError as e:
        print(f"{label}: {e}")


def main() -> None:
    max_, min_, big = INT32_MAX, INT32_MIN, 70000
    none = 0
    huge = INT64_MAX
    far = 3e9

    try_("add", lambda: checked_int32(max_ + 1))
    try_("add then subtract", lambda: checked_int32(checked_int32(max_ + 1) - 1))
    try_("subtract then add", lambda: max_ - 1 + 1)
    try_("multiply", lambda: checked_int32(big * big))
    try_("widened first", lambda: big * big)
    try_("widened late", lambda: checked_int32(big * big))
    try_("negate", lambda: checked_int32(-min_))
    try_("unsigned", lambda: checked_int(none - 1, "UInt32"))
    try_("long", lambda: checked_int64(huge * 2))
    try_("to short", lambda: checked_int(big, "Int16"))
    try_("to uint", lambda: checked_int(min_, "UInt32"))
    try_("from double", lambda: checked_int(far, "Int32"))
    try_("shift", lambda: int32(max_ << 1))

    def compute() -> object:
        nonlocal max_
        previous_max = max_
        max_ = checked_int32(previous_max + 1)
        return previous_max

    try_("increment", compute)
    print(max_)


if __name__ == "__main__":
    main()
