from collections.abc import Callable
from typing import Any, TypeVar

from unsharp_support import Ref, add_handler, int32, remove_handler, try_parse_int32

T = TypeVar("T")
Adjust = Callable[..., Any]


def try_yes_no(text: str) -> tuple[bool, bool]:
    value = text == "yes"
    return value or text == "no", value


def parse_or(text: str, parse: Callable[..., Any], fallback: T) -> T:
    ok, value = parse(text)
    return value if ok else fallback


def add_shipping(price: Ref[int]) -> None:
    price.value = int32(price.value + 5)


def main() -> None:
    def try_parse(s: str) -> Any:
        parsed = try_parse_int32(s)
        return parsed is not None, parsed or 0

    print(parse_or("42", try_parse, -1))

    def try_parse_parser(s: str) -> Any:
        parsed = try_parse_int32(s)
        return parsed is not None, parsed or 0

    print(parse_or("4x", try_parse_parser, -1))
    print(parse_or("no", try_yes_no, True))
    print(parse_or("word", lambda text: ((first := text[0]) != " ", first), "?"))

    # Each handler sees what the one before it wrote.
    rules: Adjust | None = add_shipping

    def adjust(p: Ref[int]) -> None:
        p.value = int32(p.value * 2)

    rules = add_handler(rules, adjust)

    def other_adjust(p: Ref[int]) -> None:
        print(f"so far {p.value}")
        p.value = int32(p.value - 1)

    rules = add_handler(rules, other_adjust)
    price = Ref(10)
    rules(price)
    print(price.value)

    rules = remove_handler(rules, add_shipping)
    if rules is not None:
        rules(price)
    rules = None
    if rules is not None:
        rules(price)
    print(price.value)


if __name__ == "__main__":
    main()
