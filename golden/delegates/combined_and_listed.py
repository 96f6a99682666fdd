from collections.abc import Callable
from typing import Any

from unsharp_support import (
    add_handler,
    checked_abs,
    checked_cast,
    checked_sum,
    handlers_of,
    int32,
    parse_int32,
    remove_handler,
    run_with_deep_stack,
    to_text,
    try_parse_int32,
)

Parser = Callable[..., Any]


def one() -> int:
    return 1


def two() -> int:
    return 2


def main() -> None:
    both: Callable[[], int] = one
    both = add_handler(both, two)
    print(both())
    for item in handlers_of(both):
        each = checked_cast(item, Callable)
        print(each())
    longer = add_handler(both, both)
    print(len(handlers_of(remove_handler(longer, both))))

    def add(a: int, b: int) -> int:
        return int32(a + b)

    print(to_text(add(2, 3)))

    def parse(s: str) -> Any:
        parsed = try_parse_int32(s)
        return parsed is not None, parsed or 0

    ok, number = parse("12")
    print(f"{ok} {number}")

    first: list[str] = []
    target = first
    collect = target.append
    target = []
    collect("kept")
    for item in first:
        print(item)
    print(checked_sum(checked_abs(parse_int32(item), "Int32") for item in ["1", "2"]))


if __name__ == "__main__":
    run_with_deep_stack(main)
