from collections.abc import Callable

from unsharp_support import int32, try_parse_int32

parsed = try_parse_int32("8080")
PORT = parsed if parsed is not None else 80


def double(text: str) -> str:
    parsed = try_parse_int32(text)
    number = parsed or 0
    if parsed is None:
        return f"bad, left at {number}"
    return f"twice is {int32(number * 2)}"


def main() -> None:
    print(PORT)
    print(double("21"))
    print(double("two"))

    counts: dict[str, int] = {}
    for c in "abca":
        seen = counts.get(c, 0)
        counts[c] = seen + 1
    print(f"{counts['a']} {counts['b']}")

    # A variable declared in a loop condition is new on every pass.
    fields = ["5", "6", "7", "end"]
    readers: list[Callable[[], int]] = []
    at = 0
    while True:
        previous_at = at
        at += 1
        if (value := try_parse_int32(fields[previous_at])) is None:
            break
        readers.append(lambda value=value: value)
    for read in readers:
        print(read(), end=" ")
    print()


if __name__ == "__main__":
    main()
