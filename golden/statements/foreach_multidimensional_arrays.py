from itertools import chain

from unsharp_support import int32


def main() -> None:
    seats = [[11, 12, 13], [21, 22, 23]]
    for seat in (item for row in seats for item in row):
        print(seat, end=" ")
    print()

    # One break leaves every dimension.
    for seat in (item for row in seats for item in row):
        if seat == 12:
            break
        print(seat, end=" ")
    print()

    # Elements are read as the loop reaches them.
    for seat in (item for row in seats for item in row):
        seats[1][2] = int32(seats[1][2] + seat)
        print(seat, end=" ")
    print()

    cube = [[[0] * 3 for _ in range(2)] for _ in range(2)]
    cube[0][1][0] = 5
    cube[1][0][2] = 7
    for cell in (item for row in chain.from_iterable(cube) for item in row):
        print(cell, end="")
    print()

    for _ in (item for row in [[None] * 0 for _ in range(3)] for item in row):
        print("never")

    ragged: list[list[int]] = [[1], [], [2, 3]]
    for row in ragged:
        for cell in row:
            print(cell, end="")
        print(";", end="")
    print()


if __name__ == "__main__":
    main()
