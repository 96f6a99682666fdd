from decimal import Decimal

from unsharp_support import format_double, int32


class Size:
    def __init__(self, width: int, height: int) -> None:
        self._width = width
        self._height = height

    def deconstruct(self) -> tuple[int, int]:
        w, h = self._width, self._height
        return w, h


def bounds(values: list[int]) -> tuple[int, int]:
    return min(values), max(values)


def main() -> None:
    bounds_value = bounds([4, -2, 9])
    copy = bounds_value
    copy = (copy[0], copy[1] + 1)
    print(f"{bounds_value} {copy} {bounds_value[0]} {bounds_value[1]}")

    renamed = (float(bounds_value[0]), float(bounds_value[1]))
    right = (-2, 9)
    print(
        f"{format_double(renamed[1] / 2)} "
        f"{renamed[0] == right[0] and renamed[1] == right[1]} {bounds_value != copy}"
    )

    name = "box"
    entry: tuple[str, tuple[float, Decimal], bool, str] = (
        name,
        (2.0, Decimal("1.50")),
        True,
        None,
    )
    print(
        f"({entry[0] or ''}, ({format_double(entry[1][0])}, {entry[1][1]}), "
        f"{entry[2]}, {entry[3] or ''}) {entry[0]} {entry[1][1]}"
    )

    w, h = Size(3, 4).deconstruct()
    w, h = h, int32(w + h)
    _, (_, depth), _, _ = entry
    print(f"{w} {h} {depth}")

    moves = [(0, 0)] * 2
    moves[0] = (5, moves[0][1])
    seen = {moves[0]: "start"}
    moves[0] = (moves[0][0], moves[0][1] - 1)
    print(f"{' '.join(map(str, moves))} {seen[5, 0]} {moves[0] in seen}")

    old = tuple(iter((1, "one")))
    print(
        f"({old[0]}, {old[1]}) {old is tuple(iter((1, 'one')))} "
        f"{old == tuple(iter((1, 'one')))}"
    )


if __name__ == "__main__":
    main()
