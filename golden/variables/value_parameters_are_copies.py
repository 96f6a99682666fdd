from copy import copy
from dataclasses import dataclass


@dataclass
class Spot:
    x: int = 0


@dataclass(eq=False, kw_only=True)
class Marker:
    x: int


shared = Spot()


def change(n: int, text: str, spot: Spot, marker: Marker, values: list[int]) -> None:
    n += 1
    text += "!"
    spot.x += 1
    marker.x += 1
    values[0] += 1
    marker = Marker(x=50)
    values = [60]
    print(f"inside {n} {text} {spot.x} {marker.x} {values[0]}")


def watch(snapshot: Spot) -> None:
    shared.x = 7
    print(f"snapshot {snapshot.x}, shared {shared.x}")


def three(a: int, b: int, c: int) -> None:
    print(f"{a} {b} {c}")


def main() -> None:
    n = 1
    text = "hi"
    spot = Spot(x=1)
    marker = Marker(x=1)
    values = [1]
    change(n, text, copy(spot), marker, values)
    print(f"outside {n} {text} {spot.x} {marker.x} {values[0]}")
    watch(copy(shared))
    three(n, n, n + 1)
    n += 1
    three(c=n, a=n + 1, b=n + 1 + 1)
    n += 1
    n += 1


if __name__ == "__main__":
    main()
