from collections.abc import Callable

from unsharp_support import (
    INT32_MAX,
    Decimal96,
    add_new,
    checked_int32,
    error_class,
    error_message,
    list_index,
    parse_int32,
    type_name,
    unbox,
)


def attempt(action: Callable[[], None]) -> None:
    try:
        action()
        print("no exception")
    except Exception as e:
        print(f"{type_name(error_class(e))}: {error_message(e)}")


def main() -> None:
    zero = 0
    largest = INT32_MAX
    array = [1, 2, 3]
    items = [1, 2, 3]
    names = {1: "one"}
    missing: str | None = None
    boxed = "text"

    attempt(lambda: print(10 // zero))
    attempt(lambda: print(10 % zero))
    attempt(lambda: print(f"{Decimal96(10) / zero:zf}"))
    attempt(lambda: print(checked_int32(largest + 1)))
    attempt(lambda: print(array[3]))
    attempt(lambda: print("abc"[3]))
    attempt(lambda: print(items[list_index(items, 3)]))

    def action() -> None:
        del items[list_index(items, 3)]

    attempt(action)
    attempt(lambda: print(names[2]))
    attempt(lambda: print(len(missing)))
    attempt(lambda: print(missing.upper()))
    attempt(lambda: print(unbox(boxed, int)))
    attempt(lambda: print(parse_int32("ten")))
    attempt(lambda: add_new({}, missing, 1))


if __name__ == "__main__":
    main()
