from collections.abc import Callable

from unsharp_support import try_parse_int

PORT = parsed if (parsed := try_parse_int("8080")) is not None else 80


def double(text: str) -> str:
    parsed = try_parse_int(text)
    number = parsed or 0
    if parsed is None:
        return f"bad, left at {number}"
    return f"twice is {number * 2}"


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
        s = fields[at]
        at += 1
        parsed = try_parse_int(s)
        value = parsed or 0
        if parsed is None:
            break
        readers.append(lambda value=value: value)
    for read in readers:
        print(read(), end=" ")
    print()


if __name__ == "__main__":
    main()
