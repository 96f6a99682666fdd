import sys

from unsharp_support import nullable_and, nullable_or, plain_text


def bounds(values: list[int]) -> tuple[int, int]:
    low, high = values[0], values[-1]
    return low, high


def maybe(is_there: bool) -> tuple[int, int] | None:
    return (1, 9) if is_there else None


def main(args: list[str]) -> None:
    step = len(args) + 1
    total = 1
    while True:
        total *= step
        step = (step + 1) & 0xFFFFFFFF
        if total >= 1000:
            break
    print(total)

    # The handler sees the step, so it comes first.
    few = [1]
    at = 1
    try:
        previous_at = at
        at += 1
        few[previous_at] = 2
    except IndexError:
        print(at)

    count = len(args)
    count += 1
    if count % 2 == 1:
        print("odd")
    if total == 0 and (count := count + 1) > 0:
        print("skipped")
    print(count)

    n = 1234
    while n > 0:
        n, digit = divmod(n, 10)
        print(digit)

    low, high = bounds([1, 5, 9])
    print(f"{low}..{high}")

    # A tuple that may be null is not unpacked before it is needed.
    absent = maybe(False)
    if count > 5:
        print(absent[0] + absent[1])

    unknown: bool | None = None
    yes = not args
    print(
        f"[{plain_text(nullable_and(unknown, yes))}] "
        f"[{plain_text(nullable_or(unknown, yes))}] "
        f"[{plain_text(nullable_and(unknown, None if yes is None else not yes))}] "
        f"[{plain_text(nullable_or(None if yes is None else not yes, unknown))}]"
    )
    print(
        f"[{plain_text(nullable_and(yes, unknown))}] "
        f"[{plain_text(nullable_or(yes, unknown))}] "
        f"[{plain_text(nullable_and(None if yes is None else not yes, unknown))}] "
        f"[{plain_text(nullable_or(unknown, None if yes is None else not yes))}]"
    )


if __name__ == "__main__":
    main(sys.argv[1:])
