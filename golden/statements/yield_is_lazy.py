from collections.abc import Iterator

from unsharp_support import ArgumentError, Cursor

factor = 1


def argument(n: int) -> int:
    print(f"argument {n}")
    return n


def multiples(count: int) -> Iterator[int]:
    print("started")
    if count < 0:
        raise ArgumentError("negative count")
    for i in range(1, count + 1):
        yield i * factor
        print(f"resumed after {i}")
    print("finished")


def main() -> None:
    global factor
    sequence = multiples(argument(2))
    print("created")
    cursor = Cursor(sequence)
    print("have a cursor")
    factor = 10
    print(f"{cursor.move_next()} {cursor.current} {cursor.current}")
    factor = 100
    print(f"{cursor.move_next()} {cursor.current}")
    print(cursor.move_next())
    print(cursor.move_next())

    invalid = multiples(argument(-1))
    print("no complaint yet")
    try:
        for n in invalid:
            print(n)
    except ArgumentError as e:
        print(e)


if __name__ == "__main__":
    main()
