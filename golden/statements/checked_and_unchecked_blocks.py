from collections.abc import Callable

from unsharp_support import INT32_MAX, checked_int, checked_int32, int32


def wrap(n: int) -> int:
    return int32(n + 1)


def narrow(n: int) -> int:
    return n & 0xFF


def try_(title: str, action: Callable[[], None]) -> None:
    print(f"{title}: ", end="")
    try:
        action()
    except OverflowError:
        print("overflow")


def main() -> None:
    top, wide = INT32_MAX, 300
    none = 0
    print(int32(top + 1))
    print(int32(INT32_MAX * 2))
    print((none - 1) & 0xFFFFFFFF)
    try_("add", lambda: print(checked_int32(top + 1)))
    try_("fits", lambda: print(top - 1 + 1))
    try_("midway", lambda: print(checked_int32(top + 1) - 1))
    try_("long", lambda: print(top + 1))
    try_("cast", lambda: print(checked_int(wide, "Byte")))
    try_("unsigned", lambda: print(checked_int(none - 1, "UInt32")))
    try_("called code", lambda: print(f"{wrap(top)} {narrow(wide)}"))
    try_("nested", lambda: print(int32(top + 2)))

    level = 253
    try:
        while True:
            level = checked_int(level + 1, "Byte")
    except OverflowError:
        print(f"stuck at {level}")


if __name__ == "__main__":
    main()
