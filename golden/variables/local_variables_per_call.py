from collections.abc import Callable

from unsharp_support import FormatError, error_message, int32


def descend(depth: int) -> Callable[[], int]:
    mine = depth * 10

    def deepest() -> int:
        return mine

    if depth < 3:
        deepest = descend(depth + 1)
    mine += 1
    print(f"depth {depth} has {mine}, deepest {deepest()}")
    return deepest


def main() -> None:
    print(descend(1)())

    for pass_ in range(1, 4):
        total = 0
        marks = [0] * 2
        total += pass_
        marks[0] = int32(marks[0] + pass_)
        print(f"{total} {marks[0]}")

    kept: Exception | None = None
    try:
        raise FormatError("kept")
    except FormatError as error:
        kept = error
    error_text = "an unrelated local"
    print(f"{error_message(kept)}, {error_text}")


if __name__ == "__main__":
    main()
